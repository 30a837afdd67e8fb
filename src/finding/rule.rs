//! What a diagnostic code stands for. The rule reference is generated from these.

use super::{Finding, Severity};
use crate::sentence::Span;

#[derive(Debug)]
pub struct Rule {
    pub code: &'static str,
    /// The validator's level; 0 for a rule of ikari's own.
    pub level: u8,
    pub severity: Severity,
    /// What is wrong and why it matters, in a sentence or two.
    pub reason: &'static str,
    /// A file that breaks the rule, in short: see [`Rule::example_file`].
    pub example: &'static str,
}

impl Rule {
    /// One of ikari's own, which the official validator does not have.
    pub const fn own(
        code: &'static str,
        severity: Severity,
        reason: &'static str,
        example: &'static str,
    ) -> Rule {
        Rule { code, level: 0, severity, reason, example }
    }

    pub fn at(&self, span: Span, message: impl Into<String>) -> Finding {
        Finding { code: self.code, severity: self.severity, span, message: message.into() }
    }

    /// Lines are trimmed, and outside comments a space is a tab. `␣` is a space, `⇥` a tab and `␍`
    /// a carriage return. A blank line is added at the end, unless `∎` ends the file.
    #[cfg(test)]
    pub fn example_file(&self) -> String {
        let line = |line: &str| {
            if line.starts_with('#') { format!("{line}\n") } else { format!("{}\n", line.replace(' ', "\t")) }
        };
        let text = self.example.lines().map(str::trim).map(line).collect::<String>() + "\n";
        text.split('∎').next().unwrap_or_default().replace('␣', " ").replace('⇥', "\t").replace('␍', "\r")
    }
}
