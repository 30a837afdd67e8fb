use proptest::prelude::*;

use super::*;
use crate::fixture::actions::apply;
use crate::sentence::{Id, WordId};

const CAKE: &str =
    "(2) watashi-wa kēki-wo  3-ko tabeta\n    I-TOP      cake-ACC 3-CL ate\n    'I ate three cakes.'\n";

/// An example is written on one line here, with a slash for each line break.
#[track_caller]
fn rewrites(example: &str, expected: &str) {
    let rewritten = apply(&example.replace(" / ", "\n"), "Rewrite as pre-nominal").unwrap();
    assert_eq!(rewritten.lines().take(2).collect::<Vec<_>>().join(" / "), expected);
}

fn faults(example: &str) -> Vec<&str> {
    Igt.check(example).into_iter().map(|fault| &example[fault.span]).collect()
}

#[test]
fn the_rewrite_changes_both_lines_and_keeps_the_columns() {
    let rewritten = apply(CAKE, "Rewrite as pre-nominal").unwrap();
    assert_eq!(
        rewritten,
        "(2) watashi-wa 3-ko-no  kēki-wo  tabeta\n    I-TOP      3-CL-ADN cake-ACC ate\n    'I ate three cakes.'\n# ikari: 4 Anchored=Yes\n"
    );
    assert_eq!(apply(&rewritten, "Float").as_deref(), Ok(CAKE));
}

#[test]
fn the_rewrite_follows_the_writer() {
    rewrites(
        "Gakusei-ga san-nin hon-o katta. / student-NOM 3-CL book-ACC bought",
        "San-nin-no gakusei-ga hon-o katta. / 3-CL-ADN student-NOM book-ACC bought",
    );
    rewrites(
        "watasi-no inu-ga niku-o mittu tabeta / I-GEN dog-NOM meat-ACC three ate",
        "watasi-no inu-ga mittu-no niku-o tabeta / I-GEN dog-NOM three-GEN meat-ACC ate",
    );
    rewrites(
        "kodomo-ga minna kaet-ta / child-NOM all return-PST",
        "subete-no kodomo-ga kaet-ta / all-ADN child-NOM return-PST",
    );
}

#[test]
fn japanese_script_needs_no_hyphens() {
    rewrites("本-を 2-冊 読んだ / book-ACC 2-CL read", "2-冊-の 本-を 読んだ / 2-CL-ADN book-ACC read");
    rewrites(
        "学生たちが 本を 二冊 読んだ。 / student-PL-NOM book-ACC two-CL read-PST",
        "学生たちが 二冊の 本を 読んだ。 / student-PL-NOM two-CL-ADN book-ACC read-PST",
    );
    assert_eq!(faults("彼は 映画を 3回 見ている\nhe-TOP film-ACC 3-times watch-PROG"), [""; 0]);
}

#[test]
fn decomposed_script_has_the_same_particles() {
    assert_eq!(Igt.read("犬か\u{3099} 来た\ndog-NOM came").unwrap().words[WordId::new(1)].form, "が");
}

#[test]
fn a_sub_example_needs_no_blank_line() {
    let text =
        "(20) a. inu-ga kita\n dog-NOM came\n# ikari: 1 Anchor=None\n b. neko-ga kita\n cat-NOM came\n";
    let first_glosses =
        Igt.blocks(text).map(|span| Igt.read(&text[span]).unwrap().words[WordId::new(0)].gloss);
    assert_eq!(first_glosses.collect::<Vec<_>>(), [Some("dog"), Some("cat")]);
}

#[test]
fn a_second_line_of_words_is_not_taken_for_the_glosses() {
    assert_eq!(
        faults("本を 三冊 買った\nhon-o san-satsu katta\nbook-ACC 3-CL bought"),
        ["book-ACC 3-CL bought"]
    );
}

#[test]
fn a_decision_is_a_comment() {
    let accepted = apply(CAKE, "Accept anchor").unwrap();
    assert_eq!(accepted, format!("{CAKE}# ikari: 6 Anchor=3\n"));
    assert_eq!(apply(&accepted, "Clear the decision").as_deref(), Ok(CAKE));
}

#[test]
fn words_and_morphemes_that_do_not_line_up_are_reported() {
    assert_eq!(faults(CAKE), [""; 0]);
    assert_eq!(faults(&CAKE.replace("cake-ACC", "cake")), ["kēki-wo"]);
    assert_eq!(faults(&CAKE.replace("cake-ACC 3-CL", "3-CL")), ["3-ko"]);
    assert_eq!(faults("tabeta\n"), ["tabeta"]);
    assert!(Igt.read(&CAKE.replace("cake-ACC", "cake")).is_ok());
}

#[test]
fn hepburn_and_kunrei_spell_the_same_kana() {
    for (hepburn, kunrei, kana) in [
        ("shashin", "syasin", "しゃしん"),
        ("mittsu", "mittu", "みっつ"),
        ("Tōkyō", "Tôkyô", "とうきょう"),
        ("shimbun", "sinbun", "しんぶん"),
        ("zen'in", "zen’in", "ぜんいん"),
    ] {
        for spelling in [hepburn, kunrei] {
            assert_eq!(romaji::to_kana(&romaji::plain(spelling)).as_deref(), Some(kana));
        }
    }
}

proptest! {
    #![proptest_config(crate::fixture::seeded(256))]
    #[test]
    fn a_damaged_example_has_spans_in_its_text(
        edits in prop::collection::vec((0..CAKE.len(), 0..8_usize, "[-=()#.\n\r\t 𠮷を3\u{304}\u{feff}]{0,3}"), 0..3),
    ) {
        let text = crate::fixture::damaged(CAKE, edits);
        for block in Igt.blocks(&text).map(|span| &text[span]) {
            prop_assert!(Igt.tokens(block).into_iter().all(|(span, _)| block.get(span).is_some()));
            prop_assert!(Igt.check(block).into_iter().all(|fault| block.get(fault.span).is_some()));
            if Igt.recognises(block) && let Ok(rewritten) = apply(block, "Rewrite") {
                prop_assert!(Igt.read(&rewritten).is_ok());
            }
        }
    }
}
