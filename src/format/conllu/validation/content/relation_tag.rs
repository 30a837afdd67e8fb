//! Relations that only some parts of speech can bear.

use super::word::{Sentence, Word};
use crate::finding::{Finding, Rule, Severity};
use crate::format::conllu::Column;

pub static RULES: &[&Rule] = &[
    &REL_UPOS_ADVMOD,
    &REL_UPOS_AUX,
    &REL_UPOS_CASE,
    &REL_UPOS_CC,
    &REL_UPOS_COP,
    &REL_UPOS_DET,
    &REL_UPOS_EXPL,
    &REL_UPOS_FIXED,
    &REL_UPOS_MARK,
    &REL_UPOS_NUMMOD,
    &REL_UPOS_PUNCT,
    &UPOS_REL_PUNCT,
];

static REL_UPOS_ADVMOD: Rule = Rule {
    code: "rel-upos-advmod",
    level: 3,
    severity: Severity::Error,
    reason: "`advmod` is for adverbs and words used as adverbs. A nominal that modifies a predicate is \
             `obl`, and a clause is `advcl`.",
    example: "1 Leave _ VERB _ _ 0 root _ _
              2 Monday _ PROPN _ _ 1 advmod _ _",
};

static REL_UPOS_AUX: Rule = Rule {
    code: "rel-upos-aux",
    level: 3,
    severity: Severity::Error,
    reason: "A word attached as `aux` is an auxiliary, and is tagged AUX.",
    example: "1 can _ VERB _ _ 2 aux _ _
              2 go _ VERB _ _ 0 root _ _",
};

static REL_UPOS_CASE: Rule = Rule {
    code: "rel-upos-case",
    level: 3,
    severity: Severity::Error,
    reason: "`case` is for adpositions and words used like them, not for names, pronouns, adjectives, \
             determiners, numerals or auxiliaries.",
    example: "1 near _ ADJ _ _ 2 case _ _
              2 Kyoto _ PROPN _ _ 0 root _ _",
};

static REL_UPOS_CC: Rule = Rule {
    code: "rel-upos-cc",
    level: 3,
    severity: Severity::Error,
    reason: "`cc` is for coordinating conjunctions and words used like them, not for nominals, adjectives \
             or verbs.",
    example: "1 tea _ NOUN _ _ 0 root _ _
              2 plus _ NOUN _ _ 3 cc _ _
              3 cake _ NOUN _ _ 1 conj _ _",
};

static REL_UPOS_COP: Rule = Rule {
    code: "rel-upos-cop",
    level: 3,
    severity: Severity::Error,
    reason: "A copula is tagged AUX, or PRON or DET where a pronoun does the work. Any other linking verb \
             heads its clause.",
    example: "1 Be _ VERB _ _ 2 cop _ _
              2 good _ ADJ _ _ 0 root _ _",
};

static REL_UPOS_DET: Rule = Rule {
    code: "rel-upos-det",
    level: 3,
    severity: Severity::Error,
    reason: "A word attached as `det` is tagged DET or PRON.",
    example: "1 every _ ADJ _ _ 2 det _ _
              2 day _ NOUN _ _ 0 root _ _",
};

static REL_UPOS_EXPL: Rule = Rule {
    code: "rel-upos-expl",
    level: 3,
    severity: Severity::Error,
    reason: "An expletive is a pronoun, a determiner or a particle.",
    example: "1 There _ ADV _ _ 2 expl _ _
              2 is _ VERB _ _ 0 root _ _
              3 hope _ NOUN _ _ 2 nsubj _ _",
};

static REL_UPOS_FIXED: Rule = Rule {
    code: "rel-upos-fixed",
    level: 3,
    severity: Severity::Error,
    reason: "`fixed` is for expressions that act as function words. The parts of a name are joined by \
             `flat`.",
    example: "1 New _ PROPN _ _ 0 root _ _
              2 York _ PROPN _ _ 1 fixed _ _",
};

static REL_UPOS_MARK: Rule = Rule {
    code: "rel-upos-mark",
    level: 3,
    severity: Severity::Error,
    reason: "`mark` is for subordinators and words used like them, not for nominals, adjectives, \
             auxiliaries or interjections.",
    example: "1 to _ NOUN _ _ 2 mark _ _
              2 go _ VERB _ _ 0 root _ _",
};

static REL_UPOS_NUMMOD: Rule = Rule {
    code: "rel-upos-nummod",
    level: 3,
    severity: Severity::Error,
    reason: "`nummod` is for numbers, tagged NUM, or at a pinch NOUN or SYM. An ordinal is `amod`.",
    example: "1 third _ ADJ _ _ 2 nummod _ _
              2 day _ NOUN _ _ 0 root _ _",
};

static REL_UPOS_PUNCT: Rule = Rule {
    code: "rel-upos-punct",
    level: 3,
    severity: Severity::Error,
    reason: "A word attached as `punct` is tagged PUNCT.",
    example: "1 Go _ VERB _ _ 0 root _ _
              2 ! _ SYM _ _ 1 punct _ _",
};

static UPOS_REL_PUNCT: Rule = Rule {
    code: "upos-rel-punct",
    level: 3,
    severity: Severity::Error,
    reason: "A word tagged PUNCT is attached as `punct`, unless it is the root.",
    example: "1 Go _ VERB _ _ 0 root _ _
              2 ! _ PUNCT _ _ 1 dep _ _",
};

/// The rule that a tag breaks under a relation, and what is wanted instead.
fn clash(relation: &str, tag: &str) -> Option<(&'static Rule, &'static str)> {
    let modifies_noun = || matches!(tag, "ADJ" | "DET" | "NUM");
    let (fits, rule, wanted) = match relation {
        "advmod" => {
            (matches!(tag, "ADV" | "ADJ" | "CCONJ" | "DET" | "PART" | "SYM"), &REL_UPOS_ADVMOD, "usually ADV")
        }
        "aux" => (tag == "AUX", &REL_UPOS_AUX, "AUX"),
        "case" => {
            (!modifies_noun() && !matches!(tag, "AUX" | "PRON" | "PROPN"), &REL_UPOS_CASE, "usually ADP")
        }
        "cc" => (
            !modifies_noun() && !matches!(tag, "AUX" | "INTJ" | "NOUN" | "PRON" | "PROPN" | "VERB"),
            &REL_UPOS_CC,
            "usually CCONJ",
        ),
        "cop" => (matches!(tag, "AUX" | "DET" | "PRON" | "SYM"), &REL_UPOS_COP, "usually AUX"),
        "det" => (matches!(tag, "DET" | "PRON"), &REL_UPOS_DET, "DET or PRON"),
        "expl" => (matches!(tag, "DET" | "PART" | "PRON"), &REL_UPOS_EXPL, "usually PRON"),
        "mark" => (
            !modifies_noun() && !matches!(tag, "AUX" | "INTJ" | "NOUN" | "PRON" | "PROPN"),
            &REL_UPOS_MARK,
            "usually SCONJ",
        ),
        "nummod" => (matches!(tag, "NOUN" | "NUM" | "SYM"), &REL_UPOS_NUMMOD, "usually NUM"),
        "punct" => (tag == "PUNCT", &REL_UPOS_PUNCT, "PUNCT"),
        _ => return None,
    };
    (!fits).then_some((rule, wanted))
}

/// Needs no tree, but one tells when the word is only the first part of something longer.
pub fn check(sentence: Option<&Sentence>, word: &Word, findings: &mut Vec<Finding>) {
    let (tag, column) = word.external_tag();
    let relation = word.relation;
    let has =
        |relation| sentence.is_some_and(|sentence| sentence.dependents(word, relation).next().is_some());
    if let Some((rule, wanted)) = clash(relation, tag)
        && !(relation == "advmod" && has("goeswith"))
    {
        let tag = if tag.is_empty() { "untagged" } else { tag };
        let message = format!("'{}' is {tag}, but a word attached as {relation} is {wanted}", word.form());
        findings.push(rule.at(word.span(column), message));
    }
    if tag == "PROPN" && (relation == "fixed" || has("fixed")) {
        let message = format!("'{}' is a name in a fixed expression; names are joined by flat", word.form());
        findings.push(REL_UPOS_FIXED.at(word.span(column), message));
    }
    if tag == "PUNCT" && !matches!(relation, "punct" | "root") {
        let message = format!("'{}' is PUNCT, so its relation must be punct, not {relation}", word.form());
        findings.push(UPOS_REL_PUNCT.at(word.span(Column::Deprel), message));
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixture::check;

    #[test]
    fn the_external_tag_counts() {
        check("X 0 root; NOUN 1 advmod ExtPos=ADV", "");
        check("X 0 root; ADV 1 advmod:emph ExtPos=NOUN", "rel-upos-advmod");
    }

    #[test]
    fn needs_no_tree() {
        check("X _ root; VERB _ aux", "rel-upos-aux");
    }

    #[test]
    fn an_unfinished_word_is_left_alone() {
        check("X 0 root; _ 1 aux; PUNCT 1 _", "");
    }
}
