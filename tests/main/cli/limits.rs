//! Input at and past the limits, and writes that cannot finish.

use crate::support::folder::Folder;
use crate::support::{CAKE, IKARI};

fn sentence(words: usize, head: impl Fn(usize) -> usize) -> String {
    let rows: String = (1..=words)
        .map(|id| format!("{id}\tの\tの\tNOUN\t_\t_\t{}\tdep\t_\tSpaceAfter=No\n", head(id)))
        .collect();
    format!("# sent_id = big\n# text = {}\n{rows}\n", "の".repeat(words))
}

#[test]
fn an_oversized_sentence_is_refused_and_the_next_is_analysed() {
    for oversized in [
        sentence(10_001, |_| 0),
        CAKE.replace("3個", &format!("{}個", "3".repeat(65))),
        format!("# {}\n\n", "x".repeat(2 << 20)),
        format!("{}\n\n", "x\n".repeat(6 << 20)),
    ] {
        let folder = Folder::with(&[("a.conllu", &(oversized.clone() + CAKE))]);
        let outcome = folder.ikari(&["analyze", "a.conllu"]);
        assert!(
            outcome.stderr.contains("limit-exceeded") && outcome.stdout.contains("quantifies ケーキ"),
            "{}",
            outcome.stderr
        );
        assert!(folder.ikari(&["rewrite", "a.conllu"]).success().starts_with(&oversized));
    }
}

#[test]
fn a_deep_chain_and_a_cycle_are_checked_and_analysed() {
    let folder = Folder::with(&[
        ("chain.conllu", &sentence(5000, |id| id - 1)),
        ("cycle.conllu", &sentence(5000, |id| id % 5000 + 1)),
    ]);
    assert!(folder.ikari(&["check", "--level", "2", "chain.conllu"]).success().is_empty());
    assert!(folder.ikari(&["check", "cycle.conllu"]).stdout.contains("non-tree"));
    assert_eq!(folder.ikari(&["analyze", "--format", "jsonl", "."]).success().lines().count(), 2);
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_or_is_killed_leaves_the_old_file_whole() {
    let text = CAKE.replace('\n', "\r\n").repeat(200);
    // Past the size limit a write fails if the signal is ignored, and otherwise kills the process.
    for signal in ["trap '' XFSZ;", ""] {
        for command in ["rewrite --in-place", "check --fix"] {
            let folder = Folder::with(&[("a.conllu", &text)]);
            let outcome = folder.run(
                "sh",
                &[
                    "-c",
                    &format!("{signal} ulimit -c 0; ulimit -f 20; exec \"$0\" {command} a.conllu"),
                    IKARI,
                ],
                "",
            );
            assert_eq!(outcome.code, (!signal.is_empty()).then_some(2), "{}", outcome.stderr);
            assert!(folder.read("a.conllu") == text, "{command}");
        }
    }
}

#[cfg(unix)]
#[test]
fn a_closed_pipe_ends_it_quietly() {
    let folder = Folder::with(&[("a.conllu", &CAKE.repeat(2000))]);
    for command in ["analyze", "check", "rewrite"] {
        let outcome = folder.run("sh", &["-c", &format!("\"$0\" {command} a.conllu | head -c 1"), IKARI], "");
        assert_eq!(outcome.stderr, "", "{command}");
    }
}

#[test]
fn check_names_a_limit_that_stops_the_analyses() {
    let folder = Folder::with(&[("a.conllu", &CAKE.replace("ケーキ", &"一".repeat(65)))]);
    assert!(folder.ikari(&["analyze", "a.conllu"]).stderr.contains("[limit-exceeded]"));
    let outcome = folder.ikari(&["check", "--analyses", "a.conllu"]);
    assert_eq!((outcome.code, outcome.stdout.matches("[limit-exceeded]").count()), (Some(1), 1));
    assert_eq!(folder.ikari(&["check", "a.conllu"]).code, Some(0));
}
