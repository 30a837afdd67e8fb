//! Japanese nouns, and the English nouns that gloss them.

use super::table::{Cells, names};
use super::{Categories, Kind, Lexicon};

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

#[derive(Debug, Clone, Copy)]
pub struct English<'a> {
    pub singular: &'a str,
    pub preference: Preference,
    pub plural: Option<&'a str>,
    pub default_number: Number,
    /// For a plurale tantum that takes no "pair", the countable word that replaces it.
    pub classifier: Option<&'a str>,
}

names! {
    pub enum Preference {
        FullyCountable,
        StronglyCountable,
        WeaklyCountable,
        Uncountable,
        PluraliaTantumPair,
        PluraliaTantum,
        Collective,
        SemiCountable,
    }
}

names! {
    pub enum Number {
        Singular,
        Plural,
    }
}

impl<'a> Noun<'a> {
    pub(super) fn parse(cells: &mut Cells<'a>) -> Result<Noun<'a>, String> {
        let (word, _reading, categories) = (cells.headword(), cells.text(), Categories::read(cells));
        let gloss = cells.optional().ok_or("the gloss is empty")?;
        let source =
            cells.optional().and_then(|source| source.parse().ok()).unwrap_or(NounSource::ModelLabelled);
        Ok(Noun { word, categories, gloss, source })
    }
}

impl<'a> English<'a> {
    pub(super) fn parse(cells: &mut Cells<'a>) -> Result<English<'a>, String> {
        Ok(English {
            singular: cells.headword(),
            preference: cells.name()?,
            plural: cells.optional(),
            default_number: cells.name()?,
            classifier: cells.optional(),
        })
    }
}

pub(super) fn parse_percent(cells: &mut Cells) -> Result<u8, String> {
    let (_noun, percent) = (cells.text(), cells.text());
    percent
        .parse()
        .ok()
        .filter(|&percent| percent <= 100)
        .ok_or_else(|| format!("'{percent}' is not a percentage"))
}

impl Lexicon {
    /// How many of a gloss's uses in English text are plural, in percent, going by its last word.
    pub fn plural_share(&self, gloss: &str) -> Option<u8> {
        self.find(Kind::PluralShares, gloss.rsplit(' ').next()?, parse_percent)
    }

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
        let user_tables = self.user_tables.iter().filter(|(kind, _)| *kind == Kind::Nouns).count();
        let with_reading = |reading: Option<&str>| {
            let fits = |row: &str| {
                reading.is_none_or(|reading| {
                    row.split('\t').nth(1).is_some_and(|cell| cell == "_" || agrees(reading, cell))
                })
            };
            self.tables(Kind::Nouns)
                .enumerate()
                .find_map(|(rank, table)| Some((rank, table.first(spelling, fits)?)))
        };
        let (rank, row) = with_reading(reading).or_else(|| reading.and_then(|_| with_reading(None)))?;
        let noun = Noun::parse(&mut Cells::new(row)).ok()?;
        Some(if rank < user_tables { Noun { source: NounSource::Project, ..noun } } else { noun })
    }

    pub fn english(&self, gloss: &str) -> Option<English<'_>> {
        self.find(Kind::English, gloss, English::parse)
    }

    /// UniDic's lemma and the reading of a word that a rewrite may put in.
    pub fn dictionary_form(&self, word: &str) -> Option<(String, String)> {
        self.find(Kind::Spellings, word, |cells| {
            cells.text();
            Ok((cells.text().into(), cells.text().into()))
        })
    }
}
