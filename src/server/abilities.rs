//! What the client can do.

use tower_lsp_server::ls_types::*;

use super::position::Encoding;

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
    /// It names the formats of its hovers, and Markdown is not among them.
    pub wants_plain_text: bool,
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
            wants_plain_text: text
                .and_then(|text| text.hover.as_ref()?.content_format.as_ref())
                .is_some_and(|formats| !formats.contains(&MarkupKind::Markdown)),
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
}
