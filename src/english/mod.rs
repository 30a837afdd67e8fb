//! The English that the analyses of other languages give their glosses in.

mod morphology;
mod nouns;

pub use morphology::{indefinite_article, number_word, ordinal, plural, plural_pronoun};
pub use nouns::{English, Number, Preference, TABLES};
