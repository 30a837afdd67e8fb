//! Runs work off the handlers' thread, and tells it when nobody waits for it any more.

use std::cell::RefCell;
use std::sync::{Arc, Weak};

use tower_lsp_server::jsonrpc::{Error, Result};

use crate::engine::guarded;

thread_local! {
    /// Dangles once the request that this thread works for is cancelled.
    static REQUEST: RefCell<Option<Weak<()>>> = const { RefCell::new(None) };
}

pub async fn on_worker<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    let waiting = Arc::new(());
    let request = Arc::downgrade(&waiting);
    let outcome = tokio::task::spawn_blocking(move || {
        REQUEST.set(Some(request));
        is_wanted().then(|| guarded(work))
    });
    let outcome = outcome.await.ok().flatten().ok_or_else(Error::internal_error)?;
    outcome.map_err(|fault| Error { message: fault.message.into(), ..Error::internal_error() })
}

/// Long work asks between its steps.
pub fn is_wanted() -> bool {
    REQUEST.with_borrow(|request| request.as_ref().is_none_or(|request| request.strong_count() > 0))
}
