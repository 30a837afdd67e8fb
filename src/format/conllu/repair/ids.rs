//! IDs out of sequence, where it is clear what the heads mean.

use rustc_hash::FxHashSet;

use crate::format::conllu::draft::{Draft, REFERENCES};
use crate::format::conllu::row::{Id, number};
use crate::format::conllu::{Column, Table};
use crate::format::replace;
use crate::sentence::items;

pub fn renumber(table: &Table) -> Option<String> {
    if table.comments.is_empty() && !super::starts_once(table) {
        return None;
    }
    if table.rows.iter().any(|(id, row)| id.is_none() || row.width != table.columns.count()) {
        return None;
    }
    after_a_typo(table).or_else(|| after_an_insertion_or_deletion(table))
}

/// The words that anything refers to.
fn references(table: &Table) -> FxHashSet<usize> {
    let mut references = FxHashSet::default();
    for (id, row) in &table.rows {
        let deps = row.get(Column::Deps).split('|').filter_map(|edge| edge.split(':').next());
        let stored = items(row.get(Column::Misc))
            .filter(|item| REFERENCES.contains(&item.0))
            .filter_map(|item| item.1);
        references.extend(
            deps.chain(stored).chain([row.get(Column::Head)]).filter_map(number).filter(|&word| word > 0),
        );
        if let Some(Id::Range(first, last)) = *id {
            references.extend([first, last]);
        }
    }
    references
}

/// One ID is wrong between right ones, so the heads still count by position.
fn after_a_typo(table: &Table) -> Option<String> {
    let words: Vec<_> = table.words().collect();
    let mut wrong =
        words.iter().zip(1..).filter(|(row, position)| number(row.get(Column::Id)) != Some(*position));
    let (row, position) =
        wrong.next().filter(|(_, position)| *position < words.len() && wrong.next().is_none())?;
    let typed = number(row.get(Column::Id))?;
    (typed <= words.len() || !references(table).contains(&typed))
        .then(|| replace(table.block, [(row.span(Column::Id), position.to_string())]))?
}

/// The heads name IDs. Each must name exactly one word, or renumbering would point it elsewhere.
fn after_an_insertion_or_deletion(table: &Table) -> Option<String> {
    let (references, mut draft) = (references(table), Draft::new(table.block, table.columns).ok()?);
    let mut seen = FxHashSet::default();
    for position in 0..draft.nodes.len() {
        match draft.nodes[position].id {
            Id::Word(word) if !seen.insert(word) => {
                if references.contains(&word) {
                    return None;
                }
                draft.nodes[position].id = draft.new_word().id;
            }
            _ => {}
        }
    }
    references.is_subset(&seen).then(|| draft.finish().ok()).flatten()
}
