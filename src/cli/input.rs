//! From the paths on the command line to files, each with its project.

use std::collections::HashMap;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use anyhow::{Context, Result, bail};
use encoding_rs::Encoding;

use super::{Status, is_closed_pipe, notice, report};
use crate::format::Format;
use crate::format::saved::{self, Saved};
use crate::project::Project;
use crate::sentence::Language;
use crate::settings::Rules;

#[derive(clap::Args)]
pub struct Inputs {
    /// Files, folders, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Which rules to follow [default: extended]
    #[arg(long)]
    rules: Option<Rules>,
    /// The language of every sentence [default: told from its script and its file]
    #[arg(long)]
    language: Option<Language>,
    /// The encoding of the files, such as shift_jis, euc-jp, gb18030 or big5 [default: told from each file]
    #[arg(long, value_parser = encoding_named)]
    encoding: Option<&'static Encoding>,
}

pub struct Input {
    /// `None` for standard input.
    pub path: Option<PathBuf>,
    /// As the user gave it.
    pub name: String,
    pub project: Arc<Project>,
    /// Set once reading meets a byte that does not decode.
    pub has_invalid_bytes: AtomicBool,
    encoding: Option<&'static Encoding>,
}

fn encoding_named(name: &str) -> Result<&'static Encoding, String> {
    let label = if name.eq_ignore_ascii_case("cp932") { "shift_jis" } else { name };
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or_else(|| "try utf-8, utf-16le, shift_jis, euc-jp, gb18030 or big5".into())
}

impl Input {
    pub fn open(&self) -> Result<(Box<dyn Read + Send>, Saved)> {
        let source: Box<dyn Read + Send> = match &self.path {
            Some(path) => super::progress::watch(File::open(path).context("cannot open it")?),
            None => Box::new(std::io::stdin()),
        };
        saved::open(source, self.encoding).context("cannot read it")
    }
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
                outcome => outcome.unwrap_or_else(|error| report(&error)),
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
