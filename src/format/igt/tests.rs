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
    Igt::Plain.check(example).into_iter().map(|fault| &example[fault.span]).collect()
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
    assert_eq!(Igt::Plain.read("犬か\u{3099} 来た\ndog-NOM came").unwrap().words[WordId::new(1)].form, "が");
}

#[test]
fn a_sub_example_needs_no_blank_line() {
    let text =
        "(20) a. inu-ga kita\n dog-NOM came\n# ikari: 1 Anchor=None\n b. neko-ga kita\n cat-NOM came\n";
    let first_glosses =
        Igt::Plain.blocks(text).map(|span| Igt::Plain.read(&text[span]).unwrap().words[WordId::new(0)].gloss);
    assert_eq!(first_glosses.collect::<Vec<_>>(), [Some("dog"), Some("cat")]);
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
    assert!(Igt::Plain.read(&CAKE.replace("cake-ACC", "cake")).is_ok());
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

const TOOLBOX: &str = "\\ref a.1\n\\tx Inuga      nihiki    kita.\n\\mb inu -ga    ni  -hiki ki   -ta\n\\ge dog -NOM   two -CL   come -PST\n\\ps n   -case  num -clf  v    -tns\n\\ft Two dogs came.\n";
const WRAPPED: &str = "(1) Japanese (Kuno 1973: 4)\n a. 学生が本を\n gakusei-ga [VP hon_i-o\n student-NOM book-ACC\n 二冊買った。\n ni-satsu kat-ta].\n two-CL buy-PST\n 'A student bought two books.'\n";
const LINGUEX: &str = "\\exg. [$_{TP}$ Tar\\={o}-ga k\\=eki-o san-ko tabe-ta].\\\\ % mine\n{} Taro-{\\sc nom} cake-\\Acc{} three-\\textsc{cl} eat-\\textsc{pst}\\\\\n`Taro ate three cakes.'\n";
const EXPEX: &str =
    "\\gla Inu-ga ni-hiki ki-ta //\n\\glb dog-NOM two-CL come-PST //\n\\glft `Two dogs came.' //\n";

#[test]
fn every_dialect_is_rewritten_in_each_tier_and_floats_back() {
    for (example, parts) in [
        (
            TOOLBOX,
            &[
                r"\tx Nihikino        inuga     kita.",
                r"\ps num -clf  -case n   -case v    -tns",
                r"\nt ikari:",
            ][..],
        ),
        (WRAPPED, &["a. 学生が二冊の\n gakusei-ga [VP ni-satsu-no\n", " 本を買った。\n hon_i-o kat-ta].\n"]),
        (
            LINGUEX,
            &[
                r"san-ko-no k\=eki-o",
                "mine\n{} Taro",
                r"three-\textsc{cl}-\textsc{adn} cake-\Acc{}",
                "\n% ikari:",
            ],
        ),
        (EXPEX, &[r"\gla Ni-hiki-no inu-ga ki-ta //", r"\glb two-CL-ADN dog-NOM come-PST //"]),
    ] {
        let rewritten = apply(example, "Rewrite as pre-nominal").unwrap();
        assert!(parts.iter().all(|part| rewritten.contains(part)), "{rewritten}");
        let floated = apply(&rewritten, "Float").unwrap();
        assert!(floated.split_whitespace().eq(example.split_whitespace()), "{floated}");
    }
}

#[test]
fn a_spelling_without_spaces_follows_the_words() {
    rewrites(
        "学生が食べ物を三つ買った。 / gakusei-ga tabemono-o mit-tsu kat-ta. / student-NOM food-ACC three-CL buy-PST",
        "学生が三つの食べ物を買った。 / gakusei-ga mit-tsu-no tabemono-o kat-ta.",
    );
    rewrites(
        "子供がみんな帰った / kodomo-ga minna kaet-ta / child-NOM all return-PST",
        "すべての子供が帰った / subete-no kodomo-ga kaet-ta",
    );
    let other_sentence = "猫は寝た\nneko-ga san-biki ki-ta\ncat-NOM three-CL come-PST";
    assert!(apply(other_sentence, "Rewrite as pre-nominal").unwrap_err().contains("another tier"));
}

#[test]
fn a_line_with_no_place_is_reported() {
    assert_eq!(faults("inu-ga kita\ndog-NOM came\ncat-NOM two-CL"), ["cat-NOM two-CL"]);
    assert_eq!(faults("\\mb inu-ga\nkita\n\\ge dog-NOM came"), ["kita"]);
    assert_eq!(faults("\\words inu-ga kita\n\\gloss dog-NOM came"), ["dog-NOM came"]);
    assert_eq!(Igt::Latex.check("\\gll inu-ga kita\\\\\ndog-NOM came\n").len(), 1);
    assert_eq!(faults(&format!("{CAKE}Here cake-ACC is the anchor.\n")), [""; 0]);
}

#[test]
fn the_prose_of_a_paper_has_no_words() {
    let paper = format!(
        "Compare neko-ga with\ncat-NOM, at 50\\%.\n% \\gll a\\\\ b\\\\\n\n{EXPEX}{LINGUEX}More prose.\n"
    );
    let texts = Igt::Latex.blocks(&paper).map(|span| Igt::Latex.read(&paper[span]).unwrap().text);
    assert_eq!(texts.collect::<Vec<_>>(), ["", "いぬがにひききた", "[たろうがけえきをさんこたべた]。"]);
}

proptest! {
    #![proptest_config(crate::fixture::seeded(48))]
    #[test]
    fn damaged_markup_is_read_or_reported(
        example in prop::sample::select(&[TOOLBOX, WRAPPED, LINGUEX, EXPEX][..]),
        edits in prop::collection::vec((0..200_usize, 0..8_usize, "[-=_%{}\\[\\]\\\\/#\n\r 𠮷を3]{0,3}"), 0..3),
    ) {
        let extension = if [LINGUEX, EXPEX].contains(&example) { "tex" } else { "igt" };
        let edits = edits.into_iter().map(|(at, length, text)| (at % example.len(), length, text)).collect();
        let text = crate::fixture::damaged(example, edits);
        crate::fuzzing::reader(extension, &text);
        crate::fuzzing::rewrite(&text);
    }
}

proptest! {
    #![proptest_config(crate::fixture::seeded(256))]
    #[test]
    fn a_damaged_example_has_spans_in_its_text(
        edits in prop::collection::vec((0..CAKE.len(), 0..8_usize, "[-=()#.\n\r\t 𠮷を3\u{304}\u{feff}]{0,3}"), 0..3),
    ) {
        let text = crate::fixture::damaged(CAKE, edits);
        for block in Igt::Plain.blocks(&text).map(|span| &text[span]) {
            prop_assert!(Igt::Plain.tokens(block).into_iter().all(|(span, _)| block.get(span).is_some()));
            prop_assert!(Igt::Plain.check(block).into_iter().all(|fault| block.get(fault.span).is_some()));
            if Igt::Plain.recognises(block) && let Ok(rewritten) = apply(block, "Rewrite") {
                prop_assert!(Igt::Plain.read(&rewritten).is_ok());
            }
        }
    }
}
