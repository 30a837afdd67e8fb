//! Chinese plain text through the commands.

use serde_json::{Value, json};

use crate::support::folder::Folder;

const TEXT: &str = "𠮷今天来了一帮人。他买了三本书！\n";

#[test]
fn each_sentence_is_an_object_with_offsets_in_characters() {
    let output = Folder::with(&[("a.txt", TEXT), ("README.txt", "Notes")])
        .ikari(&["analyze", "--format", "jsonl", "."])
        .success();
    let sentences: Vec<Value> = output.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let fields =
        |sentence: &Value| ["start", "end", "rule", "value"].map(|field| sentence["cnqps"][0][field].clone());
    assert_eq!(json!(sentences.iter().map(fields).collect::<Vec<_>>()), json!([[5, 7, 1, 1], [3, 5, 1, 3]]));
}

#[test]
fn text_is_tagged_for_a_parser_or_converted() {
    let folder = Folder::with(&[("a.txt", TEXT)]);
    assert_eq!(
        folder.ikari(&["analyze", "--format", "tagged", "a.txt"]).success(),
        "𠮷今天来了 一/CD 帮/M 人。\n他买了 三/CD 本/M 书！\n"
    );
    insta::assert_snapshot!(folder.ikari(&["convert", "--to", "conllu", "a.txt"]).success());
}

#[test]
fn the_language_can_be_set() {
    let folder = Folder::with(&[("a.txt", TEXT), ("ikari.toml", "language = 'other'")]);
    assert!(!folder.ikari(&["analyze", "a.txt"]).success().contains("三本"));
    assert!(folder.ikari(&["analyze", "--language", "chinese", "a.txt"]).success().contains("three books"));
}

#[test]
fn the_tree_finds_the_noun_beyond_its_modifiers() {
    let rows = "1 三 三 NUM _ _ 2 nummod _ SpaceAfter=No
2 座 座 NOUN _ _ 4 clf _ SpaceAfter=No
3 古老 古老 ADJ _ _ 4 amod _ SpaceAfter=No
4 城市 城市 NOUN _ _ 0 root _ _
";
    let output = Folder::with(&[("zh_a.conllu", &rows.replace(' ', "\t"))])
        .ikari(&["analyze", "--format", "jsonl", "."])
        .success();
    assert_eq!(super::json_lines(&output)[0]["cnqps"][0]["english"], "three cities");
}
