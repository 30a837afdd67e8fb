//! The editor features in the protocol's types.

use tower_lsp_server::ls_types::*;

use super::snapshot::Snapshot;
use crate::finding::Severity;
use crate::format::conllu::repair;
use crate::language::ActionKind;
use crate::sentence::Span;
use crate::{format, ide};

pub const FIX_ALL: CodeActionKind = CodeActionKind::new("source.fixAll.ikari");
/// The largest file for which work on the whole of it is done unasked.
const WHOLE_FILE_BYTES: usize = 4 << 20;

pub fn diagnostics(snapshot: &Snapshot) -> Vec<Diagnostic> {
    let diagnostic = |finding: crate::finding::Finding| Diagnostic {
        range: snapshot.range(&finding.span),
        severity: Some(match finding.severity {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
            Severity::Info => DiagnosticSeverity::INFORMATION,
            Severity::Hint | Severity::Off => DiagnosticSeverity::HINT,
        }),
        code: Some(NumberOrString::String(finding.code.into())),
        source: Some("ikari".into()),
        message: finding.message,
        ..Diagnostic::default()
    };
    ide::diagnostics::of(&snapshot.document).into_iter().map(diagnostic).collect()
}

pub fn hover(snapshot: &Snapshot, position: Position) -> Option<Hover> {
    let hover = ide::hover::at(&snapshot.document, snapshot.offset(position))?;
    let contents = HoverContents::Markup(if snapshot.abilities.wants_plain_text {
        MarkupContent { kind: MarkupKind::PlainText, value: hover.plain }
    } else {
        MarkupContent { kind: MarkupKind::Markdown, value: hover.markdown }
    });
    Some(Hover { contents, range: Some(snapshot.range(&hover.span)) })
}

pub fn highlights(snapshot: &Snapshot, position: Position) -> Option<Vec<DocumentHighlight>> {
    let spans = ide::review::highlights(&snapshot.document, snapshot.offset(position))?;
    let kind = |is_anchor| if is_anchor { DocumentHighlightKind::WRITE } else { DocumentHighlightKind::READ };
    Some(
        spans
            .into_iter()
            .map(|(span, is_anchor)| DocumentHighlight {
                range: snapshot.range(&span),
                kind: Some(kind(is_anchor)),
            })
            .collect(),
    )
}

/// A click goes to the sentence's first undecided quantifier.
pub fn code_lenses(snapshot: &Snapshot) -> Vec<CodeLens> {
    let lens = |(start, title): (usize, String)| {
        let from = snapshot.position(start);
        let argument = serde_json::json!({ "uri": snapshot.uri, "position": from, "inclusive": true });
        CodeLens {
            range: Range::new(from, from),
            command: Some(Command::new(
                title,
                super::command::Command::Next.to_string(),
                Some(vec![argument]),
            )),
            data: None,
        }
    };
    ide::review::lenses(&snapshot.document).into_iter().map(lens).collect()
}

pub fn inlay_hints(snapshot: &Snapshot, range: Range) -> Vec<InlayHint> {
    let convert = |hint: ide::hints::Hint| InlayHint {
        position: snapshot.position(hint.offset),
        label: InlayHintLabel::String(hint.label),
        kind: None,
        text_edits: None,
        tooltip: None,
        padding_left: Some(true),
        padding_right: None,
        data: None,
    };
    ide::hints::in_span(&snapshot.document, &snapshot.span(range)).into_iter().map(convert).collect()
}

pub fn code_actions(
    snapshot: &Snapshot,
    range: Range,
    context: &CodeActionContext,
) -> Vec<CodeActionOrCommand> {
    let wanted = |kind: &CodeActionKind| {
        context.only.as_ref().is_none_or(|only| {
            only.iter()
                .any(|prefix| format!("{}.", kind.as_str()).starts_with(&format!("{}.", prefix.as_str())))
        })
    };
    let convert = |action: ide::Action| {
        let (kind, code) = match action.kind {
            ActionKind::QuickFix(code) => {
                (CodeActionKind::QUICKFIX, Some(NumberOrString::String(code.into())))
            }
            ActionKind::Rewrite => (CodeActionKind::REFACTOR_REWRITE, None),
        };
        let answered: Vec<_> = context
            .diagnostics
            .iter()
            .filter(|diagnostic| code.is_some() && diagnostic.code == code)
            .cloned()
            .collect();
        let mut converted = CodeAction {
            title: action.title,
            diagnostics: Some(answered).filter(|answered| !answered.is_empty()),
            kind: Some(Some(kind).filter(wanted)?),
            ..CodeAction::default()
        };
        match action.edits {
            Ok(edits) => converted.edit = Some(workspace_edit(snapshot, edits)),
            Err(reason) if snapshot.abilities.shows_disabled_actions => {
                converted.disabled = Some(CodeActionDisabled { reason })
            }
            Err(_) => return None,
        }
        Some(converted.into())
    };
    let (document, span) = (&snapshot.document, snapshot.span(range));
    let mut actions = ide::repairs::at(document, &span);
    // It reads the whole file, so only when it is asked for, or a fix shows that there is work.
    let has_repair = actions
        .iter()
        .any(|action| matches!(action.kind, ActionKind::QuickFix(code) if repair::is_repairable(code)));
    let wants_all = wanted(&FIX_ALL)
        && (context.only.is_some() || (has_repair && document.rope().len_bytes() <= WHOLE_FILE_BYTES));
    actions.extend(ide::actions::at(document, span));
    let mut actions: Vec<_> = actions.into_iter().filter_map(convert).collect();
    let edits = if wants_all { ide::repairs::all(document) } else { Vec::new() };
    if !edits.is_empty() {
        actions.push(
            CodeAction {
                title: "Make every safe repair in the file".into(),
                kind: Some(FIX_ALL),
                edit: Some(workspace_edit(snapshot, edits)),
                ..CodeAction::default()
            }
            .into(),
        );
    }
    actions
}

pub fn formatting(snapshot: &Snapshot) -> Vec<TextEdit> {
    ide::repairs::all(&snapshot.document)
        .into_iter()
        .map(|edit| TextEdit::new(snapshot.range(&edit.span), edit.text))
        .collect()
}

/// Names the version, where the client can check it, so that the edit never lands on newer text.
pub fn workspace_edit(snapshot: &Snapshot, edits: Vec<format::TextEdit>) -> WorkspaceEdit {
    let edits = edits.into_iter().map(|edit| TextEdit::new(snapshot.range(&edit.span), edit.text));
    if !snapshot.abilities.checks_edit_versions {
        return WorkspaceEdit::new([(snapshot.uri.clone(), edits.collect())].into());
    }
    let text_document =
        OptionalVersionedTextDocumentIdentifier::new(snapshot.uri.clone(), snapshot.document.version);
    let edit = TextDocumentEdit { text_document, edits: edits.map(OneOf::Left).collect() };
    WorkspaceEdit { document_changes: Some(DocumentChanges::Edits(vec![edit])), ..WorkspaceEdit::default() }
}

/// `None` for a file so large that the client had better go on asking by range.
pub fn all_semantic_tokens(snapshot: &Snapshot) -> Option<SemanticTokens> {
    let length = snapshot.document.rope().len_bytes();
    (length <= WHOLE_FILE_BYTES).then(|| semantic_tokens(snapshot, &(0..length)))
}

pub fn semantic_tokens(snapshot: &Snapshot, span: &Span) -> SemanticTokens {
    let mut previous = Position::default();
    let encode = |token: ide::tokens::SemanticToken| {
        let Range { start, end } = snapshot.range(&token.span);
        let before = std::mem::replace(&mut previous, start);
        SemanticToken {
            delta_line: start.line - before.line,
            delta_start: start.character - if start.line == before.line { before.character } else { 0 },
            length: end.character.saturating_sub(start.character),
            token_type: token.colour as u32,
            token_modifiers_bitset: token.mark.map_or(0, |mark| 1 << mark as u32),
        }
    };
    SemanticTokens {
        result_id: None,
        data: ide::tokens::in_span(&snapshot.document, span).into_iter().map(encode).collect(),
    }
}
