//! A quantifier in `analyze --format jsonl`. Programs read these fields: add, but never change.

use serde::Serialize;

use super::{Confidence, Pattern, Quantifier};
use crate::japanese::Context;
use crate::japanese::valency::Case;
use crate::japanese::words::Sense;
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
    name: &'static str,
    points: i32,
}

pub fn of(context: &Context, found: &Quantifier) -> Record {
    let candidate = |candidate: &super::Candidate| Candidate {
        head: candidate.head,
        text: context.name(candidate.head),
        case: candidate.binding.case,
        score: candidate.blocker.is_none().then(|| candidate.score()),
        terms: candidate
            .terms
            .iter()
            .map(|&term| Term { name: term.into(), points: term.points() })
            .collect(),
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
    }
}
