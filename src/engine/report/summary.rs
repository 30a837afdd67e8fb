//! The running totals.

use std::collections::BTreeMap;

use serde::Serialize;

use super::record::{Record, Review};
use super::score::{Score, share};
use crate::japanese::quantifier::{Confidence, Pattern};
use crate::language::Rules;

#[derive(Default, Serialize)]
pub struct Summary {
    /// More than one where the files have different settings.
    pub rules: Vec<Rules>,
    pub sentences: usize,
    /// Sentences that could not be read.
    pub skipped: usize,
    pub total: Counts,
    pub evaluation: Evaluation,
    pub confidence: BTreeMap<Confidence, Trust>,
    pub files: Vec<File>,
    pub patterns: BTreeMap<Pattern, Counts>,
    pub classifiers: BTreeMap<String, Counts>,
    pub nouns: BTreeMap<String, Counts>,
}

#[derive(Default, Serialize)]
pub struct Evaluation {
    pub nouns: Score,
    pub classifiers: Score,
    pub total: Score,
}

/// The anchors proposed at one confidence.
#[derive(Default, Clone, Copy, Serialize)]
pub struct Trust {
    pub proposed: usize,
    pub good: usize,
    pub bad: usize,
    pub precision: Option<f64>,
}

#[derive(Serialize)]
pub struct File {
    pub path: String,
    pub sentences: usize,
    #[serde(flatten)]
    pub counts: Counts,
}

#[derive(Default, Serialize)]
pub struct Counts {
    pub quantifiers: usize,
    pub floating: usize,
    pub undecided: usize,
    pub reviewed: usize,
    pub invalid_decisions: usize,
}

impl Counts {
    fn add(&mut self, record: &Record) {
        self.quantifiers += 1;
        self.floating += usize::from(record.pattern == Pattern::Floating);
        self.undecided += usize::from(record.status == Review::Undecided);
        self.reviewed += usize::from(record.status == Review::Reviewed);
        self.invalid_decisions += usize::from(record.invalid_decision);
    }

    pub fn done(&self) -> Option<f64> {
        share(self.reviewed, self.reviewed + self.undecided)
    }
}

impl Summary {
    pub fn begin_file(&mut self, path: &str, rules: Rules) {
        self.files.push(File { path: path.into(), sentences: 0, counts: Counts::default() });
        if !self.rules.contains(&rules) {
            self.rules.push(rules);
        }
    }

    /// To the file last begun.
    pub fn add_sentence(&mut self, records: &[Record]) {
        self.sentences += 1;
        if let Some(file) = self.files.last_mut() {
            file.sentences += 1;
            records.iter().for_each(|record| file.counts.add(record));
        }
        records.iter().for_each(|record| self.add(record));
    }

    fn add(&mut self, record: &Record) {
        let (words, score) = if record.is_noun() {
            (&mut self.nouns, &mut self.evaluation.nouns)
        } else {
            (&mut self.classifiers, &mut self.evaluation.classifiers)
        };
        self.total.add(record);
        self.patterns.entry(record.pattern).or_default().add(record);
        words.entry(record.classifier.clone()).or_default().add(record);
        if let Some(outcome) = record.outcome {
            score.add(outcome);
            self.evaluation.total.add(outcome);
        }
        if let Some(confidence) = record.confidence {
            let trust = self.confidence.entry(confidence).or_default();
            trust.proposed += 1;
            if let Some(outcome) = record.outcome {
                *if outcome.is_good() { &mut trust.good } else { &mut trust.bad } += 1;
                trust.precision = share(trust.good, trust.good + trust.bad);
            }
        }
    }
}
