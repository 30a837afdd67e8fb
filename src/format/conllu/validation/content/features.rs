//! Features that a tag or another feature calls for.

use super::Facts;
use super::word::Word;
use crate::finding::{Finding, Rule, Severity};
use crate::format::conllu::Column;

pub static RULES: &[&Rule] = &[&PRON_DET_WITHOUT_PRONTYPE, &VERBFORM_FIN_WITHOUT_MOOD];

static PRON_DET_WITHOUT_PRONTYPE: Rule = Rule {
    code: "pron-det-without-prontype",
    level: 3,
    severity: Severity::Warning,
    reason: "In a treebank with features, a pronoun or determiner says what kind it is with PronType.",
    example: "1 We _ PRON _ Number=Plur 0 root _ _",
};

static VERBFORM_FIN_WITHOUT_MOOD: Rule = Rule {
    code: "verbform-fin-without-mood",
    level: 3,
    severity: Severity::Warning,
    reason: "A finite verb has a mood, so VerbForm=Fin comes with Mood.",
    example: "1 Go _ VERB _ VerbForm=Fin 0 root _ _",
};

pub fn check(word: &Word, facts: &mut Facts, findings: &mut Vec<Finding>) {
    if matches!(word.tag, "DET" | "PRON") && word.lacks("PronType") {
        facts.if_file_has_features(
            &PRON_DET_WITHOUT_PRONTYPE,
            word,
            "a pronoun or determiner should have PronType",
        );
    }
    if word.feature("VerbForm") == Some("Fin") && word.lacks("Mood") {
        findings
            .push(VERBFORM_FIN_WITHOUT_MOOD.at(word.span(Column::Feats), "a finite verb should have Mood"));
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixture::check;

    #[test]
    fn only_a_treebank_with_features_needs_prontype() {
        check("PRON 0 root", "");
        check("PRON 0 root; X 1 dep Case=Nom", "pron-det-without-prontype");
    }

    #[test]
    fn a_misspelt_feature_is_left_to_level_2() {
        check("PRON 0 root prontype=Prs", "");
    }
}
