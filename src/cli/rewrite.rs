//! `ikari rewrite`

use std::io::Write;

use anyhow::Result;

use super::choice::choice;
use super::diff::Diff;
use super::input::Inputs;
use super::{Status, notice, output};
use crate::engine::rewrite::{self, Direction, Remark, Totals};
use crate::engine::{Input, Located, Replacement};
use crate::japanese::quantifier::Confidence;

#[derive(clap::Args)]
pub struct Arguments {
    /// Replace each file instead of printing it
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
    let mut diff = arguments.diff.then(|| Diff::of(&input.name));
    let write = |old: &str, new: &str| match (&mut replacement, &mut diff) {
        (Some(replacement), _) => replacement.write(old, new),
        (_, Some(diff)) => Ok(diff.add(&mut out, old, new)?),
        _ => Ok(out.write_all(new.as_bytes())?),
    };
    let direction =
        if arguments.float { Direction::Floating } else { Direction::Prenominal(arguments.confidence) };
    let remark = |located: &Located, remark: Remark| match remark {
        Remark::Skipped(faults) => output::report_skipped(located, faults),
        Remark::Left(reason) => notice(&format!("{}:{}: {reason}", located.file, located.line)),
    };
    let Totals { moved, left } = rewrite::file(input, direction, remark, write)?;
    diff.map(|mut diff| diff.finish(&mut out)).transpose()?;
    out.flush()?;
    replacement.filter(|_| moved > 0).map(Replacement::commit).transpose()?;
    notice(&format!("{}: {} moved, {left} left in place", input.name, output::count(moved, "quantifier")));
    Ok(Status::Done)
}
