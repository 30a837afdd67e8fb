use std::sync::Arc;

use proptest::prelude::*;

use super::*;
use crate::fixture::actions::apply;
use crate::format::Format;
use crate::ide::{Document, actions};
use crate::sentence::{Class, GivenCase, Id, WordId};

const PAPER: &str = include_str!("../../../examples/paper.knp");
const REWRITE: &str = "Rewrite as pre-nominal";

fn example(index: usize) -> &'static str {
    &PAPER[Knp.blocks(PAPER).nth(index).unwrap()]
}

/// Each line up to its second field.
fn outline(block: &str) -> String {
    let short = |line: &str| line.split(' ').take(1 + usize::from(line.starts_with(['*', '+']))).collect();
    block.lines().skip(1).map(short).collect::<Vec<String>>().join(" ")
}

#[test]
fn rel_tags_give_cases() {
    let sentence = Format::detect(None, PAPER).read(example(0)).unwrap();
    assert_eq!((sentence.id, &*sentence.text), (Some("paper-2"), "私はケーキを3個食べた。"));
    let words = &sentence.words;
    assert_eq!(
        (words[WordId::new(0)].given_case, words[WordId::new(0)].head),
        (Some(GivenCase::Nominative), Some(WordId::new(6)))
    );
    assert_eq!(
        (&*words[WordId::new(6)].lemma, words[WordId::new(6)].reading.as_deref()),
        ("食べる", Some("タベタ"))
    );
}

#[test]
fn the_marks_of_the_notation_are_words_too() {
    let words = ["*", "+", "#", "@", "<", "EOS", " "]
        .map(|mark| format!("{mark} {mark} {mark} 特殊 1 記号 5 * 0 * 0\n"));
    let rel = r#"<rel type="=" target=">" sid="s" id="0"/>"#;
    let block = format!("* -1D\n+ -1D {rel}\n{}@ a a a 名詞 6 普通名詞 1 * 0 * 0\nEOS", words.concat());
    let sentence = Knp.read(&block).unwrap();
    assert_eq!((&*sentence.text, sentence.words[WordId::new(0)].class), ("*+#@<EOS ", Class::Symbol));
    assert_eq!(pointer::rels(rel).map(|rel| (rel.target, rel.id)).collect::<Vec<_>>(), [(">", "0")]);
}

#[test]
fn the_rewrite_renumbers_and_floating_undoes_it() {
    let saved = format!("\u{feff}{}", example(0).replace('\n', "\r\n \t\r\n").trim_end());
    for block in [example(0), &saved] {
        assert_eq!(apply(&apply(block, REWRITE).unwrap(), "Float").as_deref(), Ok(block));
    }
    let rewritten = apply(&apply(example(0), "Accept").unwrap(), REWRITE).unwrap();
    assert_eq!(
        outline(&rewritten),
        "*3D +3D 私 は *2D +2D 3 個 の *3D +3D ケーキ を *-1D +-1D 食べた 。 EOS"
    );
    assert!(rewritten.contains(r#"target="ケーキ" sid="paper-2" id="2""#), "{rewritten}");
    assert!(rewritten.contains("NIL <Anchor:6><Anchored>\n"), "{rewritten}");
}

#[test]
fn a_bracket_joins_the_word_that_now_follows_it() {
    let block = example(0).replace("\nケーキ ", "\n「 「 「 特殊 1 括弧始 3 * 0 * 0\nケーキ ");
    assert!(outline(&apply(&block, REWRITE).unwrap()).contains("*2D +2D 「 3 個 の *3D +3D ケーキ"));
}

#[test]
fn a_decision_is_cleared_without_a_trace() {
    for block in [example(0).into(), example(0).replace(" NIL", ""), example(0).replace("NIL", "\"a:<\" <b>")]
    {
        let decided = apply(&block, "Mark as not").unwrap();
        assert!(decided.contains("<Anchor:None>\n"));
        assert_eq!(apply(&decided, "Clear"), Ok(block));
    }
}

#[test]
fn other_sentences_follow_in_the_same_edit() {
    let pointing = |target: &str, id: usize| {
        let rel = format!(r#"+ 2D <rel type="=" target="{target}" sid="paper-15" id="{id}"/>"#);
        example(1).replacen("+ 2D", &rel, 1)
    };
    let mut text = [&pointing("メンバー", 0), example(7), &pointing("みんな", 1)].concat();
    let (document, at) = (Document::new(&text, None, Arc::default()), text.find("みんな みんな").unwrap());
    let action = actions::at(&document, at..at).into_iter().find(|action| action.title.starts_with(REWRITE));
    for edit in action.unwrap().edits.unwrap().into_iter().rev() {
        text.replace_range(edit.span, &edit.text);
    }
    assert_eq!(
        text,
        [pointing("メンバー", 1), apply(example(7), REWRITE).unwrap(), pointing("すべて", 0)].concat()
    );
}

#[test]
fn a_broken_line_costs_only_its_sentence() {
    for (good, bad, place) in [("* 3D", "* 9D", "9D"), ("+ 3D", "+ x", "+ x"), ("EOS\n", "", "。 。")] {
        let text = PAPER.replacen(good, bad, 1);
        let faults: Vec<_> = Knp.blocks(&text).flat_map(|span| Knp.check(&text[span])).collect();
        assert_eq!((faults.len(), Knp.blocks(&text).count()), (1, 8));
        assert!(text[faults[0].span.clone()].starts_with(place));
    }
}

proptest! {
    #![proptest_config(crate::fixture::seeded(256))]
    #[test]
    fn damage_never_panics_and_what_is_revised_reads(
        damage in prop::collection::vec((0..400usize, 0..30usize, "[*+#@<>\"\\\\ 12D\r\n\u{feff}]{0,3}"), 0..3),
        (word, before) in (0..8usize, 0..9usize),
    ) {
        let mut text = example(0).to_string();
        for (start, length, new) in damage {
            text.replace_range(text.floor_char_boundary(2 * start)..text.floor_char_boundary(2 * start + length), &new);
        }
        let blocks: Vec<_> = Knp.blocks(&text).map(|span| &text[span]).collect();
        prop_assert_eq!(&blocks.concat(), &text);
        for block in blocks {
            prop_assert!(Knp.tokens(block).is_sorted_by(|a, b| a.0.end <= b.0.start));
            prop_assert!(Knp.check(block).into_iter().all(|fault| block.get(fault.span).is_some()));
            let Ok(sentence) = Knp.read(block) else { continue };
            let mut revision = Revision::of(&sentence);
            revision.place(&[WordId::new(word)], WordId::new(before));
            if let Ok(revised) = Knp.revise(block, &revision) {
                prop_assert!(Knp.read(&revised).is_ok(), "{}", revised);
            }
        }
    }
}
