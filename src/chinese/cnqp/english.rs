//! A literal English rendering: 一刀纸 is "a quire of paper".

use super::{Class, Cnqp, Component, Value};
use crate::chinese::words::MeasureKind;
use crate::english::{Preference, indefinite_article, number_word, ordinal, plural};
use crate::lexicon::Lexicon;

pub fn of(text: &str, cnqp: &Cnqp, lexicon: &Lexicon) -> String {
    let Some(measure) = cnqp.measure() else { return String::new() };
    let with_class = |class| cnqp.components.iter().find(|component| component.class == class);
    let gloss = |class| with_class(class).and_then(|component| component.english);
    let is_ordinal = with_class(Class::Ordinal).is_some();
    if let Some(date) = date(text, cnqp, measure) {
        return date;
    }
    let is_single = is_ordinal
        || cnqp.rule == 9
        || matches!(cnqp.value, Value::One(value) if value == 1.0 || value == 0.5);
    let inflect = |word: &str| if is_single { word.into() } else { plural(lexicon, word) };
    let units: Vec<_> = measure.measures.iter().filter_map(|word| word.english).collect();
    let unit = match (&units[..], measure.english) {
        ([first, second], Some(per)) => Some(format!("{} {per} {second}", inflect(first))),
        ([only], Some(per)) if measure.measures[0].english.is_some() => {
            Some(format!("{} {per} item", inflect(only)))
        }
        ([only], Some(per)) => Some(format!("{per} {only}")),
        ([], _) => None,
        (units, _) => Some(inflect(&units.join("-"))),
    };
    let takes_noun = matches!(measure.measures[0].kind, MeasureKind::Substance | MeasureKind::Measurement)
        && cnqp.rule != 3;
    let noun = cnqp.noun.as_ref().and_then(|(_, noun)| noun.english).filter(|_| takes_noun);
    let is_countable = |noun| {
        lexicon.english(noun).is_none_or(|entry| {
            matches!(entry.preference, Preference::FullyCountable | Preference::Collective)
        })
    };
    let counted = match (unit.as_deref(), noun) {
        (Some(unit), Some(noun)) => {
            format!("{unit} of {}", if is_countable(noun) { plural(lexicon, noun) } else { noun.into() })
        }
        (Some(unit), None) => unit.into(),
        (None, noun) => noun.map(inflect).unwrap_or_default(),
    };
    let counted = match gloss(Class::Degree) {
        Some(degree) if cnqp.rule == 2 => format!("{degree} {counted}"),
        Some(degree) => format!("{counted} {degree}"),
        None => counted,
    };
    let is_qualified = gloss(Class::PrefixQualifier).or(gloss(Class::PostfixQualifier)).is_some();
    let amount = match cnqp.value {
        _ if cnqp.rule == 9 => String::new(),
        Value::One(rank) if is_ordinal => format!("the {}", ordinal(rank)),
        Value::One(0.5) => {
            if counted.is_empty() {
                "half".into()
            } else {
                format!("half {}", indefinite_article(&counted))
            }
        }
        Value::One(1.0)
            if unit.is_some() && measure.class == Class::Substance && !is_qualified && cnqp.rule != 10 =>
        {
            indefinite_article(&counted).into()
        }
        Value::One(value) => number_word(value),
        Value::Between(low, high) => format!("{} to {}", number_word(low), number_word(high)),
        Value::Vague => vague(
            cnqp.components
                .iter()
                .find(|component| component.class.is_numeral())
                .map_or("", |numeral| &text[numeral.range.clone()]),
        ),
    };
    let pronoun = gloss(Class::SpecialPronoun).map(|pronoun| match pronoun {
        "this" if !is_single => "these",
        "that" if !is_single => "those",
        pronoun => pronoun,
    });
    let is_repeated = cnqp.components.iter().filter(|component| !component.measures.is_empty()).count() > 1
        && cnqp.rule != 8;
    let words = [
        pronoun,
        gloss(Class::PrefixQualifier).or(gloss(Class::PostfixQualifier)),
        Some(&amount),
        Some(&counted),
        is_repeated.then_some("after another"),
    ];
    words.into_iter().flatten().filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// 2009年 and 8月 name a year and a month rather than count them.
fn date(text: &str, cnqp: &Cnqp, measure: &Component) -> Option<String> {
    let Value::One(value) = cnqp.value else { return None };
    let unit = measure.measures[0]
        .english
        .filter(|_| cnqp.components.len() == 2 && cnqp.components[0].class != Class::Ordinal)?;
    let in_digits = !text[cnqp.components[0].range.clone()].contains(['十', '百', '千', '万', '萬']);
    match unit {
        "year" if value >= 1000.0 && in_digits => Some(format!("the year {value}")),
        "month" if value <= 12.0 => Some(format!("the {} month", ordinal(value))),
        "day" if text[..cnqp.range().start].ends_with('月') => Some(format!("the {}", ordinal(value))),
        "century" if value <= 21.0 => Some(format!("the {} century", ordinal(value))),
        "number" => Some(format!("number {value}")),
        "decade" => Some(format!("the {value}s")),
        _ => None,
    }
}

fn vague(numeral: &str) -> String {
    let scale = match numeral.chars().skip(1).collect::<String>().as_str() {
        "" => return if numeral == "多" { "many" } else { "a few" }.into(),
        "十" => "dozen",
        "百" => "hundred",
        "千" => "thousand",
        "百万" | "百萬" => "million",
        _ => return "a great many".into(),
    };
    format!("a few {scale}")
}
