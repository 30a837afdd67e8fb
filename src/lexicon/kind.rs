//! The kinds of table: their headers, their embedded files and what makes a row valid.

use std::borrow::Cow;

use strum::VariantArray;

use super::glossed::Sounded;
use super::nouns::parse_percent;
use super::table::{Cells, Table};
use super::{
    Categories, ChineseClass, Classifier, English, KanaNumeral, MeasureWord, Noun, Predicate, QuantifierNoun,
    Transitivity, WordClass,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq, VariantArray)]
pub enum Kind {
    Nouns,
    English,
    PluralShares,
    Predicates,
    Transitivity,
    Classifiers,
    ForbiddenPairs,
    UsualClassifiers,
    Quantifiers,
    Numerals,
    Spellings,
    Sounds,
    WordClasses,
    MeasureWords,
    ChineseWords,
    ChineseNouns,
}

macro_rules! embed {
    ($($path:literal),+) => {{
        static TABLES: [Table; [$($path),+].len()] = [$(Table::new(Cow::Borrowed(include_str!(concat!("../../lexicon/", $path))))),+];
        &TABLES
    }};
}

impl Kind {
    /// A written table comes before the derived one that it corrects.
    pub fn embedded(self) -> &'static [Table] {
        match self {
            Kind::Nouns => embed!("ja/nouns.tsv", "derived/nouns.tsv"),
            Kind::English => embed!("en/nouns.tsv", "derived/english.tsv"),
            Kind::PluralShares => embed!("derived/plural-shares.tsv"),
            Kind::Predicates => embed!("ja/adjectives.tsv", "ja/verbs.tsv"),
            Kind::Transitivity => embed!("derived/verbs.tsv"),
            Kind::Classifiers => embed!("ja/classifiers.tsv"),
            Kind::ForbiddenPairs => embed!("ja/forbidden-pairs.tsv"),
            Kind::UsualClassifiers => embed!("ja/usual-classifiers.tsv"),
            Kind::Quantifiers => embed!("ja/quantifiers.tsv"),
            Kind::Numerals => embed!("ja/numerals.tsv"),
            Kind::Spellings => embed!("ja/spellings.tsv"),
            Kind::Sounds => embed!("ja/sounds.tsv"),
            Kind::WordClasses => embed!("ja/word-classes.tsv"),
            Kind::MeasureWords => embed!("zh/measure-words.tsv"),
            Kind::ChineseWords => embed!("zh/word-classes.tsv", "zh/look-alikes.tsv"),
            Kind::ChineseNouns => embed!("zh/nouns.tsv"),
        }
    }

    fn header(self) -> &'static str {
        match self {
            Kind::Nouns => "word reading category gloss",
            Kind::English => "gloss preference plural number classifier",
            Kind::PluralShares => "noun percent",
            Kind::Predicates => "words attribute slots traits",
            Kind::Transitivity => "word transitivity",
            Kind::Classifiers => "words kind counts english",
            Kind::ForbiddenPairs => "classifier categories",
            Kind::Quantifiers => {
                "words sense syntax prefers prenominal partitive environment countable uncountable traits"
            }
            Kind::UsualClassifiers => "category classifier",
            Kind::Numerals => "words value classifier",
            Kind::Spellings => "word lemma reading",
            Kind::Sounds => "words part glosses",
            Kind::WordClasses => "word class",
            Kind::MeasureWords => "words kind pinyin english traits",
            Kind::ChineseWords => "words class english",
            Kind::ChineseNouns => "words measure-words english",
        }
    }

    pub fn with_header(header: &str) -> Result<Kind, String> {
        let names = || header.split('\t').map(str::trim).filter(|name| !name.is_empty() && *name != "source");
        Kind::VARIANTS.iter().copied().find(|kind| kind.header().split(' ').eq(names())).ok_or_else(|| {
            let headers: Vec<_> = Kind::VARIANTS.iter().map(|kind| format!("'{}'", kind.header())).collect();
            format!(
                "the first line must name the columns, separated by tabs, as one of: {}",
                headers.join(", ")
            )
        })
    }

    /// A user's row, trimmed and with `_` in its empty cells, or what is wrong with it.
    pub fn clean(self, row: &str) -> Result<String, String> {
        let width = self.header().split(' ').count();
        let mut cells: Vec<_> = row.split('\t').map(str::trim).collect();
        let is_surplus =
            |cell: &&str| cell.is_empty() || (self == Kind::Nouns && matches!(*cell, "juman" | "wordnet"));
        while cells.len() > width && cells.last().is_some_and(is_surplus) {
            cells.pop();
        }
        if cells.len() != width {
            return Err(format!(
                "the row has {} cells; it needs {width}, separated by tabs: {}",
                cells.len(),
                self.header()
            ));
        }
        if cells[0].is_empty() {
            return Err("the first cell is empty".into());
        }
        let row =
            cells.iter().map(|&cell| if cell.is_empty() { "_" } else { cell }).collect::<Vec<_>>().join("\t");
        self.check(&mut Cells::new(&row))?;
        Ok(row)
    }

    fn check(self, cells: &mut Cells) -> Result<(), String> {
        match self {
            Kind::Nouns => Noun::parse(cells)?.categories.check(),
            Kind::English => English::parse(cells).map(drop),
            Kind::Predicates => {
                Predicate::parse(cells)?.slots.iter().try_for_each(|slot| slot.categories.check())
            }
            Kind::PluralShares => parse_percent(cells).map(drop),
            Kind::Transitivity => Transitivity::parse(cells).map(drop),
            Kind::Classifiers => Classifier::parse(cells)?.counts.check(),
            Kind::ForbiddenPairs => Categories::parse_second(cells)?.check(),
            Kind::Quantifiers => QuantifierNoun::parse(cells)?.prefers.check(),
            Kind::Numerals => KanaNumeral::parse(cells).map(drop),
            Kind::UsualClassifiers => Categories::read(cells).check(),
            Kind::Spellings | Kind::ChineseNouns => Ok(()),
            Kind::MeasureWords => MeasureWord::parse(cells).map(drop),
            Kind::ChineseWords => ChineseClass::parse(cells).map(drop),
            Kind::Sounds => Sounded::parse(cells).map(drop),
            Kind::WordClasses => WordClass::parse(cells).map(drop),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_embedded_table_is_valid_and_sorted() {
        for &kind in Kind::VARIANTS {
            for table in kind.embedded() {
                let mut rows = table.text().lines();
                assert_eq!(Kind::with_header(rows.next().unwrap()), Ok(kind));
                assert!(rows.clone().map(|row| Cells::new(row).text()).is_sorted(), "{kind:?} is not sorted");
                for row in rows {
                    assert_eq!(kind.clean(row).err(), None, "{row}");
                }
            }
        }
    }
}
