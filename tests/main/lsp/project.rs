//! `ikari.toml` and the project's own lexicon, changed while the server runs.

use serde_json::{Value, json};

use crate::support::CAKE;
use crate::support::editor::{Editor, PUBLISH, floating};
use crate::support::folder::Folder;

const HEADER: &str = "word\treading\tcategory\tgloss\n";

/// A sentence that counts an unknown noun in グラム, which no person can be counted in.
fn open_with_lexicon() -> Editor {
    let folder = Folder::with(&[("ikari.toml", "lexicon = ['nouns.tsv']\n"), ("nouns.tsv", HEADER)]);
    let mut editor =
        Editor::open_in(folder, &CAKE.replace("ケーキ", "ポポロン").replace("個", "グラム"), json!({}));
    assert!(floating(&editor.diagnostics())[0].contains("quantifies ポポロン"));
    editor
}

fn save(editor: &mut Editor, name: &str, text: &str) {
    editor.folder.write(name, text);
    editor.server.notify("textDocument/didSave", json!({"textDocument": {"uri": editor.folder.uri(name)}}));
}

fn problems_in(editor: &mut Editor, name: &str) -> Value {
    let uri = editor.folder.uri(name);
    editor.server.notification(PUBLISH, |params| params["uri"] == uri)["diagnostics"].take()
}

#[test]
fn a_saved_lexicon_row_changes_the_analysis() {
    let mut editor = open_with_lexicon();
    save(&mut editor, "nouns.tsv", &format!("{HEADER}ポポロン\t_\tperson\tpoporon\n"));
    let diagnostics = editor.diagnostics();
    assert!(floating(&diagnostics).is_empty(), "grams count no person: {diagnostics:?}");
}

#[test]
fn a_bad_row_is_reported_on_its_line_until_it_is_mended() {
    let mut editor = open_with_lexicon();
    save(&mut editor, "nouns.tsv", &format!("{HEADER}# ours\nポポロン\t_\tsnack\tpoporon\n"));
    let problems = problems_in(&mut editor, "nouns.tsv");
    assert_eq!(problems[0]["range"]["start"]["line"], 2);
    assert!(problems[0]["message"].as_str().unwrap().contains("snack"), "{problems}");
    let notice = editor.server.notification("window/showMessage", |_| true);
    assert!(notice["message"].as_str().unwrap().contains("nouns.tsv:3"), "{notice}");

    save(&mut editor, "nouns.tsv", &format!("{HEADER}ポポロン\t_\tfood\tpoporon\n"));
    assert_eq!(problems_in(&mut editor, "nouns.tsv"), json!([]));
}

#[test]
fn settings_written_outside_the_editor_are_noticed() {
    let mut editor = Editor::open(CAKE);
    assert_eq!(editor.diagnostics()[0]["severity"], 3);
    editor.folder.write("ikari.toml", "[severity]\nfloating-quantifier = 'warning'\n");
    assert_eq!(editor.diagnostics()[0]["severity"], 2);
}

#[test]
fn a_bad_setting_is_reported_on_its_line_and_the_analysis_goes_on() {
    let mut editor = Editor::open_in(Folder::with(&[("ikari.toml", "\nrules = 'mine'\n")]), CAKE, json!({}));
    assert_eq!(problems_in(&mut editor, "ikari.toml")[0]["range"]["start"]["line"], 1);
    assert_eq!(floating(&editor.diagnostics()).len(), 1);
}
