//! The English of a phrase that is only a numeral and what it counts: 3人, 1998年, 第3回, 5年目.

use super::decision::LONGEST_DURATION;
use super::headword::{Headword, LONGEST_COMPOUND};
use crate::english::{Number, amount, month, ordinal, plural};
use crate::japanese::phrase::PhraseId;
use crate::japanese::words::{ClassifierKind, WordClass};
use crate::japanese::{Context, numeral};
use crate::sentence::{Class, IdRange, Word, WordId};

pub(super) struct Counted<'c, 'a> {
    context: &'c Context<'a>,
    phrase: PhraseId,
    /// `None` for a vague number or a range.
    value: Option<f64>,
    /// In Japanese, and its kind if it is a classifier.
    word: &'a str,
    kind: Option<ClassifierKind>,
    unit: Option<&'a str>,
    /// The word before the numeral.
    before: Option<&'a Word<'a>>,
}

impl<'c, 'a> Counted<'c, 'a> {
    /// `gloss` is that of the headword.
    pub fn of(
        context: &'c Context<'a>,
        phrase: PhraseId,
        headword: &Headword<'a>,
        gloss: Option<&'a str>,
    ) -> Option<Self> {
        let (words, content) = (&context.sentence.words, &context.phrases[phrase].content);
        let count = context.nominals[phrase].count;
        let spells_headword =
            |&first: &WordId| context.sentence.surface(first..headword.last + 1) == headword.word;
        let counter = match count {
            Some(_) => content.end - 1,
            None if words[content.clone()].iter().all(|word| word.class != Class::Numeral) => return None,
            None => {
                (content.start..headword.last + 1).ids().rev().take(LONGEST_COMPOUND).find(spells_headword)?
            }
        };
        let digits = (content.start..counter)
            .ids()
            .rev()
            .take_while(|&word| words[word].class == Class::Numeral)
            .last();
        let before = digits.unwrap_or(counter).previous().map(|word| &words[word]);
        if let Some(count) = count {
            let (word, kind) = (count.classifier.word, count.classifier.kind);
            let people = matches!(word, "人" | "名").then_some("person");
            let unit = count.classifier.english.or(people);
            return Some(Counted {
                context,
                phrase,
                value: count.value,
                word,
                kind: Some(kind),
                unit,
                before,
            });
        }
        // A name may end in a numeral, and 一 begins many a word.
        let text = context.sentence.surface(digits?..counter);
        let value = numeral::scan(&text).filter(|found| found.len == text.len() && text != "一")?.value;

        let counted =
            Counted { context, phrase, value, word: headword.word, kind: None, unit: gloss, before };
        let has_plural =
            context.lexicon.english(gloss?)?.plural.is_some() && gloss?.starts_with(char::is_lowercase);
        has_plural.then_some(counted)
    }

    pub fn english(&self) -> (String, Number) {
        if let Some(name) = self.value.and_then(|value| self.name(value)) {
            return (name, Number::Singular);
        }
        let how_many = self.value.map_or("several".into(), amount);
        match self.unit {
            None if self.value == Some(1.0) => (how_many, Number::Singular),
            None => (how_many, Number::Plural),
            Some(unit) if self.value == Some(1.0) => (format!("one {unit}"), Number::Singular),
            Some(unit) => (format!("{how_many} {}", plural(self.context.lexicon, unit)), Number::Plural),
        }
    }

    /// Where the number names one of a series.
    fn name(&self, value: f64) -> Option<String> {
        let (words, content) = (&self.context.sentence.words, &self.context.phrases[self.phrase].content);
        let is_in_date = self.before.is_some_and(|word| {
            word.form.ends_with(['月', '年']) || self.context.lexicon.is(&word.form, WordClass::Era)
        }) || words.get(content.end).is_some_and(|word| word.class == Class::Numeral);
        let is_ranked = words[content.clone()]
            .iter()
            .any(|word| word.form.starts_with('第') || word.form.ends_with('目'))
            || matches!(self.kind, Some(ClassifierKind::Date | ClassifierKind::Rank));
        Some(match (self.word, self.unit) {
            ("年", _) if value > LONGEST_DURATION => value.to_string(),
            ("年", _) if is_in_date => format!("the year {value}"),
            ("月", _) if let Some(month) = month(value) => month.into(),
            ("日", _) if is_in_date => format!("the {}", ordinal(value)),
            ("時", _) => format!("{value} o'clock"),
            ("年度", _) => format!("fiscal {value}"),
            _ if self.kind == Some(ClassifierKind::Age) => format!("the age of {}", amount(value)),
            (_, Some(unit @ ("number" | "room" | "route" | "car" | "platform"))) if is_ranked => {
                format!("{unit} {value}")
            }
            (_, unit) if is_ranked => format!("the {} {}", ordinal(value), unit.unwrap_or("one")),
            _ => return None,
        })
    }
}
