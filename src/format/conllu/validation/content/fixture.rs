//! Sentences in short for the tests of this folder, and the tests that span its files.

use super::{FileIndex, Tree, rules};
use crate::format::conllu::validation::LanguageData;
use crate::format::conllu::{Columns, Table};

fn codes(block: &str, level: u8, data: Option<&LanguageData>) -> Vec<&'static str> {
    let columns = Columns::default();
    let table = Table::new(block, &columns);
    let mut findings = Vec::new();
    let facts = super::check(&table, Tree::of(&table).as_ref(), level, data, &mut findings);
    let mut index = FileIndex::default();
    index.observe(&facts, &mut findings);
    findings.extend(index.finish());
    findings.iter().map(|finding| finding.code).collect()
}

/// Words are separated by `;`, and each is `UPOS HEAD DEPREL`, with FEATS after it if there are any.
#[track_caller]
pub fn check(words: &str, expected: &str) {
    let row = |(word, id): (&str, usize)| {
        let cells: Vec<_> = word.split_whitespace().chain(["_"]).collect();
        format!("{id}\tw\t_\t{}\t_\t{}\t{}\t{}\t_\t_\n", cells[0], cells[3], cells[1], cells[2])
    };
    let block: String = words.split(';').zip(1..).map(row).collect();
    assert_eq!(codes(&block, 3, None).join(" "), expected);
}

fn data_folder() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let features = r#"{"features": {"xx": {}, "en": {
        "Animacy": {"permitted": 0},
        "Typo": {"permitted": 1, "uvalues": ["Yes"], "byupos": {"PART": {"Yes": 1}}},
        "Number": {"permitted": 1, "uvalues": ["Sing"], "lvalues": ["Ptan"],
                   "byupos": {"NOUN": {"Sing": 1, "Ptan": 1}, "VERB": {"Sing": 1}}}}}}"#;
    let relations = r#"{"deprels": {"en": {"root": {"permitted": 1}, "aux": {"permitted": 1},
        "cop": {"permitted": 1}, "obl": {"permitted": 1}, "nsubj": {"permitted": 1},
        "advmod": {"permitted": 1}, "advmod:goal": {"permitted": 0}}}}"#;
    let auxiliaries = r#"{"auxiliaries": {"xx": {"da": {"functions": [{"function": "cop.AUX"}]}},
        "en": {"can": {}, "have": {"functions": [{"function": "Aspect=Perf"}]}}}}"#;
    for (name, text) in [
        ("feats.json", features),
        ("deprels.json", relations),
        ("data.json", auxiliaries),
        ("edeprels.json", r#"{"edeprels": {"en": {"in": {"extends": ["obl"]}}}}"#),
        ("tospace.json", r#"{"expressions": {"en": {"[0-9]+( [0-9]+)+": {}}}}"#),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    folder
}

#[test]
fn each_example_breaks_its_rule_at_its_level_and_not_below() {
    let data = LanguageData::load(data_folder().path(), "en").unwrap();
    for rule in rules() {
        let found = |level| codes(&rule.example_file(), level, Some(&data));
        if rule.level == 3 {
            assert!(found(3).contains(&rule.code), "{}: {:?}", rule.code, found(3));
        } else {
            assert_eq!(found(rule.level), [rule.code]);
            assert!(found(rule.level - 1).is_empty(), "{}", rule.code);
        }
    }
}

#[test]
fn what_a_language_has_registered_is_clean() {
    let data = LanguageData::load(data_folder().path(), "en").unwrap();
    let block = "1\t1 000\t1 000\tNOUN\t_\tNumber=Ptan\t0\troot\t0:root\t_\n\
                 2\tda\tda\tAUX\t_\t_\t1\tcop\t1:cop\tLang=xx\n\
                 3\ttea\ttea\tNOUN\t_\t_\t1\tobl\t1:nsubj:xsubj|1:obl:in|1:ref\t_\n";
    assert_eq!(codes(block, 5, Some(&data)), [""; 0]);
}

#[test]
fn a_relation_that_is_not_universal_is_not_the_languages_either() {
    let data = LanguageData::load(data_folder().path(), "en").unwrap();
    let block = "1\tgo\tgo\tVERB\t_\t_\t0\troot\t0:root\t_\n\
                 2\ttea\ttea\tNOUN\t_\t_\t1\tcomp:obj\t1:comp:obj\t_\n";
    let found = codes(block, 4, Some(&data));
    assert!(["unknown-deprel", "unknown-edeprel"].iter().all(|code| found.contains(code)), "{found:?}");
}

#[test]
fn an_unknown_language_or_folder_is_refused() {
    let folder = data_folder();
    assert!(LanguageData::load(folder.path(), "zzz").unwrap_err().starts_with("unknown-lang"));
    assert!(LanguageData::load(&folder.path().join("none"), "en").unwrap_err().contains("feats.json"));
}

#[test]
fn a_deep_chain_needs_no_stack() {
    let chain: String = (1..5000).map(|head| format!("; PUNCT {head} punct")).collect();
    check(&format!("X 0 root{chain}"), "");
}
