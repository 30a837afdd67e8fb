//! A double subject in `analyze --format jsonl`. Programs read these fields: add, but never change.

use serde::Serialize;

use super::{DoubleSubject, Relation, Variant};
use crate::japanese::Context;
use crate::japanese::phrase::PhraseId;
use crate::sentence::WordId;

#[derive(Serialize)]
pub struct Record {
    wa: WordId,
    ga: WordId,
    predicate: WordId,
    r#type: u8,
    relation: Option<Relation>,
    reason: String,
}

pub fn of(context: &Context, found: &DoubleSubject) -> Record {
    let head = |phrase: PhraseId| context.phrases[phrase].head;
    Record {
        wa: head(found.wa),
        ga: head(found.ga),
        predicate: head(found.predicate),
        r#type: found.variant.number(),
        relation: if let Variant::Genitive(relation) = found.variant { relation } else { None },
        reason: found.variant.explain(),
    }
}
