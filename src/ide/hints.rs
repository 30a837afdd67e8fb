//! Inlay hints: short verdicts after a word's form.

use super::{Document, Passage};
use crate::analysis::Analysis;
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
    hints.unwrap_or_default()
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
    fn english_is_off_by_default() {
        assert_eq!(shown("象-は 鼻-が 長い/a", &Hints::default()), ["type 2: は stands for の"]);
        assert_eq!(shown("象-を 見る/v", &Hints { english: true, ..Hints::default() }), ["an elephant"]);
    }
}
