//! CoNLL-U and CoNLL-U Plus.

mod columns;
pub mod draft;
mod labels;
pub mod operation;
mod read;
pub mod repair;
mod revise;
pub mod row;
pub mod syntax;
mod table;
pub mod tags;
pub mod validation;
mod write;

pub use columns::{Column, Columns};
pub use read::read;
pub use revise::revise;
pub use table::Table;
pub use write::write;
