//! Japanese nouns, with their categories and English glosses.

use super::Categories;
use crate::lexicon::{Cells, Lexicon, kind, names};

kind!(
    NOUNS,
    "word reading category gloss",
    ["ja/nouns.tsv", "derived/nouns.tsv"],
    |cells| Noun::parse(cells)?.categories.check(),
    "juman",
    "wordnet"
);
kind!(SPELLINGS, "word lemma reading", ["ja/spellings.tsv"], |_| Ok(()));

#[derive(Debug, Clone, Copy)]
pub struct Noun<'a> {
    pub word: &'a str,
    pub categories: Categories<'a>,
    pub gloss: &'a str,
    pub source: NounSource,
}

names! {
    /// Where a noun's category comes from.
    pub enum NounSource {
        Project,
        ModelLabelled,
        Juman,
        /// Through the English gloss, and so the least reliable.
        Wordnet,
    }
}

impl<'a> Noun<'a> {
    pub fn parse(cells: &mut Cells<'a>) -> Result<Noun<'a>, String> {
        let (word, _reading, categories) = (cells.headword(), cells.text(), Categories::read(cells));
        let gloss = cells.optional().ok_or("the gloss is empty")?;
        let source =
            cells.optional().and_then(|source| source.parse().ok()).unwrap_or(NounSource::ModelLabelled);
        Ok(Noun { word, categories, gloss, source })
    }
}

impl Lexicon {
    /// The entry with this reading, in katakana; failing that, the spelling's commonest entry.
    pub fn noun(&self, spelling: &str, reading: Option<&str>) -> Option<Noun<'_>> {
        self.noun_where(spelling, reading, |wanted, listed| wanted == listed)
    }

    /// The entry for the last part of a word that has this reading as a whole.
    pub fn noun_ending(&self, spelling: &str, reading: Option<&str>) -> Option<Noun<'_>> {
        self.noun_where(spelling, reading, |whole, listed| whole.ends_with(listed))
    }

    fn noun_where(
        &self,
        spelling: &str,
        reading: Option<&str>,
        agrees: fn(&str, &str) -> bool,
    ) -> Option<Noun<'_>> {
        let user_tables = self.user_tables(&NOUNS).count();
        let with_reading = |reading: Option<&str>| {
            let fits = |row: &str| {
                reading.is_none_or(|reading| {
                    row.split('\t').nth(1).is_some_and(|cell| cell == "_" || agrees(reading, cell))
                })
            };
            self.tables(&NOUNS)
                .enumerate()
                .find_map(|(rank, table)| Some((rank, table.first(spelling, fits)?)))
        };
        let (rank, row) = with_reading(reading).or_else(|| reading.and_then(|_| with_reading(None)))?;
        let noun = Noun::parse(&mut Cells::new(row)).ok()?;
        Some(if rank < user_tables { Noun { source: NounSource::Project, ..noun } } else { noun })
    }

    /// UniDic's lemma and the reading of a word that a rewrite may put in.
    pub fn dictionary_form(&self, word: &str) -> Option<(String, String)> {
        self.find(&SPELLINGS, word, |cells| {
            cells.text();
            Ok((cells.text().into(), cells.text().into()))
        })
    }
}
