//! What a predicate may have, and what only a predicate may have.

use super::word::{Sentence, Word};
use crate::finding::{Finding, Rule, Severity};
use crate::format::conllu::Column;
use crate::format::conllu::tags::is_nominal_argument;

pub static RULES: &[&Rule] = &[&TOO_MANY_SUBJECTS, &TOO_MANY_OBJECTS, &OBL_SHOULD_BE_NMOD, &ORPHAN_PARENT];

static TOO_MANY_SUBJECTS: Rule = Rule {
    code: "too-many-subjects",
    level: 3,
    severity: Severity::Error,
    reason: "A predicate has one subject. When a whole clause is the predicate of another, the outer \
             subject is `nsubj:outer` or `csubj:outer`.",
    example: "1 象 _ NOUN _ _ 3 nsubj _ _
              2 鼻 _ NOUN _ _ 3 nsubj _ _
              3 長い _ ADJ _ _ 0 root _ _",
};

static TOO_MANY_OBJECTS: Rule = Rule {
    code: "too-many-objects",
    level: 3,
    severity: Severity::Error,
    reason: "A predicate has one direct object. A second is `iobj`, `xcomp` or `obl`.",
    example: "1 Give _ VERB _ _ 0 root _ _
              2 Sam _ PROPN _ _ 1 obj _ _
              3 tea _ NOUN _ _ 1 obj _ _",
};

static OBL_SHOULD_BE_NMOD: Rule = Rule {
    code: "obl-should-be-nmod",
    level: 3,
    severity: Severity::Error,
    reason: "`obl` modifies a predicate. A nominal that modifies another nominal is `nmod`.",
    example: "1 Drink _ VERB _ _ 0 root _ _
              2 tea _ NOUN _ _ 1 obj _ _
              3 from _ ADP _ _ 4 case _ _
              4 Uji _ PROPN _ _ 2 obl _ _",
};

static ORPHAN_PARENT: Rule = Rule {
    code: "orphan-parent",
    level: 3,
    severity: Severity::Warning,
    reason: "An `orphan` depends on the word that stands in for an elided predicate, so that word has the \
             relation of a clause, usually `conj`.",
    example: "1 Give _ VERB _ _ 0 root _ _
              2 Sam _ PROPN _ _ 1 iobj _ _
              3 tea _ NOUN _ _ 2 orphan _ _",
};

pub fn check(sentence: &Sentence, word: &Word, findings: &mut Vec<Finding>) {
    let children = || sentence.children(word).filter(|child| child.is_annotated());
    let subjects = children().filter(|child| is_inner_subject(child));
    at_most_one(word, subjects, &TOO_MANY_SUBJECTS, "a subject", findings);
    let objects = children().filter(|child| child.relation == "obj");
    at_most_one(word, objects, &TOO_MANY_OBJECTS, "an object", findings);

    let mut obliques = children().filter(|child| child.relation == "obl").peekable();
    if is_nominal_argument(word.tag, word.relation)
        && obliques.peek().is_some()
        && !is_predicate(sentence, word)
    {
        findings.extend(obliques.map(|oblique| {
            let message =
                format!("'{}' is a nominal and not a predicate, so its modifier is nmod", word.form());
            OBL_SHOULD_BE_NMOD.at(oblique.span(Column::Deprel), message)
        }));
    }
    if word.relation == "orphan"
        && let Some(head) = sentence.head(word).filter(|head| head.is_annotated())
        && !matches!(
            head.relation,
            "acl" | "advcl" | "ccomp" | "conj" | "csubj" | "parataxis" | "reparandum" | "root"
        )
    {
        let message =
            format!("the head of an orphan is usually conj, but '{}' is {}", head.form(), head.relation);
        findings.push(ORPHAN_PARENT.at(word.span(Column::Head), message));
    }
}

fn at_most_one<'w>(
    head: &Word,
    mut dependents: impl Iterator<Item = &'w Word<'w>>,
    rule: &Rule,
    role: &str,
    findings: &mut Vec<Finding>,
) {
    if let Some(first) = dependents.next()
        && let Some(second) = dependents.next()
    {
        let message = format!("'{}' already has {role}, '{}'", head.form(), first.form());
        findings.push(rule.at(second.span(Column::Deprel), message));
    }
}

fn is_inner_subject(word: &Word) -> bool {
    matches!(word.relation, "csubj" | "nsubj")
        && !matches!(word.row.get(Column::Deprel), "csubj:outer" | "nsubj:outer")
        && word.misc("Subject") != Some("Outer")
}

/// A child with no relation yet may turn out to be the copula.
fn is_predicate(sentence: &Sentence, word: &Word) -> bool {
    sentence.children(word).any(|child| matches!(child.relation, "cop" | "csubj" | "nsubj" | "_"))
}

#[cfg(test)]
mod tests {
    use super::super::fixture::check;

    #[test]
    fn an_outer_subject_is_not_counted() {
        check("X 0 root; X 1 nsubj:outer; X 1 nsubj", "");
        check("X 0 root; X 1 csubj; X 1 nsubj:pass; X 1 nsubj", "too-many-subjects");
    }

    #[test]
    fn a_nominal_predicate_may_have_an_oblique() {
        check("NOUN 0 root; NOUN 1 obl", "");
        check("X 0 root; NOUN 1 obj; NOUN 2 obl; AUX 2 cop", "");
    }
}
