//! A literal English rendering: 一刀纸 is "a quire of paper".

use super::{Class, Cnqp, Component, Value, named, sense};
use crate::chinese::words::{MeasureKind, Sense};
use crate::english::{Preference, amount, indefinite_article, ordinal, plural};
use crate::lexicon::Lexicon;

/// `noun` is the English of the noun that follows it.
pub fn of<'a>(text: &str, cnqp: &Cnqp<'a>, noun: Option<&'a str>, lexicon: &'a Lexicon) -> String {
    let Some(measure) = cnqp.measure() else { return String::new() };
    let sense = sense::of(text, cnqp, noun.is_some(), lexicon);
    let word = measure.measures[0];
    let unit = sense.and_then(|sense| sense.english).or(word.english).filter(|&unit| unit != Sense::SILENT);
    let noun = noun.filter(|_| {
        let measures_things =
            matches!(word.kind, MeasureKind::Substance | MeasureKind::Measurement) || unit.is_none();
        measures_things && !lexicon.is_nounless_unit(unit) && cnqp.rule != 3 && unit != noun
    });
    let named = sense.and_then(|sense| named::english(text, cnqp, sense, unit.or(noun)));
    named.unwrap_or_else(|| Count { text, cnqp, measure, unit, noun, lexicon }.english())
}

struct Count<'c, 'a> {
    text: &'c str,
    cnqp: &'c Cnqp<'a>,
    measure: &'c Component<'a>,
    /// Of the first measure word, in the sense of the sentence.
    unit: Option<&'a str>,
    noun: Option<&'a str>,
    lexicon: &'a Lexicon,
}

impl Count<'_, '_> {
    fn english(&self) -> String {
        let qualifier = self.gloss(Class::PrefixQualifier).or(self.gloss(Class::PostfixQualifier));
        let pronoun = self.gloss(Class::SpecialPronoun).map(|pronoun| match pronoun {
            "this" if !self.is_single() => "these",
            "that" if !self.is_single() => "those",
            pronoun => pronoun,
        });
        let is_plain = qualifier.or(pronoun).is_none();
        let counted = self.counted();
        let (amount, counted) = match (self.amount(&counted, is_plain), &*counted) {
            (amount, "time") if amount == "one" && !self.is_repeated() => ("once".into(), ""),
            (amount, "times") if amount == "two" && pronoun.is_none() => ("twice".into(), ""),
            (_, "") if pronoun.is_some() && self.is_single() => (String::new(), "one"),
            other => other,
        };
        let words = [
            pronoun,
            self.is_until_now().then_some("for"),
            qualifier,
            Some(&amount),
            Some(counted),
            self.is_repeated().then_some("after another"),
            self.is_until_now().then_some("now"),
        ];
        words.into_iter().flatten().filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
    }

    fn has(&self, class: Class) -> bool {
        self.cnqp.components.iter().any(|component| component.class == class)
    }

    fn gloss(&self, class: Class) -> Option<&str> {
        self.cnqp.components.iter().find(|component| component.class == class)?.english
    }

    fn rest(&self) -> &str {
        &self.text[self.cnqp.range().end..]
    }

    fn is_time(&self) -> bool {
        self.measure.measures.last().is_some_and(|word| word.kind == MeasureKind::Time)
    }

    /// 三十年来.
    fn is_until_now(&self) -> bool {
        let rest = self.rest().strip_prefix('以').unwrap_or(self.rest());
        self.is_time()
            && rest.starts_with(['来', '來'])
            && !self.has(Class::Ordinal)
            && !self.has(Class::SpecialPronoun)
    }

    /// 三年半.
    fn has_a_half(&self) -> bool {
        self.is_time() && self.rest().starts_with('半')
    }

    fn is_repeated(&self) -> bool {
        self.cnqp.components.iter().filter(|component| !component.measures.is_empty()).count() > 1
            && self.cnqp.rule != 8
    }

    fn is_single(&self) -> bool {
        let is_one = matches!(self.cnqp.value, Value::One(value) if value == 1.0 || value == 0.5);
        self.has(Class::Ordinal) || self.cnqp.rule == 9 || (is_one && !self.has_a_half())
    }

    fn inflected(&self, word: &str) -> String {
        if self.is_single() { word.into() } else { plural(self.lexicon, word) }
    }

    fn units(&self) -> Option<String> {
        let second = self.measure.measures.get(1).and_then(|word| word.english);
        Some(match (self.unit, self.measure.english, second) {
            (Some(first), Some(per), second) => {
                format!("{} {per} {}", self.inflected(first), second.unwrap_or("item"))
            }
            (None, Some(per), Some(second)) => format!("{per} {second}"),
            (Some(first), None, Some(second)) => self.inflected(&format!("{first}-{second}")),
            (first, _, second) => self.inflected(first.or(second)?),
        })
    }

    fn counted(&self) -> String {
        let is_countable = |noun| {
            self.lexicon.english(noun).is_none_or(|entry| {
                matches!(entry.preference, Preference::FullyCountable | Preference::Collective)
            })
        };
        let has_plural = |noun| self.lexicon.english(noun).is_none_or(|entry| entry.plural.is_some());
        let counted = match (self.units(), self.noun) {
            (Some(units), Some(noun)) if is_countable(noun) && units != "kind" => {
                format!("{units} of {}", plural(self.lexicon, noun))
            }
            (Some(units), Some(noun)) => format!("{units} of {noun}"),
            (Some(units), None) => units,
            (None, Some(noun)) if has_plural(noun) => self.inflected(noun),
            (None, Some(noun)) if self.cnqp.rule == 9 => noun.into(),
            (None, Some(noun)) => format!("{} of {noun}", self.inflected("piece")),
            (None, None) => String::new(),
        };
        match self.gloss(Class::Degree) {
            Some(degree) if self.cnqp.rule == 2 => format!("{degree} {counted}").trim_end().into(),
            Some(degree) if !counted.is_empty() => format!("{counted} {degree}"),
            _ => counted,
        }
    }

    fn amount(&self, counted: &str, is_plain: bool) -> String {
        let is_portion = self.unit.is_some()
            && self.measure.class == Class::Substance
            && !self.lexicon.is_nounless_unit(self.unit);
        match self.cnqp.value {
            _ if self.cnqp.rule == 9 => String::new(),
            Value::One(rank) if self.has(Class::Ordinal) => format!("the {}", ordinal(rank)),
            Value::One(0.5) if counted.is_empty() => "half".into(),
            Value::One(0.5) => format!("half {}", indefinite_article(counted)),
            Value::One(1.0) if is_portion && is_plain => indefinite_article(counted).into(),
            Value::One(value) if self.has_a_half() => format!("{} and a half", amount(value)),
            Value::One(value) => amount(value),
            Value::Between(low, high) => format!("{} to {}", amount(low), amount(high)),
            Value::Vague => {
                let numeral = self.cnqp.components.iter().find(|component| component.class.is_numeral());
                vague(numeral.map_or("", |numeral| &self.text[numeral.range.clone()]))
            }
        }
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
