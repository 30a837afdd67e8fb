//! What `ikari report` prints.

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::support::folder::Folder;
use crate::support::{CAKE, IKARI, QUANTIFIERS};

/// Stores a decision on the first word with this form.
fn decide(conllu: &str, form: &str, anchor: &str) -> String {
    let line = conllu.lines().find(|line| line.split('\t').nth(1) == Some(form)).unwrap();
    conllu.replacen(line, &format!("{line}|Anchor={anchor}"), 1)
}

/// One of each outcome, an invalid decision, and a file that nobody has reviewed.
fn corpus() -> Folder {
    let decisions = [
        ("個", "3"),
        ("匹", "1"),
        ("みんな", "1"),
        ("人", "None"),
        ("冊", "2"),
        ("時間", "None"),
        ("台", "99"),
    ];
    let reviewed =
        decisions.iter().fold(QUANTIFIERS.to_string(), |text, (form, anchor)| decide(&text, form, anchor));
    Folder::with(&[("a.conllu", &reviewed), ("b.conllu", CAKE)])
}

fn report(flags: &[&str]) -> String {
    corpus().ikari(&[&["report", "a.conllu", "b.conllu"], flags].concat()).success()
}

fn report_on(conllu: &str, format: &str) -> String {
    Folder::with(&[]).run(IKARI, &["report", "--format", format, "-"], conllu).success()
}

fn parse(json: &str) -> Value {
    serde_json::from_str(json).unwrap()
}

#[test]
fn text() {
    assert_snapshot!(report(&[]));
}

#[test]
fn csv() {
    assert_snapshot!(report(&["--format", "csv"]));
}

#[test]
fn json_has_the_figures_and_the_columns_of_the_csv() {
    let json = parse(&report(&["--format", "json", "--rules", "paper"]));
    assert_eq!(json["summary"]["rules"], json!(["paper"]));
    assert_eq!(
        json["summary"]["evaluation"]["total"],
        json!({"anchored_good": 2, "anchored_bad": 2, "not_anchored_good": 1, "not_anchored_bad": 1,
               "wrong_anchor": 1, "precision": 0.5, "recall": 0.5})
    );
    assert_eq!(json["summary"]["total"]["quantifiers"], json["quantifiers"].as_array().unwrap().len());
    let (csv, record) = (report(&["--format", "csv"]), json["quantifiers"][0].as_object().unwrap());
    let columns: Vec<_> = csv.lines().next().unwrap().split(',').collect();
    assert!(columns.len() == record.len() && columns.iter().all(|&column| record.contains_key(column)));
}

#[test]
fn summary_leaves_out_the_details() {
    let summary = |format| report(&["--summary", "--format", format]);
    assert!(summary("csv").contains("\nAlgorithm against decisions,Total,Precision,0.5000\n"));
    assert!(parse(&summary("json")).get("quantifiers").is_none());
    assert!(summary("html").contains("<table>") && !summary("html").contains("<script"));
}

#[test]
fn any_word_of_the_host_names_it() {
    let compound = "1\t苺\t苺\tNOUN\t名詞-普通名詞-一般\t_\t2\tcompound\t_\tSpaceAfter=No\n\
        2\tケーキ\tケーキ\tNOUN\t名詞-普通名詞-一般\t_\t6\tobj\t_\tSpaceAfter=No\n\
        3\tを\tを\tADP\t助詞-格助詞\t_\t2\tcase\t_\tSpaceAfter=No\n\
        4\t3\t3\tNUM\t名詞-数詞\t_\t5\tnummod\t_\tSpaceAfter=No\n\
        5\t個\t個\tNOUN\t接尾辞-名詞的-助数詞\t_\t6\tobl\t_\tAnchor=1|SpaceAfter=No\n\
        6\t買う\t買う\tVERB\t動詞-一般\t_\t0\troot\t_\tSpaceAfter=No\n\n";
    let found = &parse(&report_on(compound, "json"))["quantifiers"][0];
    assert_eq!(json!([found["proposed"], found["decided"], found["outcome"]]), json!([2, 1, "right-anchor"]));
}

#[test]
fn the_page_draws_the_floating_and_the_decided_and_needs_no_network() {
    let page = report_on(QUANTIFIERS, "html");
    assert!(page.contains("庭に猫が二匹いる。") && !page.contains("三台の車"));
    assert_eq!(page.matches("<svg ").count(), 6);
    assert!(page.contains(r#"data-line="2"><text"#));
    assert!(!page.replace("http://www.w3.org/2000/svg", "").contains("http:") && !page.contains("https:"));
    assert!(report(&["--format", "html"]).contains("三台の車"));
}

#[test]
fn corpus_text_stays_text() {
    let corpus = CAKE.replace("ケーキ\t", "=1+1\t").replace("cake", "<img src=x>|</script><!--\x1b[2J");
    let page = report_on(&corpus, "html");
    assert!(page.contains(r"&lt;img src=x&gt;|&lt;/script&gt;&lt;!--\u{1b}[2J"));
    assert!(!page.contains("<img") && !page.contains("<!--") && !page.contains('\x1b'));
    assert_eq!(page.matches("<script").count(), page.matches("</script").count());
    let csv = report_on(&corpus, "csv");
    assert!(csv.contains(",'=1+1,") && !csv.contains('\x1b'), "{csv}");
}

#[cfg(unix)]
#[test]
fn a_file_name_cannot_steer_the_terminal() {
    let text = Folder::with(&[("\x1b[2J.conllu", CAKE)]).ikari(&["report", "."]).success();
    assert!(text.contains(r"\u{1b}[2J.conllu") && !text.contains('\x1b'));
}

#[test]
fn an_unusable_file_costs_the_others_nothing() {
    let outcome = corpus().ikari(&["report", "missing.conllu", "b.conllu"]);
    assert_eq!(outcome.code, Some(2));
    assert!(outcome.stdout.starts_with("1 file, 1 sentence,") && outcome.stderr.contains("missing.conllu"));
    assert_eq!(corpus().ikari(&["report", "missing.conllu"]).stdout, "");
    assert_eq!(parse(&report_on("", "json"))["quantifiers"], json!([]));
}
