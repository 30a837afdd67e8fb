//! The rewrite and its opposite as code actions.

use serde_json::json;

use crate::support::editor::{Editor, floating};
use crate::support::{CAKE, QUANTIFIERS, texts};

const REWRITE: &str = "Rewrite as pre-nominal";

#[test]
fn the_rewrite_settles_the_diagnostic_and_its_opposite_undoes_it() {
    let mut editor = Editor::open(CAKE);
    let rewrite = editor.action("個", REWRITE).unwrap();
    assert_eq!(rewrite["kind"], "quickfix");
    editor.apply(&rewrite);
    assert_eq!(texts(&editor.text), ["私は3個のケーキを食べた。"]);
    assert_eq!(json!(editor.diagnostics()), json!([]));

    let float = editor.action("個", "Float").unwrap();
    editor.apply(&float);
    assert_eq!(editor.text, CAKE);
}

#[test]
fn the_edit_names_its_version_to_a_client_that_checks_it() {
    let mut editor =
        Editor::open_with(CAKE, json!({"workspace": {"workspaceEdit": {"documentChanges": true}}}));
    editor.replace("ケーキ", "パン");
    let rewrite = editor.action("個", REWRITE).unwrap();
    assert_eq!(rewrite["edit"]["documentChanges"][0]["textDocument"]["version"], 2);
    editor.apply(&rewrite);
    assert_eq!(texts(&editor.text), ["私は3個のパンを食べた。"]);
}

#[test]
fn the_title_says_when_a_word_is_replaced() {
    let rewrite = Editor::open(QUANTIFIERS).action("みんな", REWRITE).unwrap();
    assert!(rewrite["title"].as_str().unwrap().contains("すべて"), "{rewrite}");
}

#[test]
fn an_impossible_rewrite_is_disabled_with_its_reason() {
    let capabilities = json!({"textDocument": {"codeAction": {"disabledSupport": true}}});
    let rewrite = Editor::open_with(QUANTIFIERS, capabilities).action("つ", REWRITE).unwrap();
    assert!(rewrite["disabled"]["reason"].as_str().unwrap().contains("ずつ"), "{rewrite}");
    assert!(rewrite["edit"].is_null());
}

#[test]
fn a_client_that_cannot_show_disabled_actions_gets_none() {
    let mut editor = Editor::open(QUANTIFIERS);
    assert!(floating(&editor.diagnostics()).iter().any(|message| message.contains("quantifies 箱")));
    assert_eq!(editor.action("つ", REWRITE), None);
}
