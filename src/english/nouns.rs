//! English nouns: how countable each is, and its plural.

use crate::lexicon::{Cells, Kind, Lexicon, kind, names};

kind!(NOUNS, "gloss preference plural number classifier", ["en/nouns.tsv", "derived/english.tsv"], |cells| {
    English::parse(cells).map(drop)
});
kind!(PLURAL_SHARES, "noun percent", ["derived/plural-shares.tsv"], |cells| parse_percent(cells).map(drop));

kind!(ARTICLES, "gloss article", ["en/articles.tsv", "derived/articles.tsv"], |cells| FixedArticle::parse(
    cells
)
.map(drop));

pub static TABLES: &[&Kind] = &[&NOUNS, &PLURAL_SHARES, &ARTICLES];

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

names! {
    /// Of a gloss that leaves no choice: "the sun", "Japan", "last year".
    pub enum FixedArticle {
        The,
        None,
    }
}

impl FixedArticle {
    fn parse(cells: &mut Cells) -> Result<FixedArticle, String> {
        cells.text();
        cells.name()
    }
}

impl<'a> English<'a> {
    fn parse(cells: &mut Cells<'a>) -> Result<English<'a>, String> {
        Ok(English {
            singular: cells.headword(),
            preference: cells.name()?,
            plural: cells.optional(),
            default_number: cells.name()?,
            classifier: cells.optional(),
        })
    }
}

fn parse_percent(cells: &mut Cells) -> Result<u8, String> {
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
        self.find(&PLURAL_SHARES, gloss.rsplit(' ').next()?, parse_percent)
    }

    pub fn users_plural_share(&self, gloss: &str) -> Option<u8> {
        self.plural_share(gloss)
            .filter(|_| self.is_users(&PLURAL_SHARES, gloss.rsplit(' ').next().unwrap_or(gloss)))
    }

    pub fn is_users_english(&self, gloss: &str) -> bool {
        self.is_users(&NOUNS, gloss)
    }

    /// A user's entry for the noun overrides the built-in article too.
    pub fn fixed_article(&self, gloss: &str) -> Option<FixedArticle> {
        let article = self.find(&ARTICLES, gloss, FixedArticle::parse)?;
        (self.is_users(&ARTICLES, gloss) || !self.is_users_english(gloss)).then_some(article)
    }

    pub fn english(&self, gloss: &str) -> Option<English<'_>> {
        self.find(&NOUNS, gloss, English::parse)
    }
}
