//! What the server sends unasked: diagnostics, and news of changed settings.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

use tower_lsp_server::ls_types::{
    Diagnostic, DiagnosticSeverity, MessageType, NumberOrString, Position, Range, Uri,
};

use super::features;
use super::state::State;
use super::worker::on_worker;

/// Neovim watches no files on Linux, so the server looks for itself.
const WATCH_INTERVAL: Duration = Duration::from_millis(400);
/// Lets a burst of edits arrive before any is analysed.
const SETTLE: Duration = Duration::from_millis(2);

/// Sends the diagnostics of the document's present version, unless a later one overtakes it.
pub fn diagnostics(state: &Arc<State>, uri: Uri) {
    let Some(version) = state
        .snapshot(&uri)
        .map(|snapshot| snapshot.document.version)
        .filter(|_| !state.abilities().pulls_diagnostics)
    else {
        return;
    };
    let state = state.clone();
    tokio::spawn(async move {
        tokio::time::sleep(SETTLE).await;
        let current = || state.snapshot(&uri).filter(|snapshot| snapshot.document.version == version);
        let Some(snapshot) = current() else { return };
        // Before its turn, so that opening a large file holds up no other.
        on_worker(move || snapshot.document.analyse_next(usize::MAX)).await.ok();
        let _turn = state.publishing.lock().await;
        let Some(snapshot) = current() else { return };
        let (uri, project) = (snapshot.uri.clone(), snapshot.document.project().clone());
        let Ok(diagnostics) = on_worker(move || features::diagnostics(&snapshot)).await else { return };
        if current().is_some_and(|now| Arc::ptr_eq(now.document.project(), &project)) {
            state.client.publish_diagnostics(uri, diagnostics, Some(version)).await;
        }
    });
}

pub async fn watch_projects(state: Arc<State>) {
    loop {
        tokio::time::sleep(WATCH_INTERVAL).await;
        reload_projects(&state).await;
    }
}

pub async fn reload_projects(state: &Arc<State>) {
    state.projects.forget_changed();
    let changed = state.reassign_projects();
    if !changed.is_empty() {
        changed.into_iter().for_each(|uri| diagnostics(state, uri));
        tokio::spawn(ask_for_refresh(state.clone()));
    }
    project_problems(state).await;
}

/// A refusal only means that the client shows the old results a little longer.
async fn ask_for_refresh(state: Arc<State>) {
    let (client, abilities) = (&state.client, state.abilities());
    if abilities.pulls_diagnostics && abilities.refreshes_diagnostics {
        client.workspace_diagnostic_refresh().await.ok();
    }
    if abilities.refreshes_hints {
        client.inlay_hint_refresh().await.ok();
    }
    if abilities.refreshes_lenses {
        client.code_lens_refresh().await.ok();
    }
    if abilities.refreshes_tokens {
        client.semantic_tokens_refresh().await.ok();
    }
}

/// Shows a bad setting or lexicon row on its own line, and says once that there is one.
async fn project_problems(state: &State) {
    let Some((old, new)) = state.projects.changed_problems() else { return };
    for path in old.iter().chain(&new).filter_map(|problem| problem.path.as_ref()).collect::<BTreeSet<_>>() {
        let diagnostics =
            new.iter().filter(|problem| problem.path.as_ref() == Some(path)).map(|problem| Diagnostic {
                range: Range::new(
                    Position::new(problem.line as u32 - 1, 0),
                    Position::new(problem.line as u32, 0),
                ),
                severity: Some(DiagnosticSeverity::ERROR),
                code: Some(NumberOrString::String("invalid-project-file".into())),
                source: Some("ikari".into()),
                message: problem.message.clone(),
                ..Diagnostic::default()
            });
        if let Some(uri) = Uri::from_file_path(path) {
            state.client.publish_diagnostics(uri, diagnostics.collect(), None).await;
        }
    }
    if let Some(problem) = new.iter().find(|problem| !old.contains(problem)) {
        state.client.show_message(MessageType::WARNING, format!("ikari: {problem}")).await;
    }
}
