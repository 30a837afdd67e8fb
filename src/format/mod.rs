//! Text to sentences, and sentence edits back to text.
//!
//! A file is a run of blocks. Each holds one sentence with its comments and the blank lines after
//! it, so the blocks joined are the file, byte for byte.

pub mod conllu;
mod edit;
mod lines;

use std::path::Path;

pub use edit::TextEdit;
pub use lines::{Line, lines};

use crate::sentence::{Revision, Sentence, Span};

#[derive(Debug, Clone, PartialEq)]
pub enum Format {
    Conllu(conllu::Columns),
}

/// Something that keeps a block from being read as a sentence.
#[derive(Debug, Clone, PartialEq)]
pub struct Fault {
    pub code: &'static str,
    pub span: Span,
    pub message: String,
}

impl Format {
    /// Those of the files that are read from a folder.
    pub const EXTENSIONS: &[&str] = &["conllu", "conllup"];

    /// `beginning` is the start of the file: its first line at least.
    pub fn detect(_path: Option<&Path>, beginning: &str) -> Format {
        Format::Conllu(conllu::Columns::declared_in(beginning))
    }

    /// Looks at two lines alone, so that an edit can move no boundary but those it touches.
    pub fn starts_block(&self, line_before: &str, line: &str) -> bool {
        match self {
            Format::Conllu(_) => lines::is_blank(line_before) && !lines::is_blank(line),
        }
    }

    pub fn blocks<'a>(&self, text: &'a str) -> impl Iterator<Item = Span> + use<'a, '_> {
        let mut lines = lines(text);
        let mut last = lines.next();
        std::iter::from_fn(move || {
            let start = last.as_ref()?.start;
            loop {
                let before = std::mem::replace(&mut last, lines.next())?;
                match &last {
                    None => return Some(start..text.len()),
                    Some(line) if self.starts_block(before.text, line.text) => {
                        return Some(start..line.start);
                    }
                    Some(_) => {}
                }
            }
        })
    }

    /// A block of comments or blank lines alone reads as a sentence with no words.
    pub fn read<'a>(&self, block: &'a str) -> Result<Sentence<'a>, Vec<Fault>> {
        match self {
            Format::Conllu(columns) => conllu::read(block, columns),
        }
    }

    /// The block with the revision made, or the reason why the notation cannot hold it.
    pub fn revise(&self, block: &str, revision: &Revision) -> Result<String, String> {
        match self {
            Format::Conllu(columns) => conllu::revise(block, columns, revision),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::fixture::seeded(256))]
        #[test]
        fn blocks_join_to_the_file_and_reading_never_panics(text in "([#12.\\-_ \t\r\nあ𠮷\u{feff}]|\n\n|\t_\t_\t_\t_){0,60}") {
            let format = Format::detect(None, &text);
            let blocks: Vec<_> = format.blocks(&text).map(|span| &text[span]).collect();
            prop_assert_eq!(blocks.concat(), text.clone());
            for block in blocks {
                for fault in format.read(block).err().unwrap_or_default() {
                    prop_assert!(block.get(fault.span).is_some());
                }
            }
        }
    }
}
