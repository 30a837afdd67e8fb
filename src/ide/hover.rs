//! What to show for the word under the cursor.

use super::{Document, glossary, text_tree};
use crate::engine::Block;
use crate::format::conllu::Table;
use crate::language::card::Card;
use crate::sentence::Span;

const RULE: &str = "\n\n---\n\n";

pub struct Hover {
    pub span: Span,
    pub markdown: String,
    pub plain: String,
}

impl Hover {
    fn of(span: Span, cards: &[Card]) -> Hover {
        let joined = |show: fn(&Card) -> String, rule| cards.iter().map(show).collect::<Vec<_>>().join(rule);
        Hover {
            span,
            markdown: joined(Card::markdown, RULE),
            plain: joined(|card| card.terminal(false), "\n"),
        }
    }
}

pub fn at(document: &Document, offset: usize) -> Option<Hover> {
    let block = document.block_at(offset);
    match (glossary::at(&block, offset), of_word(&block, offset)) {
        (Some((span, card)), analyses) => {
            let cards: Vec<_> =
                [card].into_iter().chain(analyses.into_iter().flat_map(|(_, cards)| cards)).collect();
            Some(Hover::of(span, &cards))
        }
        (None, Some((span, cards))) => Some(Hover::of(span, &cards)),
        (None, None) => tree(&block, offset),
    }
}

fn tree(block: &Block, offset: usize) -> Option<Hover> {
    let columns = block.columns()?;
    let (line, _) = Table::new(&block.text, columns).comment("text")?;
    let span = Some(block.absolute(&line.span())).filter(|span| (span.start..=span.end).contains(&offset))?;
    let drawing = block.analyse(text_tree::draw).ok().filter(|drawing| !drawing.is_empty())?;
    Some(Hover { span, markdown: fenced(&drawing), plain: drawing })
}

/// The fence is longer than any run of backticks inside it.
fn fenced(lines: &str) -> String {
    let longest = lines.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}text\n{lines}{fence}")
}

fn of_word(block: &Block, offset: usize) -> Option<(Span, Vec<Card>)> {
    block.at_word(offset, |analysis, word| {
        let cards = analysis.ask(|analysis| analysis.explanation(word));
        let word = &analysis.sentence.words[word];
        let on_form = block.absolute(&word.span).contains(&offset);
        (!cards.is_empty()).then(|| (block.absolute(if on_form { &word.span } else { &word.extent }), cards))
    })
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use insta::assert_snapshot;

    use super::*;
    use crate::fixture::conllu;

    fn hover(notation: &str, form: &str) -> String {
        let text = conllu(notation);
        let offset = text.find(&format!("\t{form}\t")).unwrap() + 1;
        at(&Document::new(&text, None, Arc::default()), offset)
            .map_or_else(String::new, |hover| hover.markdown)
    }

    const CAKE: &str = "私/r-は ケーキ-を 3-個 食べ:食べる/v-た-。";

    #[test]
    fn on_a_floating_quantifier() {
        assert_snapshot!(hover(CAKE, "個"));
    }

    #[test]
    fn the_text_shows_the_tree_in_a_fence_that_no_word_closes() {
        let (document, offset) = crate::ide::cell::cursor("# text = $0```\n1 ``` _ SYM _ _ 0 root _ _");
        assert_eq!(at(&document, offset).unwrap().markdown, "````text\n─ 1 ```  SYM   root\n````");
    }

    #[test]
    fn on_a_noun() {
        assert_snapshot!(hover("はさみ-を 2-丁 買う/v", "はさみ"));
    }

    #[test]
    fn on_an_unknown_noun() {
        assert_snapshot!(hover("ヌポゲラ-を 買う/v", "ヌポゲラ"));
    }

    #[test]
    fn on_a_double_subject() {
        assert_snapshot!(hover("象-は 鼻-が 長い/a", "は"));
    }

    #[test]
    fn on_a_chinese_phrase_in_plain_text() {
        let text = "他带来了大约五十多刀纸。";
        assert_snapshot!(
            at(&Document::new(text, None, Arc::default()), text.find('刀').unwrap()).unwrap().markdown
        );
    }

    #[test]
    fn the_anchor_shows_its_quantifier_and_a_particle_nothing() {
        assert!(hover(CAKE, "ケーキ").contains(&hover(CAKE, "3")));
        assert_eq!(hover(CAKE, "を"), "");
    }
}
