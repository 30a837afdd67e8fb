//! The objects of `analyze --format jsonl`. Programs read these fields: add, but never change.

use serde::Serialize;

use super::stream::Block;
use crate::analysis::quantifier::{self, Pattern};
use crate::analysis::valency::Case;
use crate::analysis::{Analysis, Context};

#[derive(Serialize)]
struct Sentence<'a> {
    sent_id: Option<&'a str>,
    path: &'a str,
    line: usize,
    text: &'a str,
    quantifiers: Vec<Quantifier>,
    noun_phrases: [(); 0],
    double_subjects: [(); 0],
    cnqps: [(); 0],
}

#[derive(Serialize)]
struct Quantifier {
    words: Vec<usize>,
    text: String,
    kind: &'static str,
    pattern: Pattern,
    anchor: Option<usize>,
    anchor_text: Option<String>,
    reviewed: bool,
    block: Option<&'static str>,
    candidates: Vec<Candidate>,
}

#[derive(Serialize)]
struct Candidate {
    head: usize,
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

fn id(word: usize) -> usize {
    word + 1
}

pub fn line(block: &Block, analysis: &Analysis) -> String {
    let context = &analysis.context;
    let sentence = Sentence {
        sent_id: context.sentence.id,
        path: block.file,
        line: block.line,
        text: &context.sentence.text,
        quantifiers: analysis.quantifiers.iter().map(|found| quantifier(context, found)).collect(),
        noun_phrases: [],
        double_subjects: [],
        cnqps: [],
    };
    serde_json::to_string(&sentence).unwrap_or_default() + "\n"
}

fn quantifier(context: &Context, found: &quantifier::Quantifier) -> Quantifier {
    let candidate = |candidate: &quantifier::Candidate| Candidate {
        head: id(candidate.head),
        text: context.name(candidate.head),
        case: candidate.binding.case,
        score: candidate.block.is_none().then(|| candidate.score()),
        terms: candidate
            .terms
            .iter()
            .map(|&term| Term { name: term.into(), points: term.points() })
            .collect(),
        block: candidate.block.map(Into::into),
    };
    Quantifier {
        words: found.expression.words.clone().map(id).collect(),
        text: context.content(found.phrase),
        kind: found.kind(),
        pattern: found.pattern,
        anchor: found.anchor().map(id),
        anchor_text: found.anchor().map(|anchor| context.name(anchor)),
        reviewed: found.is_reviewed(),
        block: found.block.map(Into::into),
        candidates: found.candidates.iter().map(candidate).collect(),
    }
}
