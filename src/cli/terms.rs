//! `ikari terms`, which only `training/` calls. Its output is no stable interface.

use std::io::Write;

use anyhow::Result;
use serde_json::json;

use super::input::Inputs;
use super::{Status, output};
use crate::engine::{Located, each_block};
use crate::japanese::{noun_phrase, training};

pub fn run(inputs: &Inputs) -> Result<Status> {
    let describe = |located: &Located| {
        located.block.analyse(|analysed| {
            let of_japanese = analysed.japanese().map(|found| {
                let nouns = noun_phrase::training::examples(&found.context, &found.quantifiers);
                (training::examples(&found.context), training::pairs(&found.context), nouns)
            });
            let ((examples, pairs, nouns), id) = (of_japanese.unwrap_or_default(), analysed.sentence.id);
            json!({ "sent_id": id, "examples": examples, "pairs": pairs, "nouns": nouns }).to_string()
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
