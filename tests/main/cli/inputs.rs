//! Files, folders and standard input, and what becomes of unusable ones.

use serde_json::{Value, json};

use super::json_lines;
use crate::support::folder::Folder;
use crate::support::{CAKE, IKARI};

fn field(output: &str, key: &str) -> Value {
    json_lines(output).iter().map(|sentence| sentence[key].clone()).collect()
}

#[test]
fn a_dash_reads_standard_input() {
    let output = Folder::with(&[]).run(IKARI, &["analyze", "--format", "jsonl", "-"], CAKE).success();
    assert_eq!(field(&output, "sent_id"), json!(["cake"]));
}

#[test]
fn a_folder_gives_its_corpus_files_in_order() {
    let names = ["in/b.conllu", "in/a/deep.conllu", "in/notes.md", "in/.hidden.conllu"];
    let folder = Folder::with(&names.map(|name| (name, CAKE)));
    let output = folder.ikari(&["analyze", "--format", "jsonl", "in"]).success();
    assert_eq!(field(&output, "path"), json!(["in/a/deep.conllu", "in/b.conllu"]));
}

#[test]
fn a_missing_file_exits_2_and_costs_the_others_nothing() {
    for command in ["analyze", "rewrite"] {
        let outcome = Folder::with(&[("a.conllu", CAKE)]).ikari(&[command, "missing.conllu", "a.conllu"]);
        assert_eq!(outcome.code, Some(2));
        assert!(
            outcome.stderr.contains("missing.conllu") && outcome.stdout.contains("ケーキ"),
            "{outcome:?}"
        );
    }
}

#[test]
fn a_broken_sentence_is_named_and_skipped() {
    let folder = Folder::with(&[("a.conllu", &format!("# sent_id = broken\n1\t猫\n\n{CAKE}"))]);
    let outcome = folder.ikari(&["analyze", "--format", "jsonl", "a.conllu"]);
    assert!(outcome.stderr.contains("a.conllu:2"), "{outcome:?}");
    assert_eq!(field(&outcome.success(), "sent_id"), json!(["cake"]));
}

#[test]
fn a_bad_lexicon_row_exits_2_with_its_line() {
    let nouns = "word\treading\tcategory\tgloss\n猫\t_\tpet\tcat\n";
    let folder = Folder::with(&[("a.conllu", CAKE), ("ikari.toml", "lexicon = ['n.tsv']"), ("n.tsv", nouns)]);
    let outcome = folder.ikari(&["analyze", "a.conllu"]);
    assert_eq!(outcome.code, Some(2));
    assert!(outcome.stderr.contains("n.tsv:2"), "{outcome:?}");
}

#[test]
fn an_unusable_call_exits_2() {
    let folder = Folder::with(&[("a.conllu", CAKE)]);
    for call in ["analyze", "rewrite --in-place -", "rewrite --in-place --diff a.conllu"] {
        let outcome = folder.ikari(&call.split(' ').collect::<Vec<_>>());
        assert_eq!((outcome.code, outcome.stdout.as_str()), (Some(2), ""), "{call}");
    }
}

#[test]
fn a_photoshop_image_in_a_folder_is_no_treebank() {
    let folder = Folder::with(&[("a.conllu", CAKE), ("logo.psd", "8BPS\0\u{1}(")]);
    assert_eq!(folder.ikari(&["check", "."]).success(), "");
}
