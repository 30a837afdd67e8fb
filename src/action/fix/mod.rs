//! Repairs of CoNLL-U that have one right answer, and so may run in bulk.

mod ids;
mod metadata;
mod order;
mod suggestion;
#[cfg(test)]
mod tests;
mod whitespace;

pub use metadata::SentenceIds;
pub use suggestion::{nearest, nearest_tag};

use crate::format::conllu::{Column, Table};
use crate::format::{Format, Line, ended_by_carriage_return_alone, limits, lines, replace};
use crate::lint::{self, Severities};
use crate::project::Project;
use crate::sentence::Span;

/// One repair uncovers the next: tabs, then IDs, then the text.
const MAX_ROUNDS: usize = 24;

pub struct Fix {
    pub title: &'static str,
    codes: &'static [&'static str],
    /// Repairs every place in the block that it safely can.
    repair: fn(&Table) -> Option<String>,
}

/// In the order in which they are best made.
static FIXES: &[Fix] = &[
    Fix { title: "Use LF line ends", codes: &["non-unix-newline"], repair: whitespace::line_ends },
    Fix { title: "Normalise to NFC", codes: &["unicode-normalization"], repair: whitespace::normalisation },
    Fix {
        title: "Separate the columns with single tabs",
        codes: &["number-of-columns", "invalid-line"],
        repair: whitespace::tabs,
    },
    Fix {
        title: "Remove the stray white space",
        codes: &[
            "leading-whitespace",
            "trailing-whitespace",
            "repeated-whitespace",
            "invalid-whitespace",
            "text-trailing-whitespace",
            "misc-extra-space",
            "invalid-line",
            "invalid-word-id",
            "invalid-sent-id",
        ],
        repair: whitespace::stray,
    },
    Fix {
        title: "End the sentence with one empty line",
        codes: &["missing-empty-line", "empty-sentence", "extra-empty-line", "pseudo-empty-line"],
        repair: whitespace::blank_lines,
    },
    Fix {
        title: "Part the two sentences with an empty line",
        codes: &["misplaced-comment"],
        repair: whitespace::part_sentences,
    },
    Fix { title: "Renumber the words", codes: &["word-id-sequence"], repair: ids::renumber },
    Fix {
        title: "Sort the features",
        codes: &["unsorted-features", "unsorted-feature-values"],
        repair: order::features,
    },
    Fix {
        title: "Sort the enhanced dependencies",
        codes: &["unsorted-deps", "unsorted-deps-2", "repeated-deps"],
        repair: order::deps,
    },
    Fix {
        title: "Set SpaceAfter from the text",
        codes: &["missing-spaceafter", "text-form-mismatch", "nospaceafter-yes", "spaceafter-value"],
        repair: metadata::space_after,
    },
    Fix { title: "Add a sent_id", codes: &["missing-sent-id"], repair: metadata::sent_id },
    Fix { title: "Add the text from the words", codes: &["missing-text"], repair: metadata::text },
];

impl Fix {
    /// The repaired block, if that differs. A new sent_id is left for [`SentenceIds::fill_in`].
    pub fn apply(&self, table: &Table) -> Option<String> {
        (self.repair)(table).filter(|repaired| repaired != table.block)
    }
}

pub fn for_code(code: &str) -> impl Iterator<Item = &'static Fix> {
    FIXES.iter().filter(move |fix| fix.codes.contains(&code))
}

pub fn is_fixable(code: &str) -> bool {
    for_code(code).next().is_some()
}

/// Repairs until nothing more can be; `None` if nothing could. Codes that are off are left alone.
pub fn all(block: &str, format: &Format, project: &Project, severities: &Severities) -> Option<String> {
    let Format::Conllu(columns) = format else { return None };
    if limits::of_block(block).is_some() || ended_by_carriage_return_alone(block).is_some() {
        return None;
    }
    let mut repaired: Option<String> = None;
    for _ in 0..MAX_ROUNDS {
        let table = Table::new(repaired.as_deref().unwrap_or(block), columns);
        let (mut findings, _) = lint::conllu::check(&table, project);
        severities.apply(&mut findings);
        let mut wanted =
            FIXES.iter().filter(|fix| findings.iter().any(|finding| fix.codes.contains(&finding.code)));
        let Some(next) = wanted.find_map(|fix| fix.apply(&table)) else { break };
        if format.blocks(&next).nth(1).is_some() {
            let repair = |span: Span| {
                all(&next[span.clone()], format, project, severities).unwrap_or_else(|| next[span].into())
            };
            return Some(format.blocks(&next).map(repair).collect());
        }
        repaired = Some(next);
    }
    repaired
}

/// Whether a block is a sentence's comments alone. The next one is then its words, and needs no new ID.
pub fn is_stranded_heading(block: &str) -> bool {
    let mut filled = lines(block).map(Line::without_byte_order_mark).filter(|line| !line.is_blank());
    (block.contains("sent_id") || block.contains("# text")) && filled.all(|line| line.text.starts_with('#'))
}

/// Whether the words are all of one sentence, as far as their IDs show. A stray blank line makes a
/// block that starts late, and a missing one a block that starts twice.
fn starts_once(table: &Table) -> bool {
    let mut starts = table.words().map(|row| matches!(row.get(Column::Id), "1" | "_"));
    starts.next() == Some(true)
        && (table.columns.position(Column::Id).is_none() || !starts.any(|starts| starts))
}
