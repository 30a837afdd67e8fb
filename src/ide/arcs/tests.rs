use super::*;
use crate::fixture::{conllu, with_analysed_block};
use crate::language::Rules;
use crate::sentence::Sentence;

const CAKE: &str = "私/r-は ケーキ-を 3-個 食べ:食べる/v-た-。";

fn draw(block: &str) -> String {
    with_analysed_block(block, Rules::Paper, |analysis| svg(analysis, |word| word.index() + 2))
}

fn decided(decision: &str) -> String {
    draw(&conllu(CAKE).replace("\tobl\t_\t", &format!("\tobl\t_\tAnchor={decision}|")))
}

/// Skips the reader, which would refuse some of these trees.
fn draw_heads(count: usize, head: impl Fn(usize) -> Option<usize>) -> String {
    let word = |index| Word {
        form: "a".into(),
        head: head(index).map(WordId::new),
        relation: "dep",
        ..Word::default()
    };
    let sentence = Sentence { words: (0..count).map(word).collect(), ..Sentence::default() };
    svg(&Analysed::of(&sentence, None, &Default::default()), WordId::index)
}

#[test]
fn it_shows_words_relations_and_candidates() {
    let svg = draw(&conllu(CAKE));
    for part in [
        r#"<g class="word" data-line="4"><rect class="anchor""#,
        ">3 NOUN<",
        ">nsubj<",
        ">root<",
        ">3 · sure<",
        "<title>3個 → ケーキ: accusative +2, on the left +1</title>",
        "<title>3個 → 私: blocked: a pronoun with no collectiviser</title>",
        "stroke-dasharray",
    ] {
        assert!(svg.contains(part), "no {part} in {svg}");
    }
    assert!(!svg.contains("style") && !svg.contains(" id="));
}

#[test]
fn a_decision_overrides_the_algorithm() {
    assert!(decided("3").contains(">3 · reviewed<"));
    assert!(decided("1").contains(">reviewed<") && decided("1").contains("candidate rival"));
    assert!(decided("None").contains(">none · reviewed<") && !decided("None").contains("chosen"));
}

#[test]
fn corpus_text_stays_text() {
    let svg = draw(&conllu(CAKE).replace("ケーキ", "<img src=\"x\">&\u{1b}\u{ffff}").replace("nsubj", "<b>"));
    assert!(svg.contains(r">&lt;img src=&quot;x&quot;&gt;&amp;\u{1b}\u{ffff}<"));
    assert!(!svg.contains("<img") && !svg.contains("<b>") && !svg.contains('\u{1b}'));
}

#[test]
fn any_tree_is_drawn() {
    assert!(draw_heads(0, |_| None).ends_with("</svg>"));
    assert_eq!(draw_heads(3, |word| Some((word + 1) % 3)).matches(">dep<").count(), 3);
    assert_eq!(draw_heads(3, |word| [Some(0), Some(9), None][word]).matches(">dep<").count(), 0);
}

#[test]
fn the_size_grows_with_the_words_alone() {
    assert!(draw_heads(5000, |word| (word > 0).then_some(0)).len() < 5000 * 400);
}
