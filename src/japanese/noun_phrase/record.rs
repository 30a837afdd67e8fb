//! A noun phrase in `analyze --format jsonl`. Programs read these fields: add, but never change.

use serde::Serialize;

use super::article::Article;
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
    article: Article,
    article_reason: &'static str,
    /// The runner-up, where the choice is close.
    alternative: Option<&'a str>,
    /// The noun's other glosses.
    other_senses: Vec<&'a str>,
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
        gloss: found.senses.first().map(|sense| sense.gloss).or(found.english.as_deref()),
        category: nominal.categories.main_category(),
        source: nominal.entry.map(|noun| noun.source).or(found.headword.source()),
        preference: found.entry.map(|entry| entry.preference),
        article: found.article.article,
        article_reason: found.article.why(&found.evidence),
        alternative: found.alternative.as_deref(),
        other_senses: found.senses.iter().skip(1).map(|sense| sense.gloss).collect(),
    }
}
