//! `ikari convert`

use std::io::Write;

use anyhow::Result;

use super::input::Inputs;
use super::stream::{Block, each_block};
use super::{Status, output};
use crate::analysis::cnqp::segment;
use crate::format::{Fault, Format, conllu};

#[derive(clap::Args)]
pub struct Arguments {
    /// The format to print
    #[arg(long, value_enum)]
    to: Target,
    #[command(flatten)]
    inputs: Inputs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Target {
    Conllu,
}

/// Where a sentence's ID goes, until the order of the output gives it one.
const NO_ID: &str = "# sent_id = _\n";

pub fn run(arguments: &Arguments) -> Result<Status> {
    let Target::Conllu = arguments.to;
    let mut out = output::stdout();
    let mut count = 0;
    arguments.inputs.for_each(|input| {
        let mut status = Status::Done;
        each_block(input, convert, |block, converted| {
            match converted {
                Ok(text) if text.is_empty() => {}
                Ok(text) => {
                    count += 1;
                    match text.strip_prefix(NO_ID) {
                        Some(rest) => write!(out, "# sent_id = s{count}\n{rest}")?,
                        None => out.write_all(text.as_bytes())?,
                    }
                }
                Err(faults) => {
                    block.report_skipped(&faults);
                    status = Status::Unusable;
                }
            }
            Ok(())
        })?;
        out.flush()?;
        Ok(status)
    })
}

fn convert(block: &Block) -> Result<String, Vec<Fault>> {
    if matches!(block.passage.format, Format::Conllu(_)) {
        return Ok(block.passage.text.to_string());
    }
    block.passage.analyse(|analysis| match analysis.context.sentence {
        sentence if sentence.words.is_empty() => String::new(),
        sentence if sentence.is_raw => {
            conllu::write(&segment::sentence(&sentence.text, &analysis.cnqps), "_")
        }
        sentence => conllu::write(sentence, sentence.id.unwrap_or("_")),
    })
}
