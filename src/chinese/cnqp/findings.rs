//! What Chinese number-and-quantifier phrases reveal to be wrong.

use super::Cnqp;
use super::defect::Defect;
use crate::finding::{Finding, Rule, Severity};
use crate::sentence::Sentence;

pub static RULES: &[Rule] = &[
    Rule::own(
        "cnqp-segmentation",
        Severity::Warning,
        "A word boundary cuts across a Chinese numeral and its measure word.",
        "# text = 一帮人
         1 一 一 NUM CD _ 2 nummod _ SpaceAfter=No
         2 帮人 帮人 NOUN NN _ 0 root _ _",
    ),
    Rule::own(
        "cnqp-tag",
        Severity::Warning,
        "A Chinese measure word is tagged as a name or a plain noun.",
        "# text = 一牛顿
         1 一 一 NUM CD _ 2 nummod _ SpaceAfter=No
         2 牛顿 牛顿 PROPN NNP _ 0 root _ _",
    ),
    Rule::own(
        "measure-word-clash",
        Severity::Warning,
        "A Chinese measure word does not suit its noun.",
        "我买了一条书。",
    ),
];

pub fn code(defect: &Defect) -> &'static str {
    match defect {
        Defect::Joined { .. } | Defect::Split { .. } => "cnqp-segmentation",
        Defect::Mistagged { .. } => "cnqp-tag",
        Defect::Unsuitable { .. } => "measure-word-clash",
    }
}

pub fn finding(sentence: &Sentence, cnqp: &Cnqp, defect: &Defect) -> Option<Finding> {
    let (phrase, word) = (&sentence.text[cnqp.range()], &sentence.words[defect.word()]);
    let measure = &sentence.text[cnqp.measure()?.range.clone()];
    let message = match defect {
        Defect::Joined { .. } => {
            format!("{phrase} is a number and a measure word, but {} joins {measure} to its noun.", word.form)
        }
        Defect::Split { .. } => {
            format!("{phrase} is a number and a measure word, but a word boundary cuts {measure}.")
        }
        Defect::Mistagged { .. } => format!(
            "In {phrase}, {measure} is a measure word, but it is tagged {} ({}).",
            word.upos, word.xpos
        ),
        Defect::Unsuitable { fitting, .. } => {
            format!("{measure} does not count {}; {fitting} does.", &sentence.text[cnqp.noun.clone()?.0])
        }
    };
    Some(Finding { code: code(defect), severity: Severity::Warning, span: word.span.clone(), message })
}
