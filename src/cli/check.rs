//! `ikari check`

use std::io::Write;

use anyhow::Result;

use super::findings::{self, Style};
use super::input::Inputs;
use super::{Status, notice, output};
use crate::engine::check::{Checked, FileCheck};
use crate::engine::{Input, Located, Severities, each_block, repair};
use crate::finding::{Finding, Severity};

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
    let mut file = FileCheck::default();
    arguments.inputs.for_each_with(flags, |input| {
        if arguments.fix {
            repair(input)?;
        }
        file.start_file();
        check(arguments, input, &mut file)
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

    fn print(&mut self, located: &Located, mut findings: Vec<Finding>) -> std::io::Result<()> {
        self.severities.apply(&mut findings);
        findings.sort_by_key(|finding| finding.span.start);
        let mut places = located.places();
        findings.iter().try_for_each(|finding| {
            *(if finding.severity == Severity::Error { &mut self.errors } else { &mut self.others }) += 1;
            findings::write(
                &mut self.out,
                self.style,
                located,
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

fn repair(input: &Input) -> Result<()> {
    let repaired = repair::in_place(input)?;
    notice(&format!("{}: repaired {}", input.name, output::count(repaired, "sentence")));
    Ok(())
}

fn check(arguments: &Arguments, input: &Input, file: &mut FileCheck) -> Result<Status> {
    let severities = Severities::of(&input.project, input.path.as_deref());
    let mut printer = Printer::new(output::stdout(), arguments.format, &severities);
    let mut held = Some(Printer::new(Vec::new(), arguments.format, &severities));
    let examine = |located: &Located| {
        let mut checked = Checked::of(&located.block);
        if arguments.analyses {
            checked.add_analyses(&located.block, |_| {});
        }
        Ok(checked)
    };
    each_block(input, examine, |located, checked| {
        let Checked { mut findings, facts } = checked.unwrap_or_else(Checked::from);
        let in_file = file.next(facts.as_deref(), located.is_last);
        if let Some(held) = held.take_if(|_| in_file.confirms) {
            printer.release(held)?;
        } else if let Some(held) = held.as_mut().filter(|held| held.out.len() < MAX_HELD_BYTES) {
            held.print(located, in_file.provisional)?;
        }
        findings.extend(in_file.findings.into_iter().chain(located.wrong_encoding().map(Finding::from)));
        Ok(printer.print(located, findings)?)
    })?;
    printer.out.flush()?;
    if arguments.format == Style::Text {
        let (errors, others) =
            (output::count(printer.errors, "error"), output::count(printer.others, "other finding"));
        notice(&format!("{}: {errors}, {others}", input.name));
    }
    Ok(if printer.errors > 0 { Status::FoundErrors } else { Status::Done })
}
