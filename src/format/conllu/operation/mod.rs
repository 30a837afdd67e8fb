//! Changes to the words and sentences of a CoNLL-U file, in any language.
//!
//! An operation takes a [`Draft`] and the position of a row in it. It leaves the numbering and
//! `# text` to [`Draft::finish`], and mends the rest with `graph`, `labels` and `tokens`.

mod delete_word;
mod empty_node;
#[cfg(test)]
mod generate;
mod graph;
#[cfg(test)]
mod group_tests;
mod insert_word;
mod join_sentences;
mod labels;
mod merge_words;
mod multiword;
mod split_sentence;
mod split_word;
#[cfg(test)]
mod tests;
mod tokens;

use rustc_hash::FxHashSet;

use super::draft::Draft;
use super::row::Id;
use super::{Column, Columns};

pub struct Operation {
    pub title: String,
    /// The text that replaces the block, or the reason why there is none.
    pub block: Result<String, String>,
}

#[derive(Debug, Clone, Copy)]
pub struct Cursor {
    pub row: usize,
    /// The last row of the selection.
    pub last_row: usize,
    /// The byte of FORM that the cursor is at.
    pub in_form: Option<usize>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Side {
    Before,
    After,
}

/// `None` for a sentence in which it is unclear what a number refers to.
pub fn open(block: &str, columns: &Columns) -> Option<Draft> {
    let mut draft = Draft::new(block, columns).ok()?;
    let ids: FxHashSet<_> = draft.nodes.iter().map(|node| node.id).collect();
    let is_missing = |name: &str| Id::parse(name).is_some_and(|id| !ids.contains(&id));
    let is_sound = draft.is_in_sequence()
        && draft.nodes.iter().any(|node| node.is_word())
        && tokens::ranges_are_sound(&draft)
        && !draft.nodes.iter().any(|node| {
            is_missing(node.get(Column::Head)) || node.deps().iter().any(|(head, _)| is_missing(head))
        });
    // A stale reference would come to name whichever word gets its number.
    labels::redirect(&mut draft, |id| !ids.contains(&id), |_| None);
    is_sound.then_some(draft)
}

/// What can be done at a row. `new_sent_id` makes an unused sent_id out of this sentence's.
pub fn at(draft: &Draft, cursor: Cursor, new_sent_id: impl FnOnce(&str) -> String) -> Vec<Operation> {
    let row = cursor.row;
    let Some(node) = draft.nodes.get(row) else { return Vec::new() };
    let operations = match node.id {
        Id::Word(_) => vec![
            Some(insert_word::propose(draft, row, Side::Before)),
            Some(insert_word::propose(draft, row, Side::After)),
            Some(delete_word::propose(draft, row)),
            split_word::propose(draft, row, cursor.in_form),
            merge_words::propose(draft, row),
            multiword::make(draft, row, cursor.last_row),
            multiword::dissolve(draft, row),
            empty_node::add(draft, row, Side::Before),
            empty_node::add(draft, row, Side::After),
            split_sentence::propose(draft, row, new_sent_id),
        ],
        Id::Range(..) => {
            vec![multiword::dissolve(draft, row + 1), split_sentence::propose(draft, row + 1, new_sent_id)]
        }
        Id::Empty(..) => vec![empty_node::add(draft, row, Side::After), Some(empty_node::delete(draft, row))],
    };
    operations.into_iter().flatten().collect()
}

pub use join_sentences::propose as join;

impl Operation {
    fn new(title: String, draft: &Draft, change: impl FnOnce(&mut Draft) -> Result<(), String>) -> Operation {
        let mut draft = draft.clone();
        Operation { title, block: change(&mut draft).and_then(|()| draft.finish()) }
    }
}

impl Side {
    fn name(self) -> &'static str {
        match self {
            Side::Before => "before",
            Side::After => "after",
        }
    }
}

/// A row's FORM, for a title.
fn quoted(draft: &Draft, row: usize) -> String {
    format!("“{}”", draft.nodes[row].get(Column::Form))
}
