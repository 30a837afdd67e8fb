//! The nearest valid tag or relation. It is a guess, and never applied in bulk.

use crate::finding::Finding;
use crate::format::conllu::{Column, Table, tags};
use crate::sentence::Span;

/// Far longer than any tag, to keep the comparison cheap.
const MAX_BYTES: usize = 64;

pub fn nearest<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let word = word[..word.floor_char_boundary(MAX_BYTES)].to_lowercase();
    // A wrong key is a commoner slip than an extra one.
    let likeness = |other: &str| {
        strsim::normalized_damerau_levenshtein(&word, &other.to_lowercase())
            + strsim::jaro_winkler(&word, &other.to_lowercase())
            + if word.len() == other.len() { 0.1 } else { 0.0 }
    };
    known.max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
}

/// What to put in place of which span.
pub fn nearest_tag(table: &Table, finding: &Finding) -> Option<(Span, &'static str)> {
    let (column, known) = match finding.code {
        "unknown-upos" => (Column::Upos, &*tags::UPOS),
        "unknown-udeprel" | "invalid-deprel" => (Column::Deprel, &*tags::RELATIONS),
        _ => return None,
    };
    let (_, row) = table.rows.iter().find(|(_, row)| row.line.span().contains(&finding.span.start))?;
    let (typed, start) =
        (row.get(column).split(':').next().filter(|typed| *typed != "_")?, row.span(column).start);
    Some((
        start..start + typed.len(),
        nearest(typed, known.iter().map(|tag| tag.0)).filter(|&tag| tag != typed)?,
    ))
}
