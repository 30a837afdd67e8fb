//! How far to trust an anchor, from its evidence and its margin over the next candidate.

use crate::analysis::Context;
use crate::analysis::quantifier::{Quantifier, Term};
use crate::analysis::valency::{Case, Valency};
use crate::lexicon::{ClassifierKind, QuantifierTrait, Role, Syntax};

/// From the least trusted.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, strum::Display, clap::ValueEnum,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Confidence {
    Doubtful,
    Likely,
    Sure,
}

const SURE_MARGIN: i32 = 2;

/// The candidates are in order, the chosen one first.
pub fn of(context: &Context, quantifier: &Quantifier) -> Option<Confidence> {
    let chosen = quantifier.candidate(quantifier.proposed?)?;
    let margin = quantifier.margin()?;
    let host = context.phrases.of_word(chosen.head);
    let is_adjacent = host + 1 == quantifier.phrase || chosen.terms.contains(&Term::Adjacent);
    let tree_agrees = [host, quantifier.phrase]
        .iter()
        .all(|&phrase| context.phrases[phrase].parent == quantifier.predicate);
    let has_other_readings = match quantifier.expression.noun() {
        Some(noun) => {
            noun.syntax == Syntax::Degree
                || [QuantifierTrait::Almost, QuantifierTrait::Manner, QuantifierTrait::Distributive]
                    .iter()
                    .any(|&quality| noun.is(quality))
        }
        None => matches!(
            quantifier.expression.kind(),
            Some(ClassifierKind::Event | ClassifierKind::Extent | ClassifierKind::Ratio)
        ),
    };
    let (own, phrases) = (&context.phrases[quantifier.phrase], &context.phrases);
    // With も the host may be the last of a list, and a が phrase that follows may be the true host.
    let has_rival = phrases[host].focus == Some("も")
        || phrases.get(quantifier.phrase + 1).is_some_and(|next| next.case == Some("が"));
    // Nothing checks the case of a topic that the lexicon lacks, and next to another count it may be in a list.
    let is_unchecked = (context.nominals[host].categories.is_empty() && phrases[host].case.is_none())
        || [host, quantifier.phrase + 1]
            .iter()
            .any(|&other| context.nominals.get(other).is_some_and(|nominal| nominal.count.is_some()));
    // With an agent before it and no object, it may stand for the object.
    let may_be_object = chosen.binding.case == Case::Nominative
        && quantifier.predicate.is_some_and(|predicate| {
            !phrases[predicate].passive && Valency::of(context, predicate).slot(Role::Object).is_some()
        })
        && quantifier.candidates.iter().all(|other| other.binding.case != Case::Accusative)
        && context.nominals[host].is_a("person")
        && !chosen.terms.contains(&Term::PrefersPeople)
        && !chosen.terms.contains(&Term::ClassifierFits);
    // "One" has many idioms: 一つとして, 一人残らず, 一つ一つ.
    let is_plain = own.function_words().is_empty() && tree_agrees;
    let may_be_idiom = quantifier
        .expression
        .count()
        .is_some_and(|count| count.value == Some(1.0) && (count.repeated || !is_plain));
    // みんな may be the subject itself, as the parser may have seen.
    let may_be_pronoun =
        quantifier.expression.noun().is_some_and(|noun| noun.is(QuantifierTrait::Pronoun)) && !tree_agrees;
    let is_clear = phrases[host].case.or(phrases[host].focus).is_some()
        && !has_rival
        && !is_unchecked
        && !may_be_object
        && !may_be_idiom
        && !may_be_pronoun;
    Some(if is_adjacent && is_clear && margin >= SURE_MARGIN && !has_other_readings {
        Confidence::Sure
    } else if margin >= 1 && (is_adjacent || (tree_agrees && !has_other_readings)) {
        Confidence::Likely
    } else {
        Confidence::Doubtful
    })
}
