//! The open document, and the editor's features as plain data with byte ranges.

pub mod actions;
pub mod arcs;
pub mod card;
mod cell;
pub mod completion;
pub mod diagnostics;
mod document;
pub mod explain;
pub mod fixes;
mod glossary;
pub mod hints;
pub mod hover;
pub mod navigation;
mod operations;
pub mod outline;
mod passage;
pub mod review;
pub mod scan;
pub mod selection;
mod summary;
pub mod text_tree;
pub mod tokens;
mod usage;

pub use document::Document;
pub use passage::{Passage, guarded};
