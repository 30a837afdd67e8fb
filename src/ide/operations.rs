//! The word and sentence operations for a place in a CoNLL-U document.

use std::hash::BuildHasher;

use memchr::memmem::Finder;
use ropey::Rope;
use rustc_hash::FxBuildHasher;

use super::Document;
use super::action::Action;
use crate::format::conllu::operation::{self, Cursor, Operation};
use crate::format::conllu::{Column, Table};
use crate::format::{MAX_BLOCK_BYTES, TextEdit};
use crate::language::ActionKind;
use crate::sentence::Span;

/// The largest file that is searched for a sent_id, as that happens on every move of the cursor.
const SEARCHED_BYTES: usize = 4 << 20;

pub fn at(document: &Document, span: Span) -> Vec<Action> {
    let index = document.index_at(span.start);
    let block = document.block(index);
    let Some(columns) = block.columns() else { return Vec::new() };
    let Some(draft) = operation::open(&block.text, columns) else { return Vec::new() };
    let action = |old: &str, Operation { title, block: new }| {
        let edit = new.map(|new| TextEdit::spanning(old, new));
        let edits = edit.map(|edit| vec![TextEdit { span: block.absolute(&edit.span), ..edit }]);
        Action { title, kind: ActionKind::Rewrite, edits }
    };
    let selection = span.start - block.start..span.end.saturating_sub(block.start);
    let new_sent_id = |old: &str| unused_sent_id(document.rope(), old, &block.text, span.start);
    let operations = cursor(&Table::new(&block.text, columns), selection)
        .map(|cursor| operation::at(&draft, cursor, new_sent_id));
    let mut actions: Vec<_> =
        operations.into_iter().flatten().map(|operation| action(&block.text, operation)).collect();
    if index + 1 < document.block_count() && document.block_span(index + 1).len() <= MAX_BLOCK_BYTES {
        let next = document.block(index + 1).text;
        let join = operation::open(&next, columns).map(|next| operation::join(&draft, next));
        actions.extend(join.map(|join| action(&[&*block.text, &*next].concat(), join)));
    }
    actions
}

fn cursor(table: &Table, selection: Span) -> Option<Cursor> {
    let row = table
        .rows
        .iter()
        .position(|(_, row)| (row.line.start..=row.line.span().end).contains(&selection.start))?;
    // A selection of whole lines ends at the start of the line after them.
    let last_row =
        table.rows.iter().rposition(|(_, row)| row.line.start < selection.end).unwrap_or(row).max(row);
    let form = table.rows[row].1.span(Column::Form);
    let in_form = form.contains(&selection.start).then(|| selection.start - form.start);
    Some(Cursor { row, last_row, in_form })
}

/// `s1b`, or the first free letter; in a file too large to search, a hash of the place of the cut.
fn unused_sent_id(rope: &Rope, old: &str, block: &str, offset: usize) -> String {
    // What follows a slash names the language in a parallel treebank.
    let (stem, language) = old.split_at(old.find('/').unwrap_or(old.len()));
    let letters = ('b'..='z').filter(|_| rope.len_bytes() <= SEARCHED_BYTES);
    letters
        .map(|letter| format!("{stem}{letter}{language}"))
        .find(|id| !contains(rope, id.as_bytes()))
        .unwrap_or_else(|| format!("{stem}-{:08x}{language}", FxBuildHasher.hash_one((block, offset)) as u32))
}

fn contains(rope: &Rope, needle: &[u8]) -> bool {
    let finder = Finder::new(needle);
    // It begins with the end of the chunk before, as a match may lie across two.
    let mut window = Vec::new();
    rope.chunks().any(|chunk| {
        window.drain(..window.len().saturating_sub(needle.len()));
        window.extend_from_slice(chunk.as_bytes());
        finder.find(&window).is_some()
    })
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::fixture::table;

    const TWO: &str = "# sent_id = s1\n# text = Go 𠮷田ya\n1 Go go VERB _ _ 0 root _ _\n\
        2 𠮷田 _ X _ _ 1 dep _ SpaceAfter=No\n3 ya _ X _ _ 1 dep _ _\n\n\
        # sent_id = s1b\n# text = No\n1 No no INTJ _ _ 0 root _ _";

    /// The file after the action, for a selection from one piece of its text up to another.
    fn apply(from: &str, to: &str, title: &str) -> String {
        let mut text = table(TWO);
        let document = Document::new(&text, None, Arc::default());
        let actions = at(&document, text.find(from).unwrap()..text.find(to).unwrap());
        let action = actions.into_iter().find(|action| action.title.starts_with(title)).unwrap();
        let [edit] = &action.edits.unwrap()[..] else { panic!("not one edit") };
        text.replace_range(edit.span.clone(), &edit.text);
        text
    }

    #[test]
    fn a_word_splits_at_the_cursor() {
        assert!(apply("田\t", "田\t", "Split word “𠮷田” into “𠮷” and “田”").contains("\n3\t田\t"));
    }

    #[test]
    fn selected_lines_become_a_token() {
        assert!(apply("1\tGo", "3\tya", "Make").contains("\n1-2\tGo𠮷田\t"));
        assert!(apply("1\tGo", "ya\t", "Make").contains("\n1-3\tGo𠮷田ya\t"));
    }

    #[test]
    fn a_new_sent_id_is_unused() {
        assert!(apply("3\tya", "3\tya", "Split the").contains("\n\n# sent_id = s1c\n# text = ya\n1\tya"));
    }

    #[test]
    fn sentences_join_from_a_comment() {
        assert!(apply("# text", "# text", "Join").starts_with("# sent_id = s1\n# text = Go 𠮷田ya No\n1\t"));
    }

    #[test]
    fn a_sent_id_is_found_across_chunks() {
        let text: String = (0..2000).map(|number| format!("<{number}>")).collect();
        let rope = Rope::from_str(&text);
        assert!((0..2000).step_by(3).all(|number| contains(&rope, format!("<{number}><").as_bytes())));
    }
}
