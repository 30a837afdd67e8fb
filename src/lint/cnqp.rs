//! What Chinese number-and-quantifier phrases reveal to be wrong.

use super::Finding;
use crate::analysis::Analysis;
use crate::analysis::cnqp::Cnqp;
use crate::analysis::cnqp::faults::Fault;
use crate::settings::Severity;

pub fn code(fault: &Fault) -> &'static str {
    match fault {
        Fault::Joined { .. } | Fault::Split { .. } => "cnqp-segmentation",
        Fault::Mistagged { .. } => "cnqp-tag",
        Fault::Unsuitable { .. } => "measure-word-clash",
    }
}

pub fn findings(analysis: &Analysis) -> Vec<Finding> {
    let sentence = analysis.context.sentence;
    let finding = |(cnqp, fault): (&Cnqp, Fault)| {
        let (phrase, word) = (&sentence.text[cnqp.range()], &sentence.words[fault.word()]);
        let measure = &sentence.text[cnqp.measure()?.range.clone()];
        let message = match fault {
            Fault::Joined { .. } => format!(
                "{phrase} is a number and a measure word, but {} joins {measure} to its noun.",
                word.form
            ),
            Fault::Split { .. } => {
                format!("{phrase} is a number and a measure word, but a word boundary cuts {measure}.")
            }
            Fault::Mistagged { .. } => format!(
                "In {phrase}, {measure} is a measure word, but it is tagged {} ({}).",
                word.upos, word.xpos
            ),
            Fault::Unsuitable { fitting, .. } => {
                format!("{measure} does not count {}; {fitting} does.", &sentence.text[cnqp.noun.clone()?.0])
            }
        };
        Some(Finding { code: code(&fault), severity: Severity::Warning, span: word.span.clone(), message })
    };
    analysis.cnqp_faults().filter_map(finding).collect()
}
