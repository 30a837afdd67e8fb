//! Small inputs that were once misread.

use super::json_lines;
use crate::support::folder::{Folder, Outcome};
use crate::support::{IKARI, texts};

fn path(name: &str) -> String {
    format!("{}/tests/fixtures/faults/{name}", env!("CARGO_MANIFEST_DIR"))
}

fn read(name: &str) -> String {
    std::fs::read_to_string(path(name)).unwrap()
}

/// On the file, and on standard input.
fn both_ways(arguments: &[&str], name: &str) -> [Outcome; 2] {
    let folder = Folder::with(&[]);
    [
        folder.ikari(&[arguments, &[&path(name)]].concat()),
        folder.run(IKARI, &[arguments, &["-"]].concat(), &read(name)),
    ]
}

const CONVERT: &[&str] = &["convert", "--to", "conllu"];

#[test]
fn conllu_under_another_name_is_still_conllu() {
    both_ways(CONVERT, "english.conll")
        .into_iter()
        .for_each(|outcome| assert_eq!(outcome.success(), read("english.conll")));
    both_ways(&["check"], "english.conll").into_iter().for_each(|outcome| assert_eq!(outcome.success(), ""));
}

#[test]
fn from_has_the_last_word() {
    let folder = Folder::with(&[("a.igt", &read("english.conll"))]);
    assert_eq!(folder.ikari(&["check", "--from", "conllu", "a.igt"]).success(), "");
    assert_eq!(folder.ikari(&["check", "--from", "tsv", "a.igt"]).code, Some(2));
}

#[test]
fn what_is_known_and_not_read_is_named() {
    let jis = Folder::with(&[]).run(IKARI, &["analyze", "-"], "\x1b$BG-\x1b(B\n");
    let named = [("2009.conll", "CoNLL-2009"), ("unparsed.jumanpp", "Juman++")];
    let outcomes =
        named.into_iter().flat_map(|(file, name)| both_ways(CONVERT, file).map(|outcome| (outcome, name)));
    for (outcome, name) in outcomes.chain([(jis, "ISO-2022-JP")]) {
        assert!(
            outcome.code == Some(2) && outcome.stdout.is_empty() && outcome.stderr.contains(name),
            "{outcome:?}"
        );
    }
}

#[test]
fn words_are_read_as_they_were_meant() {
    for (name, expected) in [
        ("parentheses.psd", &["(猫)来る"; 3][..]),
        ("comment.psd", &["猫来る"]),
        ("spaces.knp", &["山田　花子", "ロック BAND"]),
        ("message.knp", &["猫が3匹いる"]),
    ] {
        let [converted, _] = both_ways(CONVERT, name).map(Outcome::success);
        assert_eq!(texts(&converted), expected, "{name}");
        assert_eq!(Folder::with(&[]).run(IKARI, &["check", "--level", "2", "-"], &converted).success(), "");
        let [analysed, _] = both_ways(&["analyze", "--format", "jsonl"], name).map(Outcome::success);
        assert!(json_lines(&analysed).iter().map(|record| &record["text"]).eq(expected), "{analysed}");
    }
}

#[test]
fn a_glossed_example_is_rewritten_in_every_tier() {
    for (name, lines) in [
        ("wrapped.igt", &[" san-satu-no hon-o kat-ta.", " three-CL-ADN book-ACC buy-PST"][..]),
        ("three-tiers.igt", &["三匹の猫が来た", "three-CL-ADN cat-NOM come-PST"]),
        (
            "toolbox.igt",
            &[r"\mb san   -biki -no  neko -ga  ki   -ta", r"\ge three -CL   -ADN cat  -NOM come -PST"],
        ),
        ("backslashes.igt", &[r"\t sanbikino nekoga kita", r"\g three-CL-ADN cat-NOM come-PST"]),
        ("brackets.igt", &["(4) Gakusei-ga [VP san-satu-no hon-o kat-ta]."]),
        (
            "gb4e.tex",
            &[r"\gll Gakusei-ga san-satsu-no hon-o kat-ta.\\", "% ikari: 4 Anchored=Yes", r"\end{exe}"],
        ),
    ] {
        for rewritten in both_ways(&["rewrite"], name).map(Outcome::success) {
            assert!(lines.iter().all(|line| rewritten.lines().any(|own| own == *line)), "{rewritten}");
        }
    }
}

#[test]
fn no_bad_rewrite_is_made() {
    let [rewritten, _] = both_ways(&["rewrite"], "rewrites.conllu").map(Outcome::success);
    assert_eq!(rewritten, read("rewrites.conllu"));
}

#[test]
fn a_name_gets_no_finding() {
    assert_eq!(
        Folder::with(&[])
            .ikari(&["check", "--analyses", "--language", "chinese", &path("name.conllu")])
            .success(),
        ""
    );
}

#[test]
fn the_files_of_one_call_share_their_ids() {
    let outcome = Folder::with(&[]).ikari(&["check", &path("split/train.conllu"), &path("split/dev.conllu")]);
    assert!(outcome.code == Some(1) && outcome.stdout.contains("non-unique-sent-id"), "{outcome:?}");
}

#[cfg(target_os = "linux")]
#[test]
fn a_folder_skips_no_corpus() {
    use std::os::unix::ffi::OsStrExt;
    let folder = Folder::with(&[("corpus/plain.conll", &read("english.conll"))]);
    std::os::unix::fs::symlink(path("folder"), folder.path("corpus/linked")).unwrap();
    let odd_name = folder.path("corpus").join(std::ffi::OsStr::from_bytes(b"caf\xe9.conllu.zst"));
    std::fs::write(odd_name, zstd::encode_all(read("translations.conllu").as_bytes(), 0).unwrap()).unwrap();
    let outcome = folder.ikari(&["check", "corpus"]);
    assert_eq!(outcome.stderr.matches(": 0 errors").count(), 3, "{outcome:?}");
}
