//! Which lines a sentence has, and in what order.

use super::error;
use crate::finding::{Finding, Rule};
use crate::format::conllu::row::Row;
use crate::format::conllu::{Column, Columns, Table};
use crate::format::{Line, lines};

const BYTE_ORDER_MARK: char = '\u{feff}';

pub static RULES: &[&Rule] = &[
    &INVALID_LINE,
    &NUMBER_OF_COLUMNS,
    &MISPLACED_COMMENT,
    &MISSING_EMPTY_LINE,
    &PSEUDO_EMPTY_LINE,
    &EMPTY_SENTENCE,
    &EXTRA_EMPTY_LINE,
];

static INVALID_LINE: Rule = error(
    "invalid-line",
    1,
    "A line is a word, which starts with its ID, a comment, which starts with #, or blank. Nothing may \
     come first, not even a space or a byte-order mark.",
    "text␣=␣Go
     1 Go go VERB _ _ 0 root _ _",
);

static NUMBER_OF_COLUMNS: Rule = error(
    "number-of-columns",
    1,
    "A word has ten columns, separated by single tabs. With more or fewer, no tool can tell which is \
     which.",
    "1 Go go VERB _ _ 0 root _",
);

static MISPLACED_COMMENT: Rule = error(
    "misplaced-comment",
    1,
    "Comments come before a sentence's first word. One further down often means that the blank line \
     between two sentences is lost.",
    "1 Go go VERB _ _ 0 root _ _
     # text = Go",
);

static MISSING_EMPTY_LINE: Rule = error(
    "missing-empty-line",
    1,
    "A blank line ends every sentence, the last one too. Without it, files cannot be joined end to end.",
    "1 Go go VERB _ _ 0 root _ _
     ∎",
);

static PSEUDO_EMPTY_LINE: Rule = error(
    "pseudo-empty-line",
    1,
    "The line between sentences must be truly empty. Tools that split on empty lines run the two \
     sentences together if it holds spaces.",
    "1 Go go VERB _ _ 0 root _ _
     ␣
     ∎",
);

static EMPTY_SENTENCE: Rule = error(
    "empty-sentence",
    1,
    "A blank line ends a sentence, so one that follows no words makes a sentence with nothing in it.",
    "# text = Go",
);

static EXTRA_EMPTY_LINE: Rule = error(
    "extra-empty-line",
    1,
    "Exactly one blank line follows a sentence. The first one too many is an empty-sentence, as in the \
     official validator; the rest of the run is reported here, once.",
    "1 Go go VERB _ _ 0 root _ _


     ␣",
);

pub struct Layout {
    /// Whether any line is meant as a word.
    pub has_rows: bool,
    /// How many comments stand before the first such line.
    pub leading_comments: usize,
}

pub fn check(table: &Table, findings: &mut Vec<Finding>) -> Layout {
    let mut first_row = None;
    for (_, row) in &table.rows {
        if is_stray(row, table.columns) {
            let message =
                "This line is not a word, a comment or a blank line: it starts with neither an ID nor #.";
            findings.push(INVALID_LINE.at(row.line.span(), message));
            continue;
        }
        first_row.get_or_insert(row.line.start);
        let (width, needed) = (row.width, table.columns.count());
        if width != needed {
            let noun = if width == 1 { "column" } else { "columns" };
            let message = format!("This line has {width} {noun}; it needs {needed}, separated by tabs.");
            findings.push(NUMBER_OF_COLUMNS.at(row.line.span(), message));
        }
    }
    let leading_comments =
        table.comments.partition_point(|line| first_row.is_none_or(|row| line.start < row));
    for line in &table.comments[leading_comments..] {
        let message = "This comment follows a word. Move it up, or end the sentence with a blank line.";
        findings.push(MISPLACED_COMMENT.at(line.span(), message));
    }
    let filled = || table.comments.iter().chain(table.rows.iter().map(|(_, row)| &row.line));
    for line in filled().filter(|line| table.block[..line.start].ends_with(BYTE_ORDER_MARK)) {
        let span = line.start - BYTE_ORDER_MARK.len_utf8()..line.start;
        findings.push(INVALID_LINE.at(span, "This line starts with an invisible byte-order mark."));
    }
    check_ending(table.block, filled().max_by_key(|line| line.start), first_row.is_some(), findings);
    Layout { has_rows: first_row.is_some(), leading_comments }
}

/// Whether a line is not even meant as a word.
pub fn is_stray(row: &Row, columns: &Columns) -> bool {
    let needs_digit = columns.position(Column::Id) == Some(0) || (row.width == 1 && columns.count() > 1);
    needs_digit && !row.line.text.starts_with(char::is_numeric)
}

fn check_ending(block: &str, last: Option<&Line>, has_rows: bool, findings: &mut Vec<Finding>) {
    let end = last.map_or(0, |line| line.span().end + line.ending.len());
    let blanks = || lines(&block[end..]).map(|line| Line { start: end + line.start, ..line });
    for line in blanks().filter(|line| !line.text.is_empty()) {
        findings.push(if line.text.contains(BYTE_ORDER_MARK) {
            INVALID_LINE.at(line.span(), "This line holds an invisible byte-order mark.")
        } else {
            PSEUDO_EMPTY_LINE.at(line.span(), "This line looks blank, but holds white space.")
        });
    }
    match last {
        Some(last) if end == block.len() => {
            findings.push(MISSING_EMPTY_LINE.at(last.span(), "A blank line must follow the last sentence."));
        }
        Some(last) if !has_rows => {
            findings
                .push(EMPTY_SENTENCE.at(last.span(), "The sentence ends after this line, with no words."));
        }
        _ => {}
    }
    let mut surplus = blanks().skip(usize::from(last.is_some()));
    if let Some(line) = surplus.next() {
        findings
            .push(EMPTY_SENTENCE.at(line.span(), "This blank line is one too many: it ends no sentence."));
    }
    if let Some(line) = surplus.next() {
        let span = line.start..surplus.last().unwrap_or(line).span().end;
        findings.push(EXTRA_EMPTY_LINE.at(span, "More blank lines follow; one is enough between sentences."));
    }
}
