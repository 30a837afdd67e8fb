//! Findings: format and tree rules, and what the analyses report.

pub mod cnqp;
pub mod conllu;
mod own_rules;
mod quantifier;
mod rule;
mod severities;

pub use quantifier::{
    CLASSIFIER_CLASH, FLOATING_QUANTIFIER, INVALID_ANCHOR, MISATTACHED_QUANTIFIER, invalid_decision,
};
pub use rule::Rule;
pub use severities::Severities;

use crate::analysis::Analysis;
use crate::format::Fault;
use crate::sentence::Span;
use crate::settings::Severity;

/// The official validator's code for it.
pub const INVALID_ENCODING: &str = "invalid-utf";

#[derive(Debug, Clone, PartialEq)]
pub struct Finding {
    pub code: &'static str,
    pub severity: Severity,
    pub span: Span,
    pub message: String,
}

impl From<Fault> for Finding {
    fn from(Fault { code, span, message }: Fault) -> Finding {
        let severity = own_rules::RULES
            .iter()
            .find(|rule| rule.code == code)
            .map_or(Severity::Error, |rule| rule.severity);
        Finding { code, severity, span, message }
    }
}

pub fn of_analysis(analysis: &Analysis) -> Vec<Finding> {
    [quantifier::findings(analysis), cnqp::findings(analysis)].concat()
}

pub fn rules() -> impl Iterator<Item = &'static Rule> {
    own_rules::RULES.iter().chain(conllu::rules())
}
