//! Sentences of our own, as GiNZA parses them. No weight is fitted to them, so a fall in accuracy shows.
//!
//! In the tables, `-` is "none" and `?` is "either will do".

use std::collections::BTreeSet;

use serde_json::Value;

use super::json_lines;
use crate::support::folder::{Folder, Outcome};
use crate::support::{IKARI, texts};

const FLOATING: &str = include_str!("../../fixtures/suite/floating.conllu");
const FLOATING_TABLE: &str = include_str!("../../fixtures/suite/floating.tsv");
const PAIRS: &str = include_str!("../../fixtures/suite/double-subjects.conllu");
const PAIRS_TABLE: &str = include_str!("../../fixtures/suite/double-subjects.tsv");
const WEIGHTS: [&str; 4] = [
    include_str!("../../../lexicon/ja/weights/floating.tsv"),
    include_str!("../../../lexicon/ja/weights/anchor.tsv"),
    include_str!("../../../lexicon/ja/weights/move.tsv"),
    include_str!("../../../lexicon/ja/weights/double-subject.tsv"),
];

fn run(arguments: &[&str], conllu: &str) -> Outcome {
    Folder::with(&[]).run(IKARI, &[arguments, &["-"]].concat(), conllu)
}

fn records(conllu: &str) -> Vec<Value> {
    json_lines(&run(&["analyze", "--format", "jsonl"], conllu).success())
}

fn rows(table: &str) -> Vec<[&str; 3]> {
    table.lines().skip(1).map(|row| row.split('\t').collect::<Vec<_>>().try_into().unwrap()).collect()
}

fn unmarked(sentence: &str) -> String {
    sentence.replace(['«', '»'], "")
}

fn items<'a>(value: &'a Value, key: &str) -> impl Iterator<Item = &'a Value> + use<'a> {
    value[key].as_array().into_iter().flatten()
}

/// The floating quantifier that the row marks, if it has an anchor.
fn anchored<'a>(record: &'a Value, sentence: &str) -> Option<&'a Value> {
    let marked = sentence.split(['«', '»']).nth(1).unwrap();
    items(record, "quantifiers").find(|found| {
        let text = found["text"].as_str().unwrap();
        found["pattern"] == "floating"
            && !found["anchor"].is_null()
            && (text.contains(marked) || marked.contains(text))
    })
}

/// The snapshot shows each change, and the limit keeps a fall from being accepted with it.
#[track_caller]
fn assert_errors(name: &str, errors: &[String], most: usize) {
    assert!(errors.len() <= most, "{errors:#?}");
    insta::assert_snapshot!(name, errors.join("\n"));
}

#[test]
fn the_parses_are_those_of_the_tables() {
    for (table, conllu) in [(FLOATING_TABLE, FLOATING), (PAIRS_TABLE, PAIRS)] {
        let sentences: Vec<_> = rows(table).iter().map(|[sentence, ..]| unmarked(sentence)).collect();
        assert_eq!(texts(conllu), sentences, "run training/run suite");
    }
}

#[test]
fn anchors_are_right_and_no_wrong_one_is_sure() {
    let mut errors = Vec::new();
    for ([sentence, expected, _], record) in rows(FLOATING_TABLE).into_iter().zip(records(FLOATING)) {
        let found = anchored(&record, sentence);
        let anchor = found.map_or("-", |found| found["anchor_text"].as_str().unwrap());
        if expected != "?" && !anchor.ends_with(expected) && !expected.ends_with(anchor) {
            assert!(found.is_none_or(|found| found["confidence"] != "sure"), "{sentence} → {anchor}");
            errors.push(format!("{sentence} → {anchor}, not {expected}"));
        }
    }
    assert_errors("wrong_anchors", &errors, 10);
}

#[test]
fn no_rewrite_is_bad_and_few_are_missed() {
    let (rewritten, mut missed) = (run(&["rewrite"], FLOATING).success(), Vec::new());
    for ([sentence, _, expected], text) in rows(FLOATING_TABLE).into_iter().zip(texts(&rewritten)) {
        match (expected, text == unmarked(sentence)) {
            ("?", _) | ("-", true) => {}
            (_, true) => missed.push(sentence.to_string()),
            (_, false) => assert_eq!(text, expected, "{sentence}"),
        }
    }
    assert_errors("missed_rewrites", &missed, 12);
}

#[test]
fn every_refusal_is_given() {
    let reasons = run(&["rewrite"], FLOATING).stderr;
    let refusals = [
        "cannot come along before の",
        "would mean \"the other\"",
        "is not a plain adjunct",
        "is not a noun that a modifier can precede",
        "would be left behind",
        "one member of the list only",
        "has a quantifier already",
        "has no pre-nominal form",
        "its scope with the negation",
        "cannot modify a pronoun or a name",
        "the size of the whole",
        "the number is what the sentence asserts",
        "is a pronoun",
        "is a formal noun",
        "only an example",
        "may be an idiom",
        "says less",
        "the size of a difference",
        "how many in so many",
        "inside a compound",
        "has a numeral of its own",
        "one of parallel quantifiers",
        "a parenthesis goes with it",
        "it would count particular ones",
        "from its noun",
        "it may be stilted",
        "its anchor is only",
    ];
    let unseen: Vec<_> = refusals.into_iter().filter(|refusal| !reasons.contains(refusal)).collect();
    assert_eq!(unseen, [""; 0]);
}

#[test]
fn every_block_is_given() {
    let records = records(FLOATING);
    let quantifiers = records.iter().flat_map(|record| items(record, "quantifiers"));
    let blockable = quantifiers.flat_map(|found| items(found, "candidates").chain([found]));
    let blocks: BTreeSet<_> = blockable.filter_map(|found| found["block"].as_str()).collect();
    let expected = "adverb age-or-rank almost alone degree-modifier distance event-measure manner mismatch \
        modifies-next-word no-event not-people rate singular-name singular-pronoun time-measure";
    let unseen: Vec<_> = expected.split(' ').filter(|block| !blocks.contains(block)).collect();
    assert_eq!(unseen, [""; 0]);
}

#[test]
fn every_kind_of_weighted_term_is_met() {
    let met = run(&["terms"], &[FLOATING, PAIRS].concat()).success();
    let rows = WEIGHTS.iter().flat_map(|table| table.lines().skip(1));
    let mut kinds: BTreeSet<_> = rows.filter_map(|row| row.split([':', '\t']).next()).collect();
    kinds.retain(|kind| !met.contains(&format!("\"{kind}\"")) && !met.contains(&format!("\"{kind}:")));
    assert_eq!(kinds, BTreeSet::new());
}

#[test]
fn double_subjects_are_found_and_typed() {
    let mut errors = Vec::new();
    let answers = records(PAIRS).into_iter().zip(PAIRS.split("\n\n"));
    for ([sentence, topic, kind], (record, block)) in rows(PAIRS_TABLE).into_iter().zip(answers) {
        let form =
            |id| block.lines().find_map(|row| row.strip_prefix(&format!("{id}\t"))?.split('\t').next());
        let describe = |found: &Value| format!("{} {}", form(found["wa"].clone()).unwrap(), found["type"]);
        let found = items(&record, "double_subjects").next().map_or("- -".into(), describe);
        if found != format!("{topic} {kind}") {
            errors.push(format!("{sentence} → {found}, not {topic} {kind}"));
        }
    }
    assert_errors("wrong_double_subjects", &errors, 2);
}

#[test]
fn dates_stay_out_of_what_people_read() {
    let dated = FLOATING.split_inclusive("\n\n").find(|block| block.contains("寺は1603年")).unwrap();
    for arguments in [&["analyze"][..], &["report"], &["report", "--format", "html"]] {
        assert!(!run(arguments, dated).success().contains('年'), "{arguments:?}");
    }
    assert_eq!(records(dated)[0]["quantifiers"][0]["block"], "time-measure");
}

#[test]
fn a_reviewed_anchor_does_not_make_an_unsafe_move_safe() {
    let reasons = FLOATING.split_inclusive("\n\n").find(|block| block.contains("理由は二つある")).unwrap();
    let reviewed =
        reasons.replace("Reading=ツ\n", "Reading=ツ|Anchor=1\n").replace("フタツ\n", "フタツ|Anchor=1\n");
    assert_eq!(records(&reviewed)[0]["quantifiers"][0]["reviewed"], true);
    let outcome = run(&["rewrite", "--confidence", "doubtful"], &reviewed);
    assert!(outcome.stderr.contains("the number is what the sentence asserts"), "{outcome:?}");
    assert_eq!(outcome.success(), reviewed);
}
