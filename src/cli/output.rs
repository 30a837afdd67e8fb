//! Where results go: standard output, or over the file they came from.

use std::io::{BufWriter, IsTerminal, StdoutLock, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use tempfile::NamedTempFile;

pub fn stdout() -> BufWriter<StdoutLock<'static>> {
    BufWriter::with_capacity(1 << 16, std::io::stdout().lock())
}

pub fn wants_colour() -> bool {
    std::io::stdout().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// The new text of a file. The old file stays whole until [`Replacement::commit`] swaps them.
pub struct Replacement {
    target: PathBuf,
    original: std::fs::Metadata,
    writer: BufWriter<NamedTempFile>,
}

impl Replacement {
    pub fn of(path: Option<&Path>) -> Result<Replacement> {
        let Some(path) = path else { bail!("standard input cannot be changed in place") };
        // Through a symbolic link, so that the link stays one.
        let target = path.canonicalize().context("cannot open it")?;
        let original = target.metadata()?;
        if !original.is_file() || original.permissions().readonly() {
            bail!("it is not a writable file");
        }
        let temporary = tempfile::Builder::new()
            .prefix(".ikari-")
            .tempfile_in(target.parent().unwrap_or(&target))
            .context("cannot write beside it")?;
        Ok(Replacement { target, original, writer: BufWriter::with_capacity(1 << 16, temporary) })
    }

    pub fn write(&mut self, text: &str) -> Result<()> {
        self.writer.write_all(text.as_bytes()).context("cannot write the new text; the file is unchanged")
    }

    pub fn commit(self) -> Result<()> {
        let swap = || {
            let temporary = self.writer.into_inner().map_err(|error| error.into_error())?;
            temporary.as_file().set_permissions(self.original.permissions())?;
            temporary.as_file().sync_all()?;
            let now = self.target.metadata()?;
            if (now.len(), now.modified().ok()) != (self.original.len(), self.original.modified().ok()) {
                bail!("another program wrote to it meanwhile");
            }
            temporary.persist(&self.target)?;
            Ok(())
        };
        swap().context("cannot replace it with the new text")
    }
}

/// "1 sentence", "2 sentences".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
