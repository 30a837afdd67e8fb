//! What the drawing says about floating quantifiers.

use crate::engine::Analysed;
use crate::japanese::Context;
use crate::japanese::quantifier::{Candidate, Quantifier};
use crate::sentence::{IdVec, WordId};

/// More than this only tangle the drawing; the hover lists them all.
const MOST_RIVALS: usize = 6;

#[derive(Clone, Copy, PartialEq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Standing {
    Chosen,
    Rival,
    Blocked,
}

pub struct Arc {
    pub quantifier: WordId,
    pub anchor: WordId,
    pub standing: Standing,
    pub label: String,
    pub reason: String,
}

#[derive(Clone, Default)]
pub struct Mark {
    pub is_quantifier: bool,
    pub is_anchor: bool,
    /// On a quantifier with no anchor: a label, and the reason.
    pub note: Option<(&'static str, String)>,
}

/// The arcs, and a mark for each word.
pub fn of(analysis: &Analysed) -> (Vec<Arc>, IdVec<WordId, Mark>) {
    let (mut arcs, mut marks) =
        (Vec::new(), IdVec::from(vec![Mark::default(); analysis.sentence.words.len()]));
    for (context, quantifier) in
        analysis.quantifiers().filter(|(_, found)| found.adjunct || found.is_reviewed())
    {
        marks[quantifier.expression.words.clone()].iter_mut().for_each(|mark| mark.is_quantifier = true);
        // A stored anchor may name any word of its phrase.
        let is_chosen = |candidate: &&Candidate| {
            let phrase = context.phrases.of_word(candidate.head);
            quantifier.anchor().is_some_and(|anchor| context.phrases.of_word(anchor) == phrase)
        };
        match quantifier.anchor() {
            Some(anchor) => {
                marks[anchor].is_anchor = true;
                arcs.push(chosen(context, quantifier, anchor, quantifier.candidates.iter().find(is_chosen)));
            }
            None => marks[quantifier.head].note = Some(note(quantifier)),
        }
        let rivals = quantifier.candidates.iter().filter(|candidate| !is_chosen(candidate));
        arcs.extend(rivals.take(MOST_RIVALS).map(|candidate| rival(context, quantifier, candidate)));
    }
    arcs.retain(|arc| arc.quantifier != arc.anchor);
    (arcs, marks)
}

fn chosen(context: &Context, quantifier: &Quantifier, anchor: WordId, candidate: Option<&Candidate>) -> Arc {
    let score = candidate.filter(|found| found.blocker.is_none()).map(|found| found.score().to_string());
    let trust = if quantifier.is_reviewed() {
        Some("reviewed".into())
    } else {
        quantifier.confidence.map(|confidence| confidence.to_string())
    };
    Arc {
        quantifier: quantifier.head,
        anchor,
        standing: Standing::Chosen,
        label: score.into_iter().chain(trust).collect::<Vec<_>>().join(" · "),
        reason: reason(context, quantifier, anchor, candidate),
    }
}

fn rival(context: &Context, quantifier: &Quantifier, candidate: &Candidate) -> Arc {
    let (standing, label) = match candidate.blocker.or(quantifier.blocker) {
        Some(_) => (Standing::Blocked, "blocked".into()),
        None => (Standing::Rival, candidate.score().to_string()),
    };
    let reason = reason(context, quantifier, candidate.head, Some(candidate));
    Arc { quantifier: quantifier.head, anchor: candidate.head, standing, label, reason }
}

fn reason(
    context: &Context,
    quantifier: &Quantifier,
    anchor: WordId,
    candidate: Option<&Candidate>,
) -> String {
    let why = match candidate.map(|found| (found.blocker.or(quantifier.blocker), found.why())) {
        Some((Some(blocker), _)) => format!("blocked: {}", blocker.explain()),
        Some((None, terms)) if terms.is_empty() => "nothing speaks for or against it".into(),
        Some((None, terms)) => terms,
        None => "the reviewer's choice".into(),
    };
    format!("{} → {}: {why}", context.content(quantifier.phrase), context.name(anchor))
}

fn note(quantifier: &Quantifier) -> (&'static str, String) {
    match quantifier.blocker {
        _ if quantifier.is_reviewed() => ("none · reviewed", "marked as not anchored".into()),
        Some(blocker) => ("no anchor", blocker.explain()),
        None if quantifier.candidates.is_empty() => {
            ("no anchor", "no subject or object is within its reach".into())
        }
        None if quantifier.candidates.iter().any(|candidate| candidate.blocker.is_none()) => {
            ("no anchor", "no candidate is likely enough".into())
        }
        None => ("no anchor", "every candidate is blocked".into()),
    }
}
