//! What a format other than CoNLL-U and plain text must provide.

use std::fmt;

use super::Fault;
use super::references::{Renumbered, Renumbering};
use crate::sentence::{Revision, Sentence, Span};

pub trait Notation: Sync {
    /// Its file name extension, which is also its name.
    fn extension(&self) -> &'static str;

    /// Whether its files are read from a folder, and not only when they are named.
    fn is_corpus(&self) -> bool {
        true
    }

    /// Whether a file that begins so, and has another extension, is in this notation.
    fn recognises(&self, beginning: &str) -> bool;

    /// See [`super::Format::blocks`].
    fn blocks<'a>(&self, text: &'a str) -> Box<dyn Iterator<Item = Span> + 'a>;

    /// The words have UPOS and UD relations, and make a tree.
    fn read<'a>(&self, block: &'a str) -> Result<Sentence<'a>, Vec<Fault>>;

    /// See [`super::Format::revise`].
    fn revise(&self, block: &str, revision: &Revision) -> Result<String, String>;

    /// Every fault of the block, whether or not it keeps the block from being read.
    fn check(&self, block: &str) -> Vec<Fault> {
        self.read(block).err().unwrap_or_default()
    }

    /// In order, and each within a line. A word's form is a token of its own.
    fn tokens(&self, block: &str) -> Vec<(Span, Colour)>;

    /// Whether a block can point into another by number. Only then do the methods below matter.
    fn has_references(&self) -> bool {
        false
    }

    /// What other blocks call this one.
    fn name<'a>(&self, _block: &'a str) -> Option<&'a str> {
        None
    }

    /// See [`super::Format::renumbering`].
    fn renumbering(&self, _block: &str, _revision: &Revision) -> Option<Renumbering> {
        None
    }

    /// The block with its pointers into other blocks brought up to date, if any changes.
    fn follow(&self, _block: &str, _renumbered: &Renumbered) -> Option<String> {
        None
    }
}

impl PartialEq for dyn Notation {
    fn eq(&self, other: &dyn Notation) -> bool {
        self.extension() == other.extension()
    }
}

impl fmt::Debug for dyn Notation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.extension())
    }
}

/// Named as the protocol's standard token types, so that every theme has a colour for them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::VariantNames)]
#[strum(serialize_all = "camelCase")]
pub enum Colour {
    Comment,
    Keyword,
    Number,
    String,
    Variable,
    Type,
    EnumMember,
    Property,
    Function,
    Parameter,
}
