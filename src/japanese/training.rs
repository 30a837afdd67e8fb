//! Every term of every decision that is learned, weighted or not, for `training/` to fit.

use serde::Serialize;

use super::phrase::PhraseId;
use super::quantifier::actions::{landing, naturalness};
use super::quantifier::{self, Candidate, Quantifier, is_the_papers};
use super::{Context, double_subject};
use crate::japanese::words::{Term, Terms};
use crate::sentence::WordId;

#[derive(Serialize)]
pub struct Example {
    /// The first and the last.
    words: [WordId; 2],
    terms: Vec<String>,
    candidates: Vec<Choice>,
}

#[derive(Serialize)]
struct Choice {
    head: WordId,
    block: Option<&'static str>,
    /// Those of the paper's terms, which are not fitted.
    points: i32,
    terms: Vec<String>,
    /// `None` where a rule keeps the quantifier from moving.
    move_terms: Option<Vec<String>>,
    stays: Option<String>,
    /// The word before which it would land.
    site: WordId,
}

fn keys(terms: &Terms) -> Vec<String> {
    terms.0.iter().filter(|term| !is_the_papers(term)).map(Term::key).collect()
}

#[derive(Serialize)]
pub struct Pair {
    wa: WordId,
    ga: WordId,
    predicate: WordId,
    terms: Vec<String>,
}

pub fn pairs(context: &Context) -> Vec<Pair> {
    let head = |phrase: PhraseId| context.phrases[phrase].head;
    let found = double_subject::weigh(context);
    found
        .iter()
        .map(|found| Pair {
            wa: head(found.wa),
            ga: head(found.ga),
            predicate: head(found.predicate),
            terms: keys(&found.terms),
        })
        .collect()
}

pub fn examples(context: &Context) -> Vec<Example> {
    let choice = |quantifier: &Quantifier, candidate: &Candidate| {
        let terms = naturalness::terms_unless_ruled_out(context, quantifier, candidate.head);
        Choice {
            head: candidate.head,
            block: candidate.blocker.map(Into::into),
            points: candidate.terms.0.iter().filter(|term| is_the_papers(term)).map(|term| term.points).sum(),
            terms: keys(&candidate.terms),
            move_terms: terms.as_ref().ok().map(keys),
            stays: terms.err(),
            site: landing::site(context, quantifier, context.phrases.of_word(candidate.head)),
        }
    };
    let example = |quantifier: &Quantifier| Example {
        words: [quantifier.expression.words.start, quantifier.expression.words.end - 1],
        terms: keys(&quantifier.terms),
        candidates: quantifier.candidates.iter().map(|candidate| choice(quantifier, candidate)).collect(),
    };
    quantifier::weigh(context)
        .iter()
        .filter(|quantifier| quantifier.predicate.is_some())
        .map(example)
        .collect()
}
