//! Pure functions of one sentence, which return their reasons as data.

mod context;
mod expression;
mod nominal;
mod numeral;
pub mod quantifier;
pub mod valency;

pub use context::Context;
pub use expression::{Count, Counter, Expression};
pub use nominal::Nominal;

use crate::lexicon::Lexicon;
use crate::sentence::Sentence;
use crate::settings::Settings;
use quantifier::Quantifier;

pub struct Analysis<'a> {
    pub context: Context<'a>,
    pub quantifiers: Vec<Quantifier<'a>>,
}

impl<'a> Analysis<'a> {
    pub fn of(sentence: &'a Sentence<'a>, lexicon: &'a Lexicon, settings: &Settings) -> Analysis<'a> {
        let mut analysis =
            Analysis { context: Context::empty(sentence, lexicon, settings.rules), quantifiers: Vec::new() };
        if !is_japanese(sentence) {
            return analysis;
        }
        analysis.context.read_phrases();
        if settings.analyses.quantifiers {
            analysis.quantifiers = quantifier::analyse(&analysis.context);
        }
        analysis
    }

    /// The quantifier that a word is part of.
    pub fn quantifier_at(&self, word: usize) -> Option<&Quantifier<'a>> {
        self.quantifiers.iter().find(|quantifier| quantifier.expression.words.contains(&word))
    }
}

fn is_japanese(sentence: &Sentence) -> bool {
    sentence.words.iter().any(|word| word.form.chars().any(|c| matches!(c, 'ぁ'..='ゖ' | 'ァ'..='ヺ')))
}
