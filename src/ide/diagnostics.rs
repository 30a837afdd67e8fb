//! The findings of a document, gathered from its sentences.

use super::Document;
use crate::lint::Finding;

/// With spans in the file.
pub fn of(document: &Document) -> Vec<Finding> {
    let mut findings = Vec::new();
    for (start, summary) in document.summaries() {
        findings.extend(summary.findings.iter().map(|finding| Finding {
            span: start + finding.span.start..start + finding.span.end,
            ..finding.clone()
        }));
    }
    findings
}
