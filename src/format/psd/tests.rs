use proptest::prelude::*;

use super::*;
use crate::format::Format;
use crate::format::limits::LIMIT_EXCEEDED;
use crate::sentence::{Decision, GivenCase, Id, WordId};

const CAKE: &str = "\
( (IP-MAT (PP (NP (PRO 私))
              (P は))
          (NP-SBJ *)
          (PP (NP (N ケーキ))
              (P を))
          (NP-OB1 *を*)
          (NP;*OB1* (NUMCLP (NUM 3)
                            (CL 個)))
          (VB 食べ)
          (AXD た))
  (ID 1))
";

fn summary(block: &str) -> Vec<String> {
    let describe = |word: &crate::sentence::Word| {
        let crate::sentence::Word {
            form,
            lemma,
            upos,
            xpos,
            class,
            head,
            relation,
            given_case,
            starts_phrase,
            ..
        } = word;
        format!("{form} {lemma} {upos} {xpos} {class:?} {head:?} {relation} {given_case:?} {starts_phrase:?}")
    };
    Psd.read(block).unwrap().words.iter().map(describe).collect()
}

#[test]
fn roles_give_cases_and_null_elements_are_no_words() {
    let newer = "(IP-MAT (PP-SBJ (NP (PRO 私)) (P-OPTR は)) (PP-OB1 (NP (N ケーキ)) (P-ROLE を))
        (NP;*OB1* (NUMCLP (NUM 3) (CL 個))) (VB 食べ) (AXD た))";
    assert_eq!(summary(CAKE), summary(newer));
    let sentence = Psd.read(CAKE).unwrap();
    assert_eq!((sentence.id, &*sentence.text), (Some("1"), "私はケーキを3個食べた"));
    let words = &sentence.words;
    assert_eq!(
        [words[WordId::new(0)].given_case, words[WordId::new(2)].given_case],
        [Some(GivenCase::Nominative), Some(GivenCase::Accusative)]
    );
    assert_eq!(
        words.iter().map(|word| word.relation).collect::<Vec<_>>().join(" "),
        "nsubj case obj case nummod obl root aux"
    );
}

#[test]
fn marks_are_decisions_and_nothing_else() {
    for (mark, decision) in [
        (";*OB1*", Some(Decision::Anchor(WordId::new(2)))),
        (";*SBJ*", Some(Decision::Anchor(WordId::new(0)))),
        (";*を*", Some(Decision::Anchor(WordId::new(2)))),
        (";*OB2*", Some(Decision::NotAnchored)),
        (";*W99*", Some(Decision::Dangling)),
        (";*", None),
    ] {
        let block = CAKE.replace(";*OB1*", mark);
        assert_eq!(Psd.read(&block).unwrap().words[WordId::new(5)].decision, decision, "{mark}");
        assert_eq!(summary(&block), summary(&CAKE.replace(";*OB1*", "")));
    }
}

#[test]
fn a_mark_reaches_a_shared_subject_and_the_head_of_a_relative_clause() {
    let decision = |block: &str| Psd.read(block).unwrap().words.iter().find_map(|word| word.decision);
    let shared = "(IP-MAT (NP-SBJ (N 客)) (IP-ADV (NP;*SBJ* (Q 皆)) (VB 来) (P て)) (VB 飲む))";
    assert_eq!(decision(shared), Some(Decision::Anchor(WordId::new(0))));
    assert_eq!(decision(&shared.replace("IP-ADV", "IP-ADV (NP-SBJ *pro*)")), Some(Decision::NotAnchored));
    assert_eq!(
        decision("(NP (IP-REL (NP-SBJ *T*) (NP;*SBJ* (Q 沢山)) (VB ある)) (N 本))"),
        Some(Decision::Anchor(WordId::new(2)))
    );
    assert_eq!(decision(&shared.replace("Q 皆", "WPRO 誰")), None);
}

#[test]
fn lemmas_come_from_the_form_and_what_follows() {
    for (form, next, expected) in [
        ("食べ", "た", "食べる 食ぶ"),
        ("書い", "た", "書く 書いる"),
        ("泳い", "だ", "泳ぐ"),
        ("買っ", "た", "買る 買う 買つ"),
        ("読ま", "ない", "読む 読まる"),
        ("起き", "た", "起きる 起く"),
        ("見", "た", "見る"),
        ("し", "た", "する"),
    ] {
        assert_eq!(lemma::candidates(form, "VB", "動詞-一般", next).join(" "), expected);
    }
}

#[test]
fn an_unbalanced_bracket_costs_its_own_tree_and_is_found_by_the_indentation() {
    for (broken, line) in [("(N ケーキ)", "(NP"), ("(N ケーキ)))", ")")] {
        let text = CAKE.replace("(N ケーキ))", broken) + CAKE;
        let blocks: Vec<_> = Psd.blocks(&text).map(|span| Psd.read(&text[span])).collect();
        let fault = &blocks[0].as_ref().unwrap_err()[0];
        assert_eq!((&text[fault.span.clone()], text[..fault.span.start].lines().count()), (line, 4));
        assert!(blocks[1].is_ok());
        let brackets = syntax::Brackets::parse(&text).unwrap();
        assert_eq!(
            brackets.nodes.iter().rfind(|node| node.parent.is_none()).unwrap().span.len(),
            CAKE.len() - 1
        );
    }
}

#[test]
fn comments_are_passed_over() {
    let noted = CAKE.replace("(P は))", "(P は)) ; (a topic") + ";; 注 (\n/* a\n b) */\n\u{3000}\n";
    assert_eq!(summary(&noted), summary(CAKE));
}

#[test]
fn depth_is_limited() {
    let nested = |depth| format!("{}本{}", "(N ".repeat(depth), ")".repeat(depth));
    assert!(Psd.read(&nested(1_000)).is_ok());
    assert_eq!(Psd.read(&nested(1_001)).unwrap_err()[0].code, LIMIT_EXCEEDED);
}

#[test]
fn files_read_as_people_save_them() {
    let text = format!("\n \t\n\u{feff}{}\t\r\n\n\u{feff}{}", CAKE.replace('\n', "\r\n"), CAKE.trim_end());
    assert_eq!(Format::detect(None, &text), Format::Other(&Psd));
    let sentences: Vec<_> = Psd.blocks(&text).map(|span| summary(&text[span])).collect();
    assert_eq!(sentences, [Vec::new(), summary(CAKE), summary(CAKE)]);
    assert!(!Psd.recognises("(1) watashi-wa (kēki-wo) tabeta"));
}

mod actions {
    use super::CAKE;
    use crate::fixture::actions::apply;

    const PRENOMINAL: &str = "\
( (IP-MAT (PP (NP (PRO 私))
              (P は))
          (NP-SBJ *)
          (PP (NP (PP;*;*HOST*;*MOVED* (NP (NUMCLP (NUM 3)
                                                   (CL 個)))
                                       (P の))
                  (N ケーキ))
              (P を))
          (NP-OB1 *を*)
          (VB 食べ)
          (AXD た))
  (ID 1))
";

    #[test]
    fn the_rewrite_keeps_the_layout_and_floating_undoes_it() {
        let on_one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        for saved in [str::to_string, |text: &str| text.replace('\n', "\r\n"), on_one_line] {
            assert_eq!(apply(&saved(CAKE), "Rewrite as pre-nominal"), Ok(saved(PRENOMINAL)));
            assert_eq!(apply(&saved(PRENOMINAL), "Float"), Ok(saved(CAKE)));
        }
        let with_comma = CAKE.replace("(VB", "(PU 、)\n          (VB");
        assert_eq!(apply(&with_comma, "Rewrite as pre-nominal"), Ok(PRENOMINAL.into()));
    }

    #[test]
    fn a_decision_changes_one_label() {
        let block = CAKE.replace("(NP-SBJ *)", "(NP-SBJ *) (PP (NP (N 店)) (P で))");
        let unmarked = block.replace(";*OB1*", "");
        assert_eq!(apply(&block, "Clear the decision"), Ok(unmarked.clone()));
        for (title, mark) in [
            ("Accept", "*OB1*"),
            ("Anchor to 私", "*SBJ*"),
            ("Anchor to 店", "*W3*"),
            ("Mark as not", "*NONE*"),
        ] {
            assert_eq!(apply(&unmarked, title), Ok(block.replace("*OB1*", mark)));
        }
    }

    #[test]
    fn a_mark_does_not_make_alone_pre_nominal() {
        let alone = "(IP-MAT (PP-SBJ (NP (PRO 彼)) (P は)) (NP;*SBJ* (NUMCLP (NUM 一) (CL 人))) (VB 立つ))";
        assert!(apply(alone, "Rewrite as pre-nominal").unwrap_err().contains("alone"));
    }

    #[test]
    fn a_phrase_that_a_trace_refers_to_stays() {
        let reason = apply(&CAKE.replace("NP;", "NP-1;"), "Rewrite as pre-nominal").unwrap_err();
        assert!(reason.contains("trace"), "{reason}");
    }
}

proptest! {
    #![proptest_config(crate::fixture::seeded(512))]
    #[test]
    fn a_damaged_tree_has_spans_in_its_text(edits in prop::collection::vec((0..CAKE.len(), 0..12_usize, "([()*;\n\r\0 𠮷\u{feff}-]|\\(PU 、\\)|;\\*W2\\*){0,3}"), 0..3)) {
        let text = crate::fixture::damaged(CAKE, edits);
        for block in Psd.blocks(&text).map(|span| &text[span]) {
            prop_assert!(Psd.tokens(block).into_iter().all(|(span, _)| block.get(span).is_some()));
            prop_assert!(Psd.check(block).into_iter().all(|fault| block.get(fault.span).is_some()));
            if Psd.recognises(block) && Psd.read(block).is_ok() {
                for title in ["Rewrite", "Mark as not"] {
                    let revised = crate::fixture::actions::apply(block, title);
                    prop_assert!(revised.iter().all(|text| Psd.read(text).is_ok()));
                }
            }
        }
    }
}
