//! The seven constructions of Table 1.

mod disguise;
mod position;

use crate::japanese::phrase::PhraseId;
use crate::japanese::words::{Prenominal, Syntax};
use crate::japanese::{Context, Expression};
use crate::language::Rules;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Pattern {
    /// Q-no T-m
    Prenominal,
    /// TQ-m
    Appositive,
    /// T-m Q, Q T-m
    Floating,
    /// T-no Q-m
    Partitive,
    /// QT-m
    Attributive,
    /// Q-m
    Anaphoric,
    /// T-wa Q-da
    Predicative,
}

/// A pattern, and the anchor where the pattern itself tells it.
pub type Reading = (Pattern, Option<PhraseId>);

pub const FLOATING: Reading = (Pattern::Floating, None);

/// `None` where the expression cannot stand as a quantifier.
pub fn of(context: &Context, phrase: PhraseId, expression: &Expression) -> Option<Reading> {
    let extended = context.rules == Rules::Extended;
    let (pattern, anchor) = match position::of(context, phrase, expression) {
        reading if !extended => reading,
        FLOATING => disguise::only_seems_to_float(context, phrase, expression).unwrap_or(FLOATING),
        (pattern, _) if disguise::floats_despite_the_tree(context, phrase, expression, pattern) => FLOATING,
        reading => reading,
    };
    let possible = match (expression.noun(), pattern) {
        (None, Pattern::Floating) => true,
        (None, _) => !expression.is_label(),
        (Some(noun), Pattern::Floating) => noun.syntax != Syntax::Noun,
        (Some(noun), Pattern::Partitive) => noun.partitive,
        // みんなの is "everyone's".
        (Some(noun), Pattern::Prenominal) => noun.prenominal == Prenominal::Itself,
        (Some(noun), Pattern::Appositive) => extended && noun.partitive,
        (Some(_), _) => false,
    };
    possible.then_some((pattern, anchor))
}
