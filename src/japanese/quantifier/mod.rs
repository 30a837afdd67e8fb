//! Bond, Kurz and Shirai, "Anchoring Floating Quantifiers in Japanese-to-English Machine
//! Translation". [`analyse`] follows its Figure 1.

pub mod actions;
mod confidence;
mod conflict;
pub mod explanation;
mod extended;
pub mod findings;
mod paper;
mod pattern;
mod rank;
mod reason;
pub mod record;
#[cfg(test)]
mod tests;

pub use confidence::Confidence;
pub use pattern::Pattern;
pub use reason::{Blocker, Term};

use super::phrase::PhraseId;
use super::valency::Binding;
use super::words::ClassifierKind;
use super::{Context, Expression};
use crate::language::Rules;
use crate::sentence::{Decision, WordId};

#[derive(Debug, Clone)]
pub struct Quantifier<'a> {
    pub expression: Expression<'a>,
    pub phrase: PhraseId,
    /// The word that carries its diagnostic and its decision.
    pub head: WordId,
    pub pattern: Pattern,
    /// Whether it stands in the adjunct position, and so is one to anchor.
    pub adjunct: bool,
    /// The phrase of the predicate that an adjunct modifies.
    pub predicate: Option<PhraseId>,
    /// The best first, and the blocked ones last.
    pub candidates: Vec<Candidate<'a>>,
    /// Why it quantifies no noun phrase at all.
    pub blocker: Option<Blocker>,
    /// The head word of the phrase that the algorithm takes it to quantify.
    pub proposed: Option<WordId>,
    /// Of the proposed anchor of an adjunct.
    pub confidence: Option<Confidence>,
    pub decision: Option<Decision>,
}

#[derive(Debug, Clone)]
pub struct Candidate<'a> {
    pub head: WordId,
    pub binding: Binding<'a>,
    pub terms: Vec<Term>,
    pub blocker: Option<Blocker>,
}

impl Candidate<'_> {
    pub fn score(&self) -> i32 {
        self.terms.iter().map(|term| term.points()).sum()
    }
}

impl<'a> Quantifier<'a> {
    /// A stored decision overrides the algorithm.
    pub fn anchor(&self) -> Option<WordId> {
        match self.decision {
            Some(Decision::Anchor(anchor)) => Some(anchor),
            Some(Decision::NotAnchored) => None,
            Some(Decision::Dangling) | None => self.proposed,
        }
    }

    pub fn is_reviewed(&self) -> bool {
        matches!(self.decision, Some(Decision::Anchor(_) | Decision::NotAnchored))
    }

    /// Whether it waits for a reviewer. Durations, dates and the like are not worth their time.
    pub fn is_undecided(&self) -> bool {
        let counts_events = self.proposed.is_none() && self.expression.kind() == Some(ClassifierKind::Event);
        self.pattern == Pattern::Floating
            && !self.is_reviewed()
            && self.blocker.is_none()
            && !self.candidates.is_empty()
            && !counts_events
    }

    pub fn candidate(&self, head: WordId) -> Option<&Candidate<'a>> {
        self.candidates.iter().find(|candidate| candidate.head == head)
    }

    /// By how many points the proposed anchor leads the next candidate, or zero.
    pub fn margin(&self) -> Option<i32> {
        let chosen = self.candidate(self.proposed?)?;
        let rivals =
            self.candidates.iter().filter(|other| other.blocker.is_none() && other.head != chosen.head);
        Some(chosen.score() - rivals.map(Candidate::score).max().unwrap_or(0))
    }

    pub fn kind(&self) -> &'static str {
        if self.expression.count().is_some() { "classifier" } else { "noun" }
    }
}

pub fn analyse<'a>(context: &Context<'a>) -> Vec<Quantifier<'a>> {
    let mut quantifiers: Vec<_> =
        context.phrases.ids().filter_map(|phrase| identify(context, phrase)).collect();
    let is_extended = context.rules == Rules::Extended;
    for quantifier in quantifiers.iter_mut().filter(|quantifier| quantifier.adjunct) {
        if is_extended {
            extended::find_candidates(context, quantifier)
        } else {
            paper::find_candidates(context, quantifier)
        }
    }
    rank::score(context, &mut quantifiers);
    if is_extended {
        quantifiers.iter_mut().for_each(extended::discard_weak);
    }
    rank::select(&mut quantifiers);
    for quantifier in quantifiers.iter_mut().filter(|quantifier| quantifier.adjunct) {
        quantifier.confidence = confidence::of(context, quantifier);
        if is_extended {
            extended::settle_pattern(context, quantifier);
        }
    }
    quantifiers
}

fn identify<'a>(context: &Context<'a>, phrase: PhraseId) -> Option<Quantifier<'a>> {
    let expression = context.expressions[phrase].clone()?;
    let (pattern, anchor) = pattern::of(context, phrase, &expression)?;
    let decision = context.sentence.words[expression.words.clone()].iter().find_map(|word| word.decision);
    Some(Quantifier {
        phrase,
        head: context.phrases[phrase].head,
        pattern,
        adjunct: pattern == Pattern::Floating,
        predicate: None,
        candidates: Vec::new(),
        blocker: None,
        confidence: None,
        proposed: anchor.map(|anchor| context.phrases[anchor].head),
        decision: decision.map(|decision| match decision {
            Decision::Anchor(anchor)
                if context.phrases.of_word(anchor) == phrase || !context.is_noun(anchor) =>
            {
                Decision::Dangling
            }
            decision => decision,
        }),
        expression,
    })
}
