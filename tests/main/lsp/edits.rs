//! Incremental edits, in both position encodings.

use serde_json::json;

use crate::support::editor::{Editor, floating};
use crate::support::{CAKE, IKARI, QUANTIFIERS, texts};

/// 𠮷 is four bytes, two UTF-16 units and one character, so it tells the three counts apart.
fn check_positions_after_an_astral_character(offered: &[&str], chosen: &str, form_end: usize) {
    let text = CAKE.replace("ケーキ", "𠮷野ケーキ");
    let mut editor = Editor::open_with(&text, json!({"general": {"positionEncodings": offered}}));
    assert_eq!(editor.offer["positionEncoding"], chosen);

    editor.replace("ケーキ", "パン");
    assert!(floating(&editor.diagnostics())[0].starts_with("3個 quantifies 𠮷野パン"));
    let hover = editor.hover(editor.form("𠮷野パン").start + "𠮷野".len());
    assert_eq!(hover["range"]["end"], json!({"line": 4, "character": form_end}));

    let rewrite = editor.action("個", "Rewrite as pre-nominal").unwrap();
    editor.apply(&rewrite);
    assert_eq!(texts(&editor.text), ["私は3個の𠮷野パンを食べた。"]);
    assert_eq!(
        editor.text,
        editor
            .folder
            .run(IKARI, &["rewrite", "--confidence", "doubtful", "-"], &text.replace("ケーキ", "パン"))
            .success()
    );
}

#[test]
fn positions_in_utf8() {
    check_positions_after_an_astral_character(&["utf-8", "utf-16"], "utf-8", 15);
}

#[test]
fn positions_in_utf16() {
    check_positions_after_an_astral_character(&["utf-16"], "utf-16", 7);
}

#[test]
fn edits_across_sentences_give_what_a_fresh_open_gives() {
    let mut editor = Editor::open(QUANTIFIERS);
    let original = editor.diagnostics();
    editor.change(&[(0..CAKE.len(), "")]);
    editor.replace("\n\n# sent_id = everyone", "\n# sent_id = everyone");
    editor.replace("りんご", "みかん");
    let edited = editor.diagnostics();
    assert_ne!(edited, original);
    assert_eq!(edited, Editor::open(&editor.text).diagnostics());
}

#[test]
fn a_sentence_typed_without_a_pause_arrives_in_order() {
    let mut editor = Editor::open("");
    for (at, character) in CAKE.char_indices() {
        editor.change(&[(at..at, &character.to_string())]);
    }
    assert_eq!(editor.diagnostics(), Editor::open(CAKE).diagnostics());
}
