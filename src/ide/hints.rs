//! Inlay hints: short verdicts after a word's form, and the head's word after HEAD.

use rustc_hash::FxHashMap;

use super::card::printable;
use super::{Document, Passage};
use crate::analysis::Analysis;
use crate::format::conllu::{Column, Table};
use crate::sentence::Span;
use crate::settings::Hints;

#[derive(Debug, PartialEq)]
pub struct Hint {
    pub offset: usize,
    pub label: String,
}

pub fn in_span(document: &Document, span: &Span) -> Vec<Hint> {
    let hints = document.blocks_in(span).flat_map(|index| of_passage(&document.passage(index)));
    hints.filter(|hint| (span.start..=span.end).contains(&hint.offset)).collect()
}

fn of_passage(passage: &Passage) -> Vec<Hint> {
    let hints = passage.analyse(|analysis| {
        let hint = |(word, label): (usize, String)| Hint {
            offset: passage.start + analysis.context.sentence.words[word].span.end,
            label,
        };
        labels(analysis, &passage.project.settings.hints).into_iter().map(hint).collect()
    });
    let mut hints: Vec<_> = hints.unwrap_or_default();
    if passage.project.settings.hints.heads {
        hints.extend(heads(passage));
        hints.sort_by_key(|hint| hint.offset);
    }
    hints
}

/// From the rows as they stand, so that the hints stay while a line is half typed.
fn heads(passage: &Passage) -> Vec<Hint> {
    let Some(columns) = passage.columns() else { return Vec::new() };
    let table = Table::new(&passage.text, columns);
    let forms: FxHashMap<_, _> =
        table.words().map(|row| (row.get(Column::Id), row.get(Column::Form))).collect();
    let hints = table.words().filter_map(|row| {
        let form = forms.get(row.get(Column::Head)).filter(|form| !form.is_empty())?;
        Some(Hint { offset: passage.start + row.span(Column::Head).end, label: printable(form) })
    });
    hints.collect()
}

fn labels(analysis: &Analysis, wanted: &Hints) -> Vec<(usize, String)> {
    let context = &analysis.context;
    let mut labels = Vec::new();
    if wanted.anchors {
        let floating = analysis.quantifiers.iter().filter(|quantifier| quantifier.adjunct);
        labels.extend(floating.filter_map(|quantifier| {
            let label = match quantifier.anchor() {
                Some(anchor) if quantifier.is_reviewed() => format!("→ {} ✓", context.name(anchor)),
                Some(anchor) => {
                    format!("→ {} {}", context.name(anchor), quantifier.candidate(anchor)?.score())
                }
                None => quantifier.is_reviewed().then(|| "not anchored ✓".into())?,
            };
            Some((quantifier.head, label))
        }));
    }
    if wanted.double_subjects {
        labels.extend(analysis.double_subjects.iter().map(|found| {
            (
                context.phrases[found.wa].head,
                format!("type {}: {}", found.variant.number(), found.variant.explain()),
            )
        }));
    }
    if wanted.english {
        labels.extend(
            analysis.noun_phrases.iter().filter_map(|found| Some((found.head, found.english.clone()?))),
        );
    }
    labels.sort_by_key(|&(word, _)| word);
    labels
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixture::with_analysis;
    use crate::settings::Rules;

    fn shown(notation: &str, wanted: &Hints) -> Vec<String> {
        with_analysis(notation, Rules::Extended, |analysis| {
            labels(analysis, wanted).into_iter().map(|(_, label)| label).collect()
        })
    }

    #[test]
    fn a_quantifier_shows_its_anchor_and_score() {
        assert_eq!(shown("ケーキ-を 3-個 食べる/v", &Hints::default()), ["→ ケーキ 6"]);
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
