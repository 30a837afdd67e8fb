//! Small classes of words that a rule asks about.

use super::table::{Cells, names};
use super::{Kind, Lexicon};

names! {
    pub enum WordClass {
        /// たち.
        Collectiviser,
        /// さん.
        Honorific,
        /// 我々.
        PluralPronoun,
        /// 約.
        NumeralPrefix,
        /// もう, as in もう一本.
        AdditivePrefix,
        /// 以上: it stays with its numeral before の.
        NumeralSuffix,
        /// ずつ, だけ: it cannot come along before の.
        DistributiveSuffix,
        /// 目.
        OrdinalSuffix,
        /// 一体: it only looks like a numeral and a classifier.
        FalseNumeral,
    }
}

impl WordClass {
    pub(super) fn parse(cells: &mut Cells) -> Result<WordClass, String> {
        cells.text();
        cells.name()
    }
}

impl Lexicon {
    pub fn is(&self, word: &str, class: WordClass) -> bool {
        let name: &str = class.into();
        self.tables(Kind::WordClasses)
            .any(|table| table.first(word, |row| row.rsplit('\t').next() == Some(name)).is_some())
    }
}
