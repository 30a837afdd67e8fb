//! Floating quantifiers that await a decision.

use super::Finding;
use crate::analysis::Analysis;
use crate::sentence::Decision;
use crate::settings::Severity;

pub const FLOATING_QUANTIFIER: &str = "floating-quantifier";

pub fn findings(analysis: &Analysis) -> Vec<Finding> {
    let context = &analysis.context;
    let mut findings = Vec::new();
    for quantifier in analysis.quantifiers.iter().filter(|quantifier| quantifier.is_undecided()) {
        let name = context.content(quantifier.phrase);
        let (severity, message) = match quantifier.anchor() {
            Some(anchor) => (Severity::Info, format!("{name} quantifies {}.", context.name(anchor))),
            None => (Severity::Hint, format!("{name} has no anchor: every candidate is blocked.")),
        };
        findings.push(Finding {
            code: FLOATING_QUANTIFIER,
            severity,
            span: context.sentence.words[quantifier.head].span.clone(),
            message,
        });
    }
    for word in context.sentence.words.iter().filter(|word| word.decision == Some(Decision::Dangling)) {
        let message = "The stored anchor names no word of this sentence.".into();
        findings.push(Finding {
            code: "invalid-anchor",
            severity: Severity::Warning,
            span: word.span.clone(),
            message,
        });
    }
    findings
}
