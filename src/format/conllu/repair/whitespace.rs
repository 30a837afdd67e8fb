//! Line ends, tabs, blank lines, stray spaces and Unicode normalisation.

use unicode_normalization::UnicodeNormalization;

use crate::format::conllu::row::{Id, Row, cell_spans, number};
use crate::format::conllu::{Column, Table, tags};
use crate::format::{Line, lines, replace};

pub fn line_ends(table: &Table) -> Option<String> {
    Some(
        lines(table.block)
            .flat_map(|line| {
                [line.text.trim_end_matches('\r'), if line.ending.is_empty() { "" } else { "\n" }]
            })
            .collect(),
    )
}

pub fn normalisation(table: &Table) -> Option<String> {
    Some(table.block.nfc().collect())
}

/// Only where the result is plainly a row: a FORM may hold a space, and a cell may be missing.
pub fn tabs(table: &Table) -> Option<String> {
    let is_tag = |cell: &str| tags::explain(&tags::UPOS, cell).is_some();
    let is_plausible = |text: &String, upos_before: &str| {
        let row = Row::new(Line { start: 0, text, ending: "" }, table.columns);
        let (upos, head) = (row.get(Column::Upos), row.get(Column::Head));
        row.width == table.columns.count()
            && Id::parse(row.get(Column::Id)).is_some()
            && (is_tag(upos) || (upos == "_" && !is_tag(upos_before)))
            && (head == "_" || number(head).is_some())
    };
    let misshapen = table.rows.iter().filter(|(_, row)| row.width != table.columns.count());
    let repairs = misshapen.filter_map(|(_, row)| {
        let cut_at = |separators: &[char]| {
            row.line
                .text
                .split(separators)
                .filter(|cell| !cell.trim_matches(' ').is_empty())
                .collect::<Vec<_>>()
                .join("\t")
        };
        let mut cuts = [cut_at(&['\t']), cut_at(&['\t', ' '])].into_iter();
        Some((row.line.span(), cuts.find(|cut| is_plausible(cut, row.get(Column::Upos)))?))
    });
    replace(table.block, repairs)
}

pub fn stray(table: &Table) -> Option<String> {
    let mut repairs = Vec::new();
    for (_, row) in &table.rows {
        if row.line.text.trim_start().starts_with('#') {
            repairs.push((row.line.span(), row.line.text.trim_start().into()));
        } else if row.width == table.columns.count() {
            let cells = cell_spans(row.line)
                .enumerate()
                .map(|(position, span)| (tidy(&table.block[span.clone()], table.columns.at(position)), span));
            // A word that is itself a space must stay.
            repairs.extend(cells.filter(|(cell, _)| !cell.is_empty()).map(|(cell, span)| (span, cell)));
        }
    }
    repairs.extend(
        ["sent_id", "text"]
            .into_iter()
            .filter_map(|key| table.comment(key))
            .filter(|(_, text)| !text.trim().is_empty())
            .map(|(line, _)| (line.span(), line.text.trim_end().into())),
    );
    replace(table.block, repairs)
}

fn tidy(cell: &str, column: Option<Column>) -> String {
    let squeeze = |text: &str| text.split(' ').filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ");
    let item = |item: &str| match item.split_once('=') {
        // A value that is all white space, as in the reading of a space, is no slip.
        Some((key, value)) if value.trim().is_empty() => format!("{}={value}", key.trim()),
        Some((key, value)) => format!("{}={}", key.trim(), squeeze(value.trim())),
        None => item.trim().into(),
    };
    match column {
        Some(Column::Misc) => cell.split('|').map(item).collect::<Vec<_>>().join("|"),
        Some(Column::Lemma) => squeeze(cell.trim()),
        _ => cell.trim().into(),
    }
}

/// Only where the comments are followed by a new word 1.
pub fn part_sentences(table: &Table) -> Option<String> {
    let opens = |id: &Option<Id>| matches!(id, Some(Id::Word(1) | Id::Range(1, _) | Id::Empty(0, 1)));
    let gaps = table
        .rows
        .windows(2)
        .filter(|pair| opens(&pair[1].0) && !matches!(pair[0].0, Some(Id::Range(..) | Id::Empty(0, _))));
    let blank_lines = gaps.filter_map(|pair| {
        let (above, below) = (pair[0].1.line, pair[1].1.line);
        let end = above.span().end + above.ending.len();
        table.block[end..below.start].contains('#').then(|| (end..end, above.ending.into()))
    });
    replace(table.block, blank_lines)
}

pub fn blank_lines(table: &Table) -> Option<String> {
    let Some(last) = lines(table.block).filter(|line| !line.is_blank()).last() else {
        return Some(String::new());
    };
    let newline = if table.block.contains("\r\n") { "\r\n" } else { "\n" };
    Some([&table.block[..last.span().end], newline, newline].concat())
}
