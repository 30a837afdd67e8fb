//! What is kept of a sentence's analysis. Anything else is quicker to compute again than to store.

use rustc_hash::FxHashMap;

use super::undecided::Undecided;
use crate::engine::check::Checked;
use crate::engine::{Block, guarded};
use crate::finding::Finding;
use crate::japanese::quantifier::findings::FLOATING_QUANTIFIER;

/// The same message this often in one sentence is shown once there.
const REPEATS_IN_SENTENCE: usize = 3;

/// Its spans are in the block.
#[derive(Debug, Default)]
pub struct Summary {
    pub checked: Checked,
    pub undecided: Vec<Undecided>,
    pub reviewed: usize,
}

impl Summary {
    pub fn of(block: &Block) -> Summary {
        let mut summary = Summary::default();
        let outcome = guarded(|| {
            summary.checked = Checked::of(block);
            summary.checked.add_analyses(block, |analysed| {
                summary.undecided = Undecided::in_sentence(analysed);
                summary.reviewed = analysed
                    .quantifiers()
                    .filter(|(_, quantifier)| quantifier.adjunct && quantifier.is_reviewed())
                    .count();
            })
        });
        let findings = &mut summary.checked.findings;
        findings.extend(outcome.err().map(Finding::from));
        group_in_sentence(findings);
        findings.shrink_to_fit();
        summary
    }
}

/// A sentence whose heads are all still `_` needs one diagnostic, not one a word.
fn group_in_sentence(findings: &mut Vec<Finding>) {
    if findings.len() < REPEATS_IN_SENTENCE {
        return;
    }
    let mut counts: FxHashMap<(&str, String), usize> = FxHashMap::default();
    for finding in findings.iter().filter(|finding| finding.code != FLOATING_QUANTIFIER) {
        *counts.entry((finding.code, finding.message.clone())).or_default() += 1;
    }
    counts.retain(|_, count| *count >= REPEATS_IN_SENTENCE);
    findings.retain_mut(|finding| match counts.get_mut(&(finding.code, finding.message.clone())) {
        None => true,
        Some(count) => {
            finding.message.push_str(" The same goes for other words of this sentence.");
            std::mem::take(count) > 0
        }
    });
}
