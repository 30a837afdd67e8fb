//! A quantifier in `analyze --format jsonl`. Programs read these fields: add, but never change.

use serde::Serialize;

use super::{Confidence, Pattern, Quantifier};
use crate::japanese::Context;
use crate::japanese::valency::Case;
use crate::japanese::words::{Sense, Terms};
use crate::sentence::{IdRange, WordId};

#[derive(Serialize)]
pub struct Record {
    words: Vec<WordId>,
    text: String,
    kind: &'static str,
    /// Of a quantificational noun.
    sense: Option<Sense>,
    pattern: Pattern,
    anchor: Option<WordId>,
    anchor_text: Option<String>,
    /// Of the algorithm's anchor for a floating quantifier.
    confidence: Option<Confidence>,
    reviewed: bool,
    block: Option<&'static str>,
    candidates: Vec<Candidate>,
    /// That the algorithm's anchor is right.
    probability: Option<f64>,
    /// For and against its floating at all.
    terms: Vec<Term>,
}

#[derive(Serialize)]
struct Candidate {
    head: WordId,
    text: String,
    case: Case,
    /// `None` when it is blocked.
    score: Option<i32>,
    terms: Vec<Term>,
    block: Option<&'static str>,
}

#[derive(Serialize)]
struct Term {
    name: String,
    points: i32,
}

fn terms(terms: &Terms) -> Vec<Term> {
    terms.counting().map(|term| Term { name: term.key(), points: term.points }).collect()
}

pub fn of(context: &Context, found: &Quantifier) -> Record {
    let candidate = |candidate: &super::Candidate| Candidate {
        head: candidate.head,
        text: context.name(candidate.head),
        case: candidate.binding.case,
        score: candidate.blocker.is_none().then(|| candidate.score()),
        terms: terms(&candidate.terms),
        block: candidate.blocker.map(Into::into),
    };
    Record {
        words: found.expression.words.ids().collect(),
        text: context.content(found.phrase),
        kind: found.kind(),
        sense: found.expression.noun().map(|noun| noun.sense),
        pattern: found.pattern,
        anchor: found.anchor(),
        anchor_text: found.anchor().map(|anchor| context.name(anchor)),
        confidence: found.confidence,
        reviewed: found.is_reviewed(),
        block: found.blocker.map(Into::into),
        candidates: found.candidates.iter().map(candidate).collect(),
        probability: found.probability.map(rounded),
        terms: terms(&found.terms),
    }
}

fn rounded(probability: f64) -> f64 {
    (probability * 1000.0).round() / 1000.0
}
