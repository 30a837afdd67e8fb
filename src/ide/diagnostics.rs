//! The findings of a document, gathered from its sentences.

use rayon::prelude::*;

use super::{Document, Passage, guarded};
use crate::lint::{self, Finding};

/// What is kept of a sentence's analysis. Anything else is quicker to compute again than to store.
#[derive(Debug, Default)]
pub struct Summary {
    pub findings: Vec<Finding>,
}

impl Summary {
    pub fn of(passage: &Passage) -> Summary {
        let outcome =
            guarded(|| passage.analyse(|analysis| Summary { findings: lint::of_analysis(analysis) }));
        let mut summary = outcome
            .unwrap_or_else(|fault| Err(vec![fault]))
            .unwrap_or_else(|faults| Summary { findings: faults.into_iter().map(Finding::from).collect() });
        lint::apply_severities(&mut summary.findings, &passage.project.settings);
        summary
    }
}

/// With spans in the file.
pub fn of(document: &Document) -> Vec<Finding> {
    document.stale_blocks().into_par_iter().for_each(|index| {
        document.summary(index);
    });
    let mut findings = Vec::new();
    for index in 0..document.block_count() {
        let start = document.block_span(index).start;
        findings.extend(document.summary(index).findings.iter().map(|finding| Finding {
            span: start + finding.span.start..start + finding.span.end,
            ..finding.clone()
        }));
    }
    findings
}
