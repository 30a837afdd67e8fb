use proptest::prelude::*;

use super::*;
use crate::fixture::table;
use crate::format::Format;
use crate::format::conllu::{Columns, read};

/// Each finding's code, and the text it points at.
fn found(text: &str, level: u8) -> Vec<(&'static str, &str)> {
    let (columns, mut index, mut all) = (Columns::declared_in(text), FileIndex::default(), Vec::new());
    for span in Format::Conllu(columns).blocks(text) {
        let (block, mut findings) = (&text[span], Vec::new());
        let facts = check(&Table::new(block, &columns), level, &mut findings);
        index.observe(&facts, &mut findings);
        assert!(
            read(block, &columns).is_ok() || findings.iter().any(|found| found.severity == Severity::Error)
        );
        findings.sort_by_key(|finding| finding.span.start);
        all.extend(findings.into_iter().map(|finding| (finding.code, &block[finding.span])));
    }
    all
}

#[track_caller]
fn expect(text: &str, rows: &str, findings: &[(&str, &str)]) {
    assert_eq!(found(&table(&format!("# sent_id = 1\n# text = {text}\n{rows}")), 2), findings);
}

#[test]
fn each_rule_fires_on_its_example_from_its_level_on() {
    for rule in rules().filter(|rule| !rule.example.is_empty()) {
        let fires = |level| found(&rule.example_file(), level).iter().any(|(code, _)| *code == rule.code);
        assert!(fires(rule.level), "{}", rule.code);
        assert!(rule.level == 1 || rule.code == "unknown-head" || !fires(1), "{}", rule.code);
    }
}

#[test]
fn the_unusual_is_not_wrong() {
    expect(
        "don't _#",
        "0.1 is _ _ _ _ _ _ 3:cop _
         1-2 don't _ _ _ Typo=Yes _ _ _ _
         1 do do AUX _ Case=Acc,Nom|Number=Sing|Number[psor]=Plur 3 aux:pass 3:aux NP_B|Gloss=a=b|A=1|A=2
         2 n't not PART _ _ 3 advmod 0.1:ref|3:obl:arg:из_за:gen _
         3 _ _ VERB _ _ 0 root 0:root SpaceAfter=No
         4 # # SYM _ _ 3 dep 3:dep _",
        &[],
    );
}

#[test]
fn independent_faults_are_all_reported_in_their_place() {
    expect(
        "a b",
        "1 a a NOUN _ Number=sing 0 root _
         2 b か\u{3099}き noun _ Person=1|Case=nom 1 dobj:x _ lang=en",
        &[
            ("number-of-columns", "1\ta\ta\tNOUN\t_\tNumber=sing\t0\troot\t_"),
            ("unicode-normalization", "か\u{3099}"),
            ("unknown-upos", "noun"),
            ("unsorted-features", "Case=nom"),
            ("invalid-feature", "nom"),
            ("unknown-udeprel", "dobj"),
            ("misc-attr-typo", "lang"),
        ],
    );
}

#[test]
fn a_word_not_attached_yet_is_no_fault_of_the_tree() {
    expect(
        "a b c",
        "1 a a X _ _ 0 root 0:root _\n2 b b X _ _ _ _ _ _\n3 c c X _ _ 0 root 2:dep _",
        &[("invalid-head", "_"), ("unknown-head", "_")],
    );
}

#[test]
fn a_broken_count_is_reported_where_it_breaks() {
    let rows =
        |second| format!("1 a a X _ _ 0 root _ _\n{second} b b X _ _ 1 dep _ _\n2 c c X _ _ 2 dep _ _");
    expect("a b c", &rows("1"), &[("word-id-sequence", "1")]);
    expect("a b c", &rows("02"), &[("invalid-word-id", "02")]);
    expect(
        "a b c",
        &rows("02").replace("2 c", "3 c"),
        &[("invalid-word-id", "02"), ("word-id-sequence", "3"), ("word-interval-out", "3")],
    );
}

#[test]
fn line_ends_and_byte_order_marks_are_one_finding_each() {
    let text = table("# sent_id = 1\n# text = a\n1 a a X _ _ 0 root _ _");
    assert_eq!(found(&text.replace('\n', "\r\n"), 2), [("non-unix-newline", "\r")]);
    assert_eq!(found(&format!("\u{feff}{text}"), 2), [("invalid-line", "\u{feff}")]);
}

#[test]
fn absent_columns_are_no_fault() {
    let text = table("# global.columns = FORM MY:TAG\n# sent_id = 1\n# text = a!\na x\n! y");
    assert_eq!(found(&text, 2), []);
}

#[test]
fn long_cycles_and_huge_ranges_are_one_finding() {
    let rows: Vec<_> = (1..=5000).map(|id| format!("{id} a a X _ _ {} dep _ _", id % 5000 + 1)).collect();
    expect(&["a"; 5000].join(" "), &rows.join("\n"), &[("non-tree", "2")]);
    expect(
        "a",
        "1-4000000000 a _ _ _ _ _ _ _ _\n1 a a X _ _ 0 root _ _",
        &[("word-interval-out", "1-4000000000")],
    );
}

proptest! {
    #![proptest_config(crate::fixture::seeded(512))]
    #[test]
    fn any_text_is_checked_and_what_cannot_be_read_is_an_error(
        text in "(# global.columns = (ID |FORM |HEAD |DEPS |X ){1,4}\n)?(\u{feff}?# (text|sent_id|parallel_id) ?=[ a/あ　]{0,4}\n){0,2}(([1-3]|[0-3][-.][0-3]|.?)((\t(_|[0-3]|[0-3](\\.1)?:dep|[|=:,A あ\u{3099}\r]{0,3})){9}|(\t[0-3_]){0,3})\n{1,2}){0,4}",
        level in 1..=2u8,
    ) {
        found(&text, level);
    }
}
