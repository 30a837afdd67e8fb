//! Level 4: a typo is marked on a multiword token or on its words.

use super::word::Word;
use crate::finding::{Finding, Rule, Severity};
use crate::format::conllu::row::Id;
use crate::format::conllu::{Column, Table};

pub static RULES: &[&Rule] = &[&MWT_TYPO_REPEATED_AT_WORD];

static MWT_TYPO_REPEATED_AT_WORD: Rule = Rule {
    code: "mwt-typo-repeated-at-word",
    level: 4,
    severity: Severity::Error,
    reason: "When a multiword token has Typo=Yes, its words are given in their right spelling and do not \
             repeat the feature.",
    example: "1-2 cannott _ _ _ Typo=Yes _ _ _ _
              1 can can AUX _ _ 0 root _ _
              2 not _ PART _ Typo=Yes 1 advmod _ _",
};

pub fn check(table: &Table, findings: &mut Vec<Finding>) {
    let mut misspelt = None;
    for (id, row) in table.rows.iter().filter(|(_, row)| row.width == table.columns.count()) {
        let word = Word::new(row, 0, false);
        match *id {
            _ if word.feature("Typo") != Some("Yes") => {}
            Some(Id::Range(first, last)) => misspelt = Some(first..=last),
            Some(Id::Word(id)) if misspelt.as_ref().is_some_and(|token| token.contains(&id)) => {
                let message = "the multiword token already has Typo=Yes";
                findings.push(MWT_TYPO_REPEATED_AT_WORD.at(word.span(Column::Feats), message));
            }
            _ => {}
        }
    }
}
