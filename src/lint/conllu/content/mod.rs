//! Levels 3 to 5: what the guidelines ask of the annotation.

use super::tree::Tree;
use crate::format::conllu::Table;
use crate::lexicon::LanguageData;
use crate::lint::{Finding, Rule};

pub fn rules() -> impl Iterator<Item = &'static Rule> {
    [].into_iter()
}

pub fn check(
    _table: &Table,
    _tree: Option<&Tree>,
    _level: u8,
    _data: Option<&LanguageData>,
    _findings: &mut Vec<Finding>,
) {
}
