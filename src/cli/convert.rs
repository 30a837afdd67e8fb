//! `ikari convert`

use std::io::Write;

use anyhow::Result;
use rustc_hash::FxHashSet;

use super::block::Block;
use super::input::Inputs;
use super::stream::each_block;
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

const SENT_ID: &str = "# sent_id = ";
/// Stands for a sentence's ID, until the order of the output gives it one.
const NO_ID: &str = "_";

pub fn run(arguments: &Arguments) -> Result<Status> {
    let Target::Conllu = arguments.to;
    let mut out = output::stdout();
    let mut used = FxHashSet::default();
    arguments.inputs.for_each(|input| {
        let mut status = Status::Done;
        each_block(input, convert, |block, converted| {
            match converted {
                Ok(text) => match text.strip_prefix(SENT_ID).and_then(|rest| rest.split_once('\n')) {
                    Some((id, rest)) if !matches!(block.passage.format, Format::Conllu(_)) => {
                        write!(out, "{SENT_ID}{}\n{rest}", unused(id, &mut used))?
                    }
                    _ => out.write_all(text.as_bytes())?,
                },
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
            conllu::write(&segment::sentence(&sentence.text, &analysis.cnqps), NO_ID)
        }
        sentence => conllu::write(sentence, sentence.id.unwrap_or(NO_ID)),
    })
}

/// Other formats may repeat an ID, or have none.
fn unused(id: &str, used: &mut FxHashSet<String>) -> String {
    let mut id = if id == NO_ID { format!("s{}", used.len() + 1) } else { id.into() };
    while used.contains(&id) {
        id += &format!("-{}", used.len() + 1);
    }
    used.insert(id.clone());
    id
}
