//! `ikari analyze`

use std::io::Write;

use anyhow::Result;

use super::input::Inputs;
use super::stream::{Block, each_block};
use super::{Status, json, notice, output};
use crate::analysis::Analysis;
use crate::ide::card::{Card, printable};
use crate::ide::explain;

#[derive(clap::Args)]
pub struct Arguments {
    /// For reading, or one JSON object a sentence
    #[arg(long, value_enum, default_value_t = Style::Text)]
    format: Style,
    /// In text, explain every noun phrase, not only the quantified ones
    #[arg(long)]
    nouns: bool,
    #[command(flatten)]
    inputs: Inputs,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Style {
    Text,
    Jsonl,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let colour = output::wants_colour();
    let mut out = output::stdout();
    arguments.inputs.for_each(|input| {
        let (mut sentences, mut skipped, mut anchored) = (0, 0, 0);
        let describe = |block: &Block| {
            block.passage.analyse(|analysis| {
                let count = analysis
                    .quantifiers
                    .iter()
                    .filter(|quantifier| quantifier.adjunct && quantifier.anchor().is_some())
                    .count();
                (!analysis.context.sentence.words.is_empty()).then(|| match arguments.format {
                    Style::Text => (readable(block, analysis, arguments.nouns, colour), count),
                    Style::Jsonl => (json::line(block, analysis), count),
                })
            })
        };
        each_block(input, describe, |block, description| {
            match description {
                Ok(Some((text, count))) => {
                    (sentences, anchored) = (sentences + 1, anchored + count);
                    out.write_all(text.as_bytes())?;
                }
                Ok(None) => {}
                Err(faults) => {
                    skipped += 1;
                    block.report_skipped(&faults);
                }
            }
            Ok(())
        })?;
        out.flush()?;
        if sentences == 0 && skipped > 0 {
            anyhow::bail!("no sentence in it could be read");
        }
        if arguments.format == Style::Text {
            notice(&format!(
                "{}: {}, {} anchored",
                input.name,
                output::count(sentences, "sentence"),
                output::count(anchored, "floating quantifier")
            ));
        }
        Ok(Status::Done)
    })
}

/// Empty for a sentence with nothing to say.
fn readable(block: &Block, analysis: &Analysis, all_nouns: bool, colour: bool) -> String {
    let context = &analysis.context;
    let mut cards: Vec<Card> =
        analysis.quantifiers.iter().map(|found| explain::quantifier(context, found)).collect();
    cards.extend(analysis.double_subjects.iter().map(|found| explain::double_subject(context, found)));
    let is_quantified = |phrase| {
        analysis
            .quantifiers
            .iter()
            .filter_map(|quantifier| quantifier.anchor())
            .any(|anchor| context.phrases.of_word(anchor) == phrase)
    };
    let nouns = analysis.noun_phrases.iter().filter(|found| all_nouns || is_quantified(found.phrase));
    let cut = |card: Card| if all_nouns { card } else { Card { headline: card.headline, ..Card::default() } };
    cards.extend(nouns.map(|found| cut(explain::noun_phrase(context, found))));
    if cards.is_empty() {
        return String::new();
    }
    let heading = printable(&format!("{}:{}  {}", block.file, block.line, context.sentence.text));
    format!("{heading}\n{}\n", cards.iter().map(|card| card.terminal(colour)).collect::<String>())
}
