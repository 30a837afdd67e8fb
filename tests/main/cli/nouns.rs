//! English noun phrases for sentences of our own, as GiNZA parses them. No weight is fitted to them.

use serde_json::Value;

use super::json_lines;
use crate::support::folder::Folder;
use crate::support::{IKARI, texts};

const SENTENCES: &str = include_str!("../../fixtures/suite/nouns.conllu");
/// A sentence with a noun marked, and its English; `-` is no phrase.
const TABLE: &str = include_str!("../../fixtures/suite/nouns.tsv");
const MOST_DIFFERENCES: usize = 6;

fn block(sentence: &str) -> &'static str {
    SENTENCES.split_inclusive("\n\n").find(|block| block.contains(&format!("# text = {sentence}\n"))).unwrap()
}

/// The phrase whose head is among the marked characters.
fn phrase(folder: &Folder, marked: &str) -> Value {
    let parts: Vec<_> = marked.split(['«', '»']).collect();
    let block = block(&parts.concat());
    let forms =
        block.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split('\t').nth(1));
    let starts: Vec<_> = forms.scan(0, |end, form| Some(std::mem::replace(end, *end + form.len()))).collect();
    let place = parts[0].len()..parts[0].len() + parts[1].len();
    let record =
        json_lines(&folder.run(IKARI, &["analyze", "--format", "jsonl", "-"], block).success()).remove(0);
    let is_marked = |found: &&Value| place.contains(&starts[found["head"].as_u64().unwrap() as usize - 1]);
    record["noun_phrases"].as_array().unwrap().iter().find(is_marked).cloned().unwrap_or_default()
}

#[test]
fn phrases_are_those_that_a_translator_would_write() {
    let rows: Vec<_> = TABLE.lines().skip(1).filter_map(|row| row.split_once('\t')).collect();
    let unmarked: Vec<_> = rows.iter().map(|(sentence, _)| sentence.replace(['«', '»'], "")).collect();
    assert_eq!(texts(SENTENCES), unmarked, "run training/run suite");
    let (folder, mut differences) = (Folder::with(&[]), Vec::new());
    for (sentence, expected) in rows {
        let found = phrase(&folder, sentence);
        let english = if found.is_null() { "-" } else { found["english"].as_str().unwrap_or("?") };
        if english != expected {
            differences.push(format!("{sentence} → {english}, not {expected}"));
        }
    }
    assert!(differences.len() <= MOST_DIFFERENCES, "{differences:#?}");
    insta::assert_snapshot!(differences.join("\n"));
}

#[test]
fn the_article_has_a_named_reason() {
    for (sentence, article, reason) in [
        ("«母»は駅前の店で働いている。", "possessive", "a unique or relational noun"),
        ("«太陽»が雲に隠れた。", "the", "a unique noun"),
        ("これは町で最も古い«橋»だ。", "the", "a superlative or an ordinal"),
        ("その«犬»はよく吠える。", "the", "その points to an earlier mention"),
        ("«列車»は定刻に終点へ着いた。", "the", "a topic"),
        ("弟は«犬»が好きだ。", "none", "a generic phrase is bare"),
    ] {
        let found = phrase(&Folder::with(&[]), sentence);
        assert_eq!([&found["article"], &found["article_reason"]], [article, reason], "{sentence}");
    }
}

#[test]
fn the_explanations() {
    let sentences = [
        "この机は木でできている。",
        "この絵が気に入った。",
        "子供たちが公園で遊んでいる。",
        "田中さんに電話した。",
    ];
    insta::assert_snapshot!(
        Folder::with(&[]).run(IKARI, &["analyze", "--nouns", "-"], &sentences.map(block).concat()).success()
    );
}

#[test]
fn a_users_table_overrides_everything() {
    let nouns = "word\treading\tcategory\tgloss\n木\t_\ttree\tshrub\n気\t_\tabstract\tspirit\n";
    let english =
        "gloss\tpreference\tplural\tnumber\tclassifier\ninvestor\tfully-countable\tinvestors\tsingular\t_\n";
    let senses = "word\treading\tsenses\n列車\t_\tlocomotive\n";
    let articles = "gloss\tarticle\nlocomotive\tnone\n";
    let shares = "noun\tpercent\npencil\t90\n";
    let folder = Folder::with(&[
        ("ikari.toml", r#"lexicon = ["1.tsv", "2.tsv", "3.tsv", "4.tsv", "5.tsv"]"#),
        ("1.tsv", nouns),
        ("2.tsv", english),
        ("3.tsv", senses),
        ("4.tsv", articles),
        ("5.tsv", shares),
    ]);
    assert_eq!(phrase(&folder, "この机は«木»でできている。")["gloss"], "shrub");
    assert_eq!(phrase(&folder, "この絵が«気»に入った。")["gloss"], "spirit");
    assert_eq!(phrase(&folder, "«投資家»は利上げを警戒している。")["number"], "singular");
    assert_eq!(phrase(&folder, "«列車»は定刻に終点へ着いた。")["english"], "locomotive");
    assert_eq!(phrase(&folder, "机の上に«鉛筆»があります。")["number"], "plural");
}
