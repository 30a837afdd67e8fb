//! Moves the quantifiers of a whole file.

use anyhow::Result;

use super::{Analysed, Block, Input, Located, each_block};
use crate::format::{Fault, Renumbering};
use crate::japanese::quantifier::actions::float;
use crate::japanese::quantifier::actions::prenominal::{self, Rewrite};
use crate::japanese::quantifier::{Confidence, Quantifier};
use crate::sentence::Revision;

#[derive(Debug, Clone, Copy)]
pub enum Direction {
    /// With the least confidence at which an unreviewed quantifier moves.
    Prenominal(Confidence),
    /// Back again.
    Floating,
}

#[derive(Debug, Default)]
pub struct Totals {
    pub moved: usize,
    pub left: usize,
}

/// Why something stays as it is.
pub enum Remark<'a> {
    Skipped(&'a [Fault]),
    Left(&'a str),
}

/// `write` gets every block in order: its old text and its new.
pub fn file(
    input: &Input,
    direction: Direction,
    mut remark: impl FnMut(&Located, Remark),
    mut write: impl FnMut(&str, &str) -> Result<()>,
) -> Result<Totals> {
    let (mut totals, mut held, mut held_format) = (Totals::default(), Vec::new(), None);
    each_block(
        input,
        |located| rewrite_block(direction, &located.block),
        |located, rewritten| {
            let rewritten =
                rewritten.inspect_err(|faults| remark(located, Remark::Skipped(faults))).unwrap_or_default();
            rewritten.left.iter().for_each(|reason| remark(located, Remark::Left(reason)));
            totals.moved += rewritten.moved;
            totals.left += rewritten.left.len();
            let old = located.exact_text()?;
            if !located.block.format.has_references() {
                return write(old, rewritten.text.as_deref().unwrap_or(old));
            }
            held_format.get_or_insert_with(|| located.block.format.clone());
            held.push(Held { old: old.into(), rewritten });
            Ok(())
        },
    )?;
    let blocks: Vec<_> = held.iter().map(|block| (block.text(), &*block.rewritten.renumberings)).collect();
    for (index, text) in held_format.map(|format| format.follow(&blocks)).unwrap_or_default() {
        held[index].rewritten.text = Some(text);
    }
    held.iter().try_for_each(|block| write(&block.old, block.text()))?;
    Ok(totals)
}

#[derive(Default)]
struct Rewritten {
    /// `None` if nothing changed.
    text: Option<String>,
    moved: usize,
    /// Why each of the others stays where it is.
    left: Vec<String>,
    renumberings: Vec<Renumbering>,
}

/// A block that waits for the end of the file, since it may point into a later one.
struct Held {
    old: String,
    rewritten: Rewritten,
}

impl Held {
    fn text(&self) -> &str {
        self.rewritten.text.as_deref().unwrap_or(&self.old)
    }
}

/// Moves one quantifier at a time, reading the sentence anew after each.
fn rewrite_block(direction: Direction, original: &Block) -> Result<Rewritten, Vec<Fault>> {
    let mut rewritten = Rewritten::default();
    let mut budget = None;
    loop {
        let block = Block { text: rewritten.text.as_deref().unwrap_or(&original.text).into(), ..*original };
        rewritten.left.clear();
        let next = block.analyse(|analysis| {
            let within_budget = rewritten.moved < *budget.get_or_insert(analysis.quantifiers().count());
            within_budget.then(|| move_one(direction, &block, analysis, &mut rewritten.left)).flatten()
        })?;
        let Some((text, renumbering)) = next else { return Ok(rewritten) };
        rewritten.text = Some(text);
        rewritten.renumberings.extend(renumbering);
        rewritten.moved += 1;
    }
}

fn move_one(
    direction: Direction,
    block: &Block,
    analysis: &Analysed,
    left: &mut Vec<String>,
) -> Option<(String, Option<Renumbering>)> {
    analysis.quantifiers().find_map(|(context, quantifier)| {
        let revision = match direction {
            Direction::Floating => float::rewrite(context, quantifier)
                .filter(|_| context.sentence.words[quantifier.head].anchored)?,
            Direction::Prenominal(least) => prenominal::rewrite(context, quantifier)?
                .and_then(|rewrite| trusted(rewrite, quantifier, least)),
        };
        let text = revision.and_then(|revision| {
            let text = block.format.revise(&block.text, &revision)?;
            Ok((text, block.format.renumbering(&block.text, &revision)))
        });
        text.map_err(|reason| left.push(format!("{} stays: {reason}", context.content(quantifier.phrase))))
            .ok()
    })
}

/// A review settles the anchor, and says nothing of how the move reads.
fn trusted(rewrite: Rewrite, quantifier: &Quantifier, least: Confidence) -> Result<Revision, String> {
    let doubt = quantifier.confidence.filter(|&confidence| confidence < least && !quantifier.is_reviewed());
    match (rewrite.warning, doubt) {
        (Some(warning), _) => Err(warning),
        (None, Some(doubt)) => {
            Err(format!("its anchor is only {doubt}; review it, or pass --confidence {doubt}"))
        }
        (None, None) => Ok(rewrite.revision),
    }
}
