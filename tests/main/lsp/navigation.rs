use serde_json::{Value, json};

use crate::support::editor::{Editor, list};
use crate::support::folder::Folder;

const TEXT: &str = "# sent_id = open-1
# text = 𠮷 ran
1\t𠮷\t𠮷\tPROPN\t_\t_\t2\tnsubj\t_\t_
2\tran\trun\tVERB\t_\t_\t0\troot\t_\t_

";

fn ask_at(editor: &mut Editor, method: &str, place: &str) -> Value {
    let position = editor.encoding.position(&editor.text, editor.text.rfind(place).unwrap());
    let context = json!({"includeDeclaration": true, "triggerKind": 1});
    editor.ask(method, json!({"position": position, "positions": [position], "context": context}))
}

#[test]
fn a_head_is_completed_by_its_word() {
    let mut editor = Editor::open(TEXT);
    editor.replace("2\tnsubj\t_\t_", "ra");
    let first = &ask_at(&mut editor, "completion", "\n2")[0];
    assert_eq!([&first["label"], &first["filterText"], &first["textEdit"]["newText"]], ["2 ran", "ran", "2"]);
    assert_eq!(editor.text_in(&first["textEdit"]["range"]), "ra");
}

#[test]
fn up_and_down_the_tree() {
    let mut editor = Editor::open(TEXT);
    assert_eq!(ask_at(&mut editor, "definition", "PROPN")["range"], editor.range(editor.form("ran")));
    assert_eq!(ask_at(&mut editor, "references", "VERB")[0]["range"], editor.range(editor.form("𠮷")));
}

#[test]
fn a_sentence_is_a_symbol_a_fold_and_a_selection() {
    let mut editor = Editor::open(TEXT);
    assert_eq!(editor.ask("documentSymbol", json!({}))[0]["name"], "open-1 · 𠮷 ran");
    assert_eq!(editor.ask("foldingRange", json!({})), json!([{"startLine": 0, "endLine": 3}]));
    let selections = ask_at(&mut editor, "selectionRange", "VERB");
    assert_eq!(editor.text_in(&selections[0]["parent"]["parent"]["range"]), TEXT.trim_end());
}

#[test]
fn searches_read_open_files_as_edited_and_closed_ones_from_disk() {
    let padding = TEXT.replace("run", "flee").repeat(4000);
    let closed = format!("\u{feff}{padding}# sent_id = Closed-1\n1\t𠮷\trun\n").replace('\n', "\r\n");
    let folder = Folder::with(&[("corpus.conllu", &TEXT.repeat(3)), ("other.conllu", &closed)]);
    let mut editor = Editor::open_in(folder, TEXT, json!({}));

    let uses = list(&ask_at(&mut editor, "references", "run"));
    assert_eq!(
        uses.iter().map(|found| &found["uri"]).collect::<Vec<_>>(),
        [&editor.uri, &editor.folder.uri("other.conllu")]
    );
    assert_eq!(uses[1]["range"]["start"], json!({"line": 20001, "character": 5}));

    let mut symbols = |query| list(&editor.server.request("workspace/symbol", json!({"query": query})));
    assert_eq!(symbols("closed")[0]["location"]["range"]["start"]["line"], 20000);
    assert_eq!(symbols("").len(), 200);
}
