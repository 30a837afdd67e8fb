//! Floating quantifiers that await a decision, and the faults that anchoring reveals.

use super::Quantifier;
use crate::finding::{Finding, Rule, Severity};
use crate::japanese::Context;
use crate::sentence::{Decision, WordId};

pub const FLOATING_QUANTIFIER: &str = "floating-quantifier";
pub const MISATTACHED_QUANTIFIER: &str = "misattached-quantifier";
pub const CLASSIFIER_CLASH: &str = "classifier-clash";
pub const INVALID_ANCHOR: &str = "invalid-anchor";

pub static RULES: &[Rule] = &[
    Rule::own(
        FLOATING_QUANTIFIER,
        Severity::Info,
        "A quantifier stands outside the noun phrase that it counts, and nobody has reviewed its anchor yet. It is a hint if no candidate will do.",
        "1 本 本 NOUN _ _ 4 obj _ _
         2 を を ADP _ _ 1 case _ _
         3 3冊 3冊 NUM _ _ 4 obl _ _
         4 買う 買う VERB _ _ 0 root _ _",
    ),
    Rule::own(
        MISATTACHED_QUANTIFIER,
        Severity::Warning,
        "By word order a quantifier floats, but the tree attaches it, or its anchor, in another way. Parsers often do.",
        "1 本 本 NOUN _ _ 3 nmod _ _
         2 を を ADP _ _ 1 case _ _
         3 3冊 3冊 NUM _ _ 4 obj _ _
         4 買う 買う VERB _ _ 0 root _ _",
    ),
    Rule::own(
        CLASSIFIER_CLASH,
        Severity::Warning,
        "A Japanese classifier cannot count the noun beside it.",
        "1 本 本 NOUN _ _ 4 obj _ _
         2 を を ADP _ _ 1 case _ _
         3 3匹 3匹 NUM _ _ 4 obl _ _
         4 買う 買う VERB _ _ 0 root _ _",
    ),
    Rule::own(
        INVALID_ANCHOR,
        Severity::Warning,
        "A stored decision names a word that is missing or is no noun, or stands on a word that is no quantifier. Another tool may have renumbered the words.",
        "1 本 本 NOUN _ _ 4 obj _ _
         2 を を ADP _ _ 1 case _ _
         3 3冊 3冊 NUM _ _ 4 obl _ Anchor=9
         4 買う 買う VERB _ _ 0 root _ _",
    ),
];

pub fn findings(context: &Context, quantifiers: &[Quantifier]) -> Vec<Finding> {
    let mut findings = Vec::new();
    let mut report = |code, severity, word: WordId, message| {
        findings.push(Finding { code, severity, span: context.sentence.words[word].span.clone(), message })
    };
    for quantifier in quantifiers {
        let name = context.content(quantifier.phrase);
        match quantifier.anchor().zip(quantifier.confidence) {
            _ if !quantifier.is_undecided() => {}
            Some((anchor, confidence)) => report(
                FLOATING_QUANTIFIER,
                Severity::Info,
                quantifier.head,
                format!("{name} quantifies {} ({confidence}).", context.name(anchor)),
            ),
            None => report(
                FLOATING_QUANTIFIER,
                Severity::Hint,
                quantifier.head,
                if quantifier.candidates.iter().all(|candidate| candidate.blocker.is_some()) {
                    format!("{name} has no anchor: every candidate is blocked.")
                } else {
                    format!("{name} has no anchor: no candidate is likely enough.")
                },
            ),
        }
        if let Some(message) = misattachment(context, quantifier) {
            report(MISATTACHED_QUANTIFIER, Severity::Warning, quantifier.head, message);
        }
        if let Some(clash) = quantifier.clash(context) {
            let message = format!(
                "{} does not count {}; {} does.",
                quantifier.expression.spelling,
                context.content(clash.noun),
                clash.fitting
            );
            report(CLASSIFIER_CLASH, Severity::Warning, quantifier.expression.counter_word, message);
        }
    }
    for word in context.sentence.words.ids() {
        if let Some(message) = invalid_decision(context, word) {
            report(INVALID_ANCHOR, Severity::Warning, word, message);
        }
    }
    findings
}

fn misattachment(context: &Context, quantifier: &Quantifier) -> Option<String> {
    let found = *quantifier.misattachments(context).first()?;
    let word = context.head(found.phrase);
    let in_tree =
        word.head.map_or("the root".into(), |head| format!("{} of {}", word.relation, context.name(head)));
    let role = if found.case.is_some() { "an argument" } else { "a floating quantifier" };
    Some(format!(
        "By word order {} is {role} of {}, but the tree makes it {in_tree}.",
        context.content(found.phrase),
        context.content(found.predicate)
    ))
}

pub fn invalid_decision(context: &Context, word: WordId) -> Option<String> {
    let stored = context.sentence.words[word].decision.filter(|_| !context.phrases.is_empty())?;
    let is_in_quantifier = |word| {
        context.expressions[context.phrases.of_word(word)]
            .as_ref()
            .is_some_and(|found| found.words.contains(&word))
    };
    match stored {
        _ if !is_in_quantifier(word) => Some(format!(
            "A decision is stored on {}, which is no quantifier.",
            context.sentence.words[word].form
        )),
        Decision::Dangling => Some("The stored anchor names no word of this sentence.".into()),
        Decision::Anchor(anchor) if context.phrases.of_word(anchor) == context.phrases.of_word(word) => {
            Some("The stored anchor is part of the quantifier itself.".into())
        }
        Decision::Anchor(anchor) if !context.is_noun(anchor) => {
            Some(format!("The stored anchor, {}, is no noun.", context.sentence.words[anchor].form))
        }
        Decision::Anchor(_) | Decision::NotAnchored => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixture::{conllu, with_block};
    use crate::language::Rules;

    #[track_caller]
    fn check(block: &str, expected: &[&str]) {
        let found = with_block(block, Rules::Extended, |analysis| {
            findings(&analysis.context, &analysis.quantifiers)
                .into_iter()
                .map(|finding| format!("{} {}", &block[finding.span], finding.message))
                .collect::<Vec<_>>()
        });
        assert_eq!(found, expected);
    }

    #[test]
    fn a_clash_names_the_fitting_classifier() {
        check(&conllu("本-を 3-匹 買っ:買う/v-た"), &["匹 匹 does not count 本; 冊 does."]);
        check(&conllu("2-冊-の 猫-が いる/v"), &["冊 冊 does not count 猫; 匹 does."]);
        check(&conllu("本-を 3-人 買っ:買う/v-た"), &[]);
        check(&conllu("3-人-の 本-が ある/v"), &[]);
    }

    #[test]
    fn the_tree_and_the_word_order_disagree() {
        check(
            &conllu("本-を 3-冊>3=compound 棚-に 置く/v"),
            &[
                "冊 3冊 quantifies 本 (sure).",
                "冊 By word order 3冊 is a floating quantifier of 置く, but the tree makes it compound of 棚.",
            ],
        );
    }

    #[test]
    fn a_decision_silences_the_diagnostic_unless_it_is_invalid() {
        let decided = |value: &str| {
            conllu("本-を 3-冊 買う/v").replace("5\tobl\t_\t", &format!("5\tobl\t_\tAnchor={value}|"))
        };
        check(&decided("1"), &[]);
        check(&decided("None"), &[]);
        for (value, message) in
            [("9", "names no word of this sentence"), ("3", "is part of the quantifier itself")]
        {
            check(
                &decided(value),
                &["冊 3冊 quantifies 本 (sure).", &format!("冊 The stored anchor {message}.")],
            );
        }
        check(&decided("2"), &["冊 3冊 quantifies 本 (sure).", "冊 The stored anchor, を, is no noun."]);
    }
}
