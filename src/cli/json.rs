//! The objects of `analyze --format jsonl`. Programs read these fields: add, but never change.

use serde::Serialize;

use super::block::Block;
use crate::analysis::cnqp::{self, Value};
use crate::analysis::countability::{self, Countability, Referentiality};
use crate::analysis::quantifier::{self, Confidence, Pattern};
use crate::analysis::valency::{self, Case, Relation, Variant};
use crate::analysis::{Analysis, Context};
use crate::lexicon::{NounSource, Number, Preference, Sense};
use crate::sentence::Language;

#[derive(Serialize)]
struct Sentence<'a> {
    sent_id: Option<&'a str>,
    path: &'a str,
    line: usize,
    text: &'a str,
    language: Language,
    quantifiers: Vec<Quantifier>,
    noun_phrases: Vec<NounPhrase<'a>>,
    double_subjects: Vec<DoubleSubject>,
    cnqps: Vec<Cnqp<'a>>,
}

#[derive(Serialize)]
struct Quantifier {
    words: Vec<usize>,
    text: String,
    kind: &'static str,
    /// Of a quantificational noun.
    sense: Option<Sense>,
    pattern: Pattern,
    anchor: Option<usize>,
    anchor_text: Option<String>,
    /// Of the algorithm's anchor for a floating quantifier.
    confidence: Option<Confidence>,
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

#[derive(Serialize)]
struct NounPhrase<'a> {
    head: usize,
    referentiality: Referentiality,
    countability: Countability,
    number: Number,
    /// `None` for a noun that the lexicon lacks.
    english: Option<&'a str>,
    test: u8,
    step: &'static str,
    gloss: Option<&'a str>,
    category: Option<&'a str>,
    source: Option<NounSource>,
    preference: Option<Preference>,
}

#[derive(Serialize)]
struct DoubleSubject {
    wa: usize,
    ga: usize,
    predicate: usize,
    r#type: u8,
    relation: Option<Relation>,
    reason: String,
}

#[derive(Serialize)]
struct Cnqp<'a> {
    start: usize,
    end: usize,
    text: &'a str,
    rule: u8,
    value: Option<serde_json::Number>,
    range: Option<[Option<serde_json::Number>; 2]>,
    english: &'a str,
    components: Vec<Component<'a>>,
}

#[derive(Serialize)]
struct Component<'a> {
    text: &'a str,
    class: String,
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
        noun_phrases: analysis.noun_phrases.iter().map(|found| noun_phrase(context, found)).collect(),
        double_subjects: analysis
            .double_subjects
            .iter()
            .map(|found| double_subject(context, found))
            .collect(),
        cnqps: analysis.cnqps.iter().map(|found| cnqp(&context.sentence.text, found)).collect(),
        language: analysis.language,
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
        sense: found.expression.noun().map(|noun| noun.sense),
        pattern: found.pattern,
        anchor: found.anchor().map(id),
        anchor_text: found.anchor().map(|anchor| context.name(anchor)),
        confidence: found.confidence,
        reviewed: found.is_reviewed(),
        block: found.block.map(Into::into),
        candidates: found.candidates.iter().map(candidate).collect(),
    }
}

fn noun_phrase<'a>(context: &Context<'a>, found: &'a countability::NounPhrase) -> NounPhrase<'a> {
    let nominal = &context.nominals[found.phrase];
    NounPhrase {
        head: id(found.head),
        referentiality: found.test.referentiality(),
        countability: found.countability,
        number: found.number,
        english: found.english.as_deref(),
        test: found.test as u8,
        step: found.step.name(),
        gloss: nominal.entry.map(|noun| noun.gloss),
        category: Some(nominal.categories.main().0).filter(|name| !name.is_empty()),
        source: nominal.entry.map(|noun| noun.source),
        preference: found.entry.map(|entry| entry.preference),
    }
}

fn double_subject(context: &Context, found: &valency::DoubleSubject) -> DoubleSubject {
    let head = |phrase: usize| id(context.phrases[phrase].head);
    DoubleSubject {
        wa: head(found.wa),
        ga: head(found.ga),
        predicate: head(found.predicate),
        r#type: found.variant.number(),
        relation: if let Variant::Genitive(relation) = found.variant { relation } else { None },
        reason: found.variant.explain(),
    }
}

fn cnqp<'a>(text: &'a str, found: &'a cnqp::Cnqp) -> Cnqp<'a> {
    // A whole number prints as 3, not 3.0.
    let number = |value: f64| {
        if value.fract() == 0.0 && value < 1e15 {
            Some((value as u64).into())
        } else {
            serde_json::Number::from_f64(value)
        }
    };
    let (start, phrase) = (text[..found.range().start].chars().count(), &text[found.range()]);
    Cnqp {
        start,
        end: start + phrase.chars().count(),
        text: phrase,
        rule: found.rule,
        value: if let Value::One(value) = found.value { number(value) } else { None },
        range: if let Value::Between(low, high) = found.value { Some([low, high].map(number)) } else { None },
        english: &found.english,
        components: found
            .components
            .iter()
            .map(|part| Component { text: &text[part.range.clone()], class: part.class.to_string() })
            .collect(),
    }
}
