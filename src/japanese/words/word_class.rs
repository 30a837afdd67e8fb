//! Small classes of words that a rule asks about.

use crate::lexicon::{Cells, Lexicon, kind, names};
use crate::sentence::Word;

kind!(WORD_CLASSES, "word class", ["ja/word-classes.tsv"], |cells| WordClass::parse(cells).map(drop));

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
        /// ほぼ, 少なくとも: just before a quantifier it belongs to that, whatever the tree says.
        QuantifierModifier,
        /// ページ: before の it tells the size of one thing, as in example (7).
        PartClassifier,
        /// 目.
        OrdinalSuffix,
        /// 一体: it only looks like a numeral and a classifier.
        FalseNumeral,
        /// こと: it makes a noun of a clause.
        Nominaliser,
        /// ため: it links clauses more than it names anything.
        FormalNoun,
        /// 際: with は it sets a scene, and is nothing to count.
        AdverbialNoun,
        /// もの: it stands for a noun of any category.
        ProForm,
        /// 誰.
        Indeterminate,
        /// 夫婦: it names several in itself.
        PluralNoun,
        /// 冊: what it counts is so clear that a wrong noun is worth a warning.
        NarrowClassifier,
        /// 家族, as in 4人家族: a numeral before it tells its size.
        CountedCompoundHead,
        /// 向け.
        PurposeSuffix,
        /// ため, as in 子供のため.
        PurposeNoun,
        /// 動物: it names the whole of its category.
        CategoryName,
        /// 切れ.
        SlicingClassifier,
        /// 全国.
        SpreadingComplement,
        /// 各.
        EachPrefix,
        /// 同, as in 同社.
        SingularPrefix,
        /// 当, as in 当サイト.
PointingPrefix,
/// 非.
NegativePrefix,
/// 両.
        PluralPrefix,
        /// 諸: it is plural even inside a word.
        CollectivePrefix,
        /// 同士.
        PluralSuffix,
        /// あらゆる.
        PluralModifier,
        /// 数, as in 医者の数.
        PluralFrame,
        /// 中: "among", after a noun for people.
        Inside,
        /// この.
        NearDemonstrative,
        /// その.
        FarDemonstrative,
        /// こうした, などの: it ends a modifier that gives examples.
        Exemplifier,
        /// つ: its count never makes a compound with a noun.
        FreeClassifier,
        /// The ある of 置いてある.
        Resultative,
        /// 複数: it takes a classifier as a numeral does.
        VagueNumeral,
        /// 数, 量: it names a number or an amount, which a quantifier states rather than counts.
        MeasureNoun,
        /// はず, 方: with が and an adjective it makes an auxiliary, and is no subject.
        ModalNoun,
        /// 場合: after a clause and before 多い, it tells how often.
        OccasionNoun,
        /// および.
ListConjunction,
/// 母: it is always someone's.
Kin,
/// 最も, 唯一: it singles one out.
Superlative,
/// 自分.
Reflexive,
Male,
Female,
/// 平成: a year is counted from it.
Era,
/// どちら.
        QuestionWord,
        /// いい: after a clause and の, it gives advice.
        ApprovingAdjective,
    }
}

impl WordClass {
    pub(super) fn parse(cells: &mut Cells) -> Result<WordClass, String> {
        cells.text();
        cells.name()
    }
}

impl Lexicon {
    /// By its form or its lemma.
    pub fn is_word(&self, word: &Word, class: WordClass) -> bool {
        self.is(&word.form, class) || (word.lemma != word.form && self.is(&word.lemma, class))
    }

    pub fn is(&self, word: &str, class: WordClass) -> bool {
        let name: &str = class.into();
        self.tables(&WORD_CLASSES)
            .any(|table| table.first(word, |row| row.rsplit('\t').next() == Some(name)).is_some())
    }
}
