//! The model that every format reads into.

pub mod attributes;
mod class;
mod decision;
mod fields;
mod id;
mod revision;
mod word;

use std::borrow::Cow;
use std::ops::Range;

pub use attributes::items;
pub use class::Class;
pub use decision::Decision;
pub use fields::Fields;
pub(crate) use id::id;
pub use id::{Id, IdRange, IdVec, WordId};
pub use revision::{Attribute, Change, NewWord, Revision};
pub use word::{GivenCase, Word};

pub type Words<'a> = IdVec<WordId, Word<'a>>;

/// Bytes of the source, counted from the start of the sentence's block.
pub type Span = Range<usize>;

#[derive(Debug, Default)]
pub struct Sentence<'a> {
    pub id: Option<&'a str>,
    pub text: Cow<'a, str>,
    /// Whole lines, with the notation's own comment sign.
    pub comments: Vec<&'a str>,
    pub words: Words<'a>,
    /// Whether it is plain text, whose words are only its characters.
    pub is_raw: bool,
}

impl Sentence<'_> {
    /// The forms of some words, spaced as in the text.
    pub fn surface(&self, words: Range<WordId>) -> String {
        let mut text = String::new();
        for index in words.ids() {
            text.push_str(&self.words[index].form);
            if self.words[index].space_after && index + 1 < words.end {
                text.push(' ');
            }
        }
        text
    }

    pub fn comment(&self, key: &str) -> Option<&str> {
        self.comments.iter().find_map(|line| comment_value(line, key))
    }

    /// Each word's bytes in the text, for as long as the forms spell it.
    pub fn places(&self) -> IdVec<WordId, Range<usize>> {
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
    pub fn word_at(&self, offset: usize) -> Option<WordId> {
        let holds = |span: &Span| span.start <= offset && offset <= span.end;
        let on_form = self.words.position(|word| word.span.contains(&offset));
        on_form.or_else(|| self.words.position(|word| holds(&word.span) || holds(&word.extent)))
    }

    /// A word's head, that word's head, and so on. It ends on a cycle too.
    pub fn ancestors(&self, word: WordId) -> impl Iterator<Item = WordId> {
        std::iter::successors(self.words[word].head, |&word| self.words[word].head).take(self.words.len())
    }
}

/// The value of `# key = value`.
pub fn comment_value<'a>(line: &'a str, key: &str) -> Option<&'a str> {
    let value = line.strip_prefix('#')?.trim_start().strip_prefix(key)?.trim_start().strip_prefix('=')?;
    Some(value.trim_matches([' ', '\t']))
}

pub fn is_han(c: char) -> bool {
    matches!(c, '〇' | '㐀'..='䶿' | '一'..='鿿' | '\u{f900}'..='\u{faff}' | '\u{20000}'..='\u{323af}')
}
