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
fn a_name_is_no_phrase_and_the_tree_finds_the_noun() {
    let row = |id, form, upos, head, relation| {
        format!("{id}\t{form}\t{form}\t{upos}\t_\t_\t{head}\t{relation}\t_\tSpaceAfter=No\n")
    };
    let name = [
        row(1, "萬", "PROPN", 3, "nsubj"),
        row(2, "章", "PROPN", 1, "flat"),
        row(3, "問", "VERB", 0, "root"),
    ];
    let modified = [
        row(1, "三", "NUM", 2, "nummod"),
        row(2, "座", "NOUN", 4, "clf"),
        row(3, "古老", "ADJ", 4, "amod"),
        row(4, "城市", "NOUN", 0, "root"),
    ];
    let text = format!(
        "# sent_id = 1\n# text = 萬章問\n{}\n# sent_id = 2\n# text = 三座古老城市\n{}\n",
        name.concat(),
        modified.concat()
    );
    let folder = Folder::with(&[("zh_a.conllu", &text)]);
    assert!(!folder.ikari(&["check", "zh_a.conllu"]).stdout.contains("cnqp"));
    let sentences =
        super::json_lines(&folder.ikari(&["analyze", "--format", "jsonl", "zh_a.conllu"]).success());
    assert_eq!(sentences[0]["cnqps"], json!([]));
    assert_eq!(sentences[1]["cnqps"][0]["english"], "three cities");
}
