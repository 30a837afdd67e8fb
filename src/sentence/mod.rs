//! The model that every format reads into.

mod chunk;
mod class;
pub mod kana;
mod language;
mod phrase;
mod revision;

use std::borrow::Cow;
use std::ops::Range;

pub use class::Class;
pub use language::{Language, is_han};
pub use phrase::{Link, Phrase, PhraseKind, Phrases};
pub use revision::{Change, NewWord, Revision};

/// Bytes of the source, counted from the start of the sentence's block.
pub type Span = Range<usize>;

/// Words are indexed from 0 everywhere but in output, where they are numbered from 1.
#[derive(Debug, Default)]
pub struct Sentence<'a> {
    pub id: Option<&'a str>,
    pub text: Cow<'a, str>,
    pub words: Vec<Word<'a>>,
    /// Whether it is plain text, whose words are only its characters.
    pub is_raw: bool,
    pub file_language: Option<Language>,
}

#[derive(Debug, Default, Clone)]
pub struct Word<'a> {
    pub form: Cow<'a, str>,
    pub lemma: Cow<'a, str>,
    /// Where the lemma is a guess from the form, the other guesses.
    pub other_lemmas: Vec<String>,
    pub upos: &'a str,
    pub xpos: Cow<'a, str>,
    pub class: Class,
    /// In katakana.
    pub reading: Option<Cow<'a, str>>,
    /// In English, or a label such as ACC. A sentence with glosses has only guesses for its spellings,
    /// classes and tree until the lexicon has identified its words.
    pub gloss: Option<&'a str>,
    /// `None` for the root, and for a word that is not attached yet.
    pub head: Option<usize>,
    pub relation: &'a str,
    /// The case that the file itself gives a head word, in the clause of its own head.
    pub given_case: Option<GivenCase>,
    pub space_after: bool,
    /// Whether the file marks the word as the first of a bunsetsu, if it marks bunsetsu.
    pub starts_phrase: Option<bool>,
    pub decision: Option<Decision>,
    /// Whether the rewrite moved this quantifier.
    pub anchored: bool,
    /// The form.
    pub span: Span,
    /// All of the word's annotation: its line, in a format with one word a line.
    pub extent: Span,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum GivenCase {
    Nominative,
    Accusative,
    Dative,
    Other,
}

/// What a reviewer settled about a quantifier.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Decision {
    Anchor(usize),
    NotAnchored,
    /// The stored value names no word of the sentence.
    Dangling,
}

impl Decision {
    /// As it stands in a sentence of so many words.
    pub fn within(self, words: usize) -> Decision {
        match self {
            Decision::Anchor(anchor) if anchor >= words => Decision::Dangling,
            decision => decision,
        }
    }
}

impl Word<'_> {
    /// The form without a reading that a text adds in brackets: 疋（ひき） is 疋.
    pub fn spelling(&self) -> &str {
        match self.form.strip_suffix('）').and_then(|rest| rest.split_once('（')) {
            Some((spelling, _)) if !spelling.is_empty() => spelling,
            _ => &self.form,
        }
    }

    /// The relation without its subtype.
    pub fn base_relation(&self) -> &str {
        self.relation.split(':').next().unwrap_or_default()
    }

    /// Takes in an item such as `Anchor=3`, if it is one that ikari stores.
    pub fn read_stored(&mut self, key: &str, value: Option<&str>) {
        match (key, value) {
            ("Anchored", Some("Yes")) => self.anchored = true,
            ("Anchor", Some("None")) => self.decision = Some(Decision::NotAnchored),
            ("Anchor", value) => {
                let anchor =
                    value.filter(|id| !id.starts_with(['0', '+'])).and_then(|id| id.parse::<usize>().ok());
                self.decision = Some(anchor.map_or(Decision::Dangling, |id| Decision::Anchor(id - 1)));
            }
            _ => {}
        }
    }

    /// Whether one of these is a part of the gloss, as PST is of `eat.PST`.
    pub fn is_glossed(&self, labels: &[&str]) -> bool {
        let mut parts = self.gloss.into_iter().flat_map(|gloss| gloss.split(['.', '-', '=', '_', ':']));
        parts.any(|part| labels.iter().any(|label| label.eq_ignore_ascii_case(part)))
    }

    /// Sets a UniDic tag, and the class that goes with it.
    pub fn tag_as(&mut self, xpos: &'static str) {
        (self.xpos, self.class) = (xpos.into(), Class::of(&self.form, "", xpos));
    }

    pub fn is_any(&self, words: &[&str]) -> bool {
        words.contains(&&*self.form) || words.contains(&&*self.lemma)
    }
}

impl Sentence<'_> {
    /// The forms of some words, spaced as in the text.
    pub fn surface(&self, words: Range<usize>) -> String {
        let mut text = String::new();
        for index in words.clone() {
            text.push_str(&self.words[index].form);
            if self.words[index].space_after && index + 1 < words.end {
                text.push(' ');
            }
        }
        text
    }

    /// Each word's bytes in the text, for as long as the forms spell it.
    pub fn places(&self) -> Vec<Range<usize>> {
        let mut end = 0;
        let place = |word: &Word| {
            let rest = self.text.get(end..)?;
            let start =
                if rest.starts_with(&*word.form) { end } else { end + rest.len() - rest.trim_start().len() };
            end = start + word.form.len();
            self.text[start..].starts_with(&*word.form).then_some(start..end)
        };
        self.words.iter().map_while(place).collect()
    }

    /// The word whose annotation holds a byte of the source.
    pub fn word_at(&self, offset: usize) -> Option<usize> {
        let holds = |span: &Span| span.start <= offset && offset <= span.end;
        let on_form = self.words.iter().position(|word| word.span.contains(&offset));
        on_form.or_else(|| self.words.iter().position(|word| holds(&word.span) || holds(&word.extent)))
    }

    /// A word's head, that word's head, and so on. It ends on a cycle too.
    pub fn ancestors(&self, word: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.words[word].head, |&word| self.words[word].head).take(self.words.len())
    }
}
