//! The open document, and the editor's features as plain data with byte ranges.

pub mod actions;
pub mod arcs;
pub mod card;
pub mod diagnostics;
mod document;
pub mod explain;
pub mod fixes;
pub mod hints;
pub mod hover;
mod passage;
pub mod review;
mod summary;
pub mod text_tree;
pub mod tokens;

pub use document::Document;
pub use passage::{Passage, guarded};
