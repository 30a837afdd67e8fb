//! One quantifier, as the report counts and lists it.

use serde::Serialize;

use super::score::Outcome;
use crate::engine::Located;
use crate::japanese::Context;
use crate::japanese::quantifier::{Candidate, Confidence, Pattern, Quantifier};
use crate::sentence::{Decision, WordId};

#[derive(Debug, Clone, Copy, PartialEq, Serialize, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Review {
    Undecided,
    Reviewed,
    /// It has no decision and needs none.
    Exempt,
}

#[derive(Serialize)]
pub struct Record {
    pub path: String,
    /// Of its head word, from 1.
    pub line: usize,
    pub sent_id: Option<String>,
    pub word: WordId,
    pub quantifier: String,
    pub kind: &'static str,
    /// In its usual spelling; or the quantificational noun.
    pub classifier: String,
    pub pattern: Pattern,
    pub status: Review,
    pub proposed: Option<WordId>,
    pub proposed_text: Option<String>,
    pub score: Option<i32>,
    pub confidence: Option<Confidence>,
    pub decided: Option<WordId>,
    pub decided_text: Option<String>,
    pub invalid_decision: bool,
    pub outcome: Option<Outcome>,
    pub text: String,
}

impl Record {
    pub fn of(located: &Located, context: &Context, found: &Quantifier) -> Record {
        let head = &context.sentence.words[found.head];
        let decided = found.anchor().filter(|_| found.is_reviewed());
        let phrase = |word: Option<WordId>| word.map(|word| context.phrases.of_word(word));
        let expression = &found.expression;
        Record {
            path: located.file.into(),
            line: located.places().of(head.span.start).0,
            sent_id: context.sentence.id.map(Into::into),
            word: found.head,
            quantifier: context.content(found.phrase),
            kind: found.kind(),
            classifier: expression
                .count()
                .map_or(&*expression.spelling, |count| count.classifier.word)
                .into(),
            pattern: found.pattern,
            status: match found {
                _ if found.is_reviewed() => Review::Reviewed,
                _ if found.is_undecided() => Review::Undecided,
                _ => Review::Exempt,
            },
            proposed: found.proposed,
            proposed_text: found.proposed.map(|word| context.name(word)),
            score: found.proposed.and_then(|word| found.candidate(word)).map(Candidate::score),
            confidence: found.confidence,
            decided,
            decided_text: decided.map(|word| context.name(word)),
            invalid_decision: found.decision == Some(Decision::Dangling),
            // Once the rewrite has put it on its anchor, the algorithm cannot be wrong about it.
            outcome: (found.is_reviewed() && !head.anchored)
                .then(|| Outcome::of(phrase(found.proposed), phrase(decided))),
            text: context.sentence.text.to_string(),
        }
    }

    pub fn is_noun(&self) -> bool {
        self.kind == "noun"
    }
}
