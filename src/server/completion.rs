//! Completion in the protocol's types.

use tower_lsp_server::ls_types::*;

use super::snapshot::Snapshot;
use crate::ide::completion::{self, Choice};

/// Tab is no trigger: the next Tab would then accept a choice instead of leaving the cell.
pub fn options() -> CompletionOptions {
    CompletionOptions {
        trigger_characters: Some(["|", "=", ":"].map(Into::into).into()),
        ..Default::default()
    }
}

pub fn at(snapshot: &Snapshot, position: Position) -> Option<CompletionResponse> {
    let found = completion::at(&snapshot.document, snapshot.offset(position))?;
    let range = snapshot.range(&found.span);
    let item = |(rank, choice): (usize, Choice)| CompletionItem {
        label: choice
            .word
            .as_ref()
            .map_or_else(|| choice.text.clone(), |word| format!("{} {word}", choice.text)),
        kind: Some(if choice.word.is_some() {
            CompletionItemKind::REFERENCE
        } else {
            CompletionItemKind::ENUM_MEMBER
        }),
        detail: choice.detail,
        sort_text: Some(format!("{rank:04}")),
        filter_text: choice.filter,
        text_edit: Some(TextEdit::new(range, choice.text).into()),
        ..CompletionItem::default()
    };
    Some(CompletionResponse::Array(found.choices.into_iter().enumerate().map(item).collect()))
}
