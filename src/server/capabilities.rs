//! What the server offers a client.

use strum::VariantNames;
use tower_lsp_server::ls_types::*;

use super::abilities::Abilities;
use super::position::Encoding;
use crate::format::Colour;
use crate::ide::tokens::Mark;

pub fn offer(abilities: Abilities) -> ServerCapabilities {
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
        position_encoding: Some(if abilities.encoding == Encoding::Utf8 {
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
            commands: super::command::Command::VARIANTS.iter().map(|&name| name.into()).collect(),
            ..Default::default()
        }),
        code_action_provider: Some(actions.into()),
        workspace: Some(WorkspaceServerCapabilities {
            workspace_folders: Some(WorkspaceFoldersServerCapabilities {
                supported: Some(true),
                change_notifications: Some(OneOf::Left(true)),
            }),
            ..Default::default()
        }),
        semantic_tokens_provider: Some(tokens.into()),
        diagnostic_provider: abilities
            .pulls_diagnostics
            .then_some(DiagnosticServerCapabilities::Options(diagnostics)),
        ..Default::default()
    }
}
