//! How far to trust an anchor: by its probability, or under the paper's rules, which give none, by its
//! evidence and its margin over the next candidate.

use super::{Candidate, Quantifier};
use crate::japanese::Context;
use crate::japanese::phrase::PhraseId;
use crate::japanese::valency::{Case, Valency};
use crate::japanese::words::{Category, ClassifierKind, QuantifierTrait, Role, Syntax};
use crate::unidic::Particle;

/// From the least trusted.
#[derive(
    Debug,
    Clone,
    Copy,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    serde::Serialize,
    strum::Display,
    strum::VariantArray,
    strum::IntoStaticStr,
    strum::EnumMessage,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Confidence {
    Doubtful,
    Likely,
    Sure,
}

/// By how many points the anchor must lead.
const SURE_MARGIN: i32 = 2;
const LIKELY_MARGIN: i32 = 1;

/// The least probabilities.
const SURE: f64 = 0.92;
const LIKELY: f64 = 0.7;

pub fn of_probability(probability: f64) -> Confidence {
    match probability {
        SURE.. => Confidence::Sure,
        LIKELY.. => Confidence::Likely,
        _ => Confidence::Doubtful,
    }
}

pub fn by_the_papers_rules(context: &Context, quantifier: &Quantifier) -> Option<Confidence> {
    let chosen = quantifier.candidate(quantifier.proposed?)?;
    let pair = Pair { context, quantifier, chosen, anchor: context.phrases.of_word(chosen.head) };
    let margin = quantifier.margin()?;
    let is_plain = !pair.has_other_readings();
    Some(if pair.is_adjacent() && pair.is_clear() && is_plain && margin >= SURE_MARGIN {
        Confidence::Sure
    } else if margin >= LIKELY_MARGIN && (pair.is_adjacent() || (pair.tree_agrees() && is_plain)) {
        Confidence::Likely
    } else {
        Confidence::Doubtful
    })
}

struct Pair<'s, 'a> {
    context: &'s Context<'a>,
    quantifier: &'s Quantifier<'a>,
    chosen: &'s Candidate<'a>,
    anchor: PhraseId,
}

impl Pair<'_, '_> {
    fn is_adjacent(&self) -> bool {
        self.anchor + 1 == self.quantifier.phrase
    }

    fn tree_agrees(&self) -> bool {
        [self.anchor, self.quantifier.phrase]
            .iter()
            .all(|&phrase| self.context.phrases[phrase].parent == self.quantifier.predicate)
    }

    fn has_other_readings(&self) -> bool {
        use QuantifierTrait::{Almost, Distributive, Manner};
        match self.quantifier.expression.noun() {
            Some(noun) => {
                noun.syntax == Syntax::Degree
                    || [Almost, Manner, Distributive].iter().any(|&quality| noun.is(quality))
            }
            None => matches!(
                self.quantifier.expression.kind(),
                Some(ClassifierKind::Event | ClassifierKind::Extent | ClassifierKind::Ratio)
            ),
        }
    }

    fn is_clear(&self) -> bool {
        let anchor = &self.context.phrases[self.anchor];
        let is_doubted = self.has_rival()
            || self.is_unchecked()
            || self.may_be_object()
            || self.may_be_idiom()
            || self.may_be_pronoun();
        anchor.case.or(anchor.focus).is_some() && !is_doubted
    }

    /// With も the anchor may be the last of a list, and a が phrase that follows may be the true one.
    fn has_rival(&self) -> bool {
        let phrases = &self.context.phrases;
        phrases[self.anchor].focus == Some(Particle::Mo)
            || phrases.get(self.quantifier.phrase + 1).is_some_and(|next| next.case == Some(Particle::Ga))
    }

    /// Nothing checks the case of a topic that the lexicon lacks, and next to another count it may be in a list.
    fn is_unchecked(&self) -> bool {
        let nominals = &self.context.nominals;
        let is_unknown_topic =
            nominals[self.anchor].categories.is_empty() && self.context.phrases[self.anchor].case.is_none();
        let is_count = |phrase| nominals.get(phrase).is_some_and(|nominal| nominal.count.is_some());
        is_unknown_topic || is_count(self.anchor) || is_count(self.quantifier.phrase + 1)
    }

    /// With an agent before it and no object, it may stand for the object.
    fn may_be_object(&self) -> bool {
        let Pair { context, quantifier, chosen, anchor } = *self;
        let takes_object = |predicate: PhraseId| {
            !context.phrases[predicate].passive
                && Valency::of(context, predicate).slot(Role::Object).is_some()
        };
        let is_agent =
            chosen.binding.case == Case::Nominative && context.nominals[anchor].is_a(&[Category::Person]);

        let has_object = quantifier.candidates.iter().any(|other| other.binding.case == Case::Accusative);
        is_agent && !has_object && quantifier.predicate.is_some_and(takes_object)
    }

    /// "One" has many idioms: 一つとして, 一人残らず, 一つ一つ.
    fn may_be_idiom(&self) -> bool {
        let is_plain =
            self.context.phrases[self.quantifier.phrase].function_words().is_empty() && self.tree_agrees();
        self.quantifier
            .expression
            .count()
            .is_some_and(|count| count.is_one() && (count.repeated || !is_plain))
    }

    /// みんな may be the subject itself, as the parser may have seen.
    fn may_be_pronoun(&self) -> bool {
        self.quantifier.expression.is(QuantifierTrait::Pronoun) && !self.tree_agrees()
    }
}
