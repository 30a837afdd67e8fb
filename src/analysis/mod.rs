//! Pure functions of one sentence, which return their reasons as data.

pub mod cnqp;
mod context;
pub mod countability;
mod english;
mod expression;
mod nominal;
pub mod numeral;
pub mod quantifier;
pub mod valency;

use std::ops::Range;

pub use context::Context;
pub use expression::{Count, Counter, Expression};
pub use nominal::Nominal;

use crate::lexicon::Lexicon;
use crate::sentence::{Language, Sentence};
use crate::settings::Settings;
use cnqp::Cnqp;
use countability::NounPhrase;
use quantifier::Quantifier;
use valency::DoubleSubject;

pub struct Analysis<'a> {
    pub context: Context<'a>,
    pub double_subjects: Vec<DoubleSubject<'a>>,
    pub quantifiers: Vec<Quantifier<'a>>,
    pub noun_phrases: Vec<NounPhrase<'a>>,
    pub cnqps: Vec<Cnqp<'a>>,
    pub language: Language,
}

impl<'a> Analysis<'a> {
    pub fn of(sentence: &'a Sentence<'a>, lexicon: &'a Lexicon, settings: &Settings) -> Analysis<'a> {
        let mut analysis = Analysis {
            context: Context::empty(sentence, lexicon, settings.rules),
            double_subjects: Vec::new(),
            quantifiers: Vec::new(),
            noun_phrases: Vec::new(),
            cnqps: Vec::new(),
            language: settings.language.unwrap_or_else(|| Language::of(sentence)),
        };
        if analysis.language == Language::Chinese && settings.analyses.cnqps {
            analysis.cnqps = cnqp::find(&sentence.text, lexicon);
        }
        if analysis.language != Language::Japanese || sentence.is_raw {
            return analysis;
        }
        analysis.context.read_phrases();
        if settings.analyses.double_subjects {
            analysis.double_subjects = valency::double_subjects(&analysis.context);
        }
        let quantifiers = quantifier::analyse(&analysis.context);
        if settings.analyses.countability {
            analysis.noun_phrases = countability::analyse(&analysis.context, &quantifiers);
        }
        if settings.analyses.quantifiers {
            analysis.quantifiers = quantifiers;
        }
        analysis
    }

    /// Each CNQP with the words that it covers, in whole or in part.
    pub fn cnqp_words(&self) -> impl Iterator<Item = (&Cnqp<'a>, Range<usize>)> {
        let places = if self.cnqps.is_empty() { Vec::new() } else { self.context.sentence.places() };
        self.cnqps.iter().map(move |cnqp| {
            (
                cnqp,
                places.partition_point(|place| place.end <= cnqp.range().start)
                    ..places.partition_point(|place| place.start < cnqp.range().end),
            )
        })
    }

    pub fn cnqp_faults(&self) -> impl Iterator<Item = (&Cnqp<'a>, cnqp::faults::Fault<'a>)> {
        let Context { sentence, lexicon, .. } = self.context;
        let places = if self.cnqps.is_empty() { Vec::new() } else { sentence.places() };
        self.cnqps
            .iter()
            .filter_map(move |cnqp| Some((cnqp, cnqp::faults::of(sentence, &places, cnqp, lexicon)?)))
    }

    /// The phrase whose content holds a word.
    pub fn phrase_at(&self, word: usize) -> Option<usize> {
        self.context.phrases.iter().position(|phrase| phrase.content.contains(&word))
    }

    /// The constructions in which a word has a part.
    pub fn double_subjects_at(&self, word: usize) -> impl Iterator<Item = &DoubleSubject<'a>> {
        self.double_subjects.iter().filter(move |found| {
            [found.wa, found.ga, found.predicate].contains(&self.context.phrases.of_word(word))
        })
    }

    /// The quantifier that a word is part of, then those that quantify the word's phrase.
    pub fn quantifiers_touching(&self, word: usize) -> impl Iterator<Item = &Quantifier<'a>> {
        let phrase = self.phrase_at(word);
        let is_here = move |anchor: usize| Some(self.context.phrases.of_word(anchor)) == phrase;
        self.quantifier_at(word)
            .into_iter()
            .chain(self.quantifiers.iter().filter(move |quantifier| quantifier.anchor().is_some_and(is_here)))
    }

    /// The quantifier that a word is part of.
    pub fn quantifier_at(&self, word: usize) -> Option<&Quantifier<'a>> {
        self.quantifiers.iter().find(|quantifier| quantifier.expression.words.contains(&word))
    }
}
