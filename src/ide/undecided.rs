//! What the review needs to know of a quantifier.

use crate::engine::Analysed;
use crate::japanese::Context;
use crate::japanese::quantifier::{Confidence, Quantifier};
use crate::sentence::Span;

/// A floating quantifier that awaits a decision.
#[derive(Debug, Clone)]
pub struct Undecided {
    pub span: Span,
    pub quantifier: String,
    /// `None` if no candidate will do.
    pub proposal: Option<Proposed>,
    pub sent_id: Option<String>,
    pub text: String,
}

#[derive(Debug, Clone)]
pub struct Proposed {
    pub anchor: String,
    pub confidence: Confidence,
    pub score: i32,
    /// Its probability in thousandths; under the paper's rules, its lead in points.
    pub margin: i32,
}

/// Enough of a sentence to know it by.
const TEXT_CHARACTERS: usize = 200;

impl Undecided {
    /// With spans in the block.
    pub fn in_sentence(analysis: &Analysed) -> Vec<Undecided> {
        let sentence = analysis.sentence;
        let undecided = |(context, quantifier): (&Context, &Quantifier)| Undecided {
            span: sentence.words[quantifier.head].span.clone(),
            quantifier: context.content(quantifier.phrase),
            proposal: quantifier.proposed.and_then(|head| {
                Some(Proposed {
                    anchor: context.name(head),
                    confidence: quantifier.confidence?,
                    score: quantifier.candidate(head)?.score(),
                    margin: quantifier
                        .probability
                        .map(|probability| (probability * 1000.0) as i32)
                        .or(quantifier.margin())?,
                })
            }),
            sent_id: sentence.id.map(String::from),
            text: sentence.text.chars().take(TEXT_CHARACTERS).collect(),
        };
        analysis.quantifiers().filter(|(_, quantifier)| quantifier.is_undecided()).map(undecided).collect()
    }

    /// The least comes first. Having no anchor is mostly right, so that ranks as likely.
    pub fn trust(&self) -> (Confidence, i32) {
        self.proposal
            .as_ref()
            .map_or((Confidence::Likely, i32::MAX), |proposal| (proposal.confidence, proposal.margin))
    }
}
