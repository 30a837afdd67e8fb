//! The CoNLL-U cell under the cursor, in a row of any width.

use crate::engine::Block;
use crate::format::conllu::row::{Row, cell_spans};
use crate::format::conllu::{Column, Columns};
use crate::format::{Line, lines};
use crate::sentence::Span;

pub struct Cell<'a> {
    pub columns: &'a Columns,
    pub row: Row<'a>,
    /// `None` for a project's own column.
    pub column: Option<Column>,
    pub content: Part<'a>,
}

/// A stretch of a cell that holds the cursor. Its offsets are those of the file.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub text: &'a str,
    start: usize,
    cursor: usize,
}

impl<'a> Cell<'a> {
    pub fn at(block: &'a Block, offset: usize) -> Option<Cell<'a>> {
        let columns = block.columns()?;
        let line = line_at(block, offset).filter(|line| !line.is_blank() && !line.text.starts_with('#'))?;
        let (position, span) =
            cell_spans(line).enumerate().find(|(_, span)| offset <= block.start + span.end)?;
        let content = Part { start: block.start + span.start, text: block.text.get(span)?, cursor: offset };
        Some(Cell { columns, row: Row::new(line, columns), column: columns.at(position), content })
    }

    /// One of the cell's items, in a column that holds a list.
    pub fn item(&self) -> Part<'a> {
        let is_list = matches!(self.column, Some(Column::Feats | Column::Deps | Column::Misc));
        if is_list { self.content.between('|') } else { self.content }
    }
}

impl<'a> Part<'a> {
    pub fn span(&self) -> Span {
        self.start..self.start + self.text.len()
    }

    pub fn before_cursor(&self) -> &'a str {
        self.text.get(..self.cursor.saturating_sub(self.start)).unwrap_or_default()
    }

    /// From the separator before the cursor to the one after it.
    pub fn between(self, separator: char) -> Part<'a> {
        let rest = self.skip(self.before_cursor().rfind(separator).map_or(0, |at| at + separator.len_utf8()));
        Part { text: rest.text.split(separator).next().unwrap_or_default(), ..rest }
    }

    /// What stands on each side of the first separator, if the cursor is past it.
    pub fn after(self, separator: char) -> Option<(&'a str, Part<'a>)> {
        let (key, _) = self.before_cursor().split_once(separator)?;
        Some((key, self.skip(key.len() + separator.len_utf8())))
    }

    fn skip(self, bytes: usize) -> Part<'a> {
        Part { text: &self.text[bytes..], start: self.start + bytes, ..self }
    }
}

/// The line at a byte of the file. Its own offsets are those of the block.
pub fn line_at<'a>(block: &'a Block, offset: usize) -> Option<Line<'a>> {
    let offset = offset.checked_sub(block.start)?;
    lines(&block.text)
        .map(Line::without_byte_order_mark)
        .find(|line| (line.start..=line.span().end).contains(&offset))
}

/// A document whose rows are written with spaces, and the place of its `$0`.
#[cfg(test)]
pub fn cursor(fixture: &str) -> (super::Document, usize) {
    let tabbed = |line: &str| if line.starts_with('#') { line.into() } else { line.replace(' ', "\t") };
    let text: String = fixture.lines().map(|line| tabbed(line.trim_start()) + "\n").collect();
    let document = super::Document::new(&text.replace("$0", ""), Some("a.conllu".into()), Default::default());
    (document, text.find("$0").unwrap())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use crate::ide::{Document, completion, hints, hover, navigation, outline, selection};

    proptest! {
        #![proptest_config(crate::fixture::seeded(64))]
        #[test]
        fn no_cursor_in_any_text_panics(text in "([#12.:=|,_ \t\r\n𠮷\u{feff}]|\n1\ta\ta\tX\t_\t|\t1\tdep\t|# text = ){0,20}") {
            let document = Document::new(&text, Some("a.conllu".into()), Default::default());
            outline::sentences(&document).for_each(drop);
            hints::in_span(&document, &(0..text.len()));
            for offset in (0..=text.len()).filter(|&offset| text.is_char_boundary(offset)) {
                hover::at(&document, offset);
                navigation::head(&document, offset);
                navigation::references(&document, offset);
                let completed = completion::at(&document, offset).map(|found| found.span);
                for span in selection::around(&document, offset).into_iter().chain(completed) {
                    prop_assert!(text.get(span.clone()).is_some() && span.start <= offset && offset <= span.end);
                }
            }
        }
    }
}
