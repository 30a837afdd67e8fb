//! From the paths on the command line to files, each with its project.

use std::collections::HashMap;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, bail};

use super::{Status, is_closed_pipe, notice, report};
use crate::format::Format;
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
}

pub struct Input {
    /// `None` for standard input.
    pub path: Option<PathBuf>,
    /// As the user gave it.
    pub name: String,
    pub project: Arc<Project>,
}

impl Input {
    pub fn open(&self) -> Result<Box<dyn Read + Send>> {
        Ok(match &self.path {
            Some(path) => Box::new(File::open(path).context("cannot open it")?),
            None => Box::new(std::io::stdin()),
        })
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
                work(&Input {
                    path: (name != "-").then_some(path),
                    name: name.clone(),
                    project: project.clone(),
                })
                .context(name)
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
            Format::EXTENSIONS.join(", ")
        ))]
    } else {
        files
    }
}
