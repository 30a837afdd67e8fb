//! Finds numeral-classifier combinations and quantificational nouns.
//!
//! It reads the characters, and asks only that a match starts and ends where words do, so that
//! 約100人 is found whether the file makes it one word or three.

use std::ops::Range;

use super::numeral;
use super::words::{Classifier, ClassifierKind, QuantifierNoun, QuantifierTrait, WordClass};
use crate::language::Rules;
use crate::lexicon::Lexicon;
use crate::sentence::{Class, Id, IdRange, IdVec, Sentence, Word, WordId, Words};
use crate::unidic::Particle;

/// In characters.
const LONGEST_CLASSIFIER: usize = 10;
const LONGEST_AFFIX: usize = 3;
const LONGEST_KANA_NUMERAL: usize = 5;
const LONGEST_NOUN_IN_WORDS: usize = 3;

#[derive(Debug, Clone)]
pub struct Expression<'a> {
    pub words: Range<WordId>,
    pub counter: Counter<'a>,
    /// The word in which the classifier or the noun ends.
    pub counter_word: WordId,
    /// The classifier or the noun, as written.
    pub spelling: String,
    /// もう in もう一本.
    pub additive: Option<String>,
    /// ずつ, とも, だけ.
    pub particle: Option<String>,
    /// Whether it is only a piece of a longer noun: 第3回, 3人目, 2008年4月.
    pub in_compound: bool,
}

#[derive(Debug, Clone)]
pub enum Counter<'a> {
    Classifier(Count<'a>),
    Noun(QuantifierNoun<'a>),
}

#[derive(Debug, Clone, Copy)]
pub struct Count<'a> {
    pub classifier: Classifier<'a>,
    /// `None` for a vague number or a range.
    pub value: Option<f64>,
    /// 一つ一つ.
    pub repeated: bool,
}

impl Count<'_> {
    pub fn is_one(&self) -> bool {
        self.value == Some(1.0)
    }
}

impl<'a> Expression<'a> {
    /// Whether it is a quantificational noun with this trait.
    pub fn is(&self, quality: QuantifierTrait) -> bool {
        self.noun().is_some_and(|noun| noun.is(quality))
    }

    pub fn count(&self) -> Option<&Count<'a>> {
        match &self.counter {
            Counter::Classifier(count) => Some(count),
            Counter::Noun(_) => None,
        }
    }

    pub fn noun(&self) -> Option<&QuantifierNoun<'a>> {
        match &self.counter {
            Counter::Noun(noun) => Some(noun),
            Counter::Classifier(_) => None,
        }
    }

    pub fn kind(&self) -> Option<ClassifierKind> {
        self.count().map(|count| count.classifier.kind)
    }

    /// With ずつ, the count is of each batch and not of the whole.
    pub fn is_distributive(&self) -> bool {
        self.count().is_some() && matches!(self.particle.as_deref(), Some("ずつ" | "づつ"))
    }

    /// Whether it tells a time, an age or a place in a series, and so counts nothing.
    pub fn is_label(&self) -> bool {
        matches!(
            self.kind(),
            Some(
                ClassifierKind::Date | ClassifierKind::Duration | ClassifierKind::Age | ClassifierKind::Rank
            )
        )
    }
}

pub fn find<'a>(sentence: &Sentence, lexicon: &'a Lexicon, rules: Rules) -> Vec<Expression<'a>> {
    let mut scanner = Scanner {
        words: &sentence.words,
        lexicon,
        is_extended: rules == Rules::Extended,
        text: String::new(),
        starts: vec![0].into(),
    };
    for word in sentence.words.iter() {
        scanner.text.push_str(word.spelling());
        scanner.starts.push(scanner.text.len());
    }
    let mut found = Vec::new();
    let mut word = WordId::FIRST;
    while word < sentence.words.end() {
        let expression = scanner.expression(word);
        word = expression.as_ref().map_or(word + 1, |expression| expression.words.end);
        found.extend(expression);
    }
    found
}

struct Scanner<'s, 'a> {
    words: &'s Words<'s>,
    lexicon: &'a Lexicon,
    is_extended: bool,
    text: String,
    /// Where each word starts in `text`, and where the last one ends.
    starts: IdVec<WordId, usize>,
}

impl<'a> Scanner<'_, 'a> {
    fn expression(&self, first: WordId) -> Option<Expression<'a>> {
        let word = &self.words[first];
        if word.class.is_mark() || matches!(word.class, Class::Particle | Class::Auxiliary | Class::Name) {
            return None;
        }
        let start = self.starts[first];
        let prefixed = self.ends(start, LONGEST_AFFIX).find_map(|end| {
            let prefix = &self.text[start..end];
            let additive = self.lexicon.is(prefix, WordClass::AdditivePrefix);
            if !additive && !self.lexicon.is(prefix, WordClass::NumeralPrefix) {
                return None;
            }
            let mut expression = self.unprefixed(first, end)?;
            expression.additive = additive.then(|| prefix.into());
            // In 食べたあと3人, あと belongs to what precedes it.
            let belongs = end < self.starts[first + 1]
                || word.class != Class::Noun
                || word.head.is_some_and(|head| expression.words.contains(&head));
            belongs.then_some(expression)
        });
        let mut expression = prefixed.or_else(|| self.unprefixed(first, start))?;
        expression.in_compound = self.is_in_compound(&expression);
        Some(expression)
    }

    fn unprefixed(&self, first: WordId, start: usize) -> Option<Expression<'a>> {
        match (self.noun(first, start), self.combination(first, start)) {
            (Some(noun), Some(combination)) if combination.words.end > noun.words.end => Some(combination),
            (noun, combination) => noun.or(combination),
        }
    }

    fn noun(&self, first: WordId, start: usize) -> Option<Expression<'a>> {
        let word = self.word_holding(start)?;
        (word + 1..(word + LONGEST_NOUN_IN_WORDS).min(self.words.end()) + 1).ids().rev().find_map(|after| {
            let noun = self.lexicon.quantifier_noun(&self.text[start..self.starts[after]])?;
            self.finish(first, start..self.starts[after], Counter::Noun(noun))
        })
    }

    fn combination(&self, first: WordId, start: usize) -> Option<Expression<'a>> {
        let mut expression = self.count(first, start)?;
        let whole = &self.text[start..self.starts[expression.counter_word + 1]];
        let word = &self.words[self.word_holding(start)?];
        let one_word = word.spelling() == whole;
        let looks_alike = self.lexicon.is(whole, WordClass::FalseNumeral)
            || matches!(word.class, Class::Name | Class::AdjectivalNoun | Class::Verb | Class::Adjective);
        let before_content =
            self.words.get(expression.words.end).is_some_and(|next| next.class != Class::Particle);
        let is_false = if one_word {
            word.class != Class::Numeral && looks_alike
        } else {
            before_content && self.lexicon.is(whole, WordClass::FalseNumeral)
        };
        // In 歌を一首詠む it may well be a count, and the weights will tell.
        let follows_case =
            first.previous().is_some_and(|before| self.words[before].is_any(&[Particle::Ga, Particle::Wo]));
        let may_count = follows_case
            && expression.count().is_some_and(|count| count.classifier.kind == ClassifierKind::Sortal);
        if (is_false && !(self.is_extended && may_count))
            || (self.is_extended && self.starts_a_word(whole, word))
        {
            return None;
        }
        // 一つ一つ and 一人二人 are one quantifier.
        let second = self.starts.get(expression.words.end).and_then(|&start| self.count(first, start));
        if let Some(mut second) = second.filter(|second| {
            second.count().map(|count| count.classifier.word)
                == expression.count().map(|count| count.classifier.word)
        }) {
            if let (Counter::Classifier(count), Some(earlier)) = (&mut second.counter, expression.count()) {
                count.repeated = count.value == earlier.value;
                count.value = count.value.filter(|_| count.repeated);
            }
            expression = second;
        }
        Some(expression)
    }

    /// 参 is three only on a receipt, where a parser tags it so; elsewhere it starts 参拝 or 参列.
    fn starts_a_word(&self, whole: &str, word: &Word) -> bool {
        whole.starts_with(numeral::is_formal) && word.class != Class::Numeral
    }

    fn count(&self, first: WordId, start: usize) -> Option<Expression<'a>> {
        let with_classifier = |end: usize, value| {
            self.ends(end, LONGEST_CLASSIFIER).find_map(|after| {
                let classifier = self.lexicon.classifier(&self.text[end..after])?;
                let rest = &self.text[after..];
                let repeated =
                    rest.starts_with(&self.text[start..after]) && self.word_starting(after).is_none();
                let skipped = if repeated { after - start } else { 0 };
                self.finish(
                    first,
                    end + skipped..after + skipped,
                    Counter::Classifier(Count { classifier, value, repeated }),
                )
            })
        };
        if self.text[start..].starts_with(numeral::can_start) {
            let numeral = numeral::scan(&self.text[start..])?;
            // 何 and 数 are common words too; as numerals they lean on the classifier.
            let word = self.word_holding(start)?;
            let is_free_word = self.starts[word + 1] == start + numeral.len
                && self.words[word].class != Class::Numeral
                && self
                    .words
                    .get(word + 1)
                    .is_some_and(|next| next.starts_phrase == Some(true) || !next.class.is_nominal());
            return with_classifier(start + numeral.len, numeral.value).filter(|_| !is_free_word);
        }
        let word = self.word_holding(start)?;
        // 複数回.
        if self.is_extended && self.lexicon.is(self.words[word].spelling(), WordClass::VagueNumeral) {
            return with_classifier(self.starts[word + 1], None);
        }
        self.ends(start, LONGEST_KANA_NUMERAL).find_map(|end| {
            let numeral = self.lexicon.kana_numeral(&self.text[start..end])?;
            let value = numeral.value.map(f64::from);
            match numeral.classifier {
                Some(classifier) => {
                    let count =
                        Count { classifier: self.lexicon.classifier(classifier)?, value, repeated: false };
                    self.finish(first, start..end, Counter::Classifier(count))
                }
                None if matches!(self.words[word].class, Class::Numeral | Class::Prefix) => {
                    with_classifier(end, value)
                }
                None => None,
            }
        })
    }

    /// Takes in the suffixes after the counter, up to the last one that ends a word.
    fn finish(
        &self,
        first: WordId,
        counter_span: Range<usize>,
        counter: Counter<'a>,
    ) -> Option<Expression<'a>> {
        let mut best = self.word_starting(counter_span.end).map(|after| (after, None));
        let (mut offset, mut particle) = (counter_span.end, None);
        let exact = matches!(&counter, Counter::Classifier(count) if count.value.is_some())
            || matches!(counter, Counter::Noun(_));
        while let Some(end) = self.ends(offset, LONGEST_AFFIX).find(|&end| {
            let suffix = &self.text[offset..end];
            let distributive = self.lexicon.is(suffix, WordClass::DistributiveSuffix);
            if distributive {
                particle = Some(suffix);
            }
            // After an exact number, か is "or".
            distributive
                || (self.lexicon.is(suffix, WordClass::NumeralSuffix)
                    && !(exact && suffix == Particle::Ka.as_ref()))
        }) {
            offset = end;
            best = self.word_starting(end).map(|after| (after, particle)).or(best);
        }
        let (after, particle) = best?;
        Some(Expression {
            words: first..after.max(first + 1),
            counter,
            counter_word: self.word_holding(counter_span.end - 1)?,
            spelling: self.text[counter_span].into(),
            additive: None,
            particle: particle.map(String::from),
            in_compound: false,
        })
    }

    fn is_in_compound(&self, expression: &Expression) -> bool {
        let before = expression.words.start.previous().map(|word| &self.words[word]);
        let after = self.words.get(expression.words.end);
        let derived = before.is_some_and(|word| matches!(word.class, Class::Prefix | Class::Numeral))
            || after.is_some_and(|word| {
                (word.xpos.starts_with("接尾辞") || word.class == Class::Suffix)
                    && word.starts_phrase != Some(true)
                    || (expression.count().is_some() && self.lexicon.is(&word.form, WordClass::OrdinalSuffix))
            });
        let derived = derived
            || after.is_some_and(|word| {
                word.class == Class::Numeral
                    && word.starts_phrase == Some(false)
                    && expression.count().is_some()
            });
        let joined_before = before.is_some_and(|word| word.class.is_nominal())
            && self.words[expression.words.start].starts_phrase != Some(true);
        let joined_after =
            after.is_some_and(|word| word.class.is_nominal() && word.starts_phrase != Some(true));
        // 精一杯, which a parser may cut in two.
        let ends_idiom = self.is_extended
            && before.is_some_and(|word| {
                self.lexicon.is(
                    &format!("{}{}", word.spelling(), self.words[expression.words.start].spelling()),
                    WordClass::FalseNumeral,
                )
            });
        derived || ends_idiom || (expression.is_label() && (joined_before || joined_after))
    }

    /// The ends of the next few characters, the farthest first.
    fn ends(&self, start: usize, characters: usize) -> impl Iterator<Item = usize> {
        let rest = &self.text[start..];
        let limit = rest.char_indices().nth(characters).map_or(rest.len(), |(offset, _)| offset);
        rest[..limit].char_indices().rev().map(move |(offset, c)| start + offset + c.len_utf8())
    }

    /// The end of the text starts the word after the last.
    fn word_starting(&self, offset: usize) -> Option<WordId> {
        self.starts.binary_search(&offset).ok().map(WordId::new)
    }

    fn word_holding(&self, offset: usize) -> Option<WordId> {
        Some(WordId::new(self.starts.partition_point(|&start| start <= offset) - 1))
            .filter(|&word| word < self.words.end())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixture::with_sentence;

    #[track_caller]
    fn check(notation: &str, expected: &[&str]) {
        with_sentence(notation, |sentence| {
            let lexicon = Lexicon::default();
            let found: Vec<_> = find(sentence, &lexicon, Rules::Extended)
                .into_iter()
                .filter(|found| !found.in_compound)
                .map(|found| sentence.surface(found.words))
                .collect();
            assert_eq!(found, expected);
        });
    }

    #[test]
    fn numerals_in_every_script_and_segmentation() {
        for quantifier in [
            "3-人",
            "３-人",
            "三-人",
            "3人",
            "ひとり",
            "数/m-匹",
            "何/m-冊-か",
            "二-、-三-人",
            "約/p-100-人",
            "約100人",
            "85,000-人-以上",
            "一-つ-一-つ",
            "ふた/m-つ",
        ] {
            check(
                &format!("客-が {quantifier} いる/v"),
                &[&quantifier.replace("/m", "").replace("/p", "").replace('-', "")],
            );
        }
    }

    #[test]
    fn paper_examples_3_to_5() {
        check("2-匹 いる/v", &["2匹"]);
        check("数/m-匹 いる/v", &["数匹"]);
        check("何/m-匹 いる/v", &["何匹"]);
    }

    #[test]
    fn ordinals_names_and_look_alikes_are_not_quantifiers() {
        check("第/p-3-回-の 3-人-目/s-は 四国/k-で 一体 何/r-を 見る/v", &[]);
    }
}
