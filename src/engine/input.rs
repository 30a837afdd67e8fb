//! A file to stream, or standard input.

use std::fs::File;
use std::io::Read;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use anyhow::{Context, Result};
use encoding_rs::Encoding;

use super::Project;
use crate::format::saved::{self, Saved};

pub struct Input {
    /// `None` for standard input.
    pub path: Option<PathBuf>,
    /// As the user gave it.
    pub name: String,
    pub project: Arc<Project>,
    /// Set once reading meets a byte that does not decode.
    pub has_invalid_bytes: AtomicBool,
    pub encoding: Option<&'static Encoding>,
    /// One of `Format::names`, where the user gave it.
    pub format: Option<String>,
    /// Stands between the file and its reader, to show the progress.
    pub watch: fn(File) -> Box<dyn Read + Send>,
}

impl Input {
    pub fn open(&self) -> Result<(Box<dyn Read + Send>, Saved)> {
        let source: Box<dyn Read + Send> = match &self.path {
            Some(path) => (self.watch)(File::open(path).context("cannot open it")?),
            None => Box::new(std::io::stdin()),
        };
        saved::open(source, self.encoding).context("cannot read it")
    }
}
