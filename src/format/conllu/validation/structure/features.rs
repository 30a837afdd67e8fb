//! The form and order of FEATS.

use rustc_hash::FxHashSet;

use super::{error, parts};
use crate::finding::{Finding, Rule};
use crate::format::conllu::Column;
use crate::format::conllu::row::Row;
use crate::sentence::Span;

pub static RULES: &[&Rule] = &[
    &INVALID_FEATURE,
    &INVALID_FEATURE_VALUE,
    &UNSORTED_FEATURES,
    &REPEATED_FEATURE,
    &UNSORTED_FEATURE_VALUES,
    &REPEATED_FEATURE_VALUE,
];

static INVALID_FEATURE: Rule = error(
    "invalid-feature",
    2,
    "A feature is Name=Value or Name[layer]=Value, in ASCII letters and digits. The name starts with a \
     capital, and the value with a capital or a digit.",
    "1 cats cat NOUN _ number=Plur 0 root _ _",
);

static INVALID_FEATURE_VALUE: Rule = error(
    "invalid-feature-value",
    2,
    "Each value starts with a capital or a digit. A feature's first bad value is an invalid-feature, as \
     in the official validator; any others are reported here.",
    "1 it it PRON _ Case=acc,nom 0 root _ _",
);

static UNSORTED_FEATURES: Rule = error(
    "unsorted-features",
    2,
    "Features are in alphabetical order, ignoring case, so that one analysis has one spelling.",
    "1 we we PRON _ Person=1|Number=Plur 0 root _ _",
);

static REPEATED_FEATURE: Rule = error(
    "repeated-feature",
    2,
    "A feature is given once. Several values share it, separated by commas.",
    "1 it it PRON _ Case=Acc|Case=Nom 0 root _ _",
);

static UNSORTED_FEATURE_VALUES: Rule = error(
    "unsorted-feature-values",
    2,
    "The values of a feature are in alphabetical order, ignoring case.",
    "1 it it PRON _ Case=Nom,Acc 0 root _ _",
);

static REPEATED_FEATURE_VALUE: Rule = error(
    "repeated-feature-value",
    2,
    "A feature lists each of its values once.",
    "1 it it PRON _ Case=Acc,Acc 0 root _ _",
);

pub fn check(row: &Row, findings: &mut Vec<Finding>) {
    let cell = row.get(Column::Feats);
    if cell == "_" {
        return;
    }
    let features = parts(cell, row.span(Column::Feats).start, b'|');
    for (span, feature) in features.clone() {
        check_feature(span, feature, findings);
    }
    let disorder = first_out_of_order(features.clone());
    let names = features.filter_map(|(span, feature)| Some((span, feature.split_once('=')?.0)));
    for (span, name) in repeats(names, disorder.is_none()) {
        findings.push(REPEATED_FEATURE.at(span, format!("{name} is given already.")));
    }
    if let Some((span, message)) = disorder {
        findings.push(UNSORTED_FEATURES.at(span, message));
    }
}

fn check_feature(span: Span, feature: &str, findings: &mut Vec<Finding>) {
    let Some((name, values)) = feature.split_once('=') else {
        return findings
            .push(INVALID_FEATURE.at(span, format!("'{feature}' is not of the form Name=Value.")));
    };
    if !is_name(name) {
        let message = format!("'{name}' is not a feature name such as Number or Number[psor].");
        return findings.push(INVALID_FEATURE.at(span.start..span.start + name.len(), message));
    }
    let values = parts(values, span.end - values.len(), b',');
    let mut valid = true;
    for (span, value) in values.clone().filter(|(_, value)| !is_value(value)) {
        let rule = if valid { &INVALID_FEATURE } else { &INVALID_FEATURE_VALUE };
        let message = format!(
            "'{value}' is not a value such as Plur or 3: a capital or a digit, then letters or digits."
        );
        findings.push(rule.at(span, message));
        valid = false;
    }
    if valid && feature.contains(',') {
        let disorder = first_out_of_order(values.clone());
        for (span, value) in repeats(values, disorder.is_none()) {
            findings.push(REPEATED_FEATURE_VALUE.at(span, format!("{name} has the value {value} already.")));
        }
        if let Some((span, message)) = disorder {
            findings.push(UNSORTED_FEATURE_VALUES.at(span, message));
        }
    }
}

fn is_name(name: &str) -> bool {
    let layered = name.strip_suffix(']').and_then(|name| name.split_once('['));
    let is_layer = |layer: &str| {
        !layer.is_empty() && layer.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit())
    };
    let base = layered.filter(|(_, layer)| is_layer(layer)).map_or(name, |(base, _)| base);
    base.starts_with(|c: char| c.is_ascii_uppercase()) && is_value(base)
}

fn is_value(value: &str) -> bool {
    value.starts_with(|c: char| !c.is_ascii_lowercase())
        && value.bytes().all(|byte| byte.is_ascii_alphanumeric())
}

fn first_out_of_order<'a>(mut items: impl Iterator<Item = (Span, &'a str)>) -> Option<(Span, String)> {
    let folded = |text: &'a str| text.bytes().map(|byte| byte.to_ascii_lowercase());
    let mut last = items.next()?.1;
    items.find_map(|(span, item)| {
        let before = std::mem::replace(&mut last, item);
        folded(item).lt(folded(before)).then(|| (span, format!("'{item}' must come before '{before}'.")))
    })
}

/// In a sorted list repeats are neighbours, so the usual case needs no set.
fn repeats<'a>(
    items: impl Iterator<Item = (Span, &'a str)>,
    sorted: bool,
) -> impl Iterator<Item = (Span, &'a str)> {
    let (mut last, mut seen) = (None, FxHashSet::default());
    items.filter(move |&(_, item)| if sorted { last.replace(item) == Some(item) } else { !seen.insert(item) })
}
