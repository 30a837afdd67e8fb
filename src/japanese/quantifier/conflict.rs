//! What anchoring reveals to be wrong with the sentence or its tree.

use super::extended::fitting_classifier;
use super::{Confidence, Quantifier};
use crate::japanese::Context;
use crate::japanese::phrase::PhraseId;
use crate::japanese::valency::Case;
use crate::japanese::words::Category;
use crate::language::Rules;
use crate::unidic::Particle;

/// A phrase that the word order puts in a clause and the tree does not.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Misattachment {
    pub phrase: PhraseId,
    pub predicate: PhraseId,
    /// `None` for the quantifier itself.
    pub case: Option<Case>,
}

/// A classifier that cannot count the noun beside it: 本を3匹.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Clash<'a> {
    pub noun: PhraseId,
    pub fitting: &'a str,
}

impl<'a> Quantifier<'a> {
    pub fn misattachments(&self, context: &Context) -> Vec<Misattachment> {
        let is_trusted = self.is_reviewed() || self.confidence >= Some(Confidence::Likely);
        let anchor = self.anchor().and_then(|anchor| self.candidate(anchor)).filter(|_| is_trusted);
        let (Some(anchor), Some(predicate)) =
            (anchor, self.predicate.filter(|&predicate| predicate != self.phrase))
        else {
            return Vec::new();
        };
        let phrases = &context.phrases;
        // A topic may rightly hang on a later predicate, and only a neighbour is surely in the clause.
        let is_bound = anchor.binding.phrase + 1 == self.phrase
            && matches!(phrases[anchor.binding.phrase].case, Some(Particle::Ga | Particle::Wo));
        let is_swallowed = phrases[anchor.binding.phrase].parent == Some(self.phrase);
        let own = Misattachment { phrase: self.phrase, predicate, case: None };
        let of_anchor = (is_swallowed
            || (is_bound
                && phrases[self.phrase].parent == Some(predicate)
                && anchor.binding.case == Case::Accusative))
            .then_some(Misattachment {
                phrase: anchor.binding.phrase,
                predicate,
                case: Some(anchor.binding.case),
            });
        let is_astray = |found: &Misattachment| {
            let labelled_as_argument = found.case.is_none()
                && matches!(context.head(found.phrase).base_relation(), "nsubj" | "obj" | "compound");
            let with_its_anchor = found.case.is_none()
                && phrases[found.phrase].parent.is_some_and(|parent| {
                    phrases[parent].is_predicate()
                        && (phrases[found.phrase].comma
                            || phrases[anchor.binding.phrase].parent == Some(parent))
                });
            labelled_as_argument || (phrases[found.phrase].parent != Some(predicate) && !with_its_anchor)
        };
        of_anchor.into_iter().chain([own]).filter(is_astray).collect()
    }

    pub fn clash(&self, context: &Context<'a>) -> Option<Clash<'a>> {
        let classifier = &self.expression.count()?.classifier;
        let noun = match self.anchor() {
            _ if context.rules == Rules::Paper || self.decision.is_some() => None,
            // Before の a count may also give a size or a source, as in 3人の部屋 and 2台の写真.
            Some(anchor) => Some(context.phrases.of_word(anchor)).filter(|_| {
                !classifier.counts.main().is_a(&[Category::Person])
                    && !self.adjunct
                    && context.nominals[context.phrases.of_word(anchor)]
                        .categories
                        .main()
                        .is_a(&[Category::Animal, Category::Book])
            }),
            // In 本を3人買った the people are the unspoken subject.
            None => self.phrase.previous().filter(|&before| {
                let case = context.phrases[before].case;
                self.adjunct
                    && self.blocker.is_none()
                    && (case == Some(Particle::Ga)
                        || (case == Some(Particle::Wo)
                            && !classifier.counts.main().is_a(&[Category::Person])))
            }),
        }?;
        Some(Clash { noun, fitting: fitting_classifier(context, classifier, noun)? })
    }
}
