//! A noun phrase in `analyze --format jsonl`. Programs read these fields: add, but never change.

use serde::Serialize;

use super::{Countability, NounPhrase, Referentiality};
use crate::english::{Number, Preference};
use crate::japanese::Context;
use crate::japanese::words::{Category, NounSource};
use crate::sentence::WordId;

#[derive(Serialize)]
pub struct Record<'a> {
    head: WordId,
    referentiality: Referentiality,
    countability: Countability,
    number: Number,
    /// `None` for a noun that the lexicon lacks.
    english: Option<&'a str>,
    test: u8,
    step: &'static str,
    gloss: Option<&'a str>,
    category: Option<Category>,
    source: Option<NounSource>,
    preference: Option<Preference>,
}

pub fn of<'a>(context: &Context<'a>, found: &'a NounPhrase) -> Record<'a> {
    let nominal = &context.nominals[found.phrase];
    Record {
        head: found.head,
        referentiality: found.test.referentiality(),
        countability: found.countability,
        number: found.number,
        english: found.english.as_deref(),
        test: found.test as u8,
        step: found.step.name(),
        gloss: nominal.entry.map(|noun| noun.gloss),
        category: nominal.categories.main_category(),
        source: nominal.entry.map(|noun| noun.source),
        preference: found.entry.map(|entry| entry.preference),
    }
}
