//! The types of the Japanese word lists, and the look-ups in them.

mod category;
mod noun_weights;
mod nouns;
mod predicates;
mod quantifiers;
mod senses;
pub mod sound;
pub mod weights;
mod word_class;

pub use category::{Categories, Category};
pub use noun_weights::{FormPoints, Question};
pub use nouns::{NOUNS, Noun, NounSource};
pub use predicates::{Attribute, PREDICATES, PredicateTrait, Role, Slot, TRANSITIVITY, Transitivity};
pub use quantifiers::{
    CLASSIFIERS, Classifier, ClassifierKind, Environment, Prenominal, QUANTIFIERS, QuantifierNoun,
    QuantifierTrait, Sense, Syntax,
};
pub use senses::{Ending, Senses, SetPhrase, Use};
pub use sound::{Part, SOUNDS, Sounded};
pub use weights::{Term, Terms};
pub use word_class::WordClass;

use crate::lexicon::Kind;

pub static TABLES: &[&Kind] = &[
    &NOUNS,
    &PREDICATES,
    &TRANSITIVITY,
    &CLASSIFIERS,
    &quantifiers::FORBIDDEN_PAIRS,
    &quantifiers::USUAL_CLASSIFIERS,
    &QUANTIFIERS,
    &quantifiers::NUMERALS,
    &nouns::SPELLINGS,
    &SOUNDS,
    &word_class::WORD_CLASSES,
    &weights::WEIGHTS,
    &senses::SENSES,
    &senses::ENDINGS,
    &senses::SET_PHRASES,
    &senses::NAMES,
    &noun_weights::FORM_WEIGHTS,
    &noun_weights::SENSE_WEIGHTS,
];
