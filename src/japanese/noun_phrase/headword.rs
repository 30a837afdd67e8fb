//! Which of a phrase's words English makes its head noun, and what that may be.

use super::name;
use crate::japanese::Context;
use crate::japanese::phrase::PhraseId;
use crate::japanese::words::{Ending, Noun, NounSource, Senses, WordClass};
use crate::language::Rules;
use crate::sentence::{Class, Word, WordId, is_han};
use crate::unidic::kana::is_hiragana;

/// In words.
pub const LONGEST_COMPOUND: usize = 4;

#[derive(Debug, Clone)]
pub struct Headword<'a> {
    pub meaning: Meaning<'a>,
    /// As the lexicon spells it.
    pub word: &'a str,
    /// Its last word in the sentence.
    pub last: WordId,
    /// Whether it is only the last part of a compound.
    pub is_partial: bool,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Meaning<'a> {
    Senses(Senses<'a>),
    /// The one gloss of the dictionary, or of a user's table.
    Gloss(&'a str, NounSource),
    /// In English letters, where they are known.
    Name(Option<String>),
    Unknown,
}

impl<'a> Headword<'a> {
    pub fn of(context: &Context<'a>, phrase: PhraseId) -> Headword<'a> {
        let nominal = &context.nominals[phrase];
        let listed = nominal.entry.map(|noun| Headword::listed(noun, nominal.stem, nominal.partial_entry));
        let is_users = nominal.entry.is_some_and(|noun| noun.source == NounSource::Project);
        if context.rules == Rules::Paper || is_users || nominal.count.is_some() || nominal.pronoun {
            return listed.unwrap_or(Headword::without_entry(Meaning::Unknown, nominal.stem));
        }
        let content = context.phrases[phrase].content.clone();
        // 赤ちゃん and お客さん are words with their suffixes.
        let with_suffixes = (nominal.stem + 1 < content.end && !nominal.name && !nominal.collectivised)
            .then(|| Headword::compound(context, content.start, content.end - 1))
            .flatten();
        with_suffixes.unwrap_or_else(|| Headword::ending_in(context, phrase, nominal.stem))
    }

    pub fn glosses(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let (senses, gloss) = match self.meaning {
            Meaning::Senses(senses) => (Some(senses), None),
            Meaning::Gloss(gloss, _) => (None, Some(gloss)),
            Meaning::Name(_) | Meaning::Unknown => (None, None),
        };
        senses.into_iter().flat_map(Senses::iter).chain(gloss)
    }

    pub fn source(&self) -> Option<NounSource> {
        match self.meaning {
            Meaning::Senses(_) => Some(NounSource::ModelLabelled),
            Meaning::Gloss(_, source) => Some(source),
            Meaning::Name(_) | Meaning::Unknown => None,
        }
    }

    fn listed(noun: Noun<'a>, last: WordId, is_partial: bool) -> Headword<'a> {
        Headword { meaning: Meaning::Gloss(noun.gloss, noun.source), word: noun.word, last, is_partial }
    }

    fn without_entry(meaning: Meaning<'a>, last: WordId) -> Headword<'a> {
        Headword { meaning, word: "", last, is_partial: false }
    }

    fn ending_in(context: &Context<'a>, phrase: PhraseId, mut last: WordId) -> Headword<'a> {
        let (words, first) = (&context.sentence.words, context.phrases[phrase].content.start);
        loop {
            if let Some(whole) = Headword::compound(context, first, last) {
                return whole;
            }
            let is_alone = last == first || (last == first + 1 && words[first].class == Class::Prefix);
            let word = &words[last];
            let ending =
                context.lexicon.ending(word.spelling()).filter(|_| !is_alone && word.class != Class::Name);
            let single = Headword::single(context, last, !is_alone);
            // 非営利 is no kind of profit.
            let is_negated =
                last > first && context.lexicon.is(&words[last - 1].form, WordClass::NegativePrefix);
            return match ending {
                _ if is_negated => Headword::without_entry(Meaning::Unknown, last),
                Some((_, Ending::Transparent)) => {
                    last = last - 1;
                    continue;
                }
                _ if name::is_name(context, phrase, last, single.is_some()) => {
                    Headword::name(context, first, last, single)
                }
                Some((word, Ending::Head(senses))) => {
                    Headword { meaning: Meaning::Senses(senses), word, last, is_partial: true }
                }
                Some((_, Ending::Opaque)) if word.spelling().chars().count() == 1 => {
                    Headword::without_entry(Meaning::Unknown, last)
                }
                _ if word.class == Class::Suffix && !is_alone => {
                    Headword::without_entry(Meaning::Unknown, last)
                }
                _ => single
                    .or_else(|| Headword::inside(context, last))
                    .unwrap_or(Headword::without_entry(Meaning::Unknown, last)),
            };
        }
    }

    /// `noun` is the word's entry in the lexicon.
    fn name(context: &Context<'a>, first: WordId, last: WordId, noun: Option<Headword<'a>>) -> Headword<'a> {
        let word = &context.sentence.words[last];
        let named = |name| Headword::without_entry(Meaning::Name(name), last);
        // A parser's names are often common nouns, which it shows by disagreeing with its dictionary.
        let is_common = word.class == Class::Name && word.upos == "NOUN" && !name::is_personal(word);
        if let Some((gloss, noun)) = noun.and_then(|noun| Some((noun.glosses().next()?, noun))) {
            let is_english_name = gloss.starts_with(char::is_uppercase);
            let has_article = gloss.contains(' ') || context.lexicon.fixed_article(gloss).is_some();
            match () {
                _ if is_common || (is_english_name && has_article) => return noun,
                _ if is_english_name => return named(Some(gloss.into())),
                _ => {}
            }
        }
        let spelt = name::spelt(context, first, last);
        let may_name_its_kind =
            spelt.is_none() && !name::is_personal(word) && word.spelling().ends_with(is_han);
        may_name_its_kind.then(|| Headword::inside(context, last)).flatten().unwrap_or_else(|| named(spelt))
    }

    /// The longest run of two or more words that the lexicon has, since compounds are head-final.
    fn compound(context: &Context<'a>, first: WordId, last: WordId) -> Option<Headword<'a>> {
        let words = &context.sentence.words[first..last + 1];
        (words.len().saturating_sub(LONGEST_COMPOUND)..words.len() - 1).find_map(|start| {
            let spelling: String = words[start..].iter().map(Word::spelling).collect();
            Headword::look_up(context, &spelling, None, last, start > 0)
        })
    }

    fn single(context: &Context<'a>, last: WordId, is_partial: bool) -> Option<Headword<'a>> {
        let word = &context.sentence.words[last];
        let (spelling, reading) = (word.spelling(), word.reading.as_deref());
        // UniDic's lemma tells homophones in kana apart, and may carry a gloss: ケーキ-cake.
        let lemma = word.lemma.split('-').next().unwrap_or_default();
        let spellings = if spelling.chars().all(is_hiragana) { [lemma, spelling] } else { [spelling, lemma] };
        spellings
            .into_iter()
            .find_map(|spelling| Headword::look_up(context, spelling, reading, last, is_partial))
    }

    /// A long unit holds its whole compound, collectiviser included.
    fn inside(context: &Context<'a>, last: WordId) -> Option<Headword<'a>> {
        const LONGEST_END: usize = 12;
        let nominal = &context.nominals[context.phrases.of_word(last)];
        let spelling = context.sentence.words[last].spelling();
        let cuts: Vec<_> = spelling.char_indices().skip(1).map(|(cut, _)| cut).collect();
        let ends = cuts[cuts.len().saturating_sub(LONGEST_END)..].iter().map(|&cut| &spelling[cut..]);
        if nominal.collectivised {
            let stem = nominal.entry?;
            return Headword::look_up(context, stem.word, None, last, nominal.partial_entry);
        }
        let stem = |end: &str| {
            Headword::look_up(context, &spelling[..spelling.len() - end.len()], None, last, false)
        };
        // A few kana at the end of a word are a word themselves only by chance, unless the rest is one too.
        let is_word_like = |end: &&str| {
            end.chars().count() > 3
                || end.starts_with(is_han)
                || (end.chars().count() == 3 && stem(end).is_some())
        };
        ends.filter(is_word_like).find_map(|end| match context.lexicon.ending(end) {
            Some((_, Ending::Transparent)) => stem(end),
            Some((word, Ending::Head(senses))) if senses.iter().next().is_some() => {
                Some(Headword { meaning: Meaning::Senses(senses), word, last, is_partial: true })
            }
            _ => Headword::look_up(context, end, None, last, true).filter(|_| end.chars().count() > 1),
        })
    }

    fn look_up(
        context: &Context<'a>,
        spelling: &str,
        reading: Option<&str>,
        last: WordId,
        is_partial: bool,
    ) -> Option<Headword<'a>> {
        let noun = context.lexicon.noun(spelling, reading);
        let is_users = noun.is_some_and(|noun| noun.source == NounSource::Project);
        match context.lexicon.senses(spelling, reading).filter(|_| !is_users) {
            Some((word, senses)) => {
                Some(Headword { meaning: Meaning::Senses(senses), word, last, is_partial })
            }
            None => noun.map(|noun| Headword::listed(noun, last, is_partial)),
        }
    }
}
