//! The English that the analyses of other languages give their glosses in.

mod morphology;
mod nouns;

pub use morphology::{
    amount, indefinite_article, month, number_word, ordinal, plural, plural_pronoun, possessive,
};
pub use nouns::{English, FixedArticle, Number, Preference, TABLES};
