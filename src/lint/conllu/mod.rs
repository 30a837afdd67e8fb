//! The tests of the official UD validator, under its test ids.

mod content;
mod structure;
mod tree;

pub use structure::{Facts, FileIndex};

use super::{Finding, Rule};
use crate::format::conllu::Table;
use crate::project::Project;
use tree::Tree;

pub fn rules() -> impl Iterator<Item = &'static Rule> {
    structure::rules().chain(content::rules())
}

/// The faults of one block, and what [`FileIndex`] needs to find those that involve other blocks.
pub fn check(table: &Table, project: &Project) -> (Vec<Finding>, Facts) {
    let level = project.settings.validation.level;
    let mut findings = Vec::new();
    let facts = structure::check(table, level, &mut findings);
    if level >= 3 {
        content::check(table, Tree::of(table).as_ref(), level, project.language_data.as_ref(), &mut findings);
    }
    findings.sort_by_key(|finding| finding.span.start);
    (findings, facts)
}
