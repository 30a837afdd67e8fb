//! A word that was written in several parts.

use super::Facts;
use super::word::{Sentence, Word};
use crate::finding::{Finding, Rule, Severity};
use crate::format::conllu::Column;
use crate::format::conllu::row::number;

pub static RULES: &[&Rule] = &[
    &GOESWITH_GAP,
    &GOESWITH_NOSPACE,
    &GOESWITH_MISSING_TYPO,
    &GOESWITH_LEMMA,
    &GOESWITH_UPOS,
    &GOESWITH_FEATS,
    &GOESWITH_EDEPS,
];

static GOESWITH_GAP: Rule = Rule {
    code: "goeswith-gap",
    level: 3,
    severity: Severity::Error,
    reason: "The parts of a word joined by `goeswith` follow its first part directly.",
    example: "1 to _ NOUN _ Typo=Yes 0 root _ _
              2 then _ ADV _ _ 1 advmod _ _
              3 day _ X _ _ 1 goeswith _ _",
};

static GOESWITH_NOSPACE: Rule = Rule {
    code: "goeswith-nospace",
    level: 3,
    severity: Severity::Error,
    reason: "`goeswith` mends a stray space. Parts with no space between them are one token.",
    example: "1 to _ NOUN _ Typo=Yes 0 root _ SpaceAfter=No
              2 day _ X _ _ 1 goeswith _ _",
};

static GOESWITH_MISSING_TYPO: Rule = Rule {
    code: "goeswith-missing-typo",
    level: 3,
    severity: Severity::Error,
    reason: "In a treebank with features, the first part of a word joined by `goeswith` has Typo=Yes.",
    example: "1 to _ NOUN _ Number=Sing 0 root _ _
              2 day _ X _ _ 1 goeswith _ _",
};

static GOESWITH_LEMMA: Rule = Rule {
    code: "goeswith-lemma",
    level: 3,
    severity: Severity::Error,
    reason: "The first part carries the lemma of the whole word; the later parts have none.",
    example: "1 to today NOUN _ Typo=Yes 0 root _ _
              2 day day X _ _ 1 goeswith _ _",
};

static GOESWITH_UPOS: Rule = Rule {
    code: "goeswith-upos",
    level: 3,
    severity: Severity::Error,
    reason: "The first part carries the tag of the whole word; the later parts are X.",
    example: "1 to _ NOUN _ Typo=Yes 0 root _ _
              2 day _ NOUN _ _ 1 goeswith _ _",
};

static GOESWITH_FEATS: Rule = Rule {
    code: "goeswith-feats",
    level: 3,
    severity: Severity::Error,
    reason: "The first part carries the features of the whole word; the later parts have none.",
    example: "1 to _ NOUN _ Typo=Yes 0 root _ _
              2 day _ X _ Number=Sing 1 goeswith _ _",
};

static GOESWITH_EDEPS: Rule = Rule {
    code: "goeswith-edeps",
    level: 3,
    severity: Severity::Error,
    reason: "In the enhanced graph, a later part of a word has its `goeswith` edge and no other.",
    example: "1 to _ NOUN _ Typo=Yes 0 root 0:root _
              2 day _ X _ _ 1 goeswith 1:dep _",
};

pub fn check(sentence: &Sentence, first: &Word, facts: &mut Facts, findings: &mut Vec<Finding>) {
    let parts = || sentence.dependents(first, "goeswith");
    let Some(last) = parts().last() else { return };
    if let Some((part, _)) = parts().zip(first.index + 1..).find(|(part, place)| part.index != *place) {
        let message = format!(
            "the parts of a word stand together, but '{}' is cut off from '{}'",
            part.form(),
            first.form()
        );
        findings.push(GOESWITH_GAP.at(part.span(Column::Head), message));
    }
    let end = last.index.max(first.index);
    if let Some(part) =
        parts().chain([first]).find(|part| part.index < end && part.misc("SpaceAfter") == Some("No"))
    {
        let message = format!("goeswith joins parts across a space, but none follows '{}'", part.form());
        findings.push(GOESWITH_NOSPACE.at(part.span(Column::Misc), message));
    }
    if first.lacks("Typo") || first.feature("Typo").is_some_and(|value| value != "Yes") {
        facts.if_file_has_features(
            &GOESWITH_MISSING_TYPO,
            first,
            "the first part of a split word needs Typo=Yes",
        );
    }
}

pub fn check_later_part(part: &Word, findings: &mut Vec<Finding>) {
    if part.relation != "goeswith" {
        return;
    }
    for (column, wanted, rule) in [
        (Column::Lemma, "_", &GOESWITH_LEMMA),
        (Column::Upos, "X", &GOESWITH_UPOS),
        (Column::Feats, "_", &GOESWITH_FEATS),
    ] {
        if part.row.get(column) != wanted {
            let message = format!("this must be {wanted}: the first part is annotated for the whole word");
            findings.push(rule.at(part.span(column), message));
        }
    }
    let own_edge = (part.row.get(Column::Head), part.row.get(Column::Deprel));
    if number(own_edge.0).is_some()
        && let Some((.., span)) = part.edges().find(|&(head, relation, _)| (head, relation) != own_edge)
    {
        let message = format!("a later part of a word has only the edge {}:{}", own_edge.0, own_edge.1);
        findings.push(GOESWITH_EDEPS.at(span, message));
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixture::check;

    #[test]
    fn a_treebank_without_features_needs_no_typo() {
        check("X 0 root; X 1 goeswith; X 1 goeswith", "");
        check("X 0 root Case=Nom; X 1 goeswith", "goeswith-missing-typo");
    }
}
