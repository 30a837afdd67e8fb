//! Heads, references, symbols, folds and selections in the protocol's types.

use tower_lsp_server::ls_types::*;

use super::search;
use super::snapshot::Snapshot;
use super::state::State;
use crate::ide::navigation::{self, References};
use crate::ide::{outline, scan, selection};
use crate::sentence::Span;

const MAX_REFERENCES: usize = 5000;
const MAX_WORKSPACE_SYMBOLS: usize = 200;

pub fn head(snapshot: &Snapshot, position: Position) -> Option<GotoDefinitionResponse> {
    Some(location(snapshot, &navigation::head(&snapshot.document, snapshot.offset(position))?).into())
}

pub fn references(state: &State, snapshot: &Snapshot, position: Position) -> Option<Vec<Location>> {
    Some(match navigation::references(&snapshot.document, snapshot.offset(position))? {
        References::Dependents(spans) => spans.iter().map(|span| location(snapshot, span)).collect(),
        References::Lemma(lemma) => {
            let uses = search::workspace(state, Some(&snapshot.uri), MAX_REFERENCES, |format, text| {
                scan::lemma_uses(format, text, &lemma).into_iter().map(|span| (span, ())).collect()
            });
            uses.into_iter().map(|(location, ())| location).collect()
        }
    })
}

#[expect(deprecated, reason = "the field cannot be left out")]
pub fn document_symbols(snapshot: &Snapshot) -> DocumentSymbolResponse {
    let entries = outline::sentences(&snapshot.document);
    if !snapshot.abilities.nests_symbols {
        return DocumentSymbolResponse::Flat(
            entries.map(|entry| symbol((location(snapshot, &entry.span), entry.name))).collect(),
        );
    }
    let nested = entries.map(|entry| {
        let range = snapshot.range(&entry.span);
        DocumentSymbol {
            name: entry.name,
            detail: None,
            kind: SymbolKind::STRING,
            tags: None,
            deprecated: None,
            range,
            selection_range: Range::new(range.start, range.start),
            children: None,
        }
    });
    DocumentSymbolResponse::Nested(nested.collect())
}

pub fn workspace_symbols(state: &State, query: &str) -> WorkspaceSymbolResponse {
    let found = search::workspace(state, None, MAX_WORKSPACE_SYMBOLS, |format, text| {
        outline::matching(format, text, query).into_iter().map(|entry| (entry.span, entry.name)).collect()
    });
    WorkspaceSymbolResponse::Flat(found.into_iter().map(symbol).collect())
}

pub fn folds(snapshot: &Snapshot) -> Vec<FoldingRange> {
    let line = |offset| snapshot.document.rope().byte_to_line(offset) as u32;
    let fold = |span: Span| FoldingRange {
        start_line: line(span.start),
        end_line: line(span.end),
        ..Default::default()
    };
    outline::folds(&snapshot.document).map(fold).filter(|fold| fold.start_line < fold.end_line).collect()
}

pub fn selections(snapshot: &Snapshot, positions: &[Position]) -> Vec<SelectionRange> {
    let selection = |&position: &Position| {
        let steps = selection::around(&snapshot.document, snapshot.offset(position));
        let innermost = steps.iter().rev().fold(None, |parent: Option<SelectionRange>, span| {
            Some(SelectionRange { range: snapshot.range(span), parent: parent.map(Box::new) })
        });
        innermost.unwrap_or(SelectionRange { range: Range::new(position, position), parent: None })
    };
    positions.iter().map(selection).collect()
}

fn location(snapshot: &Snapshot, span: &Span) -> Location {
    Location::new(snapshot.uri.clone(), snapshot.range(span))
}

#[expect(deprecated, reason = "the field cannot be left out")]
fn symbol((location, name): (Location, String)) -> SymbolInformation {
    SymbolInformation {
        name,
        kind: SymbolKind::STRING,
        tags: None,
        deprecated: None,
        location,
        container_name: None,
    }
}
