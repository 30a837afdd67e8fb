//! What anchoring reveals to be wrong with the sentence or its tree.

use super::extended::fitting_classifier;
use super::{Confidence, Quantifier};
use crate::analysis::Context;
use crate::analysis::valency::Case;
use crate::settings::Rules;

/// A phrase that the word order puts in a clause and the tree does not.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Misattachment {
    pub phrase: usize,
    pub predicate: usize,
    /// `None` for the quantifier itself.
    pub case: Option<Case>,
}

/// A classifier that cannot count the noun beside it: 本を3匹.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Clash<'a> {
    pub noun: usize,
    pub fitting: &'a str,
}

impl<'a> Quantifier<'a> {
    pub fn misattachments(&self, context: &Context) -> Vec<Misattachment> {
        let is_trusted = self.is_reviewed() || self.confidence >= Some(Confidence::Likely);
        let host = self.anchor().and_then(|anchor| self.candidate(anchor)).filter(|_| is_trusted);
        let (Some(host), Some(predicate)) =
            (host, self.predicate.filter(|&predicate| predicate != self.phrase))
        else {
            return Vec::new();
        };
        let phrases = &context.phrases;
        // A topic may rightly hang on a later predicate, and only a neighbour is surely in the clause.
        let is_bound = host.binding.phrase + 1 == self.phrase
            && matches!(phrases[host.binding.phrase].case, Some("が" | "を"));
        let is_swallowed = phrases[host.binding.phrase].parent == Some(self.phrase);
        let own = Misattachment { phrase: self.phrase, predicate, case: None };
        let of_host = (is_swallowed
            || (is_bound
                && phrases[self.phrase].parent == Some(predicate)
                && host.binding.case == Case::Accusative))
            .then_some(Misattachment {
                phrase: host.binding.phrase,
                predicate,
                case: Some(host.binding.case),
            });
        let is_astray = |found: &Misattachment| {
            let labelled_as_argument = found.case.is_none()
                && matches!(context.head(found.phrase).base_relation(), "nsubj" | "obj" | "compound");
            let with_its_host = found.case.is_none()
                && phrases[found.phrase].parent.is_some_and(|parent| {
                    phrases[parent].is_predicate()
                        && (phrases[found.phrase].comma
                            || phrases[host.binding.phrase].parent == Some(parent))
                });
            labelled_as_argument || (phrases[found.phrase].parent != Some(predicate) && !with_its_host)
        };
        of_host.into_iter().chain([own]).filter(is_astray).collect()
    }

    pub fn clash(&self, context: &Context<'a>) -> Option<Clash<'a>> {
        let classifier = &self.expression.count()?.classifier;
        let noun = match self.anchor() {
            _ if context.rules == Rules::Paper || self.decision.is_some() => None,
            // Before の a count may also give a size or a source, as in 3人の部屋 and 2台の写真.
            Some(anchor) => Some(context.phrases.of_word(anchor)).filter(|_| {
                !classifier.counts.main().is_a("person")
                    && !self.adjunct
                    && context.nominals[context.phrases.of_word(anchor)].categories.main().is_a("animal,book")
            }),
            // In 本を3人買った the people are the unspoken subject.
            None => self.phrase.checked_sub(1).filter(|&before| {
                let case = context.phrases[before].case;
                self.adjunct
                    && self.block.is_none()
                    && (case == Some("が")
                        || (case == Some("を") && !classifier.counts.main().is_a("person")))
            }),
        }?;
        Some(Clash { noun, fitting: fitting_classifier(context, classifier, noun)? })
    }
}
