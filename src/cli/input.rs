//! From the paths on the command line to files, each with its project.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, bail};
use clap::builder::PossibleValuesParser;
use encoding_rs::Encoding;

use super::choice::choice;
use super::{Status, complain, is_closed_pipe, notice};
use crate::engine::{Input, Language, Project};
use crate::format::Format;
use crate::language::Rules;

#[derive(clap::Args)]
pub struct Inputs {
    /// Files, folders, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// The format of the files [default: told from each file's extension, or else its content]
    #[arg(long, value_name = "FORMAT", value_parser = PossibleValuesParser::new(Format::names()))]
    from: Option<String>,
    /// Which rules to follow [default: extended]
    #[arg(long, value_parser = choice::<Rules>())]
    rules: Option<Rules>,
    /// The language of every sentence [default: told from its script and its file]
    #[arg(long, value_parser = choice::<Language>())]
    language: Option<Language>,
    /// The encoding of the files, such as shift_jis, euc-jp, gb18030 or big5 [default: told from each file]
    #[arg(long, value_parser = encoding_named)]
    encoding: Option<&'static Encoding>,
}

fn encoding_named(name: &str) -> Result<&'static Encoding, String> {
    let label = if name.eq_ignore_ascii_case("cp932") { "shift_jis" } else { name };
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or_else(|| "try utf-8, utf-16le, shift_jis, euc-jp, gb18030 or big5".into())
}

impl Inputs {
    /// A file that is unusable is reported, and costs the others nothing.
    pub fn for_each(&self, work: impl FnMut(&Input) -> Result<Status>) -> Result<Status> {
        self.for_each_with(serde_json::json!({}), work)
    }

    /// `flags` are more settings, as a JSON object.
    pub fn for_each_with(
        &self,
        mut flags: serde_json::Value,
        mut work: impl FnMut(&Input) -> Result<Status>,
    ) -> Result<Status> {
        flags["rules"] = serde_json::json!(self.rules);
        flags["language"] = serde_json::json!(self.language);
        let mut projects = HashMap::new();
        let mut status = Status::Done;
        for path in self.paths.iter().flat_map(|path| files(path)) {
            let outcome = path.and_then(|path| {
                let name = path.display().to_string();
                let project = projects
                    .entry(Project::nearest_settings_file(path.parent().unwrap_or(&path)))
                    .or_insert_with_key(|file| {
                        let project = Project::load(file.as_deref(), &flags);
                        project.problems.iter().for_each(|problem| notice(&format!("error: {problem}")));
                        Arc::new(project)
                    });
                if !project.problems.is_empty() {
                    bail!("{name}: skipped until its settings and lexicon are mended");
                }
                let input = Input {
                    path: (name != "-").then_some(path),
                    name,
                    project: project.clone(),
                    has_invalid_bytes: false.into(),
                    encoding: self.encoding,
                    format: self.from.clone(),
                    watch: super::progress::watch,
                };
                let status = work(&input).with_context(|| input.name.clone())?;
                Ok(if status == Status::Done && input.has_invalid_bytes.into_inner() {
                    Status::Unusable
                } else {
                    status
                })
            });
            status = status.max(match outcome {
                Err(error) if is_closed_pipe(&error) => return Ok(status),
                outcome => outcome.unwrap_or_else(|error| complain(&error)),
            });
        }
        Ok(status)
    }
}

fn files(path: &Path) -> Vec<Result<PathBuf>> {
    if path == Path::new("-") || !path.is_dir() {
        return vec![Ok(path.into())];
    }
    let files: Vec<_> = Project::corpus_files(path).map(|file| Ok(file?)).collect();
    if files.is_empty() {
        vec![Err(anyhow::anyhow!(
            "{}: the folder holds no corpus file ({})",
            path.display(),
            Format::extensions().collect::<Vec<_>>().join(", ")
        ))]
    } else {
        files
    }
}
