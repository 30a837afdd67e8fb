//! Levels 1 and 2: the format, and the shape of the tree.

use crate::format::conllu::Table;
use crate::lint::{Finding, Rule};

/// What one block contributes to the file-wide tests.
#[derive(Debug, Default)]
pub struct Facts;

/// Sees the blocks of a file in order.
#[derive(Default)]
pub struct FileIndex;

impl FileIndex {
    /// The faults that this block has in the light of those before it; spans are in the block.
    pub fn observe(&mut self, _facts: &Facts, _findings: &mut Vec<Finding>) {}
}

pub fn rules() -> impl Iterator<Item = &'static Rule> {
    [].into_iter()
}

pub fn check(_table: &Table, _level: u8, _findings: &mut Vec<Finding>) -> Facts {
    Facts
}
