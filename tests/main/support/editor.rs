//! An editor with one open file, which keeps its own copy of the text as real ones do.

use std::ops::Range;

use serde_json::{Value, json};

use super::connection::Connection;
use super::folder::Folder;
use super::position::Encoding;

pub const PUBLISH: &str = "textDocument/publishDiagnostics";

pub struct Editor {
    pub server: Connection,
    pub folder: Folder,
    /// The server's capabilities.
    pub offer: Value,
    pub uri: String,
    pub text: String,
    pub version: i32,
    pub encoding: Encoding,
}

impl Editor {
    /// As a client that declares nothing.
    pub fn open(text: &str) -> Editor {
        Editor::open_with(text, json!({}))
    }

    pub fn open_with(text: &str, capabilities: Value) -> Editor {
        Editor::open_in(Folder::with(&[]), text, capabilities)
    }

    pub fn open_in(folder: Folder, text: &str, capabilities: Value) -> Editor {
        let mut server = Connection::start();
        let params = json!({"capabilities": capabilities, "rootUri": folder.uri("")});
        let offer = server.request("initialize", params)["capabilities"].take();
        server.notify("initialized", json!({}));
        let uri = folder.uri("corpus.conllu");
        let item = json!({"uri": uri, "languageId": "conllu", "version": 1, "text": text});
        server.notify("textDocument/didOpen", json!({"textDocument": item}));
        let encoding = if offer["positionEncoding"] == "utf-8" { Encoding::Utf8 } else { Encoding::Utf16 };
        Editor { server, folder, offer, uri, text: text.into(), version: 1, encoding }
    }

    /// The first FORM cell that holds `form`.
    #[track_caller]
    pub fn form(&self, form: &str) -> Range<usize> {
        let start = self.text.find(&format!("\t{form}\t")).expect("no such word") + 1;
        start..start + form.len()
    }

    pub fn range(&self, span: Range<usize>) -> Value {
        self.encoding.range(&self.text, span)
    }

    pub fn text_in(&self, range: &Value) -> &str {
        &self.text[self.encoding.span(&self.text, range)]
    }

    /// Sends one `didChange`, in which each span is of the text that the changes before it left.
    pub fn change(&mut self, changes: &[(Range<usize>, &str)]) {
        let mut events = Vec::new();
        for (span, new) in changes {
            events.push(json!({"range": self.range(span.clone()), "text": new}));
            self.text.replace_range(span.clone(), new);
        }
        self.version += 1;
        let document = json!({"uri": self.uri, "version": self.version});
        self.server
            .notify("textDocument/didChange", json!({"textDocument": document, "contentChanges": events}));
    }

    /// Replaces each occurrence, the last first.
    pub fn replace(&mut self, old: &str, new: &str) {
        let changes: Vec<_> =
            self.text.rmatch_indices(old).map(|(at, _)| (at..at + old.len(), new)).collect();
        assert!(!changes.is_empty(), "{old:?} is not in the text");
        self.change(&changes);
    }

    /// A request about the open file.
    #[track_caller]
    pub fn ask(&mut self, method: &str, mut params: Value) -> Value {
        params["textDocument"] = json!({"uri": self.uri});
        self.server.request(&format!("textDocument/{method}"), params)
    }

    /// The next diagnostics pushed for the present version.
    #[track_caller]
    pub fn diagnostics(&mut self) -> Vec<Value> {
        let is_current = |params: &Value| params["uri"] == self.uri && params["version"] == self.version;
        list(&self.server.notification(PUBLISH, is_current)["diagnostics"])
    }

    pub fn hover(&mut self, offset: usize) -> Value {
        self.ask("hover", json!({"position": self.encoding.position(&self.text, offset)}))
    }

    /// The action on a word whose title starts so.
    pub fn action(&mut self, form: &str, title: &str) -> Option<Value> {
        let params = json!({"range": self.range(self.form(form)), "context": {"diagnostics": []}});
        let actions = list(&self.ask("codeAction", params));
        actions.into_iter().find(|action| action["title"].as_str().unwrap().starts_with(title))
    }

    pub fn apply(&mut self, action: &Value) {
        let edit = &action["edit"];
        let edits = list(edit.pointer("/documentChanges/0/edits").unwrap_or(&edit["changes"][&self.uri]));
        let mut changes: Vec<_> = edits
            .iter()
            .map(|edit| (self.encoding.span(&self.text, &edit["range"]), edit["newText"].as_str().unwrap()))
            .collect();
        changes.sort_by_key(|(span, _)| span.start);
        changes.reverse();
        self.change(&changes);
    }
}

#[track_caller]
pub fn list(value: &Value) -> Vec<Value> {
    value.as_array().unwrap_or_else(|| panic!("{value} is no list")).clone()
}

/// The messages of the `floating-quantifier` diagnostics.
pub fn floating(diagnostics: &[Value]) -> Vec<&str> {
    let floating = diagnostics.iter().filter(|diagnostic| diagnostic["code"] == "floating-quantifier");
    floating.map(|diagnostic| diagnostic["message"].as_str().unwrap()).collect()
}
