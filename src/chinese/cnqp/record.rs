//! A number-and-quantifier phrase in `analyze --format jsonl`. Programs read these fields: add, but never change.

use serde::Serialize;

use super::{Cnqp, Value};

#[derive(Serialize)]
pub struct Record<'a> {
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

pub fn of<'a>(text: &'a str, found: &'a Cnqp) -> Record<'a> {
    // A whole number prints as 3, not 3.0.
    let number = |value: f64| {
        if value.fract() == 0.0 && value < 1e15 {
            Some((value as u64).into())
        } else {
            serde_json::Number::from_f64(value)
        }
    };
    let (start, phrase) = (text[..found.range().start].chars().count(), &text[found.range()]);
    Record {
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
