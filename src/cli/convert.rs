//! `ikari convert`

use std::io::Write;

use anyhow::Result;

use super::input::Inputs;
use super::{Status, output};
use crate::engine::{convert, each_block};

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

pub fn run(arguments: &Arguments) -> Result<Status> {
    let Target::Conllu = arguments.to;
    let mut out = output::stdout();
    let mut ids = convert::Ids::default();
    arguments.inputs.for_each(|input| {
        let mut status = Status::Done;
        each_block(
            input,
            |located| convert::block(&located.block),
            |located, converted| {
                match converted {
                    Ok(text) => out.write_all(ids.give(&located.block, text).as_bytes())?,
                    Err(faults) => {
                        output::report_skipped(located, &faults);
                        status = Status::Unusable;
                    }
                }
                Ok(())
            },
        )?;
        out.flush()?;
        Ok(status)
    })
}
