//! sent_id, `# text` and SpaceAfter.

use rustc_hash::FxHashSet;

use super::{replace, starts_once};
use crate::format::conllu::draft::Draft;
use crate::format::conllu::row::with_item;
use crate::format::conllu::{Column, Table};
use crate::format::lines;
use crate::sentence::comment_value;

/// Stands for an ID until the whole file has been seen. No real ID holds a NUL.
const PENDING_ID: &str = "# sent_id = \0";

/// Hands out the IDs s1, s2 and so on that a file does not have yet.
#[derive(Default)]
pub struct SentenceIds {
    taken: FxHashSet<usize>,
    last: usize,
}

impl SentenceIds {
    pub fn note(&mut self, block: &str) {
        let comments =
            lines(block).map(|line| line.without_byte_order_mark().text).filter(|line| line.starts_with('#'));
        self.taken.extend(comments.filter_map(|line| {
            comment_value(line, "sent_id")?.trim().strip_prefix('s')?.parse::<usize>().ok()
        }));
    }

    pub fn fill_in(&mut self, mut block: String) -> String {
        while block.contains(PENDING_ID) {
            self.last += 1;
            if !self.taken.contains(&self.last) {
                block = block.replacen(PENDING_ID, &format!("# sent_id = s{}", self.last), 1);
            }
        }
        block
    }
}

fn insert_comment(table: &Table, before: usize, comment: &str) -> Option<String> {
    let newline = if table.block.contains("\r\n") { "\r\n" } else { "\n" };
    replace(table.block, [(before..before, [comment, newline].concat())])
}

pub fn sent_id(table: &Table) -> Option<String> {
    // A comment that tries to be one needs a person to read it.
    if !starts_once(table) || table.comments.iter().any(|line| line.text.contains("sent_id")) {
        return None;
    }
    let first_row = table.rows.first()?.1.line.start;
    insert_comment(
        table,
        table.comment("text").map_or(first_row, |(line, _)| line.start.min(first_row)),
        PENDING_ID,
    )
}

pub fn text(table: &Table) -> Option<String> {
    let text = Draft::new(table.block, table.columns)
        .ok()
        .filter(|draft| {
            starts_once(table) && table.comment("text").is_none() && draft.has_column(Column::Form)
        })?
        .text();
    insert_comment(
        table,
        table.rows.first().filter(|_| !text.trim().is_empty())?.1.line.start,
        &format!("# text = {}", text.trim()),
    )
}

/// Only if the tokens spell the text but for its spaces. Nothing tells what follows the last.
pub fn space_after(table: &Table) -> Option<String> {
    let draft = Draft::new(table.block, table.columns).ok().filter(|draft| draft.has_column(Column::Misc))?;
    let (mut rest, mut repairs) = (table.comment("text")?.1, Vec::new());
    for position in draft.tokens() {
        let row = &table.rows.get(position)?.1;
        let after = rest.strip_prefix(row.get(Column::Form))?;
        let next_is_space = table
            .rows
            .get(position + 1)
            .is_some_and(|(_, next)| next.get(Column::Form).starts_with(char::is_whitespace));
        rest = if next_is_space { after } else { after.trim_start() };
        let is_joined = if rest.is_empty() {
            let misc = row.get(Column::Misc).to_ascii_lowercase();
            misc.split('|').any(|item| matches!(item, "spaceafter=no" | "nospaceafter=yes"))
        } else {
            rest.len() == after.len()
        };
        let misc = with_item(row.get(Column::Misc), "NoSpaceAfter", None);
        repairs.push((row.span(Column::Misc), with_item(&misc, "SpaceAfter", is_joined.then_some("No"))));
    }
    replace(table.block, repairs).filter(|_| rest.is_empty())
}
