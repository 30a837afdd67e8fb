//! Levels 1 and 2: the format, and the shape of the tree.

mod cells;
mod characters;
mod enhanced;
mod features;
mod file;
mod fingerprint;
mod heads;
mod ids;
mod layout;
mod metadata;
mod misc;
mod parallel;
mod tags;
#[cfg(test)]
mod tests;
mod text;

pub use file::{Facts, FileIndex};

use crate::finding::{Finding, Rule, Severity};
use crate::format::conllu::row::{Id, Row};
use crate::format::conllu::{Column, Table};
use crate::sentence::Span;

/// The official validator drops a sentence with one of these, and holds nothing in it against the next.
const UNSOUND: &[&str] = &[
    "invalid-head",
    "unknown-head",
    "head-self-loop",
    "multiple-roots",
    "non-tree",
    "invalid-feature",
    "invalid-deps",
    "invalid-ehead",
    "unknown-ehead",
];

pub fn rules() -> impl Iterator<Item = &'static Rule> {
    let level_1 = [characters::RULES, layout::RULES, cells::RULES, ids::RULES];
    let annotation = [tags::RULES, features::RULES, heads::RULES, enhanced::RULES, misc::RULES];
    let comments = [metadata::RULES, text::RULES, parallel::RULES, file::RULES];
    level_1.into_iter().chain(annotation).chain(comments).flatten().copied()
}

pub fn check(table: &Table, level: u8, findings: &mut Vec<Finding>) -> Facts {
    characters::check(table, findings);
    let layout = layout::check(table, findings);
    if !layout.has_rows {
        return Facts::default();
    }
    for (id, row) in whole_rows(table) {
        cells::check(id, row, findings);
    }
    let numbering = ids::check(table, findings);
    if level < 2 {
        heads::check_readable(table, numbering.as_ref(), findings);
        return Facts::default();
    }
    for (id, row) in nodes(table) {
        tags::check(id, row, table.columns, findings);
        if !matches!(id, Id::Range(..)) {
            features::check(row, findings);
        }
        misc::check(row, findings);
    }
    heads::check(table, numbering.as_ref(), findings);
    let enhanced = enhanced::check(table, numbering.as_ref(), findings);
    // Comments among the words are often those of a second sentence, run into the first.
    let comments = &table.comments[..layout.leading_comments];
    let in_order = comments.len() == table.comments.len();
    let text = metadata::text(table, comments, findings);
    let ends_without_space = text::check(table, numbering.as_ref(), text.filter(|_| in_order), findings);
    let is_sound = numbering.is_some() && !findings.iter().any(|finding| UNSOUND.contains(&finding.code));
    Facts {
        sent_id: metadata::sent_id(table, comments, findings),
        parallel_id: parallel::id(comments, findings),
        boundary: metadata::boundary(comments, findings),
        ends_without_space,
        is_sound,
        enhanced: enhanced.filter(|_| is_sound),
    }
}

/// Every row with its ID. A CoNLL-U Plus file with no ID column holds words alone.
fn rows<'t, 'a>(table: &'t Table<'a>) -> impl Iterator<Item = (Option<Id>, &'t Row<'a>)> {
    let numbered = has(table, Column::Id);
    (1..)
        .zip(&table.rows)
        .map(move |(word, (id, row))| (if numbered { *id } else { Some(Id::Word(word)) }, row))
}

/// The rows whose cells are where they should be.
fn whole_rows<'t, 'a>(table: &'t Table<'a>) -> impl Iterator<Item = (Option<Id>, &'t Row<'a>)> {
    rows(table).filter(|(_, row)| row.width == table.columns.count() && !layout::is_stray(row, table.columns))
}

/// The whole rows that are known to be a word, a multiword token or an empty node.
fn nodes<'t, 'a>(table: &'t Table<'a>) -> impl Iterator<Item = (Id, &'t Row<'a>)> {
    whole_rows(table).filter_map(|(id, row)| Some((id?, row)))
}

fn has(table: &Table, column: Column) -> bool {
    table.columns.position(column).is_some()
}

fn name(column: Column) -> &'static str {
    column.into()
}

/// The parts of a text that begins at `start`, between ASCII separators, each with its place.
fn parts(text: &str, start: usize, separator: u8) -> impl Iterator<Item = (Span, &str)> + Clone {
    let mut next = 0;
    std::iter::from_fn(move || {
        let (from, rest) = (start + next, text.get(next..)?);
        let part = &rest[..memchr::memchr(separator, rest.as_bytes()).unwrap_or(rest.len())];
        next += part.len() + 1;
        Some((from..from + part.len(), part))
    })
}

const fn error(code: &'static str, level: u8, reason: &'static str, example: &'static str) -> Rule {
    Rule { code, level, severity: Severity::Error, reason, example }
}

const fn warning(code: &'static str, level: u8, reason: &'static str, example: &'static str) -> Rule {
    Rule { code, level, severity: Severity::Warning, reason, example }
}
