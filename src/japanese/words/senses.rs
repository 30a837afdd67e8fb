//! What a Japanese noun is in English: its senses, the phrases in which it is no noun, and names.

use crate::lexicon::{Cells, Lexicon, kind, names};
use crate::sentence::Fields;

kind!(SENSES, "word reading senses", ["ja/senses.tsv"], |_| Ok(()));
kind!(ENDINGS, "ending senses", ["ja/endings.tsv"], |_| Ok(()));
kind!(SET_PHRASES, "noun after particles predicates use", ["ja/set-phrases.tsv"], |cells| {
    SetPhrase::parse(cells).map(drop)
});
kind!(NAMES, "name english", ["derived/names.tsv"], |_| Ok(()));

/// English nouns with commas between, the usual one first. A word with none is never a noun in English.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Senses<'a>(Option<&'a str>);

impl<'a> Senses<'a> {
    pub fn iter(self) -> impl Iterator<Item = &'a str> {
        self.0.into_iter().flat_map(|glosses| Fields::new(glosses, b','))
    }
}

/// What the last part of an unknown compound makes of it.
#[derive(Debug, Clone, Copy)]
pub enum Ending<'a> {
    Head(Senses<'a>),
    /// 中, 以上: the noun before it is the head.
    Transparent,
    /// 性: no one noun is right for all such compounds.
    Opaque,
}

/// A frame in which a noun is no noun phrase in English. An empty cell matches anything.
#[derive(Debug, Clone, Copy)]
pub struct SetPhrase<'a> {
    /// The word before, or [`SetPhrase::VERB`] or [`SetPhrase::ADJECTIVE`].
    pub after: Option<&'a str>,
    /// Or [`SetPhrase::BARE`] or [`SetPhrase::COPULA`].
    pub particles: Option<&'a str>,
    pub predicates: Option<&'a str>,
    pub role: Use,
}

names! {
    pub enum Use {
        Adverb,
        Adjective,
        /// こと: it turns a clause into an argument, or links it.
        FormalNoun,
        /// The 上 of 机の上.
        Postposition,
        Idiom,
    }
}

impl<'a> SetPhrase<'a> {
    pub const VERB: &'static str = "verb";
    pub const ADJECTIVE: &'static str = "adjective";
    pub const BARE: &'static str = "none";
    pub const COPULA: &'static str = "だ";

    fn parse(cells: &mut Cells<'a>) -> Result<SetPhrase<'a>, String> {
        cells.text();
        let (after, particles, predicates) = (cells.optional(), cells.optional(), cells.optional());
        Ok(SetPhrase { after, particles, predicates, role: cells.name()? })
    }
}

impl Lexicon {
    /// The word as the table has it, and its senses: with this reading, or failing that its commonest.
    pub fn senses(&self, spelling: &str, reading: Option<&str>) -> Option<(&str, Senses<'_>)> {
        let has_reading = |row: &str| row.split('\t').nth(1) == reading;
        let row = self.tables(&SENSES).find_map(|table| {
            table.first(spelling, has_reading).or_else(|| table.first(spelling, |_| true))
        })?;
        let mut cells = Cells::new(row);
        let (word, _reading) = (cells.headword(), cells.text());
        Some((word, Senses(cells.optional())))
    }

    /// The ending as the table has it, too.
    pub fn ending(&self, spelling: &str) -> Option<(&str, Ending<'_>)> {
        self.find(&ENDINGS, spelling, |cells| {
            let (word, senses) = (cells.headword(), cells.optional());
            Ok(match senses {
                Some("<") => (word, Ending::Transparent),
                Some("?") => (word, Ending::Opaque),
                _ => (word, Ending::Head(Senses(senses))),
            })
        })
    }

    pub fn set_phrases(&self, noun: &str) -> impl Iterator<Item = SetPhrase<'_>> {
        let rows = self.tables(&SET_PHRASES).flat_map(move |table| table.rows(noun));
        rows.filter_map(|row| SetPhrase::parse(&mut Cells::new(row)).ok())
    }

    /// A foreign name in its own spelling.
    pub fn name(&self, spelling: &str) -> Option<&str> {
        self.find(&NAMES, spelling, |cells| {
            cells.text();
            Ok(cells.text())
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::english::FixedArticle;
    use crate::japanese::words::NOUNS;

    /// `lexicon/regenerate` checks their head words against WordNet too.
    #[test]
    fn every_gloss_is_an_english_noun_that_can_follow_its_article() {
        const DETERMINERS: &str = "a an the this that these those my your our each every both all some no";
        let lexicon = Lexicon::default();
        let columns = [(&SENSES, 2), (&ENDINGS, 1), (&NOUNS, 3)];
        let rows = columns.iter().flat_map(|&(kind, column)| {
            kind.embedded
                .iter()
                .flat_map(|table| table.text().lines().skip(1))
                .filter_map(move |row| row.split('\t').nth(column))
        });
        let glosses = rows.flat_map(|cell| cell.split(',')).filter(|gloss| !["_", "<", "?"].contains(gloss));
        let is_faulty = |gloss: &&str| {
            let has_determiner = gloss
                .split_once(' ')
                .is_some_and(|(first, _)| DETERMINERS.split(' ').any(|word| word == first));
            lexicon.english(gloss).is_none()
                || (has_determiner && lexicon.fixed_article(gloss) != Some(FixedArticle::None))
        };
        assert_eq!(glosses.filter(is_faulty).collect::<Vec<_>>(), [""; 0]);
    }
}
