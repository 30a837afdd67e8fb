//! The server keeps answering, with the right text, whatever it is sent.

use std::process::Command;

use serde_json::{Value, json};

use crate::support::CAKE;
use crate::support::connection::Connection;
use crate::support::editor::{Editor, PUBLISH, floating};
use crate::support::folder::Folder;

#[track_caller]
fn assert_anchors(editor: &mut Editor, anchor: &str) {
    let hover = editor.hover(editor.form("個").start);
    assert!(
        hover["contents"]["value"].as_str().unwrap().contains(&format!("quantifies **{anchor}**")),
        "{hover}"
    );
}

fn frame(body: &str) -> String {
    format!("Content-Length: {}\r\n\r\n{body}", body.len())
}

#[test]
fn malformed_frames_and_json() {
    let mut editor = Editor::open(CAKE);
    let unknown = frame(r#"{"jsonrpc": "2.0", "id": "x", "method": "no/such"}"#);
    for garbage in [
        "no header\r\n\r\n",
        "Content-Length: many\r\n\r\n{}",
        "Content-Length: 999999999999\r\n\r\n",
        "Content-Length: 30\r\n\r\n{}",
        &frame("{\"id\":"),
        &frame("[]"),
        &frame(&"[".repeat(100_000)),
        &unknown,
    ] {
        editor.server.write(garbage.as_bytes());
        assert_anchors(&mut editor, "ケーキ");
    }
    for code in [-32700, -32600, -32601] {
        assert!(editor.server.unread.iter().any(|message| message["error"]["code"] == code), "{code}");
    }
}

#[test]
fn a_lone_surrogate_keeps_its_column() {
    let mut editor = Editor::open(CAKE);
    let start = editor.form("ケーキ").start;
    let change = json!({"range": editor.range(start..start), "text": "LONE"});
    let message = json!({"jsonrpc": "2.0", "method": "textDocument/didChange", "params": {"textDocument": {"uri": editor.uri, "version": 1}, "contentChanges": [change]}});
    editor.server.write(frame(&message.to_string().replace("LONE", "\\ud842")).as_bytes());
    editor.text.insert(start, '\u{fffd}');
    editor.change(&[(start + 3..start + 12, "パン")]);
    assert_anchors(&mut editor, "\u{fffd}パン");
}

#[test]
fn loose_uris_come_back_as_they_were_sent() {
    let mut editor = Editor::open("");
    for uri in ["file:///my corpus/日本 [1] 100%.conllu", "untitled:Untitled-1"] {
        editor.server.notify(
            "textDocument/didOpen",
            json!({"textDocument": {"uri": uri, "languageId": "conllu", "version": 1, "text": CAKE}}),
        );
        let published = editor.server.notification(PUBLISH, |params| params["uri"] == uri);
        assert_eq!(floating(published["diagnostics"].as_array().unwrap()).len(), 1);
        (editor.uri, editor.text) = (uri.into(), CAKE.into());
        assert_anchors(&mut editor, "ケーキ");
    }
}

#[test]
fn places_past_the_end_and_closed_documents() {
    let mut editor = Editor::open("");
    let far = json!({"line": 1u64 << 40, "character": -1});
    assert_eq!(editor.ask("hover", json!({"position": far})), Value::Null);
    let change = json!({"range": {"start": far, "end": far}, "text": CAKE});
    editor.server.notify(
        "textDocument/didChange",
        json!({"textDocument": {"uri": editor.uri, "version": 2}, "contentChanges": [change]}),
    );
    editor.text = CAKE.into();
    assert_anchors(&mut editor, "ケーキ");
    editor.server.notify("textDocument/didClose", json!({"textDocument": {"uri": editor.uri}}));
    assert_eq!(editor.hover(editor.form("個").start), Value::Null);
}

#[test]
fn a_burst_of_edits_is_applied_in_order() {
    let mut editor = Editor::open(CAKE);
    let start = editor.form("ケーキ").start;
    let mut name = "ケーキ".to_string();
    for step in 0..3000 {
        let next = format!("パン{}", ["あ", "𠮷い", "うえお"][step % 3]);
        editor.change(&[(start..start + name.len(), &next)]);
        name = next;
    }
    assert_anchors(&mut editor, &name);
    assert!(floating(&editor.diagnostics())[0].contains(&name));
}

#[test]
fn a_broken_project_costs_only_its_settings() {
    for settings in ["rules = ", "lexicon = ['missing.tsv']"] {
        let mut editor = Editor::open_in(Folder::with(&[("ikari.toml", settings)]), CAKE, json!({}));
        assert_anchors(&mut editor, "ケーキ");
        editor.server.notification("window/showMessage", |params| params["type"] == 2);
    }
}

#[cfg(unix)]
#[test]
fn it_ends_when_its_editor_dies() {
    let mut editor = Command::new("sleep").arg("600").spawn().unwrap();
    let mut server = Connection::start();
    server.request("initialize", json!({"capabilities": {}, "processId": editor.id()}));
    editor.kill().unwrap();
    editor.wait().unwrap();
    assert_eq!(server.exit_code(), Some(1));
}

#[test]
fn a_cancelled_request_is_answered_and_a_late_reply_does_no_harm() {
    let mut editor = Editor::open_with(CAKE, json!({"workspace": {"applyEdit": true}}));
    let cursor = json!({"uri": editor.uri, "position": {"line": 7, "character": 2}});
    let request = json!({"id": "slow", "method": "workspace/executeCommand"});
    editor.server.send(request, json!({"command": "ikari.accept", "arguments": [cursor]}));
    // The command now waits for the editor, so the cancellation cannot come too late.
    let edit = editor.server.receive(|message| message["method"] == "workspace/applyEdit");
    editor.server.notify("$/cancelRequest", json!({"id": "slow"}));
    assert_eq!(editor.server.receive(|message| message["id"] == "slow")["error"]["code"], -32800);
    editor.server.send(json!({"id": edit["id"], "result": {"applied": false}}), Value::Null);
    assert_anchors(&mut editor, "ケーキ");
}
