//! What a language gives the engine: a [`Profile`], and an [`Analysis`] of each of its sentences.

pub mod card;
mod options;
mod proposal;
mod records;
mod script;

use std::ops::Range;

use card::Card;
pub use options::{Analyses, Hints, Rules};
pub use proposal::{ActionKind, Proposal};
pub use records::Records;
pub use script::{Script, Scripts};

use crate::finding::{Finding, Rule};
use crate::format::Colour;
use crate::lexicon::{Kind, Lexicon};
use crate::sentence::{Sentence, WordId};

pub struct Profile {
    /// What starts a file name in the style of UD: the `ja` of `ja_gsd.conllu`.
    pub codes: &'static [&'static str],
    /// Whether a file that begins with these scripts is in the language.
    pub claims_file: fn(&Scripts) -> bool,
    pub claims_sentence: fn(&Sentence, &Scripts, FileLanguage) -> bool,
    /// Fills in from the lexicon what a notation leaves open, before any language is told.
    pub complete: fn(&mut Sentence, &Lexicon),
    pub tables: &'static [&'static Kind],
    pub rules: &'static [Rule],
    /// The names of its [`Records`], which a sentence in another language has empty.
    pub records: &'static [&'static str],
}

/// A file's language, as one language sees it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FileLanguage {
    Own,
    /// Another that has analyses.
    Rival,
    /// One that has none.
    Other,
    Unknown,
}

pub trait Analysis<'a> {
    fn analyse(sentence: &'a Sentence<'a>, lexicon: &'a Lexicon, rules: Rules, wanted: &Analyses) -> Self
    where
        Self: Sized;

    fn findings(&self) -> Vec<Finding>;

    /// What can be done with the cursor on a word.
    fn actions(&self, word: WordId) -> Vec<Proposal>;

    /// What to say with the cursor on a word.
    fn explanation(&self, word: WordId) -> Vec<Card>;

    /// What to say of the whole sentence. `in_full` adds what is seldom wanted.
    fn overview(&self, in_full: bool) -> Vec<Card>;

    fn records(&self, records: &mut Records);

    /// Short verdicts, to stand after words.
    fn hints(&self, _wanted: &Hints) -> Vec<(WordId, String)> {
        Vec::new()
    }

    /// What it can make of the text without a parser.
    fn segmenter(&self) -> Option<&dyn Segmenter> {
        None
    }
}

pub trait Segmenter {
    /// The text with the phrases that it knows cut out and tagged.
    fn tagged(&self) -> String;

    /// The same as words in a tree.
    fn sentence(&self) -> Sentence<'_>;

    /// In bytes of the text.
    fn colours(&self) -> Vec<(Range<usize>, Colour)>;

    fn phrase_count(&self) -> usize;
}
