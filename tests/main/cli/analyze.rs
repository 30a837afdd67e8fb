//! What `ikari analyze` prints.

use serde_json::{Value, json};

use super::json_lines;
use crate::support::editor::list;
use crate::support::folder::Folder;
use crate::support::{CAKE, QUANTIFIERS};

fn analyze(text: &str, flags: &[&str]) -> String {
    Folder::with(&[("a.conllu", text)]).ikari(&[&["analyze", "a.conllu"], flags].concat()).success()
}

fn pick(object: &Value, keys: &[&str]) -> Value {
    keys.iter()
        .map(|&key| object.get(key).unwrap_or_else(|| panic!("no {key} in {object}")).clone())
        .collect()
}

#[test]
fn text() {
    insta::assert_snapshot!(analyze(QUANTIFIERS, &[]));
}

#[test]
fn jsonl_keeps_the_contract() {
    let without_id = CAKE.replace("# sent_id = cake\n", "");
    let sentences = json_lines(&analyze(&[CAKE, &without_id].concat(), &["--format", "jsonl"]));
    let heads: Value =
        sentences.iter().map(|sentence| pick(sentence, &["sent_id", "line", "text"])).collect();
    assert_eq!(heads, json!([["cake", 1, "私はケーキを3個食べた。"], [null, 13, "私はケーキを3個食べた。"]]));
    let quantifier = pick(&sentences[0]["quantifiers"][0], &["words", "kind", "pattern", "anchor"]);
    assert_eq!(quantifier, json!([[5, 6], "classifier", "floating", 3]));
    for key in ["noun_phrases", "double_subjects", "cnqps"] {
        assert!(sentences[0][key].is_array(), "{key}");
    }
}

#[test]
fn both_rule_sets_anchor_the_examples() {
    for rules in ["paper", "extended"] {
        let sentences = json_lines(&analyze(QUANTIFIERS, &["--format", "jsonl", "--rules", rules]));
        let quantifiers = sentences.iter().flat_map(|sentence| list(&sentence["quantifiers"]));
        let anchors: Value = quantifiers.map(|quantifier| quantifier["anchor_text"].clone()).collect();
        assert_eq!(
            anchors,
            json!(["ケーキ", "猫", "学生", "子供", "りんご", null, null, "箱", "車"]),
            "{rules}"
        );
    }
}
