//! `ikari analyze`

use std::io::Write;

use anyhow::Result;

use super::block::Block;
use super::input::Inputs;
use super::stream::each_block;
use super::{Status, json, notice, output};
use crate::analysis::Analysis;
use crate::analysis::cnqp::segment;
use crate::ide::card::{Card, printable};
use crate::ide::explain;
use crate::sentence::Language;

#[derive(clap::Args)]
pub struct Arguments {
    /// How to print the analyses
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
    /// For reading
    Text,
    /// One JSON object a sentence
    Jsonl,
    /// Chinese text with its number-and-quantifier phrases segmented and tagged, a sentence a line
    Tagged,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let colour = output::wants_colour();
    let mut out = output::stdout();
    arguments.inputs.for_each(|input| {
        let (mut total, mut skipped) = (Tally::default(), 0);
        let describe = |block: &Block| {
            block
                .passage
                .analyse(|analysis| (render(arguments, block, analysis, colour), Tally::of(analysis)))
        };
        each_block(input, describe, |block, description| {
            match description {
                Ok((text, tally)) => {
                    total.add(&tally);
                    out.write_all(text.as_bytes())?;
                }
                Err(faults) => {
                    skipped += 1;
                    block.report_skipped(&faults);
                }
            }
            Ok(())
        })?;
        out.flush()?;
        if total.sentences == 0 && skipped > 0 {
            anyhow::bail!("no sentence in it could be read");
        }
        if total.unparsed * 2 > total.sentences {
            notice(&format!(
                "{}: Japanese text must be parsed first, for example with: ginza FILE | ikari analyze -",
                input.name
            ));
        }
        if arguments.format == Style::Text {
            let found = match total.cnqps {
                0 => format!("{} anchored", output::count(total.anchored, "floating quantifier")),
                cnqps => output::count(cnqps, "number-and-quantifier phrase"),
            };
            notice(&format!("{}: {}, {found}", input.name, output::count(total.sentences, "sentence")));
        }
        Ok(Status::Done)
    })
}

#[derive(Default)]
struct Tally {
    sentences: usize,
    /// Sentences of Japanese plain text.
    unparsed: usize,
    anchored: usize,
    cnqps: usize,
}

impl Tally {
    fn of(analysis: &Analysis) -> Tally {
        let sentence = analysis.context.sentence;
        Tally {
            sentences: usize::from(!sentence.words.is_empty()),
            unparsed: usize::from(
                sentence.is_raw && analysis.language == Language::Japanese && !sentence.words.is_empty(),
            ),
            anchored: analysis
                .quantifiers
                .iter()
                .filter(|quantifier| quantifier.adjunct && quantifier.anchor().is_some())
                .count(),
            cnqps: analysis.cnqps.len(),
        }
    }

    fn add(&mut self, other: &Tally) {
        self.sentences += other.sentences;
        self.unparsed += other.unparsed;
        self.anchored += other.anchored;
        self.cnqps += other.cnqps;
    }
}

fn render(arguments: &Arguments, block: &Block, analysis: &Analysis, colour: bool) -> String {
    let sentence = analysis.context.sentence;
    match arguments.format {
        _ if sentence.words.is_empty() => String::new(),
        Style::Text => readable(block, analysis, arguments.nouns, colour),
        Style::Jsonl => json::line(block, analysis),
        Style::Tagged => printable(&segment::tagged(&sentence.text, &analysis.cnqps)) + "\n",
    }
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
    cards.extend(analysis.cnqps.iter().map(|found| explain::cnqp(&context.sentence.text, found)));
    if cards.is_empty() {
        return String::new();
    }
    let heading = printable(&format!("{}:{}  {}", block.file, block.line, context.sentence.text));
    format!("{heading}\n{}\n", cards.iter().map(|card| card.terminal(colour)).collect::<String>())
}
