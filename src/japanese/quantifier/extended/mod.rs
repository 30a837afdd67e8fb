//! What real text needs beyond the paper. Two sums of learned terms decide together: whether an
//! expression floats at all, and which phrase is its anchor.
//!
//! An anchor's odds against "it does not float" are those of the two sums added, so its probability
//! falls with every rival and with every sign of another reading.

mod anchor;
mod clause;
mod fit;
mod floating;
mod meaning;
mod pair;
mod place;
mod reading;
mod scope;
#[cfg(test)]
mod tests;

pub use fit::fitting_classifier;

use super::{Blocker, Candidate, Pattern, Quantifier, confidence, pattern, rank};
use crate::japanese::phrase::PhraseId;
use crate::japanese::words::Category;
use crate::japanese::words::weights::odds;
use crate::japanese::{Context, Expression};
use crate::sentence::Class;
use crate::unidic::Particle;
use clause::Clause;

/// The least probability at which an anchor is proposed.
const PROPOSED: f64 = 0.435;
/// From this probability on, a quantifier with no anchor is still worth a reviewer's look.
const WORTH_A_LOOK: f64 = 0.15;

pub fn analyse<'a>(context: &Context<'a>) -> Vec<Quantifier<'a>> {
    weigh(context).into_iter().filter_map(|quantifier| decide(context, quantifier)).collect()
}

/// Every expression that grammar lets float is an adjunct here, with all its candidates and terms.
pub fn weigh<'a>(context: &Context<'a>) -> Vec<Quantifier<'a>> {
    let identify = |phrase: PhraseId| {
        let expression = context.expressions[phrase].as_ref()?;
        let reading = pattern::of(context, phrase, expression);
        match can_float(context, phrase, expression).then(|| Clause::around(context, phrase)).flatten() {
            Some(clause) => {
                let mut quantifier = Quantifier::new(context, phrase, expression, pattern::FLOATING);
                quantifier.predicate = Some(clause.frame.predicate);
                quantifier.terms =
                    floating::terms(context, &quantifier, &clause, reading).weighed(context.lexicon);
                quantifier.candidates = anchor::candidates(context, &quantifier, &clause);
                Some(quantifier)
            }
            None => {
                let mut quantifier = Quantifier::new(context, phrase, expression, reading?);
                quantifier.blocker = super::paper::time_measure(expression).filter(|_| quantifier.adjunct);
                Some(quantifier)
            }
        }
    };
    let mut quantifiers: Vec<_> = context.phrases.ids().filter_map(identify).collect();
    rank::score(context, &mut quantifiers);
    quantifiers
}

/// It has no case and no copula of its own, and counts something.
fn can_float(context: &Context, phrase: PhraseId, expression: &Expression) -> bool {
    let own = &context.phrases[phrase];
    let particles = context.sentence.surface(own.function_words());
    let is_minimal = particles.starts_with("として") || particles.starts_with(Particle::Demo.as_ref());
    let is_marked = own.case.is_some() || context.has_mark(phrase, Class::Auxiliary);
    !expression.is_label() && (is_minimal || !is_marked) && !context.has_mark(phrase, Class::FullStop)
}

fn decide<'a>(context: &Context<'a>, mut quantifier: Quantifier<'a>) -> Option<Quantifier<'a>> {
    if quantifier.predicate.is_none() {
        if quantifier.adjunct && quantifier.blocker.is_none() && quantifier.anchor().is_none() {
            quantifier.pattern = Pattern::Anaphoric;
        }
        return Some(quantifier);
    }
    rank::sort(&mut quantifier);
    let floats = quantifier.terms.score();
    let open = || quantifier.candidates.iter().filter(|candidate| candidate.blocker.is_none());
    let odds_of = |candidate: &Candidate| odds(floats + candidate.score());
    let total = 1.0 + open().map(odds_of).sum::<f64>();
    let (best, probability) =
        open().next().map_or((None, 0.0), |best| (Some(best.head), odds_of(best) / total));
    anchor::keep_notable(context, &mut quantifier);
    if probability >= PROPOSED {
        (quantifier.proposed, quantifier.probability) = (best, Some(probability));
        quantifier.confidence = Some(confidence::of_probability(probability));
        return Some(quantifier);
    }
    let reading = pattern::of(context, quantifier.phrase, &quantifier.expression);
    let is_open = probability >= WORTH_A_LOOK && other_reading(context, &quantifier).is_none();
    match reading {
        // A reviewer may have found that it floats after all.
        _ if is_open || quantifier.decision.is_some() => Some(quantifier),
        Some(pattern::FLOATING) => Some(without_anchor(context, quantifier)),
        other => Some(Quantifier::new(context, quantifier.phrase, &quantifier.expression, other?)),
    }
}

/// It stands as an adverb does, and measures something else or something mentioned before.
fn without_anchor<'a>(context: &Context<'a>, mut quantifier: Quantifier<'a>) -> Quantifier<'a> {
    // In examples (8) and (9) it floats, and the name is to blame. In 田中さんが2冊読んだ the books are left out.
    let counts_people =
        quantifier.expression.count().is_none_or(|count| count.classifier.counts.is_a(&[Category::Person]));
    let has_only_a_name =
        matches!(&quantifier.candidates[..], [only] if only.blocker == Some(Blocker::SingularName));
    if !(counts_people && has_only_a_name) {
        quantifier.blocker = other_reading(context, &quantifier);
        if quantifier.blocker.is_none() {
            quantifier.pattern = Pattern::Anaphoric;
        }
    }
    quantifier
}

fn other_reading(context: &Context, quantifier: &Quantifier) -> Option<Blocker> {
    reading::other(context, quantifier, &Clause::around(context, quantifier.phrase)?)
}
