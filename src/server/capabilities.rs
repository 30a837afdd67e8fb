//! What the client can do, and what the server offers it.

use strum::VariantNames;
use tower_lsp_server::ls_types::*;

use super::position::Encoding;
use crate::format::Colour;
use crate::ide::tokens::Mark;

#[derive(Debug, Default, Clone, Copy)]
pub struct Abilities {
    pub encoding: Encoding,
    /// Pushing diagnostics to such a client too would show them twice.
    pub pulls_diagnostics: bool,
    pub shows_disabled_actions: bool,
    pub checks_edit_versions: bool,
    pub answers_configuration: bool,
    pub refreshes_diagnostics: bool,
    pub refreshes_tokens: bool,
    pub refreshes_hints: bool,
    pub refreshes_lenses: bool,
    pub applies_edits: bool,
    pub shows_documents: bool,
    pub shows_progress: bool,
    pub nests_symbols: bool,
}

impl Abilities {
    pub fn of(client: &ClientCapabilities) -> Abilities {
        let (text, workspace) = (client.text_document.as_ref(), client.workspace.as_ref());
        let offered = client.general.as_ref().and_then(|general| general.position_encodings.as_ref());
        let yes = |flag: Option<bool>| flag == Some(true);
        Abilities {
            encoding: if offered.is_some_and(|offered| offered.contains(&PositionEncodingKind::UTF8)) {
                Encoding::Utf8
            } else {
                Encoding::Utf16
            },
            pulls_diagnostics: text.is_some_and(|text| text.diagnostic.is_some()),
            shows_disabled_actions: yes(text.and_then(|text| text.code_action.as_ref()?.disabled_support)),
            checks_edit_versions: yes(
                workspace.and_then(|workspace| workspace.workspace_edit.as_ref()?.document_changes)
            ),
            answers_configuration: yes(workspace.and_then(|workspace| workspace.configuration)),
            refreshes_diagnostics: yes(
                workspace.and_then(|workspace| workspace.diagnostics.as_ref()?.refresh_support)
            ),
            refreshes_hints: yes(
                workspace.and_then(|workspace| workspace.inlay_hint.as_ref()?.refresh_support)
            ),
            refreshes_lenses: yes(
                workspace.and_then(|workspace| workspace.code_lens.as_ref()?.refresh_support)
            ),
            nests_symbols: yes(
                text.and_then(|text| text.document_symbol.as_ref()?.hierarchical_document_symbol_support)
            ),
            applies_edits: yes(workspace.and_then(|workspace| workspace.apply_edit)),
            shows_documents: client
                .window
                .as_ref()
                .and_then(|window| window.show_document.as_ref())
                .is_some_and(|show| show.support),
            shows_progress: yes(client.window.as_ref().and_then(|window| window.work_done_progress)),
            refreshes_tokens: yes(
                workspace.and_then(|workspace| workspace.semantic_tokens.as_ref()?.refresh_support)
            ),
        }
    }

    pub fn offer(self) -> ServerCapabilities {
        let legend = SemanticTokensLegend {
            token_types: Colour::VARIANTS.iter().map(|&name| SemanticTokenType::new(name)).collect(),
            token_modifiers: Mark::VARIANTS.iter().map(|&name| SemanticTokenModifier::new(name)).collect(),
        };
        let tokens = SemanticTokensOptions {
            legend,
            range: Some(true),
            full: Some(SemanticTokensFullOptions::Bool(true)),
            ..Default::default()
        };
        let sync = TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::INCREMENTAL),
            save: Some(true.into()),
            ..Default::default()
        };
        let actions = CodeActionOptions {
            code_action_kinds: Some(vec![
                CodeActionKind::QUICKFIX,
                CodeActionKind::REFACTOR_REWRITE,
                super::features::FIX_ALL,
            ]),
            ..Default::default()
        };
        let diagnostics = DiagnosticOptions { identifier: Some("ikari".into()), ..Default::default() };
        ServerCapabilities {
            position_encoding: Some(if self.encoding == Encoding::Utf8 {
                PositionEncodingKind::UTF8
            } else {
                PositionEncodingKind::UTF16
            }),
            text_document_sync: Some(sync.into()),
            document_formatting_provider: Some(OneOf::Left(true)),
            hover_provider: Some(true.into()),
            completion_provider: Some(super::completion::options()),
            definition_provider: Some(OneOf::Left(true)),
            references_provider: Some(OneOf::Left(true)),
            document_symbol_provider: Some(OneOf::Left(true)),
            workspace_symbol_provider: Some(OneOf::Left(true)),
            folding_range_provider: Some(true.into()),
            selection_range_provider: Some(true.into()),
            inlay_hint_provider: Some(OneOf::Left(true)),
            document_highlight_provider: Some(OneOf::Left(true)),
            code_lens_provider: Some(CodeLensOptions { resolve_provider: None }),
            execute_command_provider: Some(ExecuteCommandOptions {
                commands: super::commands::Command::VARIANTS.iter().map(|&name| name.into()).collect(),
                ..Default::default()
            }),
            code_action_provider: Some(actions.into()),
            semantic_tokens_provider: Some(tokens.into()),
            diagnostic_provider: self
                .pulls_diagnostics
                .then_some(DiagnosticServerCapabilities::Options(diagnostics)),
            ..Default::default()
        }
    }
}
