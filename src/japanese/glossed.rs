//! Gives words that are known only by their sound and gloss their dictionary spelling and class.

use super::words::sound::is_exact;
use super::words::{
    CLASSIFIERS, Category, NOUNS, Noun, PREDICATES, Part, QUANTIFIERS, SOUNDS, Sounded, TRANSITIVITY,
};
use crate::format::head_final;
use crate::lexicon::{Cells, Lexicon};
use crate::sentence::{Class, Sentence, Word, is_han};
use crate::unidic::closed_class::ClosedClass;
use crate::unidic::kana::{is_kana, katakana};
use crate::unidic::{Particle, inflection};

const NOUN: &str = "名詞-普通名詞-一般";
const ADVERBIAL_NOUN: &str = "名詞-普通名詞-副詞可能";

/// Longer than any numeral, in bytes.
const LONGEST_NUMERAL: usize = 120;

impl Sounded<'_> {
    fn is_meant_by(&self, word: &Word) -> bool {
        self.glosses.is_some_and(|all| {
            gloss_words(word).any(|own| all.split(',').any(|other| is_form_of(own, other)))
        })
    }
}

fn gloss_words<'a>(word: &Word<'a>) -> impl Iterator<Item = &'a str> + use<'a> {
    word.gloss.unwrap_or_default().split(['.', '_', ' ', '-', ':'])
}

/// Whether an English word is another, or a regular inflection of it.
fn is_form_of(word: &str, lemma: &str) -> bool {
    let stem = lemma.strip_suffix(['e', 'y']).unwrap_or(lemma);
    word.strip_prefix(lemma).is_some_and(|ending| matches!(ending, "" | "s" | "es" | "ed" | "ing" | "ren"))
        || word.strip_prefix(stem).is_some_and(|ending| matches!(ending, "ed" | "ing" | "ies" | "ied"))
}

/// A word in Japanese script, which comes without a reading, keeps its spelling.
fn respell(word: &mut Word, spelling: &str) {
    word.lemma = spelling.to_string().into();
    if word.reading.is_some() {
        word.form = word.lemma.clone();
    }
}

impl Lexicon {
    /// The tree of such a sentence is a guess from the classes, so it is guessed again.
    pub fn identify_glossed_words(&self, sentence: &mut Sentence) {
        if sentence.words.first().is_none_or(|word| word.gloss.is_none()) {
            return;
        }
        let mut phrases = sentence.words.chunk_by_mut(|_, next| next.starts_phrase != Some(true)).peekable();
        while let Some(phrase) = phrases.next() {
            self.identify_phrase(phrase, phrases.peek().is_none());
        }
        head_final::attach(&mut sentence.words);
        sentence.text = sentence.surface(sentence.words.all()).into();
    }

    fn identify_phrase(&self, words: &mut [Word], is_last: bool) {
        let mut before = None;
        for index in 0..words.len() {
            let Some((word, tail)) = words[index..].split_first_mut() else { break };
            match (before, word.class) {
                (_, Class::Particle | Class::Auxiliary | Class::Prefix) => {}
                (_, class) if class.is_mark() => continue,
                (_, Class::Numeral) => self.identify_numeral(word),
                _ if self.listed(&word.form, Part::Numeral).any(|entry| entry.is_meant_by(word)) => {
                    self.identify_numeral(word)
                }
                (Some(Class::Numeral), _) if let Some(classifier) = self.classifier_sounding(&word.form) => {
                    respell(word, classifier);
                    word.tag_as("接尾辞-名詞的-助数詞");
                }
                (Some(Class::Verb | Class::Adjective), _) => word.tag_as("助動詞"),
                (Some(_), _) if let Some(suffix) = self.listed(&word.form, Part::Suffix).next() => {
                    respell(word, suffix.word);
                    word.tag_as("接尾辞-名詞的-一般");
                }
                (_, Class::Suffix) => {}
                _ => self.identify_stem(word, tail, is_last),
            }
            // The て of 知っ-て-いる leaves the verb open.
            if word.form != Particle::Te {
                before = Some(word.class);
            }
        }
    }

    fn listed<'a>(&'a self, form: &str, part: Part) -> impl Iterator<Item = Sounded<'a>> + use<'a> {
        let rows = self.sounding(&SOUNDS, form).into_iter();
        rows.filter_map(|row| Sounded::parse(&mut Cells::new(row)).ok())
            .filter(move |entry| entry.part == part)
    }

    fn classifier_sounding(&self, form: &str) -> Option<&str> {
        let counts = |word: &&str| self.classifier(word).is_some();
        let headwords = |kind| self.sounding(kind, form).into_iter().map(|row| Cells::new(row).headword());
        let listed = self.listed(form, Part::Classifier).next().map(|entry| entry.word);
        listed.or_else(|| headwords(&CLASSIFIERS).next()).or_else(|| headwords(&NOUNS).find(counts))
    }

    /// It may hold its classifier: sannin, 3ko.
    fn identify_numeral(&self, word: &mut Word) {
        word.tag_as("名詞-数詞");
        let mut rest = word.form.trim_start_matches(|c| !is_kana(c));
        let mut spelling = word.form[..word.form.len() - rest.len()].to_string();
        while !rest.is_empty() && rest.len() < LONGEST_NUMERAL {
            let is_last_part = !spelling.is_empty() && word.is_glossed(&["CL", "CLF"]);
            let classifier = || Some((self.classifier_sounding(rest).filter(|_| !spelling.is_empty())?, ""));
            let numeral = || {
                let mut cuts = (1..=rest.len().min(12)).rev().filter_map(|cut| rest.split_at_checked(cut));
                cuts.find_map(|(start, after)| Some((self.listed(start, Part::Numeral).next()?.word, after)))
            };
            let Some((part, after)) =
                is_last_part.then(classifier).flatten().or_else(numeral).or_else(classifier)
            else {
                return;
            };
            spelling.push_str(part);
            rest = after;
        }
        spelling.push_str(rest);
        respell(word, &spelling);
    }

    fn identify_stem(&self, word: &mut Word, tail: &[Word], is_last: bool) {
        let next = tail.first().filter(|next| !next.class.is_mark());
        let before_copula = next.is_some_and(|next| next.class == Class::Auxiliary && next.lemma == "だ");
        let is_inflected = word.class == Class::Verb
            || next.is_some_and(|next| {
                (next.class == Class::Auxiliary && !before_copula) || next.form == Particle::Te
            });
        let is_argument = next.is_some_and(|next| {
            next.class == Class::Suffix
                || next.is_any(&[Particle::Wo, Particle::Wa, Particle::Ni, Particle::Mo, Particle::He])
        });
        let noun = self.noun_sounding(word);
        if !is_inflected && self.identify_closed_class(word) {
            return;
        }
        let is_surely_noun = !is_inflected && noun.is_some_and(|(_, _, fit)| fit == Fit::Gloss);
        let may_be_predicate = word.class != Class::Name && !is_argument && !is_surely_noun;
        if may_be_predicate && self.identify_predicate(word, tail) {
            return;
        }
        let ends_clause = is_last && next.is_none_or(|next| !next.xpos.contains("格助詞") && !before_copula);
        let takes_suru = next.is_some_and(|next| {
            inflection::lemmas(&next.form).iter().any(|lemma| ClosedClass::LightVerb.has(lemma))
        });
        if may_be_predicate && !takes_suru && (is_inflected || ends_clause) {
            return word.tag_as(if word.form.ends_with('い') {
                "形容詞-一般"
            } else {
                "動詞-一般"
            });
        }
        match noun.filter(|(_, _, fit)| word.class != Class::Name || *fit == Fit::Gloss) {
            Some((noun, reading, _)) => {
                respell(word, noun.word);
                word.reading = word
                    .reading
                    .take()
                    .map(|own| if reading == "_" { own } else { reading.to_string().into() });
                let is_place = word.class == Class::Name && noun.categories.is_a(&[Category::Place]);
                word.tag_as(if is_place { "名詞-固有名詞-地名-一般" } else { NOUN });
            }
            None if word.reading.is_some() => respell(word, &katakana(&word.form)),
            None => {}
        }
        if takes_suru {
            word.tag_as("名詞-普通名詞-サ変可能");
        } else if before_copula
            && self.predicate(&word.lemma).is_some()
            && self.transitivity(&word.lemma).is_none()
        {
            word.tag_as("形状詞-一般");
        } else if self.quantifier_noun(&word.form).is_some() {
            word.tag_as(ADVERBIAL_NOUN);
        }
    }

    fn identify_closed_class(&self, word: &mut Word) -> bool {
        let parts = [
            (Part::Pronoun, "代名詞"),
            (Part::Adnominal, "連体詞"),
            (Part::Adverb, "副詞"),
            (Part::AdverbialNoun, ADVERBIAL_NOUN),
            (Part::Connective, "接続詞"),
        ];
        let listed = parts.into_iter().find_map(|(part, xpos)| {
            let mut entries = self.listed(&word.form, part);
            Some((entries.find(|entry| entry.glosses.is_none() || entry.is_meant_by(word))?.word, xpos))
        });
        let quantifier = || {
            let row = *self.sounding(&QUANTIFIERS, &word.form).first()?;
            Some((Cells::new(row).headword(), ADVERBIAL_NOUN))
        };
        let Some((spelling, xpos)) = listed.or_else(quantifier) else { return false };
        respell(word, spelling);
        word.tag_as(xpos);
        true
    }

    /// The noun that fits best, with its reading. Among equals it is one with kanji.
    fn noun_sounding(&self, word: &Word) -> Option<(Noun<'_>, &str, Fit)> {
        let candidates = self.sounding(&NOUNS, &word.form).into_iter().rev().filter_map(|row| {
            let (noun, reading) = (Noun::parse(&mut Cells::new(row)).ok()?, row.split('\t').nth(1)?);
            let preferred = self.noun(noun.word, Some(reading)).unwrap_or(noun);
            let means = |part: &str| gloss_words(word).any(|own| is_form_of(own, part));
            let glosses = [noun.gloss, preferred.gloss];
            let is_exact = !word.form.chars().all(is_kana) || is_exact(row, &word.form);
            let fit = if glosses.iter().any(|gloss| gloss.split(' ').all(means)) {
                Fit::Gloss
            } else if glosses.iter().any(|gloss| gloss.split(' ').any(means)) {
                Fit::PartOfGloss
            } else {
                is_exact.then_some(Fit::Sound)?
            };
            Some(((fit, is_exact, noun.word.contains(is_han)), (noun, reading, fit)))
        });
        candidates.max_by_key(|(rank, _)| *rank).map(|(_, best)| best)
    }

    fn identify_predicate(&self, word: &mut Word, tail: &[Word]) -> bool {
        let is_ending = |next: &&Word| {
            next.class == Class::Auxiliary || next.is_any(&[Particle::Te, Particle::De, Particle::Ba])
        };
        let whole: String = [&*word]
            .into_iter()
            .chain(tail.iter().take(4).take_while(is_ending))
            .map(|word| &*word.form)
            .collect();
        let mut lemmas = inflection::lemmas(&whole);
        lemmas.push(word.form.to_string());
        let glossed = lemmas.iter().find_map(|lemma| {
            Some((lemma, self.listed(lemma, Part::Predicate).find(|entry| entry.is_meant_by(word))?.word))
        });
        let in_table = |kind| {
            lemmas.iter().find_map(|lemma| {
                let fits = |row: &&str| !lemma.chars().all(is_kana) || is_exact(row, lemma);
                Some((lemma, Cells::new(self.sounding(kind, lemma).into_iter().find(fits)?).headword()))
            })
        };
        let found = glossed.or_else(|| in_table(&PREDICATES)).or_else(|| in_table(&TRANSITIVITY));
        let Some((sound, lemma)) = found else { return false };
        let shared = sound.chars().rev().zip(lemma.chars().rev()).take_while(|(a, b)| a == b).count();
        let xpos = match lemma.chars().last() {
            Some('る') if ClosedClass::LightVerb.has(lemma) => "動詞-非自立可能",
            Some('う' | 'く' | 'ぐ' | 'す' | 'つ' | 'ぬ' | 'ぶ' | 'む' | 'る') => "動詞-一般",
            _ if self.transitivity(lemma).is_some() => "名詞-普通名詞-サ変可能",
            Some('い')
                if shared > 0
                    && !matches!(tail.first(), Some(next) if next.is_any(&["な"]) || next.form == "だ") =>
            {
                "形容詞-一般"
            }
            _ => "形状詞-一般",
        };
        // The stem takes its kanji, and the ending stays as it is inflected.
        let stem = lemma.chars().take(lemma.chars().count() - shared);
        let form: String = stem.chain(word.form.chars().skip(sound.chars().count() - shared)).collect();
        respell(word, &form);
        word.lemma = lemma.to_string().into();
        word.tag_as(xpos);
        true
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Sound,
    PartOfGloss,
    Gloss,
}
