//! What is kept of a sentence's analysis. Anything else is quicker to compute again than to store.

use super::review::Undecided;
use super::{Passage, diagnostics, guarded};
use crate::format::limits::LIMIT_EXCEEDED;
use crate::lint::conllu::Facts;
use crate::lint::{self, Finding};

/// Its spans are in the block, and its severities are the defaults.
#[derive(Debug, Default)]
pub struct Summary {
    pub findings: Vec<Finding>,
    pub facts: Option<Box<Facts>>,
    pub undecided: Vec<Undecided>,
    pub reviewed: usize,
}

impl Summary {
    pub fn of(passage: &Passage) -> Summary {
        let mut summary = Summary::default();
        let outcome = guarded(|| {
            (summary.findings, summary.facts) = passage.check();
            passage.analyse(|analysis| {
                summary.findings.extend(lint::of_analysis(analysis));
                summary.undecided = Undecided::in_sentence(analysis);
                summary.reviewed = analysis
                    .quantifiers
                    .iter()
                    .filter(|quantifier| quantifier.adjunct && quantifier.is_reviewed())
                    .count();
            })
        });
        let faults = match outcome {
            Ok(Ok(())) => Vec::new(),
            // A sentence that does not read has its faults among the findings already, but for some limits.
            Ok(Err(faults)) => {
                let is_new = !summary.findings.iter().any(|finding| finding.code == LIMIT_EXCEEDED);
                faults.into_iter().filter(|fault| is_new && fault.code == LIMIT_EXCEEDED).collect()
            }
            Err(panic) => vec![panic],
        };
        summary.findings.extend(faults.into_iter().map(Finding::from));
        diagnostics::group_in_sentence(&mut summary.findings);
        summary.findings.shrink_to_fit();
        summary
    }
}
