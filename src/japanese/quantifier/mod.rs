//! Bond, Kurz and Shirai, "Anchoring Floating Quantifiers in Japanese-to-English Machine
//! Translation". [`analyse`] follows its Figure 1.

pub mod actions;
mod blocker;
mod confidence;
mod conflict;
pub mod explanation;
mod extended;
pub mod findings;
mod paper;
mod pattern;
mod rank;
pub mod record;
#[cfg(test)]
mod tests;

pub use blocker::Blocker;
pub use confidence::Confidence;
pub use extended::weigh;
pub use pattern::Pattern;
pub use rank::is_the_papers;

use super::phrase::PhraseId;
use super::valency::Binding;
use super::words::{ClassifierKind, Terms};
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
    /// Of the proposed anchor of an adjunct, under the extended rules.
    pub probability: Option<f64>,
    /// For and against its floating at all, under the extended rules.
    pub terms: Terms<'a>,
    pub decision: Option<Decision>,
}

#[derive(Debug, Clone)]
pub struct Candidate<'a> {
    pub head: WordId,
    pub binding: Binding<'a>,
    pub terms: Terms<'a>,
    pub blocker: Option<Blocker>,
}

impl Candidate<'_> {
    pub fn score(&self) -> i32 {
        self.terms.score()
    }

    /// The paper's terms, and the others that mattered.
    pub fn why(&self) -> String {
        self.terms.summary()
    }
}

impl<'a> Quantifier<'a> {
    fn new(
        context: &Context<'a>,
        phrase: PhraseId,
        expression: &Expression<'a>,
        (pattern, anchor): pattern::Reading,
    ) -> Quantifier<'a> {
        let decision = context.sentence.words[expression.words.clone()].iter().find_map(|word| word.decision);
        let is_no_anchor = |word| context.phrases.of_word(word) == phrase || !context.is_noun(word);
        Quantifier {
            expression: expression.clone(),
            phrase,
            head: context.phrases[phrase].head,
            pattern,
            adjunct: pattern == Pattern::Floating,
            predicate: None,
            candidates: Vec::new(),
            blocker: None,
            proposed: anchor.map(|anchor| context.phrases[anchor].head),
            confidence: None,
            probability: None,
            terms: Terms::default(),
            decision: decision.map(|decision| match decision {
                Decision::Anchor(anchor) if is_no_anchor(anchor) => Decision::Dangling,
                decision => decision,
            }),
        }
    }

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

    /// Of a date, a duration or an age, a reader needs to hear nothing.
    pub fn is_worth_showing(&self, context: &Context) -> bool {
        let tells_time = matches!(self.blocker, Some(Blocker::TimeMeasure | Blocker::AgeOrRank));
        context.rules == Rules::Paper || self.decision.is_some() || !tells_time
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
    if context.rules == Rules::Extended {
        return extended::analyse(context);
    }
    let identify = |phrase: PhraseId| {
        let expression = context.expressions[phrase].as_ref()?;
        Some(Quantifier::new(context, phrase, expression, pattern::of(context, phrase, expression)?))
    };
    let mut quantifiers: Vec<_> = context.phrases.ids().filter_map(identify).collect();
    for quantifier in quantifiers.iter_mut().filter(|quantifier| quantifier.adjunct) {
        paper::find_candidates(context, quantifier);
    }
    rank::score(context, &mut quantifiers);
    rank::select(&mut quantifiers);
    for quantifier in quantifiers.iter_mut().filter(|quantifier| quantifier.adjunct) {
        quantifier.confidence = confidence::by_the_papers_rules(context, quantifier);
    }
    quantifiers
}
