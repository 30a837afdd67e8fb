//! The open document, and the editor's features as plain data with byte ranges.

mod action;
pub mod actions;
pub mod arcs;
mod cell;
pub mod completion;
pub mod diagnostics;
mod document;
mod glossary;
pub mod hints;
pub mod hover;
pub mod navigation;
mod operations;
pub mod outline;
pub mod repairs;
pub mod review;
pub mod scan;
pub mod selection;
mod summary;
pub mod text_tree;
pub mod tokens;
pub mod undecided;
mod usage;

pub use action::Action;
pub use document::Document;
