//! The severities that the user set for a file.

use std::collections::BTreeMap;
use std::path::Path;

use super::Project;
use crate::finding::{Finding, Severity};

#[derive(Debug, Default, Clone)]
pub struct Severities(BTreeMap<String, Severity>);

impl Severities {
    pub fn of(project: &Project, path: Option<&Path>) -> Severities {
        let mut severities = project.settings.severity.clone();
        severities.extend(
            path.into_iter()
                .flat_map(|path| project.overrides_for(path))
                .flat_map(|found| found.severity.clone()),
        );
        Severities(severities)
    }

    pub fn of_finding(&self, finding: &Finding) -> Severity {
        self.0.get(finding.code).copied().unwrap_or(finding.severity)
    }

    /// Also drops the findings that are switched off.
    pub fn apply(&self, findings: &mut Vec<Finding>) {
        findings.retain_mut(|finding| {
            finding.severity = self.of_finding(finding);
            finding.severity != Severity::Off
        });
    }
}
