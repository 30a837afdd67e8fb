//! Which diagnostics there are, and how they reach the client.

use serde_json::{Value, json};

use crate::support::CAKE;
use crate::support::editor::{Editor, PUBLISH, floating, list};

#[test]
fn a_floating_quantifier_is_marked_on_the_form_of_its_head() {
    let mut editor = Editor::open(CAKE);
    let diagnostics = editor.diagnostics();
    assert_eq!(diagnostics.len(), 1, "{diagnostics:?}");
    assert_eq!(diagnostics[0]["range"], editor.range(editor.form("個")));
    assert!(floating(&diagnostics)[0].starts_with("3個 quantifies ケーキ"), "{diagnostics:?}");
}

#[test]
fn a_client_that_is_pushed_to_is_not_offered_pulling() {
    let mut editor = Editor::open(CAKE);
    assert_eq!(floating(&editor.diagnostics()).len(), 1);
    assert_eq!(editor.offer["diagnosticProvider"], Value::Null);
}

#[test]
fn a_client_that_pulls_is_not_pushed_to() {
    let mut editor = Editor::open_with(CAKE, json!({"textDocument": {"diagnostic": {}}}));
    assert!(editor.offer["diagnosticProvider"].is_object());
    editor.replace("ケーキ", "パン");
    let pulled = list(&editor.ask("diagnostic", json!({}))["items"]);
    assert!(floating(&pulled)[0].contains("パン"), "{pulled:?}");

    // The watcher is far slower than a push, so its news marks a point by which one would have come.
    editor.folder.write("ikari.toml", "no-such-setting = 1\n");
    editor.server.notification("window/showMessage", |_| true);
    editor.server.notify("textDocument/didClose", json!({"textDocument": {"uri": editor.uri}}));
    editor.server.request("shutdown", Value::Null);
    let is_push = |message: &&Value| message["method"] == PUBLISH && message["params"]["uri"] == editor.uri;
    assert_eq!(editor.server.unread.iter().find(is_push), None);
}

#[test]
fn pushed_diagnostics_are_those_of_the_version_they_name() {
    let mut editor = Editor::open(CAKE);
    let foods = ["ケーキ", "パン", "りんご", "おにぎり", "みかん"];
    foods.windows(2).for_each(|pair| editor.replace(pair[0], pair[1]));
    let mut previous = 0;
    while previous < foods.len() {
        let pushed = editor.server.notification(PUBLISH, |_| true);
        let version = pushed["version"].as_u64().unwrap() as usize;
        assert!(version >= previous, "version {version} came after {previous}");
        assert!(floating(&list(&pushed["diagnostics"]))[0].contains(foods[version - 1]), "{pushed}");
        previous = version;
    }
}

#[test]
fn closing_a_file_clears_its_diagnostics() {
    let mut editor = Editor::open(CAKE);
    assert_eq!(editor.diagnostics().len(), 1);
    editor.server.notify("textDocument/didClose", json!({"textDocument": {"uri": editor.uri}}));
    assert_eq!(editor.server.notification(PUBLISH, |_| true)["diagnostics"], json!([]));
}

#[test]
fn a_broken_line_costs_only_its_own_sentence() {
    let broken = CAKE.replace("cake", "broken").replace("4\tを\tを\t", "4\tを\t");
    let mut editor = Editor::open(&[CAKE, &broken, &CAKE.replace("cake", "last")].concat());
    let diagnostics = editor.diagnostics();
    assert_eq!(floating(&diagnostics).len(), 2, "{diagnostics:?}");
    let line = editor.text.lines().position(|line| line.starts_with("4\tを\tADP")).unwrap();
    let error = diagnostics.iter().find(|diagnostic| diagnostic["severity"] == 1).unwrap();
    assert_eq!(error["range"]["start"]["line"], line);

    editor.replace("4\tを\tADP", "4\tを\tを\tADP");
    assert_eq!(floating(&editor.diagnostics()).len(), 3);
}

#[test]
fn the_language_mode_tells_the_format_of_an_untitled_document() {
    let mut editor = Editor::open(CAKE);
    let item =
        json!({"uri": "untitled:1", "languageId": "igt", "version": 1, "text": "hon-o katta\nbook bought"});
    editor.server.notify("textDocument/didOpen", json!({"textDocument": item}));
    let published = editor.server.notification(PUBLISH, |params| params["uri"] == "untitled:1");
    assert_eq!(published["diagnostics"][0]["code"], "igt-alignment");
}
