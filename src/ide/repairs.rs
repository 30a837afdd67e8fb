//! Repairs of the format: one at a time, or all that are safe.

use rayon::prelude::*;

use super::Document;
use super::action::{Action, edits_to};
use crate::engine::repair::FileRepair;
use crate::engine::{self, Block};
use crate::finding::Severity;
use crate::format::TextEdit;
use crate::format::conllu::{Table, repair};
use crate::language::ActionKind;
use crate::sentence::Span;

fn noted(document: &Document) -> FileRepair {
    let mut file = FileRepair::default();
    (0..document.block_count()).for_each(|index| file.note(&document.block(index).text));
    file
}

/// The lines of a block that a span of the file touches.
fn lines_around(block: &Block, span: &Span) -> Span {
    let within = |offset: usize| block.text.floor_char_boundary(offset.saturating_sub(block.start));
    let (start, end) = (within(span.start), within(span.end));
    block.text[..start].rfind('\n').map_or(0, |end| end + 1)
        ..block.text[end..].find('\n').map_or(block.text.len(), |rest| end + rest + 1)
}

/// For the findings on the lines of a span.
pub fn at(document: &Document, span: &Span) -> Vec<Action> {
    let index = document.index_at(span.start);
    let block = document.block(index);
    let Some(columns) = block.columns() else { return Vec::new() };
    let (table, lines, severities) =
        (Table::new(&block.text, columns), lines_around(&block, span), document.severities());
    let is_here = |span: &Span| {
        span.start < lines.end.max(lines.start + 1) + usize::from(lines.end == block.text.len())
            && lines.start <= span.end
    };
    let mut actions: Vec<Action> = Vec::new();
    for finding in document
        .summary(index)
        .checked
        .findings
        .iter()
        .filter(|finding| is_here(&finding.span) && severities.of_finding(finding) != Severity::Off)
    {
        let kind = ActionKind::QuickFix(finding.code);
        if let Some((span, tag)) = repair::nearest_tag(&table, finding) {
            actions.push(Action {
                title: format!("Change to {tag}"),
                kind,
                edits: Ok(vec![TextEdit { span: block.absolute(&span), text: tag.into() }]),
            });
        }
        for repair in repair::for_code(finding.code) {
            if actions.iter().all(|action| action.title != repair.title)
                && let Some(repaired) = repair.apply(&table)
            {
                let repaired = if finding.code == "missing-sent-id" {
                    noted(document).next(&block.text, Some(repaired)).unwrap_or_default()
                } else {
                    repaired
                };
                actions.push(Action {
                    title: repair.title.into(),
                    kind,
                    edits: Ok(edits_to(&block, &repaired)),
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
    let repair = |index| {
        let findings = &document.summary(index).checked.findings;
        let has_work = findings.iter().any(|finding| repair::is_repairable(finding.code));
        has_work.then(|| engine::repair::block(&document.block(index), &severities)).flatten()
    };
    let repaired: Vec<_> = (0..document.block_count()).into_par_iter().map(repair).collect();
    if repaired.iter().all(Option::is_none) {
        return Vec::new();
    }
    let mut file = noted(document);
    let edits = repaired.into_iter().enumerate().filter_map(|(index, text)| {
        let block = document.block(index);
        Some(edits_to(&block, &file.next(&block.text, text)?))
    });
    edits.flatten().collect()
}
