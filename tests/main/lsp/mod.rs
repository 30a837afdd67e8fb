//! `ikari lsp`

mod actions;
mod diagnostics;
mod edits;
mod hover;
mod lifecycle;
mod project;
mod review;
mod tokens;
