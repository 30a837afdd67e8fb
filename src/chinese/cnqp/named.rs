//! The English of a phrase whose number names something rather than counts it: 五月, 十一点, 九折.

use super::{Class, Cnqp, Value};
use crate::chinese::words::{Reading, Sense};
use crate::english::{month, ordinal};

pub fn english(text: &str, cnqp: &Cnqp, sense: Sense, unit: Option<&str>) -> Option<String> {
    let is_half_past = text[cnqp.range().end..].starts_with('半');
    let name = |value: f64| {
        Some(match sense.reading {
            Reading::Count => return None,
            Reading::Ordinal => {
                format!("the {} {}", ordinal(value), unit.unwrap_or_default()).trim_end().into()
            }
            Reading::Label => sense.english.unwrap_or("#").replace('#', &value.to_string()),
            Reading::Clock if is_half_past => format!("half past {value}"),
            Reading::Clock => format!("{value} o'clock"),
            Reading::Month => month(value)?.into(),
            Reading::Day => format!("the {}", ordinal(value)),
            // 九折 and 85折 give what is left to pay, in tenths and in hundredths.
            Reading::Discount => {
                format!("{}% off", tidy(100.0 - if value < 10.0 { value * 10.0 } else { value }))
            }
            Reading::Tenths => format!("{}%", tidy(value * 10.0)),
        })
    };
    let named = match cnqp.value {
        Value::One(value) => name(value)?,
        Value::Between(low, high) => format!("{} to {}", name(low)?, name(high)?),
        Value::Vague => return None,
    };
    let qualifier = cnqp
        .components
        .iter()
        .find(|component| matches!(component.class, Class::PrefixQualifier | Class::PostfixQualifier));
    let is_amount = matches!(sense.reading, Reading::Discount | Reading::Tenths);
    Some(match qualifier.and_then(|qualifier| qualifier.english) {
        None => named,
        Some(word) if is_amount => format!("{word} {named}"),
        Some("about" | "nearly") => format!("around {named}"),
        Some("at least") => format!("{named} and above"),
        Some("at most" | "within") => format!("{named} and below"),
        Some("more than" | "just over") => format!("past {named}"),
        Some(_) => format!("before {named}"),
    })
}

fn tidy(percent: f64) -> f64 {
    (percent * 100.0).round() / 100.0
}
