//! UPOS, XPOS and DEPREL, and the cells that a multiword token or an empty node leaves blank.

use super::{error, name};
use crate::finding::{Finding, Rule};
use crate::format::conllu::row::{Id, Row};
use crate::format::conllu::tags::{RELATIONS, UPOS, explain};
use crate::format::conllu::{Column, Columns};

pub static RULES: &[&Rule] = &[
    &UNKNOWN_UPOS,
    &EMPTY_STRING_IN_XPOS,
    &INVALID_DEPREL,
    &UNKNOWN_UDEPREL,
    &MWT_NONEMPTY_FIELD,
    &EMPTY_NODE_NONEMPTY_FIELD,
];

static UNKNOWN_UPOS: Rule = error(
    "unknown-upos",
    2,
    "Every word has one of the 17 universal part-of-speech tags. A treebank's own tags go in XPOS.",
    "1 Go go VB _ _ 0 root _ _",
);

static EMPTY_STRING_IN_XPOS: Rule = error(
    "empty-string-in-xpos",
    2,
    "XPOS is a tag, or an underscore if the treebank has none.",
    "1 Go go VERB⇥⇥_ 0 root _ _",
);

static INVALID_DEPREL: Rule = error(
    "invalid-deprel",
    2,
    "A relation is written in the letters a to z, with at most one subtype after a colon.",
    "1 Go go VERB _ _ 0 ROOT _ _",
);

static UNKNOWN_UDEPREL: Rule = error(
    "unknown-udeprel",
    2,
    "A relation is one of the 37 universal ones. A language adds only subtypes, after a colon.",
    "1 Eat eat VERB _ _ 0 root _ _
     2 cake cake NOUN _ _ 1 dobj _ _",
);

static MWT_NONEMPTY_FIELD: Rule = error(
    "mwt-nonempty-field",
    2,
    "A multiword token has only FORM, MISC and, if misspelt, Typo=Yes. The annotation belongs to its \
     words.",
    "1-2 cannot _ AUX _ _ _ _ _ _
     1 can can AUX _ _ 0 root _ _
     2 not not PART _ _ 1 advmod _ _",
);

static EMPTY_NODE_NONEMPTY_FIELD: Rule = error(
    "empty-node-nonempty-field",
    2,
    "An empty node is no part of the basic tree, so it has no HEAD or DEPREL. DEPS attaches it.",
    "1 Go go VERB _ _ 0 root 0:root _
     1.1 go go VERB _ _ 1 _ 1:conj _",
);

pub fn check(id: Id, row: &Row, columns: &Columns, findings: &mut Vec<Finding>) {
    use Column::{Deprel, Deps, Feats, Head, Lemma, Upos, Xpos};
    let filled = |&column: &Column| row.get(column) != "_";
    match id {
        Id::Range(..) => {
            let allowed = |column| column == Feats && row.get(Feats) == "Typo=Yes";
            for column in [Lemma, Upos, Xpos, Feats, Head, Deprel, Deps].into_iter().filter(filled) {
                if !allowed(column) {
                    let message = format!("The {} of a multiword token must be _.", name(column));
                    findings.push(MWT_NONEMPTY_FIELD.at(row.span(column), message));
                }
            }
            return;
        }
        Id::Empty(..) => {
            for column in [Head, Deprel].into_iter().filter(filled) {
                let message = format!("The {} of an empty node must be _; use DEPS.", name(column));
                findings.push(EMPTY_NODE_NONEMPTY_FIELD.at(row.span(column), message));
            }
            if filled(&Upos) {
                check_upos(row, findings);
            }
        }
        Id::Word(_) => {
            let has = |column| columns.position(column).is_some();
            if has(Upos) {
                check_upos(row, findings);
            }
            // A word not attached yet is reported once, for its HEAD.
            let unattached = has(Head) && !filled(&Head) && !filled(&Deprel);
            if has(Deprel) && !unattached {
                check_relation(row, findings);
            }
        }
    }
    if row.get(Xpos).is_empty() {
        findings.push(EMPTY_STRING_IN_XPOS.at(row.span(Xpos), "XPOS needs a tag, or _."));
    }
}

fn check_upos(row: &Row, findings: &mut Vec<Finding>) {
    let message = match row.get(Column::Upos) {
        "_" | "" => "This word has no UPOS tag yet.".into(),
        tag if explain(&UPOS, tag).is_none() => format!("'{tag}' is not a universal part-of-speech tag."),
        _ => return,
    };
    findings.push(UNKNOWN_UPOS.at(row.span(Column::Upos), message));
}

fn check_relation(row: &Row, findings: &mut Vec<Finding>) {
    let (relation, span) = (row.get(Column::Deprel), row.span(Column::Deprel));
    let (universal, subtype) = relation.split_once(':').map_or((relation, None), |(a, b)| (a, Some(b)));
    if matches!(relation, "_" | "") {
        findings.push(INVALID_DEPREL.at(span, "This word has no relation yet."));
    } else if !is_label(universal) || !subtype.is_none_or(is_label) {
        let message = format!("'{relation}' is not written like obj or nsubj:pass, in the letters a to z.");
        findings.push(INVALID_DEPREL.at(span, message));
    } else if explain(&RELATIONS, universal).is_none() {
        let message = format!("'{universal}' is not a universal relation.");
        findings.push(UNKNOWN_UDEPREL.at(span.start..span.start + universal.len(), message));
    }
}

pub fn is_label(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_lowercase())
}
