//! `ikari terms`, which only `training/` calls. Its output is no stable interface.

use std::io::Write;

use anyhow::Result;

use super::input::Inputs;
use super::{Status, output};
use crate::engine::{Located, each_block};
use crate::japanese::{noun_phrase, training};

pub fn run(inputs: &Inputs) -> Result<Status> {
    let describe = |located: &Located| {
        located.block.analyse(|analysed| {
            let context = analysed.japanese().map(|analysis| &analysis.context);
            let examples = context.map(training::examples).unwrap_or_default();
            let pairs = context.map(training::pairs).unwrap_or_default();
            let nouns = analysed.japanese().map(|found| noun_phrase::training::examples(&found.context, &found.quantifiers));
serde_json::json!({ "sent_id": analysed.sentence.id, "examples": examples, "pairs": pairs, "nouns": nouns.unwrap_or_default() })
                .to_string()
        })
    };
    let mut out = output::stdout();
    inputs.for_each(|input| {
        each_block(input, describe, |located, line| match line {
            Ok(line) => Ok(writeln!(out, "{line}")?),
            Err(faults) => {
                output::report_skipped(located, &faults);
                Ok(())
            }
        })?;
        out.flush()?;
        Ok(Status::Done)
    })
}
