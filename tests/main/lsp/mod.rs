//! `ikari lsp`

mod actions;
mod clients;
mod diagnostics;
mod edits;
mod faults;
mod fixes;
mod hover;
mod lifecycle;
mod navigation;
mod project;
mod review;
mod tokens;
