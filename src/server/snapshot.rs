//! A document at one moment, in the protocol's positions.

use std::path::PathBuf;
use std::sync::Arc;

use tower_lsp_server::ls_types::{Position, Range, Uri};

use super::abilities::Abilities;
use crate::ide::Document;
use crate::sentence::Span;

/// A document as it was when a request arrived.
#[derive(Clone)]
pub struct Snapshot {
    pub uri: Uri,
    pub document: Arc<Document>,
    pub abilities: Abilities,
}

impl Snapshot {
    pub fn offset(&self, position: Position) -> usize {
        self.abilities.encoding.offset(self.document.rope(), position)
    }

    pub fn span(&self, range: Range) -> Span {
        self.abilities.encoding.span(self.document.rope(), range)
    }

    pub fn position(&self, offset: usize) -> Position {
        self.abilities.encoding.position(self.document.rope(), offset)
    }

    pub fn range(&self, span: &Span) -> Range {
        self.abilities.encoding.range(self.document.rope(), span)
    }
}

pub fn file_path(uri: &Uri) -> Option<PathBuf> {
    uri.scheme()
        .as_str()
        .eq_ignore_ascii_case("file")
        .then(|| uri.to_file_path())
        .flatten()
        .map(PathBuf::from)
}
