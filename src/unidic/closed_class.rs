//! The few words that a reader must know, since its format's tags do not tell them apart.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

#[derive(Debug, Clone, Copy, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum ClosedClass {
    /// 私.
    PersonalPronoun,
    /// する.
    LightVerb,
    /// できる.
    PotentialLightVerb,
    /// さん.
    Honorific,
    /// たち.
    Collectiviser,
    /// Those of the last two that bracketed trees tag as plain nouns.
    UntaggedSuffix,
}

static ROWS: LazyLock<Vec<(&str, &str)>> = LazyLock::new(|| {
    let rows = include_str!("../../lexicon/ja/closed-classes.tsv").lines().skip(1);
    rows.filter_map(|row| row.split_once('\t')).collect()
});
static MEMBERS: LazyLock<FxHashSet<(&str, &str)>> = LazyLock::new(|| ROWS.iter().copied().collect());

impl ClosedClass {
    pub fn has(self, spelling: &str) -> bool {
        MEMBERS.contains(&(spelling, self.into()))
    }

    pub fn words(self) -> impl Iterator<Item = &'static str> {
        ROWS.iter().filter(move |(_, class)| *class == <&str>::from(self)).map(|(word, _)| *word)
    }
}

impl crate::sentence::Word<'_> {
    /// By its form or its lemma.
    pub fn is_in(&self, class: ClosedClass) -> bool {
        class.has(&self.form) || class.has(&self.lemma)
    }

    /// する or できる.
    pub fn makes_verb(&self) -> bool {
        self.is_in(ClosedClass::LightVerb) || self.is_in(ClosedClass::PotentialLightVerb)
    }
}
