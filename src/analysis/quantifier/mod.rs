//! Bond, Kurz and Shirai, "Anchoring Floating Quantifiers in Japanese-to-English Machine
//! Translation". [`analyse`] follows its Figure 1.

mod extended;
mod faults;
mod paper;
mod pattern;
mod rank;
mod reason;
#[cfg(test)]
mod tests;

pub use extended::confidence::Confidence;
pub use pattern::Pattern;
pub use reason::{Block, Term};

use super::valency::Binding;
use super::{Context, Expression};
use crate::lexicon::ClassifierKind;
use crate::sentence::Decision;
use crate::settings::Rules;

#[derive(Debug, Clone)]
pub struct Quantifier<'a> {
    pub expression: Expression<'a>,
    pub phrase: usize,
    /// The word that carries its diagnostic and its decision.
    pub head: usize,
    pub pattern: Pattern,
    /// Whether it stands in the adjunct position, and so is one to anchor.
    pub adjunct: bool,
    /// The phrase of the predicate that an adjunct modifies.
    pub predicate: Option<usize>,
    /// The best first, and the blocked ones last.
    pub candidates: Vec<Candidate<'a>>,
    /// Why it quantifies no noun phrase at all.
    pub block: Option<Block>,
    /// The head word of the phrase that the algorithm takes it to quantify.
    pub proposed: Option<usize>,
    /// Of the proposed anchor of an adjunct.
    pub confidence: Option<Confidence>,
    pub decision: Option<Decision>,
}

#[derive(Debug, Clone)]
pub struct Candidate<'a> {
    pub head: usize,
    pub binding: Binding<'a>,
    pub terms: Vec<Term>,
    pub block: Option<Block>,
}

impl Candidate<'_> {
    pub fn score(&self) -> i32 {
        self.terms.iter().map(|term| term.points()).sum()
    }
}

impl<'a> Quantifier<'a> {
    /// A stored decision overrides the algorithm.
    pub fn anchor(&self) -> Option<usize> {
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
            && self.block.is_none()
            && !self.candidates.is_empty()
            && !counts_events
    }

    pub fn candidate(&self, head: usize) -> Option<&Candidate<'a>> {
        self.candidates.iter().find(|candidate| candidate.head == head)
    }

    /// By how many points the proposed anchor leads the next candidate, or zero.
    pub fn margin(&self) -> Option<i32> {
        let chosen = self.candidate(self.proposed?)?;
        let rivals =
            self.candidates.iter().filter(|other| other.block.is_none() && other.head != chosen.head);
        Some(chosen.score() - rivals.map(Candidate::score).max().unwrap_or(0))
    }

    pub fn kind(&self) -> &'static str {
        if self.expression.count().is_some() { "classifier" } else { "noun" }
    }
}

pub fn analyse<'a>(context: &Context<'a>) -> Vec<Quantifier<'a>> {
    let mut quantifiers: Vec<_> =
        (0..context.phrases.len()).filter_map(|phrase| identify(context, phrase)).collect();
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
        quantifier.confidence = extended::confidence::of(context, quantifier);
        if is_extended {
            extended::settle_pattern(context, quantifier);
        }
    }
    quantifiers
}

fn identify<'a>(context: &Context<'a>, phrase: usize) -> Option<Quantifier<'a>> {
    let expression = context.expressions[phrase].clone()?;
    let (pattern, target) = pattern::of(context, phrase, &expression)?;
    let decision = context.sentence.words[expression.words.clone()].iter().find_map(|word| word.decision);
    Some(Quantifier {
        phrase,
        head: context.phrases[phrase].head,
        pattern,
        adjunct: pattern == Pattern::Floating,
        predicate: None,
        candidates: Vec::new(),
        block: None,
        confidence: None,
        proposed: target.map(|target| context.phrases[target].head),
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
