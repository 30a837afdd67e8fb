//! The Language Server Protocol. No other module knows its types or its position encodings.

mod abilities;
mod background;
mod capabilities;
mod command;
mod commands;
mod completion;
mod features;
mod handlers;
mod index;
mod memory;
mod navigation;
mod position;
mod projects;
mod publish;
mod review;
mod search;
mod snapshot;
mod state;
mod transport;
mod worker;

use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use tower_lsp_server::LspService;

use handlers::Handlers;
use state::State;

/// Serves on standard input and output until the editor says `exit`, or goes away.
pub fn serve() -> std::io::Result<ExitCode> {
    memory::configure();
    let runtime = tokio::runtime::Builder::new_current_thread().enable_time().build()?;
    let (service, socket) = LspService::build(|client| Handlers(Arc::new(State::new(client)))).finish();
    let state = service.inner().0.clone();
    runtime.block_on(transport::serve(service, socket));
    // A worker may still be busy with what nobody wants any more.
    runtime.shutdown_background();
    Ok(if state.shut_down.load(Ordering::Relaxed) { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
