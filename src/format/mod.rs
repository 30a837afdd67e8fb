//! Text to sentences, and sentence edits back to text.
//!
//! A file is a run of blocks. Each holds one sentence with its comments and the blank lines after
//! it, so the blocks joined are the file, byte for byte.

mod bunsetsu;
mod cabocha;
pub mod compression;
pub mod conllu;
mod detection;
mod edit;
mod grammar;
pub mod head_final;
mod igt;
mod knp;
pub mod limits;
mod lines;
mod notation;
pub mod original;
mod psd;
mod references;
mod rules;
pub mod saved;
mod text;

pub use edit::{TextEdit, replace};
pub use limits::MAX_BLOCK_BYTES;
pub use lines::{Line, ended_by_carriage_return_alone, lines};
pub use notation::Colour;
use notation::Notation;
pub use references::Renumbering;
pub use rules::RULES;

use crate::sentence::{Revision, Sentence, Span};

static NOTATIONS: &[&dyn Notation] =
    &[&knp::Knp, &psd::Psd, &cabocha::Cabocha, &igt::Igt::Latex, &igt::Igt::Plain];

/// The official validator's code for it.
pub const INVALID_ENCODING: &str = "invalid-utf";

#[derive(Debug, Clone, PartialEq)]
pub enum Format {
    Conllu(conllu::Columns),
    Text,
    Other(&'static dyn Notation),
}

/// Something that keeps a block from being read as a sentence.
#[derive(Debug, Clone, PartialEq)]
pub struct Fault {
    pub code: &'static str,
    pub span: Span,
    pub message: String,
}

impl Format {
    /// A boundary depends on the text just around it, so an edit moves none but those it touches.
    pub fn blocks<'a>(&self, text: &'a str) -> Box<dyn Iterator<Item = Span> + 'a> {
        match self {
            Format::Conllu(_) => {
                Box::new(lines::blocks(text, |before, line| before.is_blank() && !line.is_blank()))
            }
            Format::Text => Box::new(text::blocks(text)),
            Format::Other(notation) => notation.blocks(text),
        }
    }

    /// A block of comments or blank lines alone reads as a sentence with no words.
    pub fn read<'a>(&self, block: &'a str) -> Result<Sentence<'a>, Vec<Fault>> {
        let within = |limit: Option<Fault>| limit.map_or(Ok(()), |fault| Err(vec![fault]));
        within(limits::of_block(block))?;
        if *self != Format::Text
            && let Some(end) = ended_by_carriage_return_alone(block)
        {
            let message = "The lines end with a carriage return alone. Save the file with LF or CRLF.".into();
            return Err(vec![Fault { code: "non-unix-newline", span: end..end + 1, message }]);
        }
        let mut sentence = match self {
            Format::Conllu(columns) => conllu::read(block, columns)?,
            Format::Text => text::read(block),
            Format::Other(notation) => notation.read(block)?,
        };
        within(limits::of_words(sentence.words.len()))?;
        if saved::has_decomposed_kana(block) {
            let words = sentence.words.iter_mut().flat_map(|word| {
                [&mut word.form, &mut word.lemma, &mut word.xpos].into_iter().chain(&mut word.reading)
            });
            words
                .chain([&mut sentence.text])
                .for_each(|text| *text = saved::composed(text).into_owned().into());
        }
        Ok(sentence)
    }

    /// The block with the revision made, or the reason why the notation cannot hold it.
    pub fn revise(&self, block: &str, revision: &Revision) -> Result<String, String> {
        match self {
            Format::Conllu(columns) => conllu::revise(block, columns, revision),
            _ if revision.sets_attributes() => Err("only CoNLL-U has a place for every attribute".into()),
            Format::Text => text::revise(block, revision),
            Format::Other(notation) => notation.revise(block, revision),
        }
    }
}

/// How much of a file tells its format and its language.
pub const BEGINNING_BYTES: usize = 1 << 15;

pub fn beginning(text: &str) -> &str {
    &text[..text.floor_char_boundary(BEGINNING_BYTES)]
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
