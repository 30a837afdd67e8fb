//! `ikari check` and `ikari explain`.

use serde_json::{Value, json};

use crate::support::CAKE;
use crate::support::folder::Folder;

fn codes(folder: &Folder, path: &str) -> Vec<String> {
    let output = folder.ikari(&["check", "--format", "jsonl", path]).stdout;
    let findings = output.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    findings
        .filter(|finding| finding["severity"] == "error")
        .map(|finding| finding["code"].as_str().unwrap().into())
        .collect()
}

#[test]
fn the_fault_is_underlined_under_wide_characters() {
    let folder = Folder::with(&[("a.conllu", &CAKE.replace("ケーキ\tNOUN", "ケーキ\tNOUM"))]);
    let outcome = folder.ikari(&["check", "--level", "2", "a.conllu"]);
    assert_eq!(outcome.code, Some(1));
    insta::assert_snapshot!(outcome.stdout);

    let finding: Value = serde_json::from_str(
        &folder.ikari(&["check", "--level", "2", "--format", "jsonl", "a.conllu"]).stdout,
    )
    .unwrap();
    assert_eq!(
        json!(["path", "line", "column", "code", "severity"].map(|field| &finding[field])),
        json!(["a.conllu", 5, 11, "unknown-upos", "error"])
    );
    assert!(
        folder
            .ikari(&["check", "--level", "2", "--format", "github", "a.conllu"])
            .stdout
            .starts_with("::error file=a.conllu,line=5,col=11,title=unknown-upos::")
    );
    assert_eq!(folder.ikari(&["check", "--level", "1", "a.conllu"]).success(), "");
}

#[test]
fn codes_are_switched_off_by_project_and_by_path() {
    let draft = CAKE.replace("# sent_id = cake\n", "").replace("\tVERB", "\tV");
    let settings = "[severity]\nunknown-upos = 'off'\n[[overrides]]\npaths = ['drafts']\nseverity = { missing-sent-id = 'off' }";
    let folder = Folder::with(&[("ikari.toml", settings), ("a.conllu", &draft), ("drafts/a.conllu", &draft)]);
    assert_eq!(codes(&folder, "a.conllu"), ["missing-sent-id"]);
    assert_eq!(codes(&folder, "drafts/a.conllu"), [""; 0]);
}

#[test]
fn fix_repairs_in_place_with_unused_ids_and_leaves_guesses_alone() {
    let clean = |id: &str| CAKE.replace("= cake", id).replace("\tVERB", "\tVRB");
    let folder = Folder::with(&[(
        "a.conllu",
        &(clean("= s2").replace("# sent_id = s2\n", "").replace("\tPRON\t", " PRON ")
            + "\n"
            + clean("= s1").trim_end()),
    )]);
    assert_eq!(folder.ikari(&["check", "--fix", "a.conllu"]).code, Some(1));
    assert_eq!(folder.read("a.conllu"), clean("= s2") + &clean("= s1"));
    assert_eq!(codes(&folder, "a.conllu"), ["unknown-upos"; 2]);
}

#[test]
fn an_invalid_byte_is_a_finding_and_costs_one_sentence() {
    let folder = Folder::with(&[]);
    std::fs::write(
        folder.path("a.conllu"),
        [b"# note = \xe9\n", CAKE.as_bytes(), CAKE.replace("\tVERB", "\tV").as_bytes()].concat(),
    )
    .unwrap();
    assert_eq!(codes(&folder, "a.conllu"), ["invalid-utf", "unknown-upos"]);
    let refused = folder.ikari(&["rewrite", "--in-place", "a.conllu"]);
    assert!(refused.code == Some(2) && refused.stderr.contains("--encoding"), "{}", refused.stderr);
}

#[test]
fn explain_gives_the_reason_or_the_nearest_code() {
    let folder = Folder::with(&[]);
    assert!(
        folder.ikari(&["explain", "unknown-upos"]).success().starts_with("unknown-upos (error, level 2)")
    );
    assert!(folder.ikari(&["explain", "unknwon-upos"]).stderr.contains("the nearest is 'unknown-upos'"));
}

#[test]
fn a_fault_that_only_the_rest_of_the_file_shows_is_reported() {
    let bare = CAKE.replace("PronType=Prs", "_").replace("NumType=Card", "_");
    let copied = "# sent_id = 1\n# text = a\n1\ta\ta\tX\t_\t_\t0\troot\t0:root\t_\n\n";
    let later = bare.clone() + &CAKE.replace("= cake", "= 2");
    let folder = Folder::with(&[("bare.conllu", &bare), ("later.conllu", &later), ("copied.conllu", copied)]);
    assert_eq!(folder.ikari(&["check", "bare.conllu"]).stdout, "");
    assert!(
        folder.ikari(&["check", "later.conllu"]).stdout.starts_with("later.conllu:3:16: warning[pron-det")
    );
    assert_eq!(codes(&folder, "copied.conllu"), ["edeps-identical-to-basic-trees"]);
}

#[test]
fn words_parted_from_their_comments_get_no_new_ones() {
    let parted = CAKE.replace("\n1\t", "\n\n1\t");
    let folder = Folder::with(&[("a.conllu", &parted)]);
    assert_eq!(folder.ikari(&["check", "--fix", "a.conllu"]).code, Some(1));
    assert_eq!(folder.read("a.conllu"), parted);
}
