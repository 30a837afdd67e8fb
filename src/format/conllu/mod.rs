//! CoNLL-U and CoNLL-U Plus.

mod columns;
mod draft;
mod labels;
mod read;
mod revise;
mod row;
pub mod syntax;
mod write;

pub use columns::{Column, Columns};
pub use read::read;
pub use revise::revise;
pub use write::write;
