//! Empty cells, and white space in cells.

use strum::VariantArray;

use super::characters::{is_space, may_have_space};
use super::{error, name};
use crate::finding::{Finding, Rule};
use crate::format::conllu::Column;
use crate::format::conllu::row::{Id, Row};
use crate::sentence::Span;

pub static RULES: &[&Rule] = &[
    &EMPTY_COLUMN,
    &INVALID_WHITESPACE,
    &INVALID_WHITESPACE_MWT,
    &LEADING_WHITESPACE,
    &TRAILING_WHITESPACE,
    &REPEATED_WHITESPACE,
];

static EMPTY_COLUMN: Rule = error(
    "empty-column",
    1,
    "No cell is empty. An underscore stands for no value.",
    "1 Go⇥⇥VERB _ _ 0 root _ _",
);

static INVALID_WHITESPACE: Rule = error(
    "invalid-whitespace",
    1,
    "Only FORM, LEMMA and MISC may hold white space.",
    "1 Go go VERB␣ _ _ 0 root _ _",
);

static INVALID_WHITESPACE_MWT: Rule = error(
    "invalid-whitespace-mwt",
    1,
    "A multiword token is one unbroken stretch of text that stands for several words, so it holds no \
     space.",
    "1-2 can␣not _ _ _ _ _ _ _ _
     1 can can AUX _ _ 0 root _ _
     2 not not PART _ _ 1 advmod _ _",
);

static LEADING_WHITESPACE: Rule = error(
    "leading-whitespace",
    1,
    "A cell does not start with white space, which is hard to see and makes it a different value.",
    "1 Go ␣go VERB _ _ 0 root _ _",
);

static TRAILING_WHITESPACE: Rule = error(
    "trailing-whitespace",
    1,
    "A cell does not end with white space, which is hard to see and makes it a different value.",
    "1 Go go␣ VERB _ _ 0 root _ _",
);

static REPEATED_WHITESPACE: Rule = error(
    "repeated-whitespace",
    1,
    "Spaces inside a cell come one at a time.",
    "1 10␣␣000 10000 NUM _ _ 0 root _ _",
);

pub fn check(id: Option<Id>, row: &Row, findings: &mut Vec<Finding>) {
    let spaced = may_have_space(row.line.text);
    for &column in Column::VARIANTS {
        if row.get(column).is_empty() {
            let message = format!("{} is empty; write _ for no value.", name(column));
            findings.push(EMPTY_COLUMN.at(row.span(column), message));
        } else if spaced {
            check_spaces(matches!(id, Some(Id::Range(..))), row, column, findings);
        }
    }
}

fn check_spaces(multiword: bool, row: &Row, column: Column, findings: &mut Vec<Finding>) {
    let (cell, start, name) = (row.get(column), row.span(column).start, name(column));
    for run in space_runs(cell) {
        let span = start + run.start..start + run.end;
        match column {
            Column::Form | Column::Lemma if multiword => {
                let message = format!("The {name} of a multiword token cannot hold white space.");
                return findings.push(INVALID_WHITESPACE_MWT.at(span, message));
            }
            Column::Form | Column::Lemma | Column::Misc => {
                if run.start == 0 {
                    findings.push(
                        LEADING_WHITESPACE.at(span.clone(), format!("{name} starts with white space.")),
                    );
                }
                if run.end == cell.len() {
                    findings
                        .push(TRAILING_WHITESPACE.at(span.clone(), format!("{name} ends with white space.")));
                }
                if cell[run].chars().nth(1).is_some() {
                    findings
                        .push(REPEATED_WHITESPACE.at(span, format!("{name} has several spaces in a row.")));
                }
            }
            _ => {
                return findings
                    .push(INVALID_WHITESPACE.at(span, format!("{name} cannot hold white space.")));
            }
        }
    }
}

fn space_runs(cell: &str) -> impl Iterator<Item = Span> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + cell[end..].find(is_space)?;
        end = cell.len() - cell[start..].trim_start_matches(is_space).len();
        Some(start..end)
    })
}
