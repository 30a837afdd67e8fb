//! One handler a message. Each changes the state before its first `await`, which keeps edits in order.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use tower_lsp_server::LanguageServer;
use tower_lsp_server::jsonrpc::Result;
use tower_lsp_server::ls_types::*;

use super::abilities::Abilities;
use super::snapshot::file_path;
use super::state::State;
use super::worker::on_worker;
use super::{background, commands, completion, features, memory, navigation, publish};
use crate::engine::Settings;

pub struct Handlers(pub Arc<State>);

impl Handlers {
    async fn pull_configuration(&self) {
        let item = ConfigurationItem { scope_uri: None, section: Some("ikari".into()) };
        if self.0.abilities().answers_configuration
            && let Ok(answers) = self.0.client.configuration(vec![item]).await
            && let Some(settings) = answers.first().filter(|settings| is_for_ikari(settings))
        {
            self.0.projects.set_editor_settings(settings);
        }
    }
}

/// Eglot sends an empty object, and some clients every server's section. Neither takes a setting back.
fn is_for_ikari(settings: &serde_json::Value) -> bool {
    let known = serde_json::to_value(Settings::default()).unwrap_or_default();
    // A section is an object, so anything else is a setting, if a misspelt one.
    let is_ours = |(key, value): (&String, &serde_json::Value)| {
        key == "ikari" || known.get(key).is_some() || !value.is_object()
    };
    settings.as_object().is_some_and(|settings| settings.iter().any(is_ours))
}

impl LanguageServer for Handlers {
    async fn initialize(&self, params: InitializeParams) -> Result<InitializeResult> {
        let abilities = *self.0.abilities.get_or_init(|| Abilities::of(&params.capabilities));
        #[expect(deprecated, reason = "older clients send only the root")]
        let roots: Vec<_> = params.workspace_folders.map_or_else(
            || params.root_uri.into_iter().collect(),
            |folders| folders.into_iter().map(|folder| folder.uri).collect(),
        );
        self.0.projects.set_roots(roots.iter().filter_map(file_path).collect());
        self.0.projects.set_editor_settings(&params.initialization_options.unwrap_or_default());
        let server_info =
            Some(ServerInfo { name: "ikari".into(), version: Some(env!("CARGO_PKG_VERSION").into()) });
        Ok(InitializeResult {
            capabilities: super::capabilities::offer(abilities),
            server_info,
            ..InitializeResult::default()
        })
    }

    async fn initialized(&self, _: InitializedParams) {
        tokio::spawn(publish::watch_projects(self.0.clone()));
        tokio::spawn(background::index_workspace(self.0.clone()));
        self.pull_configuration().await;
        publish::reload_projects(&self.0).await;
    }

    async fn shutdown(&self) -> Result<()> {
        self.0.shut_down.store(true, Ordering::Relaxed);
        Ok(())
    }

    async fn did_open(&self, params: DidOpenTextDocumentParams) {
        let uri = params.text_document.uri.clone();
        self.0.open(params.text_document);
        tokio::spawn(background::analyse(self.0.clone(), uri.clone()));
        publish::diagnostics(&self.0, uri);
    }

    async fn did_change(&self, params: DidChangeTextDocumentParams) {
        let uri = params.text_document.uri.clone();
        self.0.change(params);
        background::pack_in_a_pause(&self.0, &uri);
        publish::diagnostics(&self.0, uri);
    }

    async fn did_close(&self, params: DidCloseTextDocumentParams) {
        self.0.close(&params.text_document.uri);
        tokio::spawn(memory::release());
        if !self.0.abilities().pulls_diagnostics {
            let _turn = self.0.publishing.lock().await;
            self.0.client.publish_diagnostics(params.text_document.uri, Vec::new(), None).await;
        }
    }

    async fn did_save(&self, _: DidSaveTextDocumentParams) {
        publish::reload_projects(&self.0).await;
    }

    async fn did_change_watched_files(&self, _: DidChangeWatchedFilesParams) {
        publish::reload_projects(&self.0).await;
    }

    async fn did_change_workspace_folders(&self, params: DidChangeWorkspaceFoldersParams) {
        let paths = |folders: &[WorkspaceFolder]| {
            folders.iter().filter_map(|folder| file_path(&folder.uri)).collect::<Vec<_>>()
        };
        let (removed, mut roots) = (paths(&params.event.removed), self.0.projects.roots());
        roots.retain(|root| !removed.contains(root));
        roots.extend(paths(&params.event.added));
        self.0.projects.set_roots(roots);
        publish::reload_projects(&self.0).await;
    }

    async fn did_change_configuration(&self, params: DidChangeConfigurationParams) {
        if is_for_ikari(&params.settings) {
            self.0.projects.set_editor_settings(&params.settings);
        } else {
            self.pull_configuration().await;
        }
        publish::reload_projects(&self.0).await;
    }

    async fn formatting(&self, params: DocumentFormattingParams) -> Result<Option<Vec<TextEdit>>> {
        self.0
            .answer_if_current(&params.text_document.uri, |snapshot| Some(features::formatting(snapshot)))
            .await
    }

    async fn diagnostic(&self, params: DocumentDiagnosticParams) -> Result<DocumentDiagnosticReportResult> {
        let items = self
            .0
            .answer(&params.text_document.uri, |snapshot| Some(features::diagnostics(snapshot)))
            .await?
            .unwrap_or_default();
        let full_document_diagnostic_report = FullDocumentDiagnosticReport { result_id: None, items };
        Ok(DocumentDiagnosticReport::Full(RelatedFullDocumentDiagnosticReport {
            related_documents: None,
            full_document_diagnostic_report,
        })
        .into())
    }

    async fn hover(&self, params: HoverParams) -> Result<Option<Hover>> {
        let TextDocumentPositionParams { text_document, position } = params.text_document_position_params;
        self.0.note_cursor(&text_document.uri, position);
        self.0.answer(&text_document.uri, move |snapshot| features::hover(snapshot, position)).await
    }

    async fn document_highlight(
        &self,
        params: DocumentHighlightParams,
    ) -> Result<Option<Vec<DocumentHighlight>>> {
        let TextDocumentPositionParams { text_document, position } = params.text_document_position_params;
        self.0.note_cursor(&text_document.uri, position);
        self.0.answer(&text_document.uri, move |snapshot| features::highlights(snapshot, position)).await
    }

    async fn completion(&self, params: CompletionParams) -> Result<Option<CompletionResponse>> {
        let TextDocumentPositionParams { text_document, position } = params.text_document_position;
        self.0.answer(&text_document.uri, move |snapshot| completion::at(snapshot, position)).await
    }

    async fn goto_definition(&self, params: GotoDefinitionParams) -> Result<Option<GotoDefinitionResponse>> {
        let TextDocumentPositionParams { text_document, position } = params.text_document_position_params;
        self.0.answer(&text_document.uri, move |snapshot| navigation::head(snapshot, position)).await
    }

    async fn references(&self, params: ReferenceParams) -> Result<Option<Vec<Location>>> {
        let TextDocumentPositionParams { text_document, position } = params.text_document_position;
        let state = self.0.clone();
        self.0
            .answer(&text_document.uri, move |snapshot| navigation::references(&state, snapshot, position))
            .await
    }

    async fn document_symbol(&self, params: DocumentSymbolParams) -> Result<Option<DocumentSymbolResponse>> {
        self.0
            .answer(&params.text_document.uri, |snapshot| Some(navigation::document_symbols(snapshot)))
            .await
    }

    async fn symbol(&self, params: WorkspaceSymbolParams) -> Result<Option<WorkspaceSymbolResponse>> {
        let state = self.0.clone();
        on_worker(move || Some(navigation::workspace_symbols(&state, &params.query))).await
    }

    async fn folding_range(&self, params: FoldingRangeParams) -> Result<Option<Vec<FoldingRange>>> {
        self.0.answer(&params.text_document.uri, |snapshot| Some(navigation::folds(snapshot))).await
    }

    async fn selection_range(&self, params: SelectionRangeParams) -> Result<Option<Vec<SelectionRange>>> {
        self.0
            .answer(&params.text_document.uri, move |snapshot| {
                Some(navigation::selections(snapshot, &params.positions))
            })
            .await
    }

    async fn code_lens(&self, params: CodeLensParams) -> Result<Option<Vec<CodeLens>>> {
        self.0.answer(&params.text_document.uri, |snapshot| Some(features::code_lenses(snapshot))).await
    }

    async fn execute_command(&self, params: ExecuteCommandParams) -> Result<Option<LSPAny>> {
        commands::execute(&self.0, params).await.map(Some)
    }

    async fn inlay_hint(&self, params: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
        self.0
            .answer(&params.text_document.uri, move |snapshot| {
                Some(features::inlay_hints(snapshot, params.range))
            })
            .await
    }

    async fn code_action(&self, params: CodeActionParams) -> Result<Option<CodeActionResponse>> {
        self.0.note_cursor(&params.text_document.uri, params.range.start);
        self.0
            .answer_if_current(&params.text_document.uri, move |snapshot| {
                Some(features::code_actions(snapshot, params.range, &params.context))
            })
            .await
    }

    async fn semantic_tokens_full(
        &self,
        params: SemanticTokensParams,
    ) -> Result<Option<SemanticTokensResult>> {
        self.0
            .answer(&params.text_document.uri, |snapshot| {
                features::all_semantic_tokens(snapshot).map(Into::into)
            })
            .await
    }

    async fn semantic_tokens_range(
        &self,
        params: SemanticTokensRangeParams,
    ) -> Result<Option<SemanticTokensRangeResult>> {
        self.0
            .answer(&params.text_document.uri, move |snapshot| {
                Some(features::semantic_tokens(snapshot, &snapshot.span(params.range)).into())
            })
            .await
    }
}
