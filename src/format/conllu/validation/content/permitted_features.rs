//! Level 4: the features that a language has registered.

use super::word::Word;
use crate::finding::{Finding, Rule, Severity};
use crate::format::conllu::Column;
use crate::format::conllu::validation::language_data::Permitted;

pub static RULES: &[&Rule] = &[
    &FEATURE_UNKNOWN,
    &FEATURE_NOT_PERMITTED,
    &FEATURE_VALUE_UNKNOWN,
    &FEATURE_UPOS_NOT_PERMITTED,
    &FEATURE_VALUE_UPOS_NOT_PERMITTED,
];

static FEATURE_UNKNOWN: Rule = Rule {
    code: "feature-unknown",
    level: 4,
    severity: Severity::Error,
    reason: "A feature must be documented and registered for the language.",
    example: "1 tea _ NOUN _ Flavour=Green 0 root _ _",
};

static FEATURE_NOT_PERMITTED: Rule = Rule {
    code: "feature-not-permitted",
    level: 4,
    severity: Severity::Error,
    reason: "The feature is known, but the language has not switched it on.",
    example: "1 tea _ NOUN _ Animacy=Inan 0 root _ _",
};

static FEATURE_VALUE_UNKNOWN: Rule = Rule {
    code: "feature-value-unknown",
    level: 4,
    severity: Severity::Error,
    reason: "A value must be documented for its feature in the language.",
    example: "1 cups _ NOUN _ Number=Dual 0 root _ _",
};

static FEATURE_UPOS_NOT_PERMITTED: Rule = Rule {
    code: "feature-upos-not-permitted",
    level: 4,
    severity: Severity::Error,
    reason: "A language registers which parts of speech take each feature.",
    example: "1 oh _ INTJ _ Number=Sing 0 root _ _",
};

static FEATURE_VALUE_UPOS_NOT_PERMITTED: Rule = Rule {
    code: "feature-value-upos-not-permitted",
    level: 4,
    severity: Severity::Error,
    reason: "A language registers which parts of speech take each value of a feature.",
    example: "1 go _ VERB _ Number=Ptan 0 root _ _",
};

/// `own` is the word's language, which differs from the treebank's in a code-switched word.
pub fn check(word: &Word, treebank: &Permitted, own: &Permitted, findings: &mut Vec<Finding>) {
    if !word.has_readable_features() {
        return;
    }
    for (name, values, span) in word.pairs(Column::Feats, '=') {
        // A word is foreign from the treebank's point of view.
        let language = if name == "Foreign" { treebank } else { own };
        let (code, tag) = (&language.code, word.tag);
        let Some(feature) = language.features.get(name) else {
            findings.push(FEATURE_UNKNOWN.at(span, format!("'{code}' has no feature {name}")));
            continue;
        };
        if !feature.is_permitted() {
            findings
                .push(FEATURE_NOT_PERMITTED.at(span, format!("'{code}' does not permit the feature {name}")));
            continue;
        }
        for value in values.split(',') {
            let (rule, message) = if !feature.has_value(value) {
                (&FEATURE_VALUE_UNKNOWN, format!("'{code}' has no value {value} for {name}"))
            } else if !word.has_universal_tag() || feature.permits(tag, value) {
                continue;
            } else if feature.applies_to(tag) {
                (
                    &FEATURE_VALUE_UPOS_NOT_PERMITTED,
                    format!("'{code}' does not permit {name}={value} on {tag}"),
                )
            } else {
                (&FEATURE_UPOS_NOT_PERMITTED, format!("'{code}' does not permit {name} on {tag}"))
            };
            findings.push(rule.at(span.clone(), message));
        }
    }
}
