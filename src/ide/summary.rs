//! What is kept of a sentence's analysis. Anything else is quicker to compute again than to store.

use super::review::Undecided;
use super::{Passage, guarded};
use crate::analysis::Analysis;
use crate::lint::{self, Finding};

/// Its spans are in the block.
#[derive(Debug, Default)]
pub struct Summary {
    pub findings: Vec<Finding>,
    pub undecided: Vec<Undecided>,
    pub reviewed: usize,
}

impl Summary {
    pub fn of(passage: &Passage) -> Summary {
        let outcome =
            guarded(|| passage.analyse(Summary::of_analysis)).unwrap_or_else(|fault| Err(vec![fault]));
        let mut summary = outcome.unwrap_or_else(|faults| Summary {
            findings: faults.into_iter().map(Finding::from).collect(),
            ..Summary::default()
        });
        lint::apply_severities(&mut summary.findings, &passage.project.settings);
        summary
    }

    fn of_analysis(analysis: &Analysis) -> Summary {
        Summary {
            findings: lint::of_analysis(analysis),
            undecided: Undecided::in_sentence(analysis),
            reviewed: analysis
                .quantifiers
                .iter()
                .filter(|quantifier| quantifier.adjunct && quantifier.is_reviewed())
                .count(),
        }
    }
}
