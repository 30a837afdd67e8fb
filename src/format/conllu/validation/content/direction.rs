//! Relations that always run from left to right.

use super::word::{Sentence, Word};
use crate::finding::{Finding, Rule, Severity};
use crate::format::conllu::Column;

pub static RULES: &[&Rule] = &[
    &RIGHT_TO_LEFT_APPOS,
    &RIGHT_TO_LEFT_CONJ,
    &RIGHT_TO_LEFT_FIXED,
    &RIGHT_TO_LEFT_FLAT,
    &RIGHT_TO_LEFT_GOESWITH,
];

static RIGHT_TO_LEFT_APPOS: Rule = Rule {
    code: "right-to-left-appos",
    level: 3,
    severity: Severity::Error,
    reason: "In an apposition the first nominal is the head.",
    example: "1 Sam _ PROPN _ _ 2 appos _ _
              2 chef _ NOUN _ _ 0 root _ _",
};

static RIGHT_TO_LEFT_CONJ: Rule = Rule {
    code: "right-to-left-conj",
    level: 3,
    severity: Severity::Error,
    reason: "The first conjunct heads a coordination, even in a head-final language.",
    example: "1 tea _ NOUN _ _ 3 conj _ _
              2 and _ CCONJ _ _ 3 cc _ _
              3 cake _ NOUN _ _ 0 root _ _",
};

static RIGHT_TO_LEFT_FIXED: Rule = Rule {
    code: "right-to-left-fixed",
    level: 3,
    severity: Severity::Error,
    reason: "The first word heads a fixed expression.",
    example: "1 of _ ADP _ _ 2 fixed _ _
              2 course _ NOUN _ ExtPos=ADV 0 root _ _",
};

static RIGHT_TO_LEFT_FLAT: Rule = Rule {
    code: "right-to-left-flat",
    level: 3,
    severity: Severity::Error,
    reason: "The first word heads a flat expression, such as a name.",
    example: "1 Ada _ PROPN _ _ 2 flat _ _
              2 Lovelace _ PROPN _ _ 0 root _ _",
};

static RIGHT_TO_LEFT_GOESWITH: Rule = Rule {
    code: "right-to-left-goeswith",
    level: 3,
    severity: Severity::Error,
    reason: "The first part heads a word that was written with a stray space.",
    example: "1 to _ X _ _ 2 goeswith _ _
              2 day _ NOUN _ Typo=Yes 0 root _ _",
};

pub fn check(sentence: &Sentence, word: &Word, findings: &mut Vec<Finding>) {
    let rule = match word.relation {
        "appos" => &RIGHT_TO_LEFT_APPOS,
        "conj" => &RIGHT_TO_LEFT_CONJ,
        "fixed" => &RIGHT_TO_LEFT_FIXED,
        "flat" => &RIGHT_TO_LEFT_FLAT,
        "goeswith" => &RIGHT_TO_LEFT_GOESWITH,
        _ => return,
    };
    if let Some(head) = sentence.head(word).filter(|head| head.index > word.index) {
        let message = format!(
            "the head of {} comes first, but '{}' follows '{}'",
            word.relation,
            head.form(),
            word.form()
        );
        findings.push(rule.at(word.span(Column::Head), message));
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixture::check;

    #[test]
    fn only_some_relations_have_a_direction() {
        check("X 2 flat:name; X 0 root", "right-to-left-flat");
        check("X 2 compound; X 0 root; X 2 flat", "");
    }
}
