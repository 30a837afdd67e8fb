//! What each release stored must open whole. The files under `tests/fixtures/version-*` never change.

use serde_json::json;

use super::json_lines;
use crate::support::IKARI;
use crate::support::folder::{Folder, Outcome};

const VERSION_1: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/version-1");
const NOTATIONS: [&str; 5] = ["conllu", "knp", "cabocha", "psd", "igt"];

fn ikari(arguments: &[&str], file: &str) -> Outcome {
    Folder::with(&[]).ikari(&[arguments, &[&format!("{VERSION_1}/{file}")]].concat())
}

#[test]
fn decisions_open_in_every_notation_under_both_rules() {
    for (notation, rules) in
        NOTATIONS.into_iter().flat_map(|notation| [(notation, "paper"), (notation, "extended")])
    {
        let sentences = json_lines(
            &ikari(&["analyze", "--format", "jsonl", "--rules", rules], &format!("decisions.{notation}"))
                .success(),
        );
        let quantifiers = sentences.iter().flat_map(|sentence| sentence["quantifiers"].as_array().unwrap());
        let reviewed: Vec<_> = quantifiers
            .filter(|found| found["reviewed"] == true)
            .map(|found| [&found["text"], &found["anchor_text"]])
            .collect();
        assert_eq!(
            json!(reviewed),
            json!([["3個", "ケーキ"], ["3人", "彼女たち"], ["みんな", null]]),
            "{notation}"
        );
    }
}

#[test]
fn a_moved_quantifier_is_still_known_as_one() {
    for notation in NOTATIONS {
        let outcome = ikari(&["rewrite", "--float"], &format!("decisions.{notation}"));
        assert!(outcome.stderr.ends_with("1 quantifier moved, 0 left in place\n"), "{outcome:?}");
    }
}

#[test]
fn the_settings_hold() {
    let severities = |file| {
        let findings = json_lines(&ikari(&["check", "--analyses", "--format", "jsonl"], file).success());
        findings
            .iter()
            .map(|finding| format!("{} {}", finding["code"], finding["severity"]))
            .collect::<Vec<_>>()
    };
    assert_eq!(severities("decisions.conllu"), [r#""floating-quantifier" "warning""#; 5]);
    assert_eq!(severities("decisions.igt"), [""; 0]);
}

/// A row or a key that does not read stops the command, so the other tables are tested too.
#[test]
fn the_tables_hold() {
    let sentence = &json_lines(&ikari(&["analyze", "--format", "jsonl"], "own-words.igt").success())[0];
    assert_eq!(sentence["noun_phrases"][0]["english"], "three poporonen");
    let script = format!("cd '{VERSION_1}' && \"$0\" analyze --language chinese -");
    let chinese = Folder::with(&[]).run("sh", &["-c", &script, IKARI], "我买了三坨波波龙。").success();
    assert!(chinese.contains("three dollops of poporonen"), "{chinese}");
}
