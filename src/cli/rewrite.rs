//! `ikari rewrite`

use std::io::Write;

use anyhow::Result;

use super::choice::choice;
use super::diff::hunk;
use super::input::Inputs;
use super::{Status, notice, output};
use crate::engine::rewrite::{self, Direction, Remark, Totals};
use crate::engine::{Input, Located, Replacement};
use crate::japanese::quantifier::Confidence;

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
    #[arg(long, value_parser = choice::<Confidence>(), default_value = "sure")]
    confidence: Confidence,
    #[command(flatten)]
    inputs: Inputs,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    arguments.inputs.for_each(|input| rewrite_file(arguments, input))
}

fn rewrite_file(arguments: &Arguments, input: &Input) -> Result<Status> {
    let mut replacement = arguments.in_place.then(|| Replacement::of(input)).transpose()?;
    let mut out = output::stdout();
    let mut added_lines = 0;
    let mut header = Some(format!("--- {0}\n+++ {0}\n", input.name));
    let write = |line: usize, old: &str, new: &str| -> Result<()> {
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
    let direction =
        if arguments.float { Direction::Floating } else { Direction::Prenominal(arguments.confidence) };
    let remark = |located: &Located, remark: Remark| match remark {
        Remark::Skipped(faults) => output::report_skipped(located, faults),
        Remark::Left(reason) => notice(&format!("{}:{}: {reason}", located.file, located.line)),
    };
    let Totals { moved, left } = rewrite::file(input, direction, remark, write)?;
    out.flush()?;
    replacement.filter(|_| moved > 0).map(Replacement::commit).transpose()?;
    notice(&format!("{}: {} moved, {left} left in place", input.name, output::count(moved, "quantifier")));
    Ok(Status::Done)
}
