//! Stepping through the undecided quantifiers and settling them.

use serde_json::{Value, json};

use crate::support::editor::{Editor, floating, list};
use crate::support::{CAKE, QUANTIFIERS};

fn command(editor: &mut Editor, name: &str, offset: usize, mut argument: Value) -> Value {
    argument["uri"] = editor.uri.clone().into();
    argument["position"] = editor.range(offset..offset)["start"].take();
    argument["show"] = false.into();
    editor.server.request(
        "workspace/executeCommand",
        json!({"command": format!("ikari.{name}"), "arguments": [argument]}),
    )
}

#[test]
fn a_decision_silences_the_diagnostic_and_the_lens_until_it_is_cleared() {
    let mut editor = Editor::open(CAKE);
    assert_eq!(editor.ask("codeLens", json!({}))[0]["command"]["title"], "To decide: 3個 → ケーキ (sure)");
    let accept = editor.action("個", "Accept anchor").unwrap();
    editor.apply(&accept);
    assert!(editor.text.contains("\tAnchor=3|"));
    assert!(floating(&editor.diagnostics()).is_empty());
    assert_eq!(editor.ask("codeLens", json!({})), json!([]));
    let range = editor.range(0..editor.text.len());
    let hints = editor.ask("inlayHint", json!({"range": range}));
    assert!(hints.as_array().unwrap().iter().any(|hint| hint["label"] == "→ ケーキ ✓"));

    let edit = command(&mut editor, "clear", 0, json!({}));
    editor.apply(&json!({"edit": edit}));
    assert_eq!(editor.text, CAKE);
}

#[test]
fn highlights_join_quantifier_and_anchor() {
    let mut editor = Editor::open(CAKE);
    let position = editor.range(editor.form("ケーキ"))["start"].take();
    let highlights = list(&editor.ask("documentHighlight", json!({"position": position})));
    assert_eq!(
        highlights.iter().map(|found| editor.text_in(&found["range"])).collect::<Vec<_>>(),
        ["3", "個", "ケーキ"]
    );
}

#[test]
fn next_and_previous_wrap_round() {
    let mut editor = Editor::open(QUANTIFIERS);
    let queue = command(&mut editor, "queue", 0, json!({}));
    let items = list(&queue["items"]);
    assert!(items.len() > 3 && queue["undecided"] == items.len(), "{queue}");
    let first = editor.form("個").start;
    assert_eq!(command(&mut editor, "nextUndecided", 0, json!({})), items[0]);
    assert_eq!(command(&mut editor, "nextUndecided", first - 1, json!({})), items[1]);
    assert_eq!(command(&mut editor, "previousUndecided", first + 3, json!({})), items[items.len() - 1]);
    assert_eq!(command(&mut editor, "nextUndecided", QUANTIFIERS.len(), json!({})), items[0]);
}

#[test]
fn the_workspace_includes_closed_files_as_they_change() {
    let mut editor = Editor::open(CAKE);
    let workspace = json!({"scope": "workspace"});
    // With も the anchor is only likely.
    editor.folder.write("other.conllu", &CAKE.replace('を', "も"));
    assert_eq!(
        command(&mut editor, "mostDoubtful", 0, workspace.clone())["uri"],
        editor.folder.uri("other.conllu")
    );
    editor.folder.write("other.conllu", &CAKE.replace("obl\t_\t", "obl\t_\tAnchor=None|"));
    let queue = command(&mut editor, "queue", 0, workspace);
    assert_eq!((&queue["undecided"], &queue["reviewed"]), (&json!(1), &json!(1)));
}

#[test]
fn the_sentence_is_drawn_as_arcs_and_as_text() {
    let mut editor = Editor::open(CAKE);
    assert!(command(&mut editor, "arcs", 0, json!({}))["svg"].as_str().unwrap().contains("data-line=\"4\""));
    assert!(command(&mut editor, "tree", 0, json!({}))["text"].as_str().unwrap().contains("→ ケーキ"));
}
