//! Repairs of CoNLL-U that have one right answer, and so may run in bulk.

mod ids;
mod metadata;
mod order;
mod suggestion;
mod whitespace;

pub use metadata::SentenceIds;
pub use suggestion::{nearest, nearest_tag};

use super::{Column, Table};
use crate::finding::Finding;
use crate::format::{Line, lines, replace};

pub struct Repair {
    pub title: &'static str,
    codes: &'static [&'static str],
    /// Repairs every place in the block that it safely can.
    make: fn(&Table) -> Option<String>,
}

/// In the order in which they are best made.
static REPAIRS: &[Repair] = &[
    Repair { title: "Use LF line ends", codes: &["non-unix-newline"], make: whitespace::line_ends },
    Repair { title: "Normalise to NFC", codes: &["unicode-normalization"], make: whitespace::normalisation },
    Repair {
        title: "Separate the columns with single tabs",
        codes: &["number-of-columns", "invalid-line"],
        make: whitespace::tabs,
    },
    Repair {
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
        make: whitespace::stray,
    },
    Repair {
        title: "End the sentence with one empty line",
        codes: &["missing-empty-line", "empty-sentence", "extra-empty-line", "pseudo-empty-line"],
        make: whitespace::blank_lines,
    },
    Repair {
        title: "Part the two sentences with an empty line",
        codes: &["misplaced-comment"],
        make: whitespace::part_sentences,
    },
    Repair { title: "Renumber the words", codes: &["word-id-sequence"], make: ids::renumber },
    Repair {
        title: "Sort the features",
        codes: &["unsorted-features", "unsorted-feature-values"],
        make: order::features,
    },
    Repair {
        title: "Sort the enhanced dependencies",
        codes: &["unsorted-deps", "unsorted-deps-2", "repeated-deps"],
        make: order::deps,
    },
    Repair {
        title: "Set SpaceAfter from the text",
        codes: &["missing-spaceafter", "text-form-mismatch", "nospaceafter-yes", "spaceafter-value"],
        make: metadata::space_after,
    },
    Repair { title: "Add a sent_id", codes: &["missing-sent-id"], make: metadata::sent_id },
    Repair { title: "Add the text from the words", codes: &["missing-text"], make: metadata::text },
];

impl Repair {
    /// The repaired block, if that differs. A new sent_id is left for [`SentenceIds::fill_in`].
    pub fn apply(&self, table: &Table) -> Option<String> {
        (self.make)(table).filter(|repaired| repaired != table.block)
    }
}

pub fn for_code(code: &str) -> impl Iterator<Item = &'static Repair> {
    REPAIRS.iter().filter(move |repair| repair.codes.contains(&code))
}

pub fn is_repairable(code: &str) -> bool {
    for_code(code).next().is_some()
}

/// The block after the first repair that answers one of its findings and changes it.
pub fn first(table: &Table, findings: &[Finding]) -> Option<String> {
    let mut wanted =
        REPAIRS.iter().filter(|repair| findings.iter().any(|finding| repair.codes.contains(&finding.code)));
    wanted.find_map(|repair| repair.apply(table))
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
