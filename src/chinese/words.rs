//! Chinese measure words, the other components of their phrases, and the nouns they count.

use crate::lexicon::{Cells, Kind, Lexicon, kind, names};

kind!(MEASURE_WORDS, "words kind pinyin english traits", ["zh/measure-words.tsv"], |cells| {
    MeasureWord::parse(cells).map(drop)
});
kind!(
    WORD_CLASSES,
    "words class english",
    ["zh/word-classes.tsv", "zh/look-alikes.tsv", "zh/glosses.tsv"],
    |cells| { ChineseClass::parse(cells).map(drop) }
);
kind!(NOUNS, "words measure-words english", ["zh/nouns.tsv"], |_| Ok(()));

kind!(SENSES, "measure-words cue words reading english", ["zh/senses.tsv"], |cells| Sense::parse(cells)
    .map(drop));

pub static TABLES: &[&Kind] = &[&MEASURE_WORDS, &WORD_CLASSES, &NOUNS, &SENSES];

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct MeasureWord<'a> {
    /// Simplified first, then traditional.
    pub spellings: &'a str,
    pub kind: MeasureKind,
    pub pinyin: &'a str,
    /// `None` for a classifier that English leaves out.
    pub english: Option<&'a str>,
    /// `None` for a word that is mainly a measure word.
    pub usage: Option<Usage>,
}

names! {
    pub enum MeasureKind {
        Substance,
        Measurement,
        Action,
        Time,
    }
}

names! {
    pub enum Usage {
        /// It is mainly an ordinary noun or verb.
        Nominal,
        Rare,
    }
}

names! {
    pub enum ChineseClass {
        PrefixQualifier,
        PostfixQualifier,
        Degree,
        Connector,
        Per,
        SpecialPronoun,
        SpecialWord,
        /// 十分: it only looks like a numeral and a measure word.
        LookAlike,
        /// 部分: it only starts like a measure word.
        Compound,
        /// 条: what it counts is so clear that a wrong noun is worth a warning.
        Sortal,
        /// A noun whose measure words are not listed.
        Noun,
        /// 了: the noun before it has ended.
        NounBoundary,
        /// The English of a unit that counts no noun after it: "yuan", "year old".
NounlessUnit,
    }
}

/// One sense of a measure word, and what shows it.
#[derive(Debug, Clone, Copy)]
pub struct Sense<'a> {
    pub cue: Cue,
    /// Those that the cue asks for, with commas between.
    pub words: &'a str,
    pub reading: Reading,
    /// In place of the measure word's own. In a label, `#` is the number.
    pub english: Option<&'a str>,
}

names! {
    pub enum Cue {
        Always,
        /// The phrase stands right after one of the words.
        After,
        Before,
        Near,
        /// Its numeral is one of the words.
        Numeral,
        BeforeNumber,
        /// It counts a known noun.
        Noun,
        /// Its number is in Arabic digits.
        Digits,
        Decimal,
/// It is an ordinal that stands alone: 第2名.
Rank,
Pronoun,
        /// Its number is written as a year's is.
        Year,
    }
}

names! {
    pub enum Reading {
        Count,
        Ordinal,
        Label,
        Clock,
        Month,
        Day,
        Discount,
        Tenths,
    }
}

impl<'a> Sense<'a> {
    /// As its English: it is a classifier that English leaves out.
    pub const SILENT: &'static str = "-";

    fn parse(cells: &mut Cells<'a>) -> Result<Sense<'a>, String> {
        cells.text();
        Ok(Sense {
            cue: cells.name()?,
            words: cells.text(),
            reading: cells.name()?,
            english: cells.optional(),
        })
    }
}

#[derive(Debug, Clone, Copy)]
pub struct ChineseNoun<'a> {
    pub simplified: &'a str,
    /// Comma-separated and simplified, the usual one first.
    pub measure_words: Option<&'a str>,
    pub english: Option<&'a str>,
}

impl<'a> MeasureWord<'a> {
    pub(super) fn parse(cells: &mut Cells<'a>) -> Result<MeasureWord<'a>, String> {
        Ok(MeasureWord {
            spellings: cells.text(),
            kind: cells.name()?,
            pinyin: cells.text(),
            english: cells.optional(),
            usage: cells.names()?.pop(),
        })
    }

    pub fn simplified(&self) -> &'a str {
        self.spellings.split(',').next().unwrap_or_default()
    }

    pub fn traditional(&self) -> &'a str {
        self.spellings.split(',').nth(1).unwrap_or(self.spellings)
    }
}

impl ChineseClass {
    pub(super) fn parse(cells: &mut Cells) -> Result<ChineseClass, String> {
        cells.text();
        cells.name()
    }
}

impl Lexicon {
    fn row_of(&self, kind: &'static Kind, spelling: &str, class: Option<&str>) -> Option<&str> {
        self.tables(kind)
            .find_map(|table| table.first(spelling, |row| class.is_none() || row.split('\t').nth(1) == class))
    }

    /// The word as one of this kind, or else as its usual kind.
    pub fn measure_word(&self, spelling: &str, preferred: Option<MeasureKind>) -> Option<MeasureWord<'_>> {
        let usual = self.row_of(&MEASURE_WORDS, spelling, None)?;
        let row = preferred.and_then(|kind| self.row_of(&MEASURE_WORDS, spelling, Some(kind.into())));
        MeasureWord::parse(&mut Cells::new(row.unwrap_or(usual))).ok()
    }

    /// The word's English, if it is in the class.
    pub fn chinese_word(&self, spelling: &str, class: ChineseClass) -> Option<&str> {
        self.row_of(&WORD_CLASSES, spelling, Some(class.into()))?.rsplit('\t').next()
    }

    /// In the order in which they are tried.
    pub fn senses_of_measure(&self, simplified: &str) -> impl Iterator<Item = Sense<'_>> {
        let rows = self.tables(&SENSES).flat_map(move |table| table.rows(simplified));
        rows.filter_map(|row| Sense::parse(&mut Cells::new(row)).ok())
    }

    pub fn is_nounless_unit(&self, english: Option<&str>) -> bool {
        english.is_some_and(|unit| self.chinese_word(unit, ChineseClass::NounlessUnit).is_some())
    }

    pub fn chinese_noun(&self, spelling: &str) -> Option<ChineseNoun<'_>> {
        self.find(&NOUNS, spelling, |cells| {
            Ok(ChineseNoun {
                simplified: cells.headword(),
                measure_words: cells.optional(),
                english: cells.optional(),
            })
        })
    }
}
