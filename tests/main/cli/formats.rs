//! The paper's examples in every notation.

use serde_json::Value;

use crate::support::folder::Folder;
use crate::support::{IKARI, PAPER};

/// The pattern of each sentence's quantifier, and the English of its anchor.
fn anchors(folder: &Folder, text: &str) -> Vec<String> {
    let output = folder.run(IKARI, &["analyze", "--format", "jsonl", "-"], text).success();
    let describe = |sentence: Value| {
        let quantifier = &sentence["quantifiers"][0];
        let anchor = sentence["noun_phrases"]
            .as_array()
            .unwrap()
            .iter()
            .find(|phrase| phrase["head"] == quantifier["anchor"]);
        format!(
            "{} {}",
            quantifier["pattern"].as_str().unwrap(),
            anchor.map_or("-", |phrase| phrase["english"].as_str().unwrap_or("?"))
        )
    };
    output.lines().map(|line| describe(serde_json::from_str(line).unwrap())).collect()
}

const ANCHORS: [&str; 8] = [
    "floating three cakes",
    "floating -",
    "floating -",
    "floating they",
    "floating -",
    "floating much cake",
    "floating a little Latin",
    "floating all the members",
];

#[test]
fn all_notations_are_recognised_by_content_and_give_the_same_anchors() {
    let folder = Folder::with(&[]);
    for (extension, text) in PAPER {
        assert_eq!(anchors(&folder, text), ANCHORS, "{extension}");
    }
}

#[test]
fn each_converts_to_valid_conllu_with_the_same_anchors() {
    let folder = Folder::with(&[]);
    for (extension, text) in PAPER {
        let converted = folder.run(IKARI, &["convert", "--to", "conllu", "-"], text).success();
        assert_eq!(
            folder.run(IKARI, &["check", "--level", "2", "-"], &converted).success(),
            "",
            "{extension}"
        );
        assert_eq!(anchors(&folder, &converted), ANCHORS, "{extension}");
    }
}

#[test]
fn each_is_rewritten_in_its_own_notation() {
    let folder = Folder::with(&[]);
    for (extension, text) in PAPER {
        let rewritten = folder.run(IKARI, &["rewrite", "-"], text).success();
        assert_eq!(
            folder.run(IKARI, &["check", "--level", "2", "-"], &rewritten).success(),
            "",
            "{extension}"
        );
        let after = anchors(&folder, &rewritten);
        assert_eq!(
            [&after[0], &after[1], &after[7]],
            ["prenominal three cakes", "floating -", "prenominal all members"],
            "{extension}"
        );
    }
}
