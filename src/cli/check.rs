//! `ikari check`

use std::io::Write;

use anyhow::Result;

use super::block::Block;
use super::findings::{self, Style};
use super::input::{Input, Inputs};
use super::stream::each_block;
use super::{Status, fix, notice, output};
use crate::format::{Fault, Format};
use crate::lint::conllu::FileIndex;
use crate::lint::{self, Finding, Severities};
use crate::settings::Severity;

#[derive(clap::Args)]
pub struct Arguments {
    /// How to print the findings
    #[arg(long, value_enum, default_value_t = Style::Text)]
    format: Style,
    /// The level of the UD validator's tests [default: 3]
    #[arg(long, value_parser = clap::value_parser!(u8).range(1..=5))]
    level: Option<u8>,
    /// The official validator's data folder, for levels 4 and 5
    #[arg(long, value_name = "FOLDER")]
    data: Option<std::path::PathBuf>,
    /// The treebank's language code, for levels 4 and 5
    #[arg(long, value_name = "CODE")]
    lang: Option<String>,
    /// First make every repair that is safe, in place
    #[arg(long)]
    fix: bool,
    /// Also report what the linguistic analyses find
    #[arg(long)]
    analyses: bool,
    #[command(flatten)]
    inputs: Inputs,
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    let data = arguments.data.as_ref().map(std::path::absolute).transpose()?;
    let flags = serde_json::json!({ "validation": { "level": arguments.level, "data": data, "language": arguments.lang } });
    arguments.inputs.for_each_with(flags, |input| {
        if arguments.fix {
            fix::file(input)?;
        }
        check(arguments, input)
    })
}

/// Findings that wait for a file's first feature. A file that goes on this long without one has none.
const MAX_HELD_BYTES: usize = 4 << 20;

/// Prints findings, and counts them.
struct Printer<'a, W> {
    out: W,
    style: Style,
    colour: bool,
    severities: &'a Severities,
    errors: usize,
    others: usize,
}

impl<'a, W: Write> Printer<'a, W> {
    fn new(out: W, style: Style, severities: &'a Severities) -> Self {
        Printer { out, style, colour: output::wants_colour(), severities, errors: 0, others: 0 }
    }

    fn print(&mut self, block: &Block, mut findings: Vec<Finding>) -> std::io::Result<()> {
        self.severities.apply(&mut findings);
        findings.sort_by_key(|finding| finding.span.start);
        let mut places = block.places();
        findings.iter().try_for_each(|finding| {
            *(if finding.severity == Severity::Error { &mut self.errors } else { &mut self.others }) += 1;
            findings::write(
                &mut self.out,
                self.style,
                block,
                finding,
                places.of(finding.span.start),
                self.colour,
            )
        })
    }

    fn release(&mut self, held: Printer<Vec<u8>>) -> std::io::Result<()> {
        (self.errors, self.others) = (self.errors + held.errors, self.others + held.others);
        self.out.write_all(&held.out)
    }
}

fn check(arguments: &Arguments, input: &Input) -> Result<Status> {
    let severities = Severities::of(&input.project, input.path.as_deref());
    let mut printer = Printer::new(output::stdout(), arguments.format, &severities);
    let mut held = Some(Printer::new(Vec::new(), arguments.format, &severities));
    let mut index = FileIndex::default();
    let examine = |block: &Block| {
        let (mut findings, facts) = block.passage.check();
        if arguments.analyses {
            findings.extend(block.passage.analyse(lint::of_analysis).unwrap_or_default());
        }
        Ok((findings, facts))
    };
    each_block(input, examine, |block, examined| {
        let (mut findings, facts) =
            examined.unwrap_or_else(|faults| (faults.into_iter().map(Into::into).collect(), None));
        if let Some(facts) = facts {
            index.observe(&facts, &mut findings);
            if let Some(held) = held.take_if(|_| index.has_features()) {
                printer.release(held)?;
            } else if let Some(held) = held.as_mut().filter(|held| held.out.len() < MAX_HELD_BYTES) {
                held.print(block, facts.missing_features().collect())?;
            }
        }
        findings.extend(wrong_encoding(block));
        if block.is_last {
            findings.extend(index.finish());
        }
        Ok(printer.print(block, findings)?)
    })?;
    printer.out.flush()?;
    if arguments.format == Style::Text {
        let (errors, others) =
            (output::count(printer.errors, "error"), output::count(printer.others, "other finding"));
        notice(&format!("{}: {errors}, {others}", input.name));
    }
    Ok(if printer.errors > 0 { Status::FoundErrors } else { Status::Done })
}

fn wrong_encoding(block: &Block) -> Option<Finding> {
    let encoding = block.saved.encoding;
    let is_wrong = encoding != encoding_rs::UTF_8 && matches!(block.passage.format, Format::Conllu(_));
    (block.passage.start == 0 && is_wrong).then(|| {
        let message = format!("The file is in {}, and CoNLL-U must be in UTF-8.", encoding.name());
        Fault { code: lint::INVALID_ENCODING, span: 0..0, message }.into()
    })
}
