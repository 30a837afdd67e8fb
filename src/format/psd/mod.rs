//! Bracketed trees in the style of Keyaki, NPCMJ and Kainoki.

mod label;
mod layout;
mod lemma;
mod marks;
mod movement;
mod read;
mod relations;
mod revise;
mod roles;
mod syntax;
mod tags;
#[cfg(test)]
mod tests;
mod tree;

use super::notation::Notation;
use super::{Colour, Fault, Line, lines};
use crate::sentence::{Revision, Sentence, Span};

pub const PSD_SYNTAX: &str = "psd-syntax";

pub struct Psd;

fn starts_tree(line: &Line) -> bool {
    line.without_byte_order_mark().text.starts_with('(')
}

impl Notation for Psd {
    fn extension(&self) -> &'static str {
        "psd"
    }

    /// A numbered example starts with a bracket too, but no label and second bracket follow it.
    fn recognises(&self, beginning: &str) -> bool {
        let mut parts = beginning
            .split('(')
            .map(|part| part.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}'));
        let is_label = |part: &str| {
            part.starts_with(|c: char| c.is_ascii_uppercase() || c == 'm')
                && !part.contains(|c: char| c == ')' || c.is_whitespace())
        };
        parts.next() == Some("")
            && parts.find(|part| !part.is_empty()).is_some_and(is_label)
            && parts.next().is_some()
    }

    fn blocks<'a>(&self, text: &'a str) -> Box<dyn Iterator<Item = Span> + 'a> {
        Box::new(lines::blocks(text, |_, line| starts_tree(line)))
    }

    fn read<'a>(&self, block: &'a str) -> Result<Sentence<'a>, Vec<Fault>> {
        tree::Tree::parse(block).map(|tree| read::sentence(&tree)).map_err(|fault| vec![fault])
    }

    fn revise(&self, block: &str, revision: &Revision) -> Result<String, String> {
        revise::revise(block, revision)
    }

    fn tokens(&self, block: &str) -> Vec<(Span, Colour)> {
        syntax::tokens(block)
    }
}
