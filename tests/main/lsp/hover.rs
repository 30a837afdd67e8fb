//! The key parts of a hover. Unit tests hold the snapshots of whole ones.

use crate::support::CAKE;
use crate::support::editor::Editor;

#[track_caller]
fn check(form: &str, parts: &[&str]) {
    let mut editor = Editor::open(CAKE);
    let hover = editor.hover(editor.form(form).start);
    assert_eq!(editor.text_in(&hover["range"]), form);
    assert_eq!(hover["contents"]["kind"], "markdown");
    let markdown = hover["contents"]["value"].as_str().unwrap();
    for part in parts {
        assert!(markdown.contains(part), "{part:?} is not in:\n{markdown}");
    }
}

#[test]
fn on_the_quantifier_it_gives_verdict_evidence_and_rewrite() {
    check(
        "個",
        &["**3個** quantifies **ケーキ**", "accusative +2", "blocked", "私は**3個の**ケーキを食べた。"],
    );
}

#[test]
fn on_the_anchor_it_gives_the_same_verdict() {
    check("ケーキ", &["**3個** quantifies **ケーキ**", "accusative +2"]);
}

#[test]
fn past_the_last_sentence_there_is_none() {
    assert!(Editor::open(CAKE).hover(CAKE.len()).is_null());
}
