//! Why a quantifier has its anchor.

use super::actions::prenominal::{self, Rewrite};
use super::{Candidate, Quantifier};
use crate::japanese::Context;
use crate::language::card::{Card, Text};

/// How many words of the rewritten sentence to show on each side of the quantifier.
const PREVIEW_WORDS: usize = 10;

pub fn card(context: &Context, quantifier: &Quantifier) -> Card {
    let name = Text::bold(context.content(quantifier.phrase));
    let verdict = match quantifier.anchor() {
        Some(anchor) => name.plain(" quantifies ").strong(context.name(anchor)),
        None => name.plain(" has no anchor"),
    };
    let kind =
        if quantifier.expression.count().is_some() { "numeral classifier" } else { "quantificational noun" };
    let mut card = Card {
        headline: verdict.plain(format!(" · {}, {kind}", quantifier.pattern)),
        columns: &["Candidate", "Case", "Score", "Why"],
        ..Card::default()
    };
    if quantifier.is_reviewed() {
        card.headline = card.headline.plain(" · reviewed");
    } else if let Some(confidence) = quantifier.confidence {
        let percent = quantifier
            .probability
            .map(|probability| format!(" ({}%)", (probability * 100.0).floor().min(99.0)));
        card.headline = card.headline.plain(format!(" · {confidence}{}", percent.unwrap_or_default()));
    }
    match quantifier.blocker {
        Some(blocker) => {
            card.notes.push(format!("It quantifies no noun phrase: {}.", blocker.explain()).into())
        }
        None if quantifier.adjunct && quantifier.candidates.is_empty() => {
            card.notes.push("No subject or object is within its reach.".into())
        }
        None => {
            card.rows = quantifier
                .candidates
                .iter()
                .map(|candidate| row(context, candidate, quantifier.anchor() == Some(candidate.head)))
                .collect()
        }
    }
    if !card.rows.is_empty() && quantifier.terms.counting().next().is_some() {
        let terms = &quantifier.terms;
        card.notes.push(format!("That it floats at all, {:+}: {}.", terms.score(), terms.summary()).into());
    }
    match prenominal::rewrite(context, quantifier) {
        Some(Ok(rewrite)) => {
            card.notes.push(preview(context, &rewrite));
            card.notes
                .extend(rewrite.warning.map(|warning| format!("The move is doubtful: {warning}.").into()));
        }
        Some(Err(reason)) => card.notes.push(format!("No pre-nominal form: {reason}.").into()),
        None => {}
    }
    card
}

fn row(context: &Context, candidate: &Candidate, chosen: bool) -> Vec<Text> {
    let (score, why) = match candidate.blocker {
        Some(blocker) => ("blocked".into(), blocker.explain()),
        None => (candidate.score().to_string(), candidate.why()),
    };
    let case = format!("{} ({})", candidate.binding.case, candidate.binding.marker(context));
    vec![
        Text::default().with(chosen, context.name(candidate.head)),
        case.into(),
        Text::default().with(chosen, score),
        why.into(),
    ]
}

fn preview(context: &Context, rewrite: &Rewrite) -> Text {
    let forms: Vec<_> = rewrite.revision.forms(context.sentence).collect();
    let first = forms.iter().position(|(word, _)| rewrite.modifier.contains(word)).unwrap_or(0);
    let shown =
        first.saturating_sub(PREVIEW_WORDS)..forms.len().min(first + rewrite.modifier.len() + PREVIEW_WORDS);
    let ellipsis = |cut: bool| if cut { "…" } else { "" };
    let text = Text::from("Pre-nominal: ").plain(ellipsis(shown.start > 0));
    forms[shown.clone()]
        .iter()
        .fold(text, |text, (word, form)| text.with(rewrite.modifier.contains(word), *form))
        .plain(ellipsis(shown.end < forms.len()))
}

/// `None` where there is nothing to say in a word or two.
pub fn hint(context: &Context, quantifier: &Quantifier) -> Option<String> {
    match quantifier.anchor() {
        _ if !quantifier.adjunct => None,
        Some(anchor) if quantifier.is_reviewed() => Some(format!("→ {} ✓", context.name(anchor))),
        Some(anchor) => Some(format!("→ {} {}", context.name(anchor), quantifier.candidate(anchor)?.score())),
        None => quantifier.is_reviewed().then(|| "not anchored ✓".into()),
    }
}
