//! `ikari rewrite`

use std::io::Write;

use anyhow::Result;
use similar::DiffTag;

use super::input::{Input, Inputs};
use super::output::{self, Replacement};
use super::stream::each_block;
use super::{Status, notice};
use crate::action::{float, prenominal};
use crate::analysis::Analysis;
use crate::analysis::quantifier::Confidence;
use crate::format::{Fault, Renumbering};
use crate::ide::Passage;

#[derive(clap::Args)]
pub struct Arguments {
    /// Replace each file, atomically, instead of printing it
    #[arg(long, conflicts_with = "diff")]
    in_place: bool,
    /// Print a unified diff instead of the whole file
    #[arg(long)]
    diff: bool,
    /// The other way: float the quantifiers that are marked Anchored=Yes
    #[arg(long)]
    float: bool,
    /// The least confidence at which an unreviewed quantifier is moved
    #[arg(long, value_enum, default_value_t = Confidence::Sure)]
    confidence: Confidence,
    #[command(flatten)]
    inputs: Inputs,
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
    line: usize,
    old: String,
    rewritten: Rewritten,
}

impl Held {
    fn text(&self) -> &str {
        self.rewritten.text.as_deref().unwrap_or(&self.old)
    }
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    arguments.inputs.for_each(|input| rewrite_file(arguments, input))
}

fn rewrite_file(arguments: &Arguments, input: &Input) -> Result<Status> {
    let mut replacement = arguments.in_place.then(|| Replacement::of(input)).transpose()?;
    let mut out = output::stdout();
    let (mut moved, mut left, mut added_lines) = (0, 0, 0);
    let mut header = Some(format!("--- {0}\n+++ {0}\n", input.name));
    let mut write = |line: usize, old: &str, new: &str| -> Result<()> {
        match &mut replacement {
            Some(replacement) => replacement.write(new)?,
            None if !arguments.diff => out.write_all(new.as_bytes())?,
            None if old == new => {}
            None => write!(
                out,
                "{}{}",
                header.take().unwrap_or_default(),
                hunk(line, old, new, &mut added_lines)
            )?,
        }
        Ok(())
    };
    let (mut held, mut held_format) = (Vec::new(), None);
    each_block(
        input,
        |block| rewrite_block(arguments, &block.passage),
        |block, rewritten| {
            let rewritten = rewritten.inspect_err(|faults| block.report_skipped(faults)).unwrap_or_default();
            rewritten
                .left
                .iter()
                .for_each(|reason| notice(&format!("{}:{}: {reason}", block.file, block.line)));
            (moved, left) = (moved + rewritten.moved, left + rewritten.left.len());
            let old = block.exact_text()?;
            if !block.passage.format.has_references() {
                return write(block.line, old, rewritten.text.as_deref().unwrap_or(old));
            }
            held_format.get_or_insert_with(|| block.passage.format.clone());
            held.push(Held { line: block.line, old: old.into(), rewritten });
            Ok(())
        },
    )?;
    let blocks: Vec<_> = held.iter().map(|block| (block.text(), &*block.rewritten.renumberings)).collect();
    for (index, text) in held_format.map(|format| format.follow(&blocks)).unwrap_or_default() {
        held[index].rewritten.text = Some(text);
    }
    held.iter().try_for_each(|block| write(block.line, &block.old, block.text()))?;
    out.flush()?;
    replacement.filter(|_| moved > 0).map(Replacement::commit).transpose()?;
    notice(&format!("{}: {} moved, {left} left in place", input.name, output::count(moved, "quantifier")));
    Ok(Status::Done)
}

/// Moves one quantifier at a time, reading the sentence anew after each.
fn rewrite_block(arguments: &Arguments, original: &Passage) -> Result<Rewritten, Vec<Fault>> {
    let mut rewritten = Rewritten::default();
    let mut budget = None;
    loop {
        let passage =
            Passage { text: rewritten.text.as_deref().unwrap_or(&original.text).into(), ..*original };
        rewritten.left.clear();
        let next = passage.analyse(|analysis| {
            let within_budget = rewritten.moved < *budget.get_or_insert(analysis.quantifiers.len());
            within_budget.then(|| move_one(arguments, &passage, analysis, &mut rewritten.left)).flatten()
        })?;
        let Some((text, renumbering)) = next else { return Ok(rewritten) };
        rewritten.text = Some(text);
        rewritten.renumberings.extend(renumbering);
        rewritten.moved += 1;
    }
}

fn move_one(
    arguments: &Arguments,
    passage: &Passage,
    analysis: &Analysis,
    left: &mut Vec<String>,
) -> Option<(String, Option<Renumbering>)> {
    let context = &analysis.context;
    analysis.quantifiers.iter().find_map(|quantifier| {
        let revision = if arguments.float {
            float::rewrite(context, quantifier)
                .filter(|_| context.sentence.words[quantifier.head].anchored)?
        } else {
            let doubt = quantifier
                .confidence
                .filter(|&confidence| confidence < arguments.confidence && !quantifier.is_reviewed());
            let revision = prenominal::rewrite(context, quantifier)?.map(|rewrite| rewrite.revision);
            revision.and_then(|revision| {
                doubt.map_or(Ok(revision), |doubt| {
                    Err(format!("its anchor is only {doubt}; review it, or pass --confidence {doubt}"))
                })
            })
        };
        let text = revision.and_then(|revision| {
            let text = passage.format.revise(&passage.text, &revision)?;
            Ok((text, passage.format.renumbering(&passage.text, &revision)))
        });
        text.map_err(|reason| left.push(format!("{} stays: {reason}", context.content(quantifier.phrase))))
            .ok()
    })
}

/// One hunk for the whole sentence, so that its comments are the context.
fn hunk(line: usize, old: &str, new: &str, added_lines: &mut isize) -> String {
    let (old, new): (Vec<_>, Vec<_>) =
        (old.split_inclusive('\n').collect(), new.split_inclusive('\n').collect());
    let mut hunk = format!(
        "@@ -{},{} +{},{} @@\n",
        line,
        old.len(),
        line.saturating_add_signed(*added_lines),
        new.len()
    );
    *added_lines += new.len() as isize - old.len() as isize;
    let mut push = |sign: &str, lines: &[&str]| {
        for line in lines {
            hunk.extend([
                sign,
                line,
                if line.ends_with('\n') { "" } else { "\n\\ No newline at end of file\n" },
            ]);
        }
    };
    for operation in similar::capture_diff_slices(similar::Algorithm::Myers, &old, &new) {
        if operation.tag() == DiffTag::Equal {
            push(" ", &old[operation.old_range()]);
        } else {
            push("-", &old[operation.old_range()]);
            push("+", &new[operation.new_range()]);
        }
    }
    hunk
}
