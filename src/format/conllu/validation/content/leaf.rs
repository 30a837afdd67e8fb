//! Function words and punctuation, which take few dependents or none.

use super::word::{Sentence, Word};
use crate::finding::{Finding, Rule, Severity};
use crate::format::conllu::Column;

pub static RULES: &[&Rule] = &[
    &LEAF_AUX_COP,
    &LEAF_CC,
    &LEAF_CLF,
    &LEAF_DET,
    &LEAF_FIXED,
    &LEAF_GOESWITH,
    &LEAF_MARK_CASE,
    &LEAF_PUNCT,
];

static LEAF_AUX_COP: Rule = Rule {
    code: "leaf-aux-cop",
    level: 3,
    severity: Severity::Error,
    reason: "Arguments and modifiers attach to the predicate, not to its auxiliary or copula.",
    example: "1 Sam _ PROPN _ _ 2 nsubj _ _
              2 can _ AUX _ _ 3 aux _ _
              3 go _ VERB _ _ 0 root _ _",
};

static LEAF_CC: Rule = Rule {
    code: "leaf-cc",
    level: 3,
    severity: Severity::Error,
    reason: "A coordinating conjunction takes no arguments or modifiers; they attach to a conjunct.",
    example: "1 tea _ NOUN _ _ 0 root _ _
              2 and _ CCONJ _ _ 4 cc _ _
              3 then _ ADV _ _ 2 advmod _ _
              4 cake _ NOUN _ _ 1 conj _ _",
};

static LEAF_CLF: Rule = Rule {
    code: "leaf-clf",
    level: 3,
    severity: Severity::Error,
    reason: "A classifier attached as `clf` depends on the numeral, and takes no nominal dependents \
             itself.",
    example: "1 三 _ NUM _ _ 2 nummod _ _
              2 本 _ NOUN _ _ 3 clf _ _
              3 书 _ NOUN _ _ 0 root _ _",
};

static LEAF_DET: Rule = Rule {
    code: "leaf-det",
    level: 3,
    severity: Severity::Error,
    reason: "A determiner takes few kinds of dependent; most belong to the noun.",
    example: "1 the _ DET _ _ 3 det _ _
              2 old _ ADJ _ _ 1 amod _ _
              3 man _ NOUN _ _ 0 root _ _",
};

static LEAF_FIXED: Rule = Rule {
    code: "leaf-fixed",
    level: 3,
    severity: Severity::Error,
    reason: "All the words of a fixed expression, and its dependents, attach to its first word.",
    example: "1 as _ ADV _ ExtPos=CCONJ 0 root _ _
              2 well _ ADV _ ExtPos=ADV 1 fixed _ _
              3 as _ ADP _ _ 2 fixed _ _",
};

static LEAF_GOESWITH: Rule = Rule {
    code: "leaf-goeswith",
    level: 3,
    severity: Severity::Error,
    reason: "The dependents of a word written in several parts attach to its first part.",
    example: "1 to _ NOUN _ Typo=Yes 0 root _ _
              2 day _ X _ _ 1 goeswith _ _
              3 ! _ PUNCT _ _ 2 punct _ _",
};

static LEAF_MARK_CASE: Rule = Rule {
    code: "leaf-mark-case",
    level: 3,
    severity: Severity::Error,
    reason: "An adposition or subordinator depends on the content word, and does not head its arguments.",
    example: "1 Sit _ VERB _ _ 0 root _ _
              2 on _ ADP _ _ 1 case _ _
              3 chairs _ NOUN _ _ 2 nmod _ _",
};

static LEAF_PUNCT: Rule = Rule {
    code: "leaf-punct",
    level: 3,
    severity: Severity::Error,
    reason: "Nothing but other punctuation depends on punctuation.",
    example: "1 Go _ VERB _ _ 0 root _ _
              2 , _ PUNCT _ _ 1 punct _ _
              3 Sam _ PROPN _ _ 2 vocative _ _",
};

pub fn check(sentence: &Sentence, word: &Word, findings: &mut Vec<Finding>) {
    let Some(head) = sentence.head(word).filter(|head| head.is_annotated()) else { return };
    let relation = word.relation;
    // What any word may have: repairs, and ties to its own kind.
    let is_repair_or_tie = || matches!(relation, "conj" | "goeswith" | "punct" | "reparandum");
    let suits_function_word = || is_repair_or_tie() || matches!(relation, "cc" | "fixed");
    let modifies = || matches!(relation, "advmod" | "obl");
    let (allowed, rule) = match head.relation {
        "aux" | "cop" => (suits_function_word(), &LEAF_AUX_COP),
        "case" | "mark" => (suits_function_word() || modifies(), &LEAF_MARK_CASE),
        "cc" => (is_repair_or_tie() || relation == "fixed", &LEAF_CC),
        "clf" => (suits_function_word() || modifies(), &LEAF_CLF),
        "det" => (suits_function_word() || modifies() || suits_determiner(head, relation), &LEAF_DET),
        "fixed" => (is_repair_or_tie(), &LEAF_FIXED),
        "goeswith" => (false, &LEAF_GOESWITH),
        "punct" => (relation == "punct", &LEAF_PUNCT),
        _ => return,
    };
    if allowed || (head.relation != "punct" && is_negation(word)) {
        return;
    }
    let message = format!(
        "'{}' is attached as {}, so it cannot have '{}' as its {relation}",
        head.form(),
        head.relation,
        word.form()
    );
    findings.push(rule.at(word.span(Column::Head), message));
}

fn suits_determiner(determiner: &Word, relation: &str) -> bool {
    match relation {
        "case" | "clf" | "compound" | "det" | "discourse" | "flat" | "parataxis" => true,
        // A possessive stands for a nominal, and keeps its modifiers.
        "acl" | "appos" | "nmod" => determiner.feature("Poss") == Some("Yes"),
        _ => false,
    }
}

fn is_negation(word: &Word) -> bool {
    word.relation == "advmod" && matches!(word.tag, "ADV" | "PART") && word.feature("Polarity") == Some("Neg")
}

#[cfg(test)]
mod tests {
    use super::super::fixture::check;

    #[test]
    fn an_auxiliary_may_be_negated() {
        check("X 0 root; AUX 1 aux; PART 2 advmod Polarity=Neg", "");
        check("X 0 root; AUX 1 aux; PART 2 advmod", "leaf-aux-cop");
    }

    #[test]
    fn a_possessive_keeps_its_modifiers() {
        check("X 0 root; DET 1 det Poss=Yes|PronType=Prs; X 2 acl", "");
        check("X 0 root; DET 1 det PronType=Art; X 2 acl", "leaf-det");
    }
}
