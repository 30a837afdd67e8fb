//! Repairs of the format: one at a time, or all that are safe.

use rayon::prelude::*;

use super::actions::{Action, edits_to};
use super::{Document, Passage};
use crate::action::Kind;
use crate::action::fix::{self, SentenceIds};
use crate::format::TextEdit;
use crate::format::conllu::Table;
use crate::sentence::Span;
use crate::settings::Severity;

fn sentence_ids(document: &Document) -> SentenceIds {
    let mut ids = SentenceIds::default();
    document.blocks_in(&(0..usize::MAX)).for_each(|index| ids.note(&document.passage(index).text));
    ids
}

/// The lines of a block that a span of the file touches.
fn lines_around(passage: &Passage, span: &Span) -> Span {
    let within = |offset: usize| passage.text.floor_char_boundary(offset.saturating_sub(passage.start));
    let (start, end) = (within(span.start), within(span.end));
    passage.text[..start].rfind('\n').map_or(0, |end| end + 1)
        ..passage.text[end..].find('\n').map_or(passage.text.len(), |rest| end + rest + 1)
}

/// For the findings on the lines of a span.
pub fn at(document: &Document, span: &Span) -> Vec<Action> {
    let index = document.block_at(span.start);
    let passage = document.passage(index);
    let Some(columns) = passage.columns() else { return Vec::new() };
    let (table, lines, severities) =
        (Table::new(&passage.text, columns), lines_around(&passage, span), document.severities());
    let is_here = |span: &Span| {
        span.start < lines.end.max(lines.start + 1) + usize::from(lines.end == passage.text.len())
            && lines.start <= span.end
    };
    let mut actions: Vec<Action> = Vec::new();
    for finding in document
        .summary(index)
        .findings
        .iter()
        .filter(|finding| is_here(&finding.span) && severities.of_finding(finding) != Severity::Off)
    {
        let kind = Kind::QuickFix(finding.code);
        if let Some((span, tag)) = fix::nearest_tag(&table, finding) {
            actions.push(Action {
                title: format!("Change to {tag}"),
                kind,
                edits: Ok(vec![TextEdit { span: passage.absolute(&span), text: tag.into() }]),
            });
        }
        for fix in fix::for_code(finding.code) {
            if actions.iter().all(|action| action.title != fix.title)
                && let Some(repaired) = fix.apply(&table)
            {
                let repaired = if finding.code == "missing-sent-id" {
                    sentence_ids(document).fill_in(repaired)
                } else {
                    repaired
                };
                actions.push(Action {
                    title: fix.title.into(),
                    kind,
                    edits: Ok(edits_to(&passage, &repaired)),
                });
            }
        }
    }
    actions.dedup_by(|a, b| a.title == b.title);
    actions
}

/// Every safe repair in the document.
pub fn all(document: &Document) -> Vec<TextEdit> {
    let severities = document.severities();
    let is_fixable = |(_, (_, summary)): &(usize, (usize, &super::summary::Summary))| {
        summary.findings.iter().any(|finding| fix::is_fixable(finding.code))
    };
    let blocks: Vec<_> =
        document.summaries().enumerate().filter(is_fixable).map(|(index, _)| index).collect();
    let repair = |&index: &usize| {
        if index > 0 && fix::is_stranded_heading(&document.passage(index - 1).text) {
            return None;
        }
        let passage = document.passage(index);
        Some((index, fix::all(&passage.text, passage.format, passage.project, &severities)?))
    };
    let repaired: Vec<_> = blocks.par_iter().filter_map(repair).collect();
    let mut ids = if repaired.is_empty() { SentenceIds::default() } else { sentence_ids(document) };
    repaired
        .into_iter()
        .flat_map(|(index, text)| edits_to(&document.passage(index), &ids.fill_in(text)))
        .collect()
}
