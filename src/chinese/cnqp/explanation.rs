//! The components of a Chinese number-and-quantifier phrase.

use strum::EnumMessage;

use super::{Cnqp, Component, Value};
use crate::language::card::{Card, Text};

pub fn card(text: &str, cnqp: &Cnqp) -> Card {
    let value = match cnqp.value {
        Value::One(value) => format!(" · value {value}"),
        Value::Between(low, high) => format!(" · from {low} to {high}"),
        Value::Vague => String::new(),
    };
    let headline = Text::bold(&text[cnqp.range()])
        .plain(" → ")
        .strong(&cnqp.english)
        .plain(format!(" · number and quantifier, rule {}{value}", cnqp.rule));
    let row = |component: &Component| {
        let measures = component.measures.iter().map(|word| {
            format!(
                "{}, {}",
                word.pinyin,
                word.english.map_or("a classifier".into(), |english| format!("\"{english}\""))
            )
        });
        let meaning = if component.measures.is_empty() {
            component.english.map(|english| format!("\"{english}\"")).unwrap_or_default()
        } else {
            measures.collect::<Vec<_>>().join("; ")
        };
        vec![
            text[component.range.clone()].into(),
            format!("{} ({})", component.class.get_message().unwrap_or_default(), component.class).into(),
            meaning.into(),
        ]
    };
    Card {
        headline,
        columns: &["Component", "Class", "Meaning"],
        rows: cnqp.components.iter().map(row).collect(),
        notes: Vec::new(),
    }
}
