//! Findings: format and tree rules, and what the analyses report.

pub mod cnqp;
pub mod conllu;
mod quantifier;
mod rule;

pub use quantifier::{
    CLASSIFIER_CLASH, FLOATING_QUANTIFIER, INVALID_ANCHOR, MISATTACHED_QUANTIFIER, invalid_decision,
};
pub use rule::Rule;

use crate::analysis::Analysis;
use crate::format::Fault;
use crate::sentence::Span;
use crate::settings::{Settings, Severity};

#[derive(Debug, Clone, PartialEq)]
pub struct Finding {
    pub code: &'static str,
    pub severity: Severity,
    pub span: Span,
    pub message: String,
}

impl From<Fault> for Finding {
    fn from(Fault { code, span, message }: Fault) -> Finding {
        Finding { code, severity: Severity::Error, span, message }
    }
}

pub fn of_analysis(analysis: &Analysis) -> Vec<Finding> {
    [quantifier::findings(analysis), cnqp::findings(analysis)].concat()
}

/// Gives findings the severities that the user set, and drops those switched off.
pub fn apply_severities(findings: &mut Vec<Finding>, settings: &Settings) {
    findings.retain_mut(|finding| {
        finding.severity = settings.severity.get(finding.code).copied().unwrap_or(finding.severity);
        finding.severity != Severity::Off
    });
}
