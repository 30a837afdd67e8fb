//! Expressions of several words with no inner structure: `fixed` and `flat:foreign`.

use super::word::{Sentence, Word};
use crate::finding::{Finding, Rule, Severity};
use crate::format::conllu::Column;

pub static RULES: &[&Rule] = &[&FIXED_GAP, &FIXED_WITHOUT_EXTPOS, &FLAT_FOREIGN_UPOS_FEATS];

static FIXED_GAP: Rule = Rule {
    code: "fixed-gap",
    level: 3,
    severity: Severity::Warning,
    reason: "The words of a fixed expression normally stand together, with at most punctuation between \
             them.",
    example: "1 because _ ADP _ ExtPos=ADP 4 case _ _
              2 mainly _ ADV _ _ 4 advmod _ _
              3 of _ ADP _ _ 1 fixed _ _
              4 rain _ NOUN _ _ 0 root _ _",
};

static FIXED_WITHOUT_EXTPOS: Rule = Rule {
    code: "fixed-without-extpos",
    level: 3,
    severity: Severity::Warning,
    reason: "The first word of a fixed expression has the feature ExtPos, which gives the part of speech \
             of the whole.",
    example: "1 of _ ADP _ _ 0 root _ _
              2 course _ NOUN _ _ 1 fixed _ _",
};

static FLAT_FOREIGN_UPOS_FEATS: Rule = Rule {
    code: "flat-foreign-upos-feats",
    level: 3,
    severity: Severity::Warning,
    reason: "`flat:foreign` joins foreign words that are left unanalysed: each is tagged X, with \
             Foreign=Yes as its only feature.",
    example: "1 carpe _ X _ Foreign=Yes 0 root _ _
              2 diem _ NOUN _ _ 1 flat:foreign _ _",
};

pub fn check(sentence: &Sentence, word: &Word, findings: &mut Vec<Finding>) {
    if let Some(last) = sentence.dependents(word, "fixed").last() {
        check_fixed(sentence, word, last, findings);
    }
    if word.row.get(Column::Deprel) == "flat:foreign" {
        for part in sentence.head(word).into_iter().chain([word]).filter(|part| part.is_annotated()) {
            let column = match (part.tag, part.row.get(Column::Feats)) {
                ("X", "Foreign=Yes") => continue,
                ("X", _) => Column::Feats,
                _ => Column::Upos,
            };
            let message = format!(
                "'{}' is joined by flat:foreign, so it should be X with only Foreign=Yes",
                part.form()
            );
            findings.push(FLAT_FOREIGN_UPOS_FEATS.at(part.span(column), message));
        }
    }
}

fn check_fixed(sentence: &Sentence, first: &Word, last: &Word, findings: &mut Vec<Finding>) {
    if first.lacks("ExtPos") {
        let message = format!("'{}' heads a fixed expression, so it should have ExtPos", first.form());
        findings.push(FIXED_WITHOUT_EXTPOS.at(first.span(Column::Feats), message));
    }
    let intrudes = |word: &&Word| match word.relation {
        "punct" | "_" => false,
        "fixed" => sentence.tree.head(word.index) != Some(first.index),
        _ => true,
    };
    let between = sentence.words.get(first.index + 1..last.index).unwrap_or_default();
    if let Some(intruder) = between.iter().find(intrudes) {
        let message = format!(
            "'{}' interrupts the fixed expression '{} … {}'",
            intruder.form(),
            first.form(),
            last.form()
        );
        findings.push(FIXED_GAP.at(last.span(Column::Head), message));
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixture::check;

    #[test]
    fn punctuation_is_no_gap() {
        check("X 0 root ExtPos=ADV; PUNCT 1 punct; X 1 fixed", "");
        check("X 0 root ExtPos=ADV; X 1 dep; X 1 fixed", "fixed-gap");
    }
}
