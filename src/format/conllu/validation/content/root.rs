//! The relation `root` and the head 0 go together, in the basic tree and in the enhanced graph.

use super::word::{Sentence, Word, universal};
use crate::finding::{Finding, Rule, Severity};
use crate::format::conllu::Column;

pub static RULES: &[&Rule] =
    &[&ZERO_IS_NOT_ROOT, &ROOT_IS_NOT_ZERO, &ENHANCED_ZERO_IS_NOT_ROOT, &ENHANCED_ROOT_IS_NOT_ZERO];

static ZERO_IS_NOT_ROOT: Rule = Rule {
    code: "0-is-not-root",
    level: 3,
    severity: Severity::Error,
    reason: "The word whose HEAD is 0 is the root of the sentence, and its relation must say so.",
    example: "1 Go _ VERB _ _ 0 dep _ _",
};

static ROOT_IS_NOT_ZERO: Rule = Rule {
    code: "root-is-not-0",
    level: 3,
    severity: Severity::Error,
    reason: "Only the word whose HEAD is 0 may have the relation `root`.",
    example: "1 Go _ VERB _ _ 0 root _ _
              2 home _ ADV _ _ 1 root _ _",
};

static ENHANCED_ZERO_IS_NOT_ROOT: Rule = Rule {
    code: "enhanced-0-is-not-root",
    level: 3,
    severity: Severity::Error,
    reason: "In DEPS, an edge from 0 must have the relation `root`.",
    example: "1 Go _ VERB _ _ 0 root 0:dep _",
};

static ENHANCED_ROOT_IS_NOT_ZERO: Rule = Rule {
    code: "enhanced-root-is-not-0",
    level: 3,
    severity: Severity::Error,
    reason: "In DEPS, only an edge from 0 may have the relation `root`.",
    example: "1 Go _ VERB _ _ 0 root 0:root _
              2 home _ ADV _ _ 1 advmod 1:root _",
};

pub fn check(sentence: &Sentence, word: &Word, findings: &mut Vec<Finding>) {
    match (sentence.head(word), word.relation) {
        (Some(head), "root") => {
            let message = format!("'{}' depends on '{}', so it cannot be the root", word.form(), head.form());
            findings.push(ROOT_IS_NOT_ZERO.at(word.span(Column::Deprel), message));
        }
        (None, relation) if relation != "root" && sentence.tree.has_one_root() => {
            let message = format!("HEAD is 0, so the relation must be root, not '{relation}'");
            findings.push(ZERO_IS_NOT_ROOT.at(word.span(Column::Deprel), message));
        }
        _ => {}
    }
}

pub fn check_enhanced(word: &Word, findings: &mut Vec<Finding>) {
    for (head, relation, span) in word.edges() {
        match (head == "0", universal(relation) == "root") {
            (true, false) => findings.push(
                ENHANCED_ZERO_IS_NOT_ROOT.at(span, format!("an edge from 0 must be root, not {relation}")),
            ),
            (false, true) => findings.push(
                ENHANCED_ROOT_IS_NOT_ZERO.at(span, format!("a root edge must come from 0, not {head}")),
            ),
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixture::check;

    #[test]
    fn a_second_root_is_left_to_level_2() {
        check("X 0 root; X 0 dep", "");
        check("X 0 dep", "0-is-not-root");
    }
}
