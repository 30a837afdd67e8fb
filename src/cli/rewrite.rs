//! `ikari rewrite`

use std::io::Write;

use anyhow::Result;
use similar::DiffTag;

use super::input::{Input, Inputs};
use super::output::{self, Replacement};
use super::stream::{Block, each_block};
use super::{Status, notice};
use crate::action::{float, prenominal};
use crate::analysis::Analysis;
use crate::analysis::quantifier::Confidence;
use crate::format::Fault;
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
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    arguments.inputs.for_each(|input| rewrite_file(arguments, input))
}

fn rewrite_file(arguments: &Arguments, input: &Input) -> Result<Status> {
    let mut replacement = arguments.in_place.then(|| Replacement::of(input)).transpose()?;
    let mut out = output::stdout();
    let (mut moved, mut left, mut added_lines) = (0, 0, 0);
    each_block(
        input,
        |block| rewrite_block(arguments, &block.passage),
        |block, rewritten| {
            let rewritten = rewritten.inspect_err(|faults| block.report_skipped(faults)).unwrap_or_default();
            rewritten
                .left
                .iter()
                .for_each(|reason| notice(&format!("{}:{}: {reason}", block.file, block.line)));
            let text = rewritten.text.as_deref().unwrap_or(block.exact_text()?);
            match &mut replacement {
                Some(replacement) => replacement.write(text)?,
                None if !arguments.diff => out.write_all(text.as_bytes())?,
                None if rewritten.moved == 0 => {}
                None if moved == 0 => {
                    write!(out, "--- {0}\n+++ {0}\n{1}", block.file, hunk(block, text, &mut added_lines))?
                }
                None => out.write_all(hunk(block, text, &mut added_lines).as_bytes())?,
            }
            (moved, left) = (moved + rewritten.moved, left + rewritten.left.len());
            Ok(())
        },
    )?;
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
        let Some(text) = next else { return Ok(rewritten) };
        rewritten.text = Some(text);
        rewritten.moved += 1;
    }
}

fn move_one(
    arguments: &Arguments,
    passage: &Passage,
    analysis: &Analysis,
    left: &mut Vec<String>,
) -> Option<String> {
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
        let text = revision.and_then(|revision| passage.format.revise(&passage.text, &revision));
        text.map_err(|reason| left.push(format!("{} stays: {reason}", context.content(quantifier.phrase))))
            .ok()
    })
}

/// One hunk for the whole sentence, so that its comments are the context.
fn hunk(block: &Block, new: &str, added_lines: &mut isize) -> String {
    let (old, new): (Vec<_>, Vec<_>) =
        (block.passage.text.split_inclusive('\n').collect(), new.split_inclusive('\n').collect());
    let mut hunk = format!(
        "@@ -{},{} +{},{} @@\n",
        block.line,
        old.len(),
        block.line.saturating_add_signed(*added_lines),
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
