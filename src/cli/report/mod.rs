//! `ikari report`

mod csv;
mod html;
mod json;
mod tables;
mod text;

use std::io::{BufWriter, Seek, Write};

use anyhow::{Context, Result, bail};

use super::input::Inputs;
use super::{Status, output};
use crate::engine::report::record::Record;
use crate::engine::report::summary::Summary;
use crate::engine::{Analysed, Input, Located, each_block};

/// The details follow the summary, which is known last. Beyond this size they wait on disk.
const DETAILS_IN_MEMORY: usize = 32 << 20;

#[derive(clap::Args)]
pub struct Arguments {
    /// Tables to read, data with every quantifier, or one page with each sentence's arcs
    #[arg(long, value_enum, default_value_t = Style::Text)]
    format: Style,
    /// Give only the tables, without the quantifiers and sentences behind them
    #[arg(long)]
    summary: bool,
    #[command(flatten)]
    inputs: Inputs,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Style {
    Text,
    Json,
    Csv,
    Html,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let mut summary = Summary::default();
    let mut details = BufWriter::new(tempfile::spooled_tempfile(DETAILS_IN_MEMORY));
    let status =
        arguments.inputs.for_each(|input| read_file(arguments, input, &mut summary, &mut details))?;
    if summary.files.is_empty() {
        return Ok(status);
    }
    let mut details = details.into_inner().map_err(|error| error.into_error())?;
    details.rewind()?;
    let details = (!arguments.summary).then_some(details);
    let mut out = output::stdout();
    match arguments.format {
        Style::Text => out.write_all(text::report(&summary, output::wants_colour()).as_bytes())?,
        Style::Json => json::write(&mut out, &summary, details)?,
        Style::Csv => csv::write(&mut out, &summary, details)?,
        Style::Html => html::write(&mut out, &summary, details)?,
    }
    out.flush()?;
    Ok(status)
}

fn read_file(
    arguments: &Arguments,
    input: &Input,
    summary: &mut Summary,
    details: &mut impl Write,
) -> Result<Status> {
    let (mut sentences, mut skipped) = (0, 0);
    let describe = |located: &Located| {
        located.block.analyse(|analysis| {
            (!analysis.sentence.words.is_empty()).then(|| describe(arguments, located, analysis))
        })
    };
    each_block(input, describe, |located, description| {
        match description.inspect_err(|faults| output::report_skipped(located, faults)) {
            Ok(Some(description)) => {
                let (records, detail) = description?;
                // Only now, so that a file that cannot be read has no row.
                if sentences == 0 {
                    summary.begin_file(&input.name, input.project.settings.rules);
                }
                sentences += 1;
                summary.add_sentence(&records);
                details.write_all(detail.as_bytes()).context("cannot write a temporary file")?;
            }
            Ok(None) => {}
            Err(_) => skipped += 1,
        }
        Ok(())
    })?;
    summary.skipped += skipped;
    match (sentences, skipped) {
        (0, 0) => summary.begin_file(&input.name, input.project.settings.rules),
        (0, _) => bail!("no sentence in it could be read"),
        _ => {}
    }
    Ok(Status::Done)
}

/// A sentence's quantifiers, and what the output says of them.
fn describe(arguments: &Arguments, located: &Located, analysis: &Analysed) -> Result<(Vec<Record>, String)> {
    let is_for_programs = matches!(arguments.format, Style::Json | Style::Csv);
    let listed =
        analysis.quantifiers().filter(|(context, found)| is_for_programs || found.is_worth_showing(context));
    let records: Vec<_> = listed.map(|(context, found)| Record::of(located, context, found)).collect();
    let detail = match arguments.format {
        _ if arguments.summary || records.is_empty() => String::new(),
        Style::Text => String::new(),
        Style::Json => json::lines(&records)?,
        Style::Csv => csv::rows(&records)?,
        Style::Html => html::sentence(located, analysis, &records),
    };
    Ok((records, detail))
}
