//! Stepping through the undecided quantifiers, and settling them.

use super::undecided::Undecided;
use super::{Document, actions};
use crate::format::TextEdit;
use crate::japanese::Analysis;
use crate::japanese::quantifier::Quantifier;
use crate::japanese::quantifier::actions::{prenominal, review};
use crate::sentence::{Decision, IdRange, Revision, Span, WordId};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Accept,
    Reject,
    Clear,
    Rewrite,
}

const NOTHING_TO_SETTLE: &str = "this sentence has no floating quantifier that this applies to";

/// The document's undecided quantifiers, with spans in the file, and how many are reviewed.
pub fn queue(document: &Document) -> (Vec<Undecided>, usize) {
    let (mut queue, mut reviewed) = (Vec::new(), 0);
    for (start, summary) in document.summaries() {
        queue.extend(
            summary.undecided.iter().map(|item| Undecided {
                span: start + item.span.start..start + item.span.end,
                ..item.clone()
            }),
        );
        reviewed += summary.reviewed;
    }
    (queue, reviewed)
}

/// For each sentence with something to decide: where it starts, and what to say there.
pub fn lenses(document: &Document) -> Vec<(usize, String)> {
    let describe = |item: &Undecided| match &item.proposal {
        Some(proposal) => format!("{} → {} ({})", item.quantifier, proposal.anchor, proposal.confidence),
        None => format!("{} (no anchor)", item.quantifier),
    };
    let pending = document.summaries().filter(|(_, summary)| !summary.undecided.is_empty());
    // VS Code draws $(name) in a title as an icon.
    pending
        .map(|(start, summary)| {
            (
                start,
                format!(
                    "To decide: {}",
                    summary.undecided.iter().map(describe).collect::<Vec<_>>().join(" · ")
                )
                .replace("$(", "$\u{200b}("),
            )
        })
        .collect()
}

/// The quantifier at the cursor and its anchor; the flag marks the anchor's words.
pub fn highlights(document: &Document, offset: usize) -> Option<Vec<(Span, bool)>> {
    let block = document.block_at(offset);
    block.at_word(offset, |analysis, word| {
        let span = |word: WordId| block.absolute(&analysis.sentence.words[word].span);
        let pair = |quantifier: &Quantifier| {
            let own = quantifier.expression.words.ids().map(|word| (span(word), false));
            own.chain(quantifier.anchor().map(|anchor| (span(anchor), true))).collect::<Vec<_>>()
        };
        Some(analysis.japanese()?.quantifiers_touching(word).flat_map(pair).collect::<Vec<_>>())
            .filter(|spans| !spans.is_empty())
    })
}

/// The edits for the quantifier at the cursor, or else the nearest one that the verdict applies to.
pub fn settle(document: &Document, offset: usize, verdict: Verdict) -> Result<Vec<TextEdit>, String> {
    let block = document.block_at(offset);
    let revision = block.analyse(|analysis| {
        let sentence = analysis.sentence;
        let analysis = analysis.japanese().ok_or(NOTHING_TO_SETTLE)?;
        let offset = offset - block.start;
        let at_cursor = sentence
            .word_at(offset)
            .and_then(|word| analysis.quantifier_at(word))
            .filter(|quantifier| quantifier.adjunct);
        if let Some(quantifier) = at_cursor {
            return revise(analysis, quantifier, verdict).ok_or_else(|| {
                format!(
                    "{} has no {}",
                    analysis.context.content(quantifier.phrase),
                    if verdict == Verdict::Clear { "decision" } else { "anchor" }
                )
            })?;
        }
        let open = analysis.quantifiers.iter().filter(|quantifier| {
            quantifier.is_undecided()
                || (quantifier.is_reviewed() && matches!(verdict, Verdict::Clear | Verdict::Rewrite))
        });
        let revisions = open.filter_map(|quantifier| {
            Some((
                sentence.words[quantifier.head].span.start.abs_diff(offset),
                revise(analysis, quantifier, verdict)?,
            ))
        });
        revisions.min_by_key(|(distance, _)| *distance).ok_or(NOTHING_TO_SETTLE)?.1
    });
    actions::edits_for(document, &block, &revision.map_err(|_| "this sentence has a broken line")??)
}

fn revise(
    analysis: &Analysis,
    quantifier: &Quantifier,
    verdict: Verdict,
) -> Option<Result<Revision, String>> {
    let decision = match verdict {
        Verdict::Rewrite => {
            return Some(prenominal::rewrite(&analysis.context, quantifier)?.map(|rewrite| rewrite.revision));
        }
        // To accept that nothing is an anchor is a decision too.
        Verdict::Accept => Some(quantifier.anchor().map_or(Decision::NotAnchored, Decision::Anchor)),
        Verdict::Reject => Some(Decision::NotAnchored),
        Verdict::Clear => quantifier.decision.map(|_| None)?,
    };
    Some(Ok(review::decide(&analysis.context, quantifier, decision)))
}
