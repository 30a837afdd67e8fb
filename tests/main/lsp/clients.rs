//! What plainer clients, such as Helix and Eglot, send and expect.

use serde_json::{Value, json};

use crate::support::editor::{Editor, floating};
use crate::support::folder::Folder;
use crate::support::{CAKE, QUANTIFIERS};

fn execute(editor: &mut Editor, command: &str, arguments: Value) -> Value {
    editor.server.request("workspace/executeCommand", json!({"command": command, "arguments": arguments}))
}

fn open(editor: &mut Editor, name: &str, language: &str, text: &str) -> Value {
    let uri = editor.folder.uri(name);
    let item = json!({"uri": uri, "languageId": language, "version": 1, "text": text});
    editor.server.notify("textDocument/didOpen", json!({"textDocument": item}));
    json!({"textDocument": {"uri": uri}})
}

#[test]
fn a_command_with_no_arguments_follows_the_last_jump() {
    let mut editor = Editor::open(QUANTIFIERS);
    let [first, second] = [(); 2].map(|()| execute(&mut editor, "ikari.nextUndecided", json!([])));
    assert!(first["range"].is_object() && first != second, "{first}");
    let place = json!([{"uri": editor.uri, "position": second["range"]["start"]}]);
    assert_eq!(execute(&mut editor, "ikari.reject", json!([])), execute(&mut editor, "ikari.reject", place));
}

#[test]
fn a_lens_leads_to_its_own_sentence_and_the_language_names_the_format() {
    let mut editor = Editor::open("");
    let example = "watashi-wa kēki-wo 3-ko tabeta\nI-TOP cake-ACC 3-CL ate\n\n";
    let document = open(&mut editor, "examples.conllu", "igt", &example.repeat(2));
    let lens = editor.server.request("textDocument/codeLens", document)[0]["command"].take();
    let item = execute(&mut editor, lens["command"].as_str().unwrap(), lens["arguments"].clone());
    assert_eq!(item["range"]["start"]["line"], 0);
}

#[test]
fn a_hover_may_be_plain_text() {
    let mut editor =
        Editor::open_with(CAKE, json!({"textDocument": {"hover": {"contentFormat": ["plaintext"]}}}));
    let position = editor.range(editor.form("個"))["start"].take();
    let contents = editor.ask("hover", json!({"position": position}))["contents"].take();
    assert_eq!(contents["kind"], "plaintext");
    assert!(contents["value"].as_str().unwrap().contains("3個 quantifies ケーキ"));
}

#[test]
fn an_empty_or_a_foreign_configuration_takes_no_setting_back() {
    let mut editor = Editor::open(CAKE);
    for settings in
        [json!({"analyses": {"quantifiers": false}}), json!({}), json!({"pylsp": {"plugins": {}}})]
    {
        editor.server.notify("workspace/didChangeConfiguration", json!({"settings": settings}));
    }
    editor.replace("3", "4");
    assert!(floating(&editor.diagnostics()).is_empty());
    assert_eq!(editor.ask("codeLens", json!({})), json!([]));
}

#[test]
fn workspace_folders_come_and_go() {
    let (mut editor, other) = (Editor::open(""), Folder::with(&[("a.conllu", CAKE)]));
    let folders = json!([{"uri": other.uri(""), "name": "other"}]);
    for (event, undecided) in
        [(json!({"added": folders, "removed": []}), 1), (json!({"added": [], "removed": folders}), 0)]
    {
        editor.server.notify("workspace/didChangeWorkspaceFolders", json!({"event": event}));
        assert_eq!(
            execute(&mut editor, "ikari.queue", json!([{"scope": "workspace"}]))["undecided"],
            undecided
        );
    }
}

#[test]
fn an_unknown_dollar_request_is_refused() {
    let mut editor = Editor::open("");
    editor.server.send(json!({"id": "odd", "method": "$/unknown"}), json!({}));
    assert_eq!(editor.server.receive(|message| message["id"] == "odd")["error"]["code"], -32601);
}
