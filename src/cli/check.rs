//! `ikari check`

use std::io::Write;

use anyhow::Result;

use super::findings::{self, Style};
use super::input::{Input, Inputs};
use super::stream::{Block, each_block};
use super::{Status, fix, notice, output};
use crate::format::{Fault, Format};
use crate::lint::conllu::FileIndex;
use crate::lint::{self, Severities};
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

fn check(arguments: &Arguments, input: &Input) -> Result<Status> {
    let (mut out, colour) = (output::stdout(), output::wants_colour());
    let severities = Severities::of(&input.project, input.path.as_deref());
    let (mut index, mut errors, mut others) = (FileIndex::default(), 0, 0);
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
        }
        let encoding = block.saved.encoding;
        if block.passage.start == 0
            && encoding != encoding_rs::UTF_8
            && matches!(block.passage.format, Format::Conllu(_))
        {
            let message = format!("The file is in {}, and CoNLL-U must be in UTF-8.", encoding.name());
            findings.push(Fault { code: lint::INVALID_ENCODING, span: 0..0, message }.into());
        }
        severities.apply(&mut findings);
        findings.sort_by_key(|finding| finding.span.start);
        let mut places = block.places();
        for finding in &findings {
            *(if finding.severity == Severity::Error { &mut errors } else { &mut others }) += 1;
            findings::write(
                &mut out,
                arguments.format,
                block,
                finding,
                places.of(finding.span.start),
                colour,
            )?;
        }
        Ok(())
    })?;
    out.flush()?;
    if arguments.format == Style::Text {
        notice(&format!(
            "{}: {}, {}",
            input.name,
            output::count(errors, "error"),
            output::count(others, "other finding")
        ));
    }
    Ok(if errors > 0 { Status::FoundErrors } else { Status::Done })
}
