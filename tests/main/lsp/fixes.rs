//! Repairs of the format in the editor.

use serde_json::json;

use crate::support::CAKE;
use crate::support::editor::{Editor, list};

#[test]
fn a_repair_and_a_guess_are_quick_fixes() {
    let mut editor =
        Editor::open(&CAKE.replace("ケーキ\tNOUN", "ケーキ\tNOUM").replace("\tPRON\t", "\tPRON \t"));
    for (form, title) in [("ケーキ", "Change to NOUN"), ("私", "Remove the stray white space")] {
        let action = editor.action(form, title).unwrap();
        editor.apply(&action);
    }
    assert_eq!(editor.text, CAKE);
}

#[test]
fn formatting_and_fix_all_make_only_the_safe_repairs() {
    let guessed = CAKE.replace("\tVERB", "\tVRB");
    let mut editor = Editor::open(&guessed.replace("\tPRON\t", " PRON ").replace("\n\n", "\n\n\n"));
    let range = editor.range(0..0);
    let all = list(&editor.ask(
        "codeAction",
        json!({"range": range, "context": {"diagnostics": [], "only": ["source.fixAll"]}}),
    ));
    let edits = editor.ask("formatting", json!({"options": {"tabSize": 8, "insertSpaces": false}}));
    assert_eq!(all[0]["edit"]["changes"][&editor.uri], edits);
    editor.apply(&all[0]);
    assert_eq!(editor.text, guessed);
}
