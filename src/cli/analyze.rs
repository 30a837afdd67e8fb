//! `ikari analyze`

use std::io::Write;

use anyhow::Result;

use super::input::Inputs;
use super::{Status, notice, output};
use crate::engine::{Analysed, Language, Located, each_block, record};
use crate::language::card::printable;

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
        let describe = |located: &Located| {
            located
                .block
                .analyse(|analysis| (render(arguments, located, analysis, colour), Tally::of(analysis)))
        };
        each_block(input, describe, |located, description| {
            match description {
                Ok((text, tally)) => {
                    total.add(&tally);
                    out.write_all(text.as_bytes())?;
                }
                Err(faults) => {
                    skipped += 1;
                    output::report_skipped(located, &faults);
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
    fn of(analysis: &Analysed) -> Tally {
        let sentence = analysis.sentence;
        Tally {
            sentences: usize::from(!sentence.words.is_empty()),
            unparsed: usize::from(
                sentence.is_raw && analysis.language == Language::Japanese && !sentence.words.is_empty(),
            ),
            anchored: analysis
                .quantifiers()
                .filter(|(_, quantifier)| quantifier.adjunct && quantifier.anchor().is_some())
                .count(),
            cnqps: analysis.segmenter().map_or(0, |segmenter| segmenter.phrase_count()),
        }
    }

    fn add(&mut self, other: &Tally) {
        self.sentences += other.sentences;
        self.unparsed += other.unparsed;
        self.anchored += other.anchored;
        self.cnqps += other.cnqps;
    }
}

fn render(arguments: &Arguments, located: &Located, analysis: &Analysed, colour: bool) -> String {
    let sentence = analysis.sentence;
    match arguments.format {
        _ if sentence.words.is_empty() => String::new(),
        Style::Text => readable(located, analysis, arguments.nouns, colour),
        Style::Jsonl => record::sentence(located, analysis),
        Style::Tagged => {
            printable(
                &analysis
                    .segmenter()
                    .map_or_else(|| sentence.text.trim().into(), |segmenter| segmenter.tagged()),
            ) + "\n"
        }
    }
}

/// Empty for a sentence with nothing to say.
fn readable(located: &Located, analysis: &Analysed, all_nouns: bool, colour: bool) -> String {
    let cards = analysis.ask(|analysis| analysis.overview(all_nouns));
    if cards.is_empty() {
        return String::new();
    }
    let heading = printable(&format!("{}:{}  {}", located.file, located.line, analysis.sentence.text));
    format!("{heading}\n{}\n", cards.iter().map(|card| card.terminal(colour)).collect::<String>())
}
