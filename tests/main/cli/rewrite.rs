//! The ways in which `ikari rewrite` delivers its result.

use crate::support::folder::Folder;
use crate::support::{CAKE, IKARI, QUANTIFIERS, texts};

/// With all that a careless writer would tidy away, and no line end at the end.
const UNTOUCHED: &str = "#odd  comment \n1\t雨\t雨\tNOUN\t_\t_\t0\troot\t_\tZ=1|Flag|A=2";

fn rewritten(text: &str, flags: &[&str]) -> String {
    Folder::with(&[]).run(IKARI, &[&["rewrite", "-"], flags].concat(), text).success()
}

#[test]
fn by_default_it_prints_the_file_and_says_what_stays() {
    let folder = Folder::with(&[("a.conllu", QUANTIFIERS)]);
    let outcome = folder.ikari(&["rewrite", "a.conllu"]);
    assert!(outcome.stderr.contains("ずつ"), "{outcome:?}");
    let expected = [
        "私は3個のケーキを食べた。",
        "庭に二匹の猫がいる。",
        "すべての学生が帰った。",
        "三人の子供が五個のりんごを買った。",
        "田中さんが2冊読んだ。",
        "妹は本を2時間読んだ。",
        "店員が箱を一つずつ運んだ。",
        "三台の車が止まった。",
    ];
    assert_eq!(texts(&outcome.success()), expected);
    assert_eq!(folder.read("a.conllu"), QUANTIFIERS);
}

#[test]
fn a_second_rewrite_changes_nothing() {
    let once = rewritten(QUANTIFIERS, &[]);
    assert_eq!(rewritten(&once, &[]), once);
}

#[test]
fn git_applies_the_diff() {
    let unterminated = [QUANTIFIERS, CAKE.trim_end()].concat();
    for text in [QUANTIFIERS, &QUANTIFIERS.replace('\n', "\r\n"), &unterminated] {
        let folder = Folder::with(&[("a.conllu", text)]);
        let diff = folder.ikari(&["rewrite", "--diff", "a.conllu"]).success();
        folder.run("git", &["-c", "core.autocrlf=false", "apply", "-p0"], &diff).success();
        assert_eq!(folder.read("a.conllu"), rewritten(text, &[]));
    }
}

#[test]
fn in_place_keeps_other_sentences_and_line_ends_byte_for_byte() {
    for line_end in ["\n", "\r\n"] {
        let file =
            |middle: &str| format!("{UNTOUCHED}\n\n1\tbroken\n\n{middle}{UNTOUCHED}").replace('\n', line_end);
        let folder = Folder::with(&[("a.conllu", &file(CAKE))]);
        assert_eq!(folder.ikari(&["rewrite", "--in-place", "a.conllu"]).success(), "");
        assert_eq!(folder.read("a.conllu"), file(&rewritten(CAKE, &[])));
        assert_eq!(folder.path("").read_dir().unwrap().count(), 1, "a temporary file is left");
    }
}

#[cfg(unix)]
#[test]
fn in_place_keeps_permissions_and_symbolic_links() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::with(&[("a.conllu", CAKE)]);
    std::fs::set_permissions(folder.path("a.conllu"), PermissionsExt::from_mode(0o640)).unwrap();
    symlink("a.conllu", folder.path("link.conllu")).unwrap();
    folder.ikari(&["rewrite", "--in-place", "link.conllu"]).success();
    assert_eq!(texts(&folder.read("a.conllu")), ["私は3個のケーキを食べた。"]);
    assert_eq!(folder.path("a.conllu").metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert!(folder.path("link.conllu").is_symlink());
}

#[test]
fn float_undoes_the_rewrite_and_moves_nothing_else() {
    assert_eq!(rewritten(&rewritten(CAKE, &[]), &["--float"]), CAKE);
    assert_eq!(rewritten(QUANTIFIERS, &["--float"]), QUANTIFIERS);
}
