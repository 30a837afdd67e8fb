//! Chinese number-and-quantifier phrases, found on the raw characters by the ten rules of the
//! paper that docs/chinese.md cites.

pub mod correction;
mod counted;
pub mod defect;
mod english;
pub mod explanation;
pub mod findings;
mod named;
mod number;
pub mod record;
mod rules;
mod scanner;
pub mod segment;
mod sense;
#[cfg(test)]
mod tests;

use std::ops::Range;

pub use number::Value;

use super::words::{ChineseNoun, MeasureWord};
use crate::lexicon::Lexicon;
use crate::sentence::{IdVec, Sentence};
use scanner::Scanner;

/// Its ranges are bytes of the sentence's text.
#[derive(Debug, Clone)]
pub struct Cnqp<'a> {
    pub rule: u8,
    /// In order, and with no gap but spaces.
    pub components: Vec<Component<'a>>,
    pub value: Value,
    /// The noun right after it, where the lexicon has it.
    pub noun: Option<(Range<usize>, ChineseNoun<'a>)>,
    pub english: String,
}

#[derive(Debug, Clone)]
pub struct Component<'a> {
    pub range: Range<usize>,
    pub class: Class,
    /// One measure word, or the two of a composite.
    pub measures: Vec<MeasureWord<'a>>,
    /// Of a qualifier or the like.
    pub english: Option<&'a str>,
}

/// Displays as the paper's abbreviation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumMessage)]
pub enum Class {
    #[strum(to_string = "AN", message = "accurate number")]
    Accurate,
    #[strum(to_string = "CN", message = "cardinal number")]
    Cardinal,
    #[strum(to_string = "SD", message = "single digit")]
    SingleDigit,
    #[strum(to_string = "ON", message = "ordinal number")]
    Ordinal,
    #[strum(to_string = "FN", message = "fuzzy number")]
    Fuzzy,
    #[strum(to_string = "QS", message = "quantifier for substance")]
    Substance,
    #[strum(to_string = "QV", message = "quantifier for action")]
    Action,
    #[strum(to_string = "QT", message = "quantifier for time")]
    Time,
    #[strum(to_string = "QM", message = "quantifier for measurement")]
    Measurement,
    #[strum(to_string = "CQ", message = "composite quantifier")]
    Composite,
    #[strum(to_string = "PrFQ", message = "prefix fuzzy qualifier")]
    PrefixQualifier,
    #[strum(to_string = "PoFQ", message = "postfix fuzzy qualifier")]
    PostfixQualifier,
    #[strum(to_string = "AC", message = "degree qualifier")]
    Degree,
    #[strum(to_string = "SP", message = "special pronoun")]
    SpecialPronoun,
    #[strum(to_string = "SW", message = "special word")]
    SpecialWord,
    #[strum(to_string = "PrCW", message = "connection word")]
    Connector,
}

impl Class {
    pub fn is_numeral(self) -> bool {
        matches!(
            self,
            Class::Accurate
                | Class::Cardinal
                | Class::SingleDigit
                | Class::Ordinal
                | Class::Fuzzy
                | Class::SpecialWord
        )
    }
}

impl<'a> Cnqp<'a> {
    pub fn range(&self) -> Range<usize> {
        self.components[0].range.start..self.components[self.components.len() - 1].range.end
    }

    /// Its last quantifier.
    pub fn measure(&self) -> Option<&Component<'a>> {
        self.components.iter().rfind(|component| !component.measures.is_empty())
    }
}

/// The phrases of a sentence, in English. A numeral that is tagged as a name starts none: 萬章.
pub fn find<'a>(sentence: &Sentence, lexicon: &'a Lexicon) -> Vec<Cnqp<'a>> {
    let mut found = scan(&sentence.text, lexicon);
    let places = if found.is_empty() || sentence.is_raw { IdVec::default() } else { sentence.places() };
    found.retain(|cnqp| {
        let numeral = cnqp.components.iter().find(|component| component.class.is_numeral());
        let word = numeral.and_then(|numeral| places.position(|place| place.contains(&numeral.range.start)));
        word.is_none_or(|word| sentence.words[word].upos != "PROPN")
    });
    for cnqp in &mut found {
        let noun = counted::noun(sentence, &places, cnqp, lexicon);
        cnqp.english = english::of(&sentence.text, cnqp, noun, lexicon);
    }
    found
}

/// Goes through the text once: each numeral, special word or pronoun triggers the rules, and the
/// longest match is taken. No rule matches across the punctuation that ends a sentence.
fn scan<'a>(text: &str, lexicon: &'a Lexicon) -> Vec<Cnqp<'a>> {
    let scanner = Scanner { text, lexicon };
    let (mut found, mut start) = (Vec::new(), 0);
    while let Some(c) = text[start..].chars().next() {
        match rules::longest_match(&scanner, start) {
            Some(mut cnqp) => {
                start = cnqp.range().end;
                cnqp.noun = scanner.noun(start);

                found.push(cnqp);
            }
            // The tail of a number that has no measure word is no number of its own.
            None => {
                start += text[start..]
                    .find(|c: char| !c.is_ascii_alphanumeric())
                    .unwrap_or(text.len() - start)
                    .max(c.len_utf8())
            }
        }
    }
    found
}
