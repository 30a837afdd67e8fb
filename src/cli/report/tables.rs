//! The summary as tables, which the terminal, the page and the spreadsheet share.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt;

use crate::cli::output::count;
use crate::engine::report::score::Score;
use crate::engine::report::summary::{Counts, Summary};
use crate::japanese::quantifier::Confidence;
use crate::language::Rules;

pub struct Table {
    pub title: &'static str,
    /// What the rows are.
    pub subject: &'static str,
    pub columns: &'static [&'static str],
    pub rows: Vec<(String, Vec<Figure>)>,
    pub ends_in_total: bool,
    /// Whether the commonest come first, so that the tail can be cut.
    pub is_ranking: bool,
    pub note: Option<String>,
}

#[derive(Clone, Copy)]
pub enum Figure {
    Count(usize),
    Share(Option<f64>),
}

impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Figure::Count(count) => write!(f, "{count}"),
            Figure::Share(None) => write!(f, "–"),
            // Rounding must not claim that nothing is done, or that nothing is left.
            Figure::Share(Some(share)) if share > 0.0 && share < 0.01 => write!(f, "<1%"),
            Figure::Share(Some(share)) if share > 0.99 && share < 1.0 => write!(f, ">99%"),
            Figure::Share(Some(share)) => write!(f, "{}%", (share * 100.0).round()),
        }
    }
}

impl Table {
    fn new(title: &'static str, subject: &'static str, columns: &'static [&'static str]) -> Table {
        Table {
            title,
            subject,
            columns,
            rows: Vec::new(),
            ends_in_total: false,
            is_ranking: false,
            note: None,
        }
    }
}

/// What was read, in one line.
pub fn headline(summary: &Summary) -> String {
    let name = |rules: &Rules| if *rules == Rules::Paper { "paper" } else { "extended" };
    let skipped =
        if summary.skipped > 0 { format!(" ({} more skipped)", summary.skipped) } else { "".into() };
    format!(
        "{}, {}{skipped}, {}, {} floating; {} rules",
        count(summary.files.len(), "file"),
        count(summary.sentences, "sentence"),
        count(summary.total.quantifiers, "quantifier"),
        summary.total.floating,
        summary.rules.iter().map(name).collect::<Vec<_>>().join(" and ")
    )
}

pub fn all(summary: &Summary) -> [Table; 6] {
    [
        evaluation(summary),
        confidence(summary),
        progress(summary),
        patterns(summary),
        ranking("Classifiers", "Classifier", &summary.classifiers),
        ranking("Quantificational nouns", "Noun", &summary.nouns),
    ]
}

fn evaluation(summary: &Summary) -> Table {
    let scores = &summary.evaluation;
    let row = |name: &str, score: &Score| {
        let counts =
            [score.anchored_good, score.anchored_bad, score.not_anchored_good, score.not_anchored_bad];
        let shares = [score.precision(), score.recall()].map(Figure::Share);
        (name.into(), counts.map(Figure::Count).into_iter().chain(shares).collect())
    };
    let note = match (scores.total.judged(), scores.total.wrong_anchor) {
        (0, _) => Some("No decision to compare with yet. Review some quantifiers in an editor first.".into()),
        (_, 0) => None,
        (_, wrong) => {
            Some(format!("{} to the wrong phrase, which lowers recall too.", count(wrong, "anchor")))
        }
    };
    let columns = &[
        "Anchored: good",
        "Anchored: bad",
        "Not anchored: good",
        "Not anchored: bad",
        "Precision",
        "Recall",
    ];
    Table {
        rows: vec![
            row("Nouns", &scores.nouns),
            row("Classifiers", &scores.classifiers),
            row("Total", &scores.total),
        ],
        ends_in_total: true,
        note,
        ..Table::new("Algorithm against decisions", "Quantifiers", columns)
    }
}

fn confidence(summary: &Summary) -> Table {
    let row = |level: Confidence| {
        let trust = summary.confidence.get(&level).copied().unwrap_or_default();
        let counts = [trust.proposed, trust.good, trust.bad].map(Figure::Count);
        (level.to_string(), [&counts[..], &[Figure::Share(trust.precision)]].concat())
    };
    Table {
        rows: [Confidence::Sure, Confidence::Likely, Confidence::Doubtful].map(row).into(),
        ..Table::new("Precision by confidence", "Confidence", &["Proposed", "Good", "Bad", "Precision"])
    }
}

fn progress(summary: &Summary) -> Table {
    let row = |name: &str, sentences: usize, counts: &Counts| {
        let figures = [sentences, counts.undecided, counts.reviewed].map(Figure::Count);
        (name.into(), [&figures[..], &[Figure::Share(counts.done())]].concat())
    };
    let files = summary.files.iter().map(|file| row(&file.path, file.sentences, &file.counts));
    let total = (summary.files.len() > 1).then(|| row("Total", summary.sentences, &summary.total));
    let invalid = summary.total.invalid_decisions;
    Table {
        ends_in_total: total.is_some(),
        rows: files.chain(total).collect(),
        note: (invalid > 0).then(|| {
            format!("{} ignored, for naming a missing or unsuitable word.", count(invalid, "decision"))
        }),
        ..Table::new("Review progress", "File", &["Sentences", "Undecided", "Reviewed", "Done"])
    }
}

fn patterns(summary: &Summary) -> Table {
    let row = |name: String, counts: &Counts| {
        let share = crate::engine::report::score::share(counts.quantifiers, summary.total.quantifiers);
        (name, vec![Figure::Count(counts.quantifiers), Figure::Share(share)])
    };
    Table {
        rows: summary.patterns.iter().map(|(pattern, counts)| row(pattern.to_string(), counts)).collect(),
        ..Table::new("Patterns", "Pattern", &["Count", "Share"])
    }
}

fn ranking(title: &'static str, subject: &'static str, words: &BTreeMap<String, Counts>) -> Table {
    let mut words: Vec<_> = words.iter().collect();
    words.sort_by_key(|(_, counts)| Reverse(counts.quantifiers));
    let row = |(word, counts): (&String, &Counts)| {
        (word.clone(), [counts.quantifiers, counts.floating, counts.undecided].map(Figure::Count).into())
    };
    Table {
        rows: words.into_iter().map(row).collect(),
        is_ranking: true,
        ..Table::new(title, subject, &["Count", "Floating", "Undecided"])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_none_is_0_and_only_all_is_100_per_cent() {
        let shown = [0.0, 0.001, 28.0 / 37.0, 0.999, 1.0].map(|share| Figure::Share(Some(share)).to_string());
        assert_eq!(shown, ["0%", "<1%", "76%", ">99%", "100%"]);
    }
}
