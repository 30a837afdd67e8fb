//! What a noun phrase denotes, as far as its own words and the lexicon tell.

use super::phrase::Phrase;
use super::words::{Categories, Category, ClassifierKind, Noun, WordClass};
use super::{Count, Expression};
use crate::lexicon::Lexicon;
use crate::sentence::{Class, Sentence, Word, WordId};
use crate::unidic::kana::is_hiragana;

#[derive(Debug, Default, Clone)]
pub struct Nominal<'a> {
    pub entry: Option<Noun<'a>>,
    /// Whether the entry is only for the last part of a compound.
    pub partial_entry: bool,
    /// Empty when unknown.
    pub categories: Categories<'a>,
    /// The noun itself, without collectiviser or honorific.
    pub stem: WordId,
    pub pronoun: bool,
    pub name: bool,
    /// With たち or the like, or a pronoun that is plural in itself.
    pub collectivised: bool,
    /// With さん or the like.
    pub titled: bool,
    /// With 同士 or the like.
    pub plural_suffix: bool,
    /// With 向け or the like.
    pub purpose: bool,
    /// The numeral and classifier that it ends in, when it has no noun of its own.
    pub count: Option<Count<'a>>,
}

impl<'a> Nominal<'a> {
    /// `ending` is the quantifier that the phrase's content ends in.
    pub(super) fn of(
        sentence: &Sentence,
        lexicon: &'a Lexicon,
        phrase: &Phrase,
        ending: Option<&Expression<'a>>,
    ) -> Nominal<'a> {
        let mut nominal = Nominal { stem: phrase.head, ..Nominal::default() };
        if let Some(ending) = ending
            && let Some(count) = ending.count()
        {
            let categories = match count.classifier.kind {
                ClassifierKind::Date | ClassifierKind::Duration => Categories::One(Category::Time),
                ClassifierKind::Sortal => count.classifier.counts,
                _ => Categories::default(),
            };
            let entry =
                lexicon.noun(count.classifier.word, sentence.words[ending.counter_word].reading.as_deref());
            return Nominal { entry, categories, count: Some(*count), ..nominal };
        }
        let mut words = &sentence.words[phrase.content.clone()];
        if !phrase.is_nominal() || words[words.len() - 1].class == Class::Particle {
            return nominal;
        }
        nominal.collectivised =
            lexicon.is(&words.iter().map(Word::spelling).collect::<String>(), WordClass::PluralPronoun);

        while let [rest @ .., before, last] = words {
            let is_suffix =
                last.class == Class::Suffix || matches!(before.class, Class::Name | Class::Pronoun);
            if is_suffix
                && lexicon.is(last.spelling(), WordClass::Collectiviser)
                && last.reading.as_deref().is_none_or(|reading| !matches!(reading, "カタ" | "ホウ" | "トウ"))
            {
                nominal.collectivised = true;
            } else if is_suffix && lexicon.is(last.spelling(), WordClass::Honorific) {
                nominal.titled = true;
            } else if is_suffix && lexicon.is(last.spelling(), WordClass::PurposeSuffix) {
                nominal.purpose = true;
            } else if is_suffix && lexicon.is(last.spelling(), WordClass::PluralSuffix) {
                nominal.plural_suffix = true;
            } else {
                break;
            }
            words = &words[..=rest.len()];
        }
        let stem = &words[words.len() - 1];
        nominal.stem = phrase.content.start + (words.len() - 1);
        nominal.pronoun = stem.class == Class::Pronoun;
        nominal.name = stem.class == Class::Name;
        let ends_in_collectiviser = || {
            stem.form
                .char_indices()
                .skip(1)
                .any(|(cut, _)| lexicon.is(&stem.form[cut..], WordClass::Collectiviser))
        };
        nominal.collectivised |=
            nominal.pronoun && stem.form.len() < 32 && !stem.form.ends_with('方') && ends_in_collectiviser();
        nominal.look_up(lexicon, words);
        nominal.categories = match nominal.entry {
            _ if nominal.name && stem.xpos.contains("人名") => Categories::One(Category::Person),
            _ if nominal.name && (stem.xpos.contains("地名") || stem.xpos.contains("地域")) => {
                Categories::Named(&[Category::Region, Category::Organisation])
            }
            Some(entry) if !nominal.titled || entry.categories.is_a(&[Category::Agent, Category::Animal]) => {
                entry.categories
            }
            _ if nominal.titled || nominal.collectivised => Categories::One(Category::Person),
            _ => Categories::default(),
        };
        nominal
    }

    /// The longest end of the compound that the lexicon has, since Japanese compounds are head-final.
    fn look_up(&mut self, lexicon: &'a Lexicon, words: &[Word]) {
        let last = &words[words.len() - 1];
        let first = words.len().saturating_sub(4);
        for start in first..words.len() - 1 {
            self.entry = lexicon.noun(&words[start..].iter().map(Word::spelling).collect::<String>(), None);
            if self.entry.is_some() {
                self.partial_entry = start > 0;
                return;
            }
        }
        self.partial_entry = words.len() > 1;
        // UniDic's lemma tells homophones in kana apart, and may carry a gloss: ケーキ-cake.
        let lemma = last.lemma.split('-').next().unwrap_or_default();
        let reading = last.reading.as_deref();
        let is_kana = last.spelling().chars().all(is_hiragana);
        let spellings = if is_kana { [lemma, last.spelling()] } else { [last.spelling(), lemma] };
        self.entry = spellings.iter().find_map(|spelling| lexicon.noun(spelling, reading));
        if self.entry.is_none() && !self.name {
            self.look_up_inside(lexicon, last.spelling(), reading);
        }
    }

    /// A long unit holds its whole compound, collectiviser included.
    fn look_up_inside(&mut self, lexicon: &'a Lexicon, spelling: &str, reading: Option<&str>) {
        let cuts = |text: &str| {
            text.char_indices()
                .rev()
                .map(|(offset, _)| offset)
                .take_while(|&offset| offset > 0)
                .take(12)
                .collect::<Vec<_>>()
        };
        let mut stem = spelling;
        for cut in cuts(spelling).into_iter().take(2) {
            let (rest, suffix) = spelling.split_at(cut);
            let animate = || {
                lexicon
                    .noun(rest, None)
                    .is_some_and(|noun| noun.categories.is_a(&[Category::Agent, Category::Animal]))
            };
            if lexicon.is(suffix, WordClass::Collectiviser)
                && (suffix.chars().count() > 1 || suffix == "達" || suffix == "ら" || animate())
            {
                (stem, self.collectivised) = (rest, true);
                self.entry = lexicon.noun(stem, None);
            }
        }
        if self.entry.is_none() {
            // A few kana at the end of a word are a word themselves only by chance.
            let is_word_like =
                |end: &&str| end.chars().count() > 3 || end.starts_with(|c| matches!(c, '一'..='鿿'));
            self.entry = cuts(stem)
                .into_iter()
                .rev()
                .map(|cut| &stem[cut..])
                .filter(is_word_like)
                .find_map(|end| lexicon.noun_ending(end, reading));
            self.partial_entry = true;
        }
    }

    pub fn is_a(&self, others: &[Category]) -> bool {
        self.categories.is_a(others)
    }

    /// Whether nothing that is known about the noun speaks against a restriction.
    pub fn may_be(&self, restriction: Categories) -> bool {
        self.categories.is_empty() || restriction.is_empty() || self.categories.overlaps(restriction)
    }

    pub fn is_time(&self) -> bool {
        self.categories.main().is_a(&[Category::Time])
    }
}
