//! The JSON objects of sentences and findings. Programs read these fields: add, but never change.

use serde::Serialize;

use super::{Analysed, Language, Located};
use crate::finding::{Finding, Severity};
use crate::language::Records;

#[derive(Serialize)]
struct Sentence<'a> {
    sent_id: Option<&'a str>,
    path: &'a str,
    line: usize,
    text: &'a str,
    language: Language,
}

/// One line, with the lists of every language.
pub fn sentence(located: &Located, Analysed { sentence, language, analysis }: &Analysed) -> String {
    let mut records = Records::after(&Sentence {
        sent_id: sentence.id,
        path: located.file,
        line: located.line,
        text: &sentence.text,
        language: *language,
    });
    for (other, profile) in Language::profiles() {
        match analysis.get().filter(|_| other == *language) {
            Some(analysis) => analysis.records(&mut records),
            None => profile.records.iter().for_each(|name| records.add(name, [(); 0])),
        }
    }
    records.into_line()
}

#[derive(Serialize)]
pub struct FindingRecord<'a> {
    path: &'a str,
    line: usize,
    column: usize,
    code: &'a str,
    severity: Severity,
    message: &'a str,
}

pub fn finding<'a>(path: &'a str, (line, column): (usize, usize), finding: &'a Finding) -> FindingRecord<'a> {
    FindingRecord {
        path,
        line,
        column,
        code: finding.code,
        severity: finding.severity,
        message: &finding.message,
    }
}
