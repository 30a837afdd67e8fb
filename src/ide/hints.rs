//! Inlay hints: short verdicts after a word's form, and the head's word after HEAD.

use rustc_hash::FxHashMap;

use super::Document;
use crate::engine::Block;
use crate::format::conllu::{Column, Table};
use crate::language::card::printable;
use crate::sentence::{Span, WordId};

#[derive(Debug, PartialEq)]
pub struct Hint {
    pub offset: usize,
    pub label: String,
}

pub fn in_span(document: &Document, span: &Span) -> Vec<Hint> {
    let hints = document.indices_in(span).flat_map(|index| of_block(&document.block(index)));
    hints.filter(|hint| (span.start..=span.end).contains(&hint.offset)).collect()
}

fn of_block(block: &Block) -> Vec<Hint> {
    let hints = block.analyse(|analysis| {
        let hint = |(word, label): (WordId, String)| Hint {
            offset: block.start + analysis.sentence.words[word].span.end,
            label,
        };
        let mut labels = analysis.ask(|analysis| analysis.hints(&block.project.settings.hints));
        labels.sort_by_key(|&(word, _)| word);
        labels.into_iter().map(hint).collect()
    });
    let mut hints: Vec<_> = hints.unwrap_or_default();
    if block.project.settings.hints.heads {
        hints.extend(heads(block));
        hints.sort_by_key(|hint| hint.offset);
    }
    hints
}

/// From the rows as they stand, so that the hints stay while a line is half typed.
fn heads(block: &Block) -> Vec<Hint> {
    let Some(columns) = block.columns() else { return Vec::new() };
    let table = Table::new(&block.text, columns);
    let forms: FxHashMap<_, _> =
        table.words().map(|row| (row.get(Column::Id), row.get(Column::Form))).collect();
    let hints = table.words().filter_map(|row| {
        let form = forms.get(row.get(Column::Head)).filter(|form| !form.is_empty())?;
        Some(Hint { offset: block.start + row.span(Column::Head).end, label: printable(form) })
    });
    hints.collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixture::with_analysis;
    use crate::language::{Analysis, Hints, Rules};

    fn shown(notation: &str, wanted: &Hints) -> Vec<String> {
        with_analysis(notation, Rules::Extended, |analysis| {
            analysis.hints(wanted).into_iter().map(|(_, label)| label).collect()
        })
    }

    #[test]
    fn a_quantifier_shows_its_anchor_and_score() {
        assert_eq!(shown("ケーキ-を 3-個 食べる/v", &Hints::default()), ["→ ケーキ 26"]);
    }

    #[test]
    fn a_head_shows_its_word_in_a_broken_sentence_too() {
        let (document, offset) =
            crate::ide::cell::cursor("1 I I PRON _ _ 2$0 nsubj _ _\n2 ran run VERB _ _ 0 root _ _\n3 far");
        assert_eq!(in_span(&document, &(0..99)), [Hint { offset, label: "ran".into() }]);
    }

    #[test]
    fn english_is_off_by_default() {
        assert_eq!(shown("象-は 鼻-が 長い/a", &Hints::default()), ["type 2: は stands for の"]);
        assert_eq!(shown("象-を 見る/v", &Hints { english: true, ..Hints::default() }), ["an elephant"]);
    }
}
