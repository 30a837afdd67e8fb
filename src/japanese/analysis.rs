//! All that is found in one Japanese sentence.

use super::Context;
use super::double_subject::{self, DoubleSubject};
use super::noun_phrase::{self, NounPhrases};
use super::phrase::PhraseId;
use super::quantifier::{self, Quantifier};
use crate::finding::Finding;
use crate::language::card::Card;
use crate::language::{self, Analyses, Hints, Proposal, Records, Rules};
use crate::lexicon::Lexicon;
use crate::sentence::{Sentence, WordId};

pub const RECORDS: [&str; 3] = ["quantifiers", "noun_phrases", "double_subjects"];

pub struct Analysis<'a> {
    pub context: Context<'a>,
    pub double_subjects: Vec<DoubleSubject<'a>>,
    pub quantifiers: Vec<Quantifier<'a>>,
    /// They need the quantifiers even where those are not wanted.
    hidden_quantifiers: Vec<Quantifier<'a>>,
    wants_noun_phrases: bool,
}

impl<'a> language::Analysis<'a> for Analysis<'a> {
    fn analyse(sentence: &'a Sentence<'a>, lexicon: &'a Lexicon, rules: Rules, wanted: &Analyses) -> Self {
        let context = Context::of(sentence, lexicon, rules);
        let all = quantifier::analyse(&context);
        let (quantifiers, hidden_quantifiers) =
            if wanted.quantifiers { (all, Vec::new()) } else { (Vec::new(), all) };
        Analysis {
            double_subjects: if wanted.double_subjects {
                double_subject::analyse(&context)
            } else {
                Vec::new()
            },
            wants_noun_phrases: wanted.countability,
            quantifiers,
            hidden_quantifiers,
            context,
        }
    }

    fn findings(&self) -> Vec<Finding> {
        quantifier::findings::findings(&self.context, &self.quantifiers)
    }

    fn actions(&self, word: WordId) -> Vec<Proposal> {
        let context = &self.context;
        let here =
            self.quantifiers.iter().filter(|found| context.phrases[found.phrase].words.contains(&word));
        here.flat_map(|found| quantifier::actions::proposals(context, found))
            .chain(
                self.double_subjects_at(word).map(|found| double_subject::canonical::propose(context, found)),
            )
            .chain(quantifier::actions::review::clear_invalid(context, word))
            .collect()
    }

    fn explanation(&self, word: WordId) -> Vec<Card> {
        let (context, phrase) = (&self.context, self.phrase_at(word));
        let noun = phrase
            .and_then(|phrase| noun_phrase::explanation::of_phrase(context, &self.noun_phrases(), phrase));
        (self.quantifiers_touching(word).map(|found| quantifier::explanation::card(context, found)))
            .chain(
                self.double_subjects_at(word).map(|found| double_subject::explanation::card(context, found)),
            )
            .chain(noun)
            .collect()
    }

    /// Unless it is in full, only the quantified nouns have a card, and that is its headline.
    fn overview(&self, in_full: bool) -> Vec<Card> {
        let context = &self.context;
        let is_quantified = |phrase| {
            self.quantifiers
                .iter()
                .filter_map(Quantifier::anchor)
                .any(|anchor| context.phrases.of_word(anchor) == phrase)
        };
        let headline = |found| Card {
            headline: noun_phrase::explanation::card(context, found).headline,
            ..Card::default()
        };
        let all = if in_full || !self.quantifiers.is_empty() {
            self.noun_phrases()
        } else {
            NounPhrases::default()
        };
        let nouns = if in_full {
            noun_phrase::explanation::of_all(context, &all)
        } else {
            all.found.iter().filter(|found| is_quantified(found.phrase)).map(headline).collect()
        };
        let quantifiers = self.quantifiers.iter().filter(|found| found.is_worth_showing(context));
        (quantifiers.map(|found| quantifier::explanation::card(context, found)))
            .chain(self.double_subjects.iter().map(|found| double_subject::explanation::card(context, found)))
            .chain(nouns)
            .collect()
    }

    fn records(&self, records: &mut Records) {
        let (context, [quantifiers, noun_phrases, double_subjects]) = (&self.context, RECORDS);
        records.add(quantifiers, self.quantifiers.iter().map(|found| quantifier::record::of(context, found)));
        records.add(
            noun_phrases,
            self.noun_phrases().found.iter().map(|found| noun_phrase::record::of(context, found)),
        );
        records.add(
            double_subjects,
            self.double_subjects.iter().map(|found| double_subject::record::of(context, found)),
        );
    }

    fn hints(&self, wanted: &Hints) -> Vec<(WordId, String)> {
        let context = &self.context;
        let anchors = self.quantifiers.iter().filter(|_| wanted.anchors);
        let types = self.double_subjects.iter().filter(|_| wanted.double_subjects);
        let english = if wanted.english { self.noun_phrases().found } else { Vec::new() };
        (anchors.filter_map(|found| Some((found.head, quantifier::explanation::hint(context, found)?))))
            .chain(
                types.map(|found| (context.phrases[found.wa].head, double_subject::explanation::hint(found))),
            )
            .chain(english.into_iter().filter_map(|found| Some((found.head, found.english?))))
            .collect()
    }
}

impl<'a> Analysis<'a> {
    /// They give no findings, so they are worked out only when they are shown.
    pub fn noun_phrases(&self) -> NounPhrases<'a> {
        let quantifiers =
            if self.quantifiers.is_empty() { &self.hidden_quantifiers } else { &self.quantifiers };
        if self.wants_noun_phrases {
            noun_phrase::analyse(&self.context, quantifiers)
        } else {
            NounPhrases::default()
        }
    }

    /// The phrase whose content holds a word.
    pub fn phrase_at(&self, word: WordId) -> Option<PhraseId> {
        self.context.phrases.position(|phrase| phrase.content.contains(&word))
    }

    /// The constructions in which a word has a part.
    pub fn double_subjects_at(&self, word: WordId) -> impl Iterator<Item = &DoubleSubject<'a>> {
        self.double_subjects.iter().filter(move |found| {
            [found.wa, found.ga, found.predicate].contains(&self.context.phrases.of_word(word))
        })
    }

    /// The quantifier that a word is part of, then those that quantify the word's phrase.
    pub fn quantifiers_touching(&self, word: WordId) -> impl Iterator<Item = &Quantifier<'a>> {
        let phrase = self.phrase_at(word);
        let is_here = move |anchor: WordId| Some(self.context.phrases.of_word(anchor)) == phrase;
        self.quantifier_at(word)
            .into_iter()
            .chain(self.quantifiers.iter().filter(move |quantifier| quantifier.anchor().is_some_and(is_here)))
    }

    /// The quantifier that a word is part of.
    pub fn quantifier_at(&self, word: WordId) -> Option<&Quantifier<'a>> {
        self.quantifiers.iter().find(|quantifier| quantifier.expression.words.contains(&word))
    }
}
