//! A block's lines as they stand, whatever is wrong with them.

use super::row::{Id, Row};
use super::{Column, Columns};
use crate::format::{Line, lines};
use crate::sentence::comment_value;

#[derive(Debug)]
pub struct Table<'a> {
    pub block: &'a str,
    pub columns: &'a Columns,
    /// Wherever they stand, and without a byte-order mark.
    pub comments: Vec<Line<'a>>,
    /// Every line that is neither a comment nor blank, with its ID if that reads.
    pub rows: Vec<(Option<Id>, Row<'a>)>,
}

impl<'a> Table<'a> {
    pub fn new(block: &'a str, columns: &'a Columns) -> Table<'a> {
        let mut table =
            Table { block, columns, comments: Vec::new(), rows: Vec::with_capacity(block.len() / 64) };
        for line in lines(block).map(Line::without_byte_order_mark).filter(|line| !line.is_blank()) {
            if line.text.starts_with('#') {
                table.comments.push(line);
            } else {
                let row = Row::new(line, columns);
                table.rows.push((Id::parse(row.get(Column::Id)), row));
            }
        }
        table
    }

    /// The first comment of the form `# key = value`, with its value.
    pub fn comment(&self, key: &str) -> Option<(Line<'a>, &'a str)> {
        self.comments.iter().find_map(|&line| Some((line, comment_value(line.text, key)?)))
    }

    /// The rows that are words, and not ranges or empty nodes.
    pub fn words(&self) -> impl Iterator<Item = &Row<'a>> {
        self.rows.iter().filter(|(id, _)| matches!(id, Some(Id::Word(_)))).map(|(_, row)| row)
    }
}
