//! Work that nobody waits for: analysing a large file, packing it, and indexing the workspace.

use std::sync::Arc;
use std::sync::atomic::{AtomicI32, Ordering};
use std::time::Duration;

use tower_lsp_server::ls_types::{ProgressToken, Uri};

use super::memory;
use super::snapshot::Snapshot;
use super::state::State;
use super::worker::on_worker;

/// Sentences between two reports of progress. A file with no more is done before anyone would look.
const STEP: usize = 2000;
/// The files that the editor opens at start come first.
const INDEX_DELAY: Duration = Duration::from_secs(5);
const PAUSE_IN_TYPING: Duration = Duration::from_millis(250);

/// Analyses a document that was just opened, with progress, for as long as it stays open.
pub async fn analyse(state: Arc<State>, uri: Uri) {
    static TOKENS: AtomicI32 = AtomicI32::new(0);
    let Some(total) = state
        .snapshot(&uri)
        .map(|snapshot| snapshot.document.stale_blocks().len())
        .filter(|&total| total > STEP)
    else {
        return;
    };
    let token = ProgressToken::Number(TOKENS.fetch_add(1, Ordering::Relaxed));
    // A client that is slow to answer must not hold up the work.
    let created = state.abilities().shows_progress
        && matches!(
            tokio::time::timeout(
                Duration::from_secs(1),
                state.client.create_work_done_progress(token.clone())
            )
            .await,
            Ok(Ok(()))
        );
    let progress = if created {
        Some(state.client.progress(token, "ikari: analysing").with_percentage(0).begin().await)
    } else {
        None
    };
    while let Some(snapshot) = state.snapshot(&uri)
        && let Ok(left @ 1..) = on_worker(move || snapshot.document.analyse_next(STEP)).await
    {
        if let Some(progress) = &progress {
            progress.report((total.saturating_sub(left) * 100 / total) as u32).await;
        }
    }
    if let Some(progress) = progress {
        progress.finish().await;
    }
    memory::release().await;
}

/// Keeps memory flat over a long day of edits.
pub fn pack_in_a_pause(state: &Arc<State>, uri: &Uri) {
    let Some(Snapshot { uri, document, .. }) = state.snapshot(uri).filter(|now| now.document.needs_packing())
    else {
        return;
    };
    let (state, version) = (state.clone(), document.version);
    tokio::spawn(async move {
        tokio::time::sleep(PAUSE_IN_TYPING).await;
        let Some(snapshot) = state.snapshot(&uri).filter(|now| now.document.version == version) else {
            return;
        };
        on_worker(move || state.replace(&snapshot, snapshot.document.packed())).await.ok();
        memory::release().await;
    });
}

/// On one thread, so that the editor keeps a core.
pub async fn index_workspace(state: Arc<State>) {
    tokio::time::sleep(INDEX_DELAY).await;
    let index = move || {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().ok()?;
        pool.install(|| state.closed_files().iter().for_each(|path| drop(state.queue_of_closed(path))));
        Some(())
    };
    on_worker(index).await.ok();
    memory::release().await;
}
