//! The built binary, used as editors and shells use it. One test binary, so that it links once.

mod cli;
mod layers;
mod lsp;
mod support;
