//! Searching a file on request. An index of a large corpus would cost more memory than its text.

use std::borrow::Cow;

use memchr::memmem::Finder;

use super::Document;
use crate::format::conllu::row::Row;
use crate::format::conllu::{Column, Columns};
use crate::format::{Format, Line, lines};
use crate::sentence::Span;

/// About how much text is copied and searched at a time.
pub const PIECE_BYTES: usize = 1 << 18;

/// Runs of whole blocks that cover a span, each with its start.
pub fn pieces(document: &Document, span: Span) -> impl Iterator<Item = (usize, Cow<'_, str>)> {
    let end = span.end.min(document.rope().len_bytes());
    let mut next = document.block_span(document.index_at(span.start)).start;
    std::iter::from_fn(move || {
        let start = Some(next).filter(|&start| start < end)?;
        next = document.block_span(document.index_at(end.min(start + PIECE_BYTES))).end;
        Some((start, document.rope().get_byte_slice(start..next)?.into()))
    })
}

pub fn rows<'a>(text: &'a str, columns: &'a Columns) -> impl Iterator<Item = Row<'a>> {
    lines(text).filter_map(|line| row(line, columns))
}

/// The rows that have a value in a column. Only the lines that hold it somewhere are split.
pub fn rows_with<'a>(
    text: &'a str,
    columns: &'a Columns,
    column: Column,
    value: &'a str,
) -> impl Iterator<Item = Row<'a>> {
    let is_first = columns.position(column) == Some(0);
    let finder = Finder::new(&if is_first { value.into() } else { format!("\t{value}") }).into_owned();
    let mut next = 0;
    let candidates = std::iter::from_fn(move || {
        let found = next + finder.find(text.as_bytes().get(next..)?)?;
        let start = memchr::memrchr(b'\n', &text.as_bytes()[..found]).map_or(0, |end| end + 1);
        let line = Line { start, ..lines(&text[start..]).next()? };
        next = line.span().end + 1 + usize::from(line.ending.len() > 1);
        Some(line)
    });
    candidates.filter_map(|line| row(line, columns)).filter(move |row| row.get(column) == value)
}

fn row<'a>(line: Line<'a>, columns: &Columns) -> Option<Row<'a>> {
    let line = line.without_byte_order_mark();
    (!line.is_blank() && !line.text.starts_with('#')).then(|| Row::new(line, columns))
}

/// Where a run of whole blocks uses a lemma.
pub fn lemma_uses(format: &Format, text: &str, lemma: &str) -> Vec<Span> {
    if let Format::Conllu(columns) = format {
        return rows_with(text, columns, Column::Lemma, lemma).map(|row| row.span(Column::Lemma)).collect();
    }
    let mut uses = Vec::new();
    for block in format.blocks(text) {
        let Ok(sentence) = format.read(&text[block.clone()]) else { continue };
        let words = sentence.words.iter().filter(|word| !sentence.is_raw && word.lemma == lemma);
        uses.extend(words.map(|word| block.start + word.span.start..block.start + word.span.end));
    }
    uses
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_join_to_the_file() {
        let text = "1\t𠮷\t𠮷\n\n".repeat(PIECE_BYTES / 8);
        let document = Document::new(&text, None, Default::default());
        let pieces: Vec<_> = pieces(&document, 0..usize::MAX).map(|(_, piece)| piece).collect();
        assert_eq!((pieces.len(), pieces.concat()), (2, text));
    }

    #[test]
    fn a_lemma_is_a_whole_cell_of_its_column() {
        let text = "#\tx\tgo\r\n1\tgo\tgoal\r\n2\tgo\tgo\r\n3\twent\tgo";
        assert_eq!(lemma_uses(&Format::Conllu(Columns::default()), text, "go"), [24..26, 35..37]);
    }
}
