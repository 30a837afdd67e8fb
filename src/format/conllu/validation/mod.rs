//! The tests of the official UD validator, under its test ids.

mod content;
mod language_data;
mod structure;
mod tree;

use super::Table;
use crate::finding::{Finding, Rule};
pub use language_data::LanguageData;
use tree::Tree;

/// What one block contributes to the file-wide tests.
#[derive(Debug, Default)]
pub struct Facts {
    structure: structure::Facts,
    content: content::Facts,
}

impl Facts {
    /// These are faults only if the file has features somewhere.
    pub fn missing_features(&self) -> impl Iterator<Item = Finding> {
        self.content.missing_features()
    }
}

/// Sees the blocks of a file in order.
#[derive(Default)]
pub struct FileIndex {
    structure: structure::FileIndex,
    content: content::FileIndex,
}

impl FileIndex {
    pub fn for_next_file(self) -> FileIndex {
        FileIndex { structure: self.structure.for_next_file(), ..FileIndex::default() }
    }

    /// The faults that this block has in the light of those before it; spans are in the block.
    pub fn observe(&mut self, facts: &Facts, findings: &mut Vec<Finding>) {
        self.structure.observe(&facts.structure, findings);
        self.content.observe(&facts.content, findings);
    }

    /// Until then, [`Facts::missing_features`] are held back.
    pub fn has_features(&self) -> bool {
        self.content.has_features()
    }

    /// A fault of the whole file, which is shown on its last block.
    pub fn finish(&self) -> Option<Finding> {
        self.content.finish()
    }
}

pub fn rules() -> impl Iterator<Item = &'static Rule> {
    structure::rules().chain(content::rules())
}

/// The faults of one block, and what [`FileIndex`] needs to find those that involve other blocks.
pub fn check(table: &Table, level: u8, data: Option<&LanguageData>) -> (Vec<Finding>, Facts) {
    let mut findings = Vec::new();
    let mut facts = Facts { structure: structure::check(table, level, &mut findings), ..Facts::default() };
    if level >= 3 {
        facts.content = content::check(table, Tree::of(table).as_ref(), level, data, &mut findings);
    }
    findings.sort_by_key(|finding| finding.span.start);
    (findings, facts)
}
