//! Levels 4 and 5: the relations, spaced words, auxiliaries and copulas that a language has registered.

use super::permitted_features;
use super::word::Word;
use crate::finding::{Finding, Rule, Severity};
use crate::format::conllu::Column;
use crate::format::conllu::validation::LanguageData;
use crate::format::conllu::validation::language_data::Permitted;

pub static RULES: &[&Rule] =
    &[&UNKNOWN_LANG, &UNKNOWN_DEPREL, &UNKNOWN_EDEPREL, &INVALID_WORD_WITH_SPACE, &AUX_LEMMA, &COP_LEMMA];

static UNKNOWN_LANG: Rule = Rule {
    code: "unknown-lang",
    level: 4,
    severity: Severity::Warning,
    reason: "`Lang` in MISC names a language that the validator's data knows, or else the word's features \
             and lemma cannot be checked.",
    example: "1 tea _ NOUN _ Number=Sing 0 root _ Lang=zzz",
};

static UNKNOWN_DEPREL: Rule = Rule {
    code: "unknown-deprel",
    level: 4,
    severity: Severity::Error,
    reason: "A relation and its subtype must be documented and registered for the language.",
    example: "1 Go _ VERB _ _ 0 root _ _
              2 home _ ADV _ _ 1 advmod:goal _ _",
};

static UNKNOWN_EDEPREL: Rule = Rule {
    code: "unknown-edeprel",
    level: 4,
    severity: Severity::Error,
    reason: "A relation in DEPS, with any case marker added to it, must be registered for the language.",
    example: "1 Go _ VERB _ _ 0 root 0:root _
              2 home _ NOUN _ _ 1 obl 1:obl:homeward _",
};

static INVALID_WORD_WITH_SPACE: Rule = Rule {
    code: "invalid-word-with-space",
    level: 4,
    severity: Severity::Error,
    reason: "A form or lemma has a space only where the language has registered the pattern, as for long \
             numbers.",
    example: "1 green␣tea _ NOUN _ _ 0 root _ _",
};

static AUX_LEMMA: Rule = Rule {
    code: "aux-lemma",
    level: 5,
    severity: Severity::Error,
    reason: "Auxiliaries are a closed class: a word tagged AUX has a lemma that the language has \
             registered.",
    example: "1 Keep keep AUX _ _ 2 aux _ _
              2 going _ VERB _ _ 0 root _ _",
};

static COP_LEMMA: Rule = Rule {
    code: "cop-lemma",
    level: 5,
    severity: Severity::Error,
    reason: "Only the lemmas that the language has registered as copulas are attached as `cop`; most \
             languages have one.",
    example: "1 Have have AUX _ _ 2 cop _ _
              2 fun _ NOUN _ _ 0 root _ _",
};

pub fn check(word: &Word, level: u8, data: &LanguageData, findings: &mut Vec<Finding>) {
    let treebank = data.treebank();
    check_relations(word, treebank, findings);
    let code = word.misc("Lang").unwrap_or(&treebank.code);
    let own = data.language(code);
    for column in [Column::Form, Column::Lemma] {
        let text = word.row.get(column);
        if text.trim().contains(char::is_whitespace) && !own.unwrap_or(treebank).permits_spaces_in(text) {
            let message = format!("'{code}' does not permit a space in '{text}'");
            findings.push(INVALID_WORD_WITH_SPACE.at(word.span(column), message));
        }
    }
    let Some(own) = own else {
        if word.row.get(Column::Feats) != "_" {
            let message = format!("the validator's data has no language '{code}', so FEATS is not checked");
            findings.push(UNKNOWN_LANG.at(word.span(Column::Misc), message));
        }
        return;
    };
    permitted_features::check(word, treebank, own, findings);
    if level >= 5 {
        check_lemma(word, own, findings);
    }
}

/// Relations are the treebank's even in a code-switched word.
fn check_relations(word: &Word, language: &Permitted, findings: &mut Vec<Finding>) {
    let relation = word.row.get(Column::Deprel);
    if !word.is_empty_node && !language.has_relation(relation) {
        let message = format!("'{}' does not permit the relation {relation}", language.code);
        findings.push(UNKNOWN_DEPREL.at(word.span(Column::Deprel), message));
    }
    for (_, relation, span) in word.edges() {
        if !language.has_enhanced_relation(relation) {
            let message = format!("'{}' does not permit the enhanced relation {relation}", language.code);
            findings.push(UNKNOWN_EDEPREL.at(span, message));
        }
    }
}

fn check_lemma(word: &Word, language: &Permitted, findings: &mut Vec<Finding>) {
    let (lemma, code) = (word.row.get(Column::Lemma), &language.code);
    if lemma == "_" {
        return;
    }
    if word.tag == "AUX" && !language.is_auxiliary(lemma) {
        findings.push(
            AUX_LEMMA.at(word.span(Column::Lemma), format!("'{lemma}' is not an auxiliary in '{code}'")),
        );
    }
    if word.relation == "cop" && !language.is_copula(lemma) {
        findings
            .push(COP_LEMMA.at(word.span(Column::Lemma), format!("'{lemma}' is not a copula in '{code}'")));
    }
}
