//! One line of a CoNLL-U sentence, cut into cells.

use std::fmt;

use super::{Column, Columns};
use crate::format::Line;
use crate::sentence::{Span, items};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Id {
    Word(usize),
    /// A multiword token.
    Range(usize, usize),
    Empty(usize, usize),
}

impl Id {
    /// A word and the rank of an empty node after it, so that nodes sort as they stand.
    pub fn place(self) -> Option<(usize, usize)> {
        match self {
            Id::Word(word) => Some((word, 0)),
            Id::Empty(word, rank) => Some((word, rank)),
            Id::Range(..) => None,
        }
    }

    /// That of a head in DEPS, where the root is (0, 0).
    pub fn place_of_head(head: &str) -> Option<(usize, usize)> {
        if head == "0" { Some((0, 0)) } else { Id::parse(head)?.place() }
    }

    pub fn parse(text: &str) -> Option<Id> {
        let positive = |text| number(text).filter(|&number| number > 0);
        if let Some(word) = positive(text) {
            Some(Id::Word(word))
        } else if let Some((first, last)) = text.split_once('-') {
            Some(Id::Range(positive(first)?, positive(last)?))
        } else {
            let (word, rank) = text.split_once('.')?;
            Some(Id::Empty(number(word)?, positive(rank)?))
        }
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Id::Word(word) => write!(f, "{word}"),
            Id::Range(first, last) => write!(f, "{first}-{last}"),
            Id::Empty(word, rank) => write!(f, "{word}.{rank}"),
        }
    }
}

/// Digits alone, with no leading zero.
pub fn number(text: &str) -> Option<usize> {
    let plain = text.bytes().all(|byte| byte.is_ascii_digit()) && (text == "0" || !text.starts_with('0'));
    plain.then(|| text.parse::<u32>().ok()).flatten().map(|number| number as usize)
}

/// A cell with an item changed in its place, added, or with `None` removed. Sorted items stay sorted.
pub fn with_item(cell: &str, key: &str, value: Option<&str>) -> String {
    let mut all: Vec<_> = cell.split('|').filter(|_| cell != "_").map(String::from).collect();
    let keys: Vec<_> = items(cell).map(|item| item.0).collect();
    match (keys.iter().position(|other| *other == key), value) {
        (Some(position), Some(value)) => all[position] = format!("{key}={value}"),
        (None, Some(value)) => {
            let position = if keys.len() > 1 && keys.is_sorted() {
                keys.partition_point(|other| *other < key)
            } else {
                keys.len()
            };
            all.insert(position, format!("{key}={value}"));
        }
        (Some(position), None) => drop(all.remove(position)),
        (None, None) => {}
    }
    if all.is_empty() { "_".into() } else { all.join("|") }
}

pub fn cell_spans(line: Line<'_>) -> impl Iterator<Item = Span> {
    let mut start = line.start;
    memchr::memchr_iter(b'\t', line.text.as_bytes()).chain([line.text.len()]).map(move |end| {
        let span = start..line.start + end;
        start = span.end + 1;
        span
    })
}

#[derive(Debug, Clone)]
pub struct Row<'a> {
    pub line: Line<'a>,
    /// How many cells the line has.
    pub width: usize,
    cells: [Option<(usize, &'a str)>; 10],
}

impl<'a> Row<'a> {
    pub fn new(line: Line<'a>, columns: &Columns) -> Row<'a> {
        let mut row = Row { line, width: 0, cells: [None; 10] };
        for span in cell_spans(line) {
            if let Some(column) = columns.at(row.width) {
                row.cells[column as usize] =
                    Some((span.start, &line.text[span.start - line.start..span.end - line.start]));
            }
            row.width += 1;
        }
        row
    }

    /// `_` for a column that the file does not have.
    pub fn get(&self, column: Column) -> &'a str {
        self.cells[column as usize].map_or("_", |(_, text)| text)
    }

    /// The whole line, for a column that the file does not have.
    pub fn span(&self, column: Column) -> Span {
        self.cells[column as usize].map_or(self.line.span(), |(start, text)| start..start + text.len())
    }
}
