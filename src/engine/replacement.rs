//! Writing a file anew without ever leaving it half written.

use std::io::{BufWriter, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, bail};
use flate2::write::GzEncoder;
use tempfile::NamedTempFile;

use super::Input;
use crate::format::saved::Saved;

const BUFFER_BYTES: usize = 1 << 16;

/// The new text of a file, saved as the old was. That stays whole until [`Replacement::commit`].
pub struct Replacement {
    target: PathBuf,
    original: std::fs::Metadata,
    saved: Saved,
    temporary: NamedTempFile,
    writer: Writer,
}

enum Writer {
    Plain(BufWriter<std::fs::File>),
    Gzip(GzEncoder<std::fs::File>),
}

impl Replacement {
    pub fn of(input: &Input) -> Result<Replacement> {
        let Some(path) = &input.path else { bail!("standard input cannot be changed in place") };
        // Through a symbolic link, so that the link stays one.
        let target = path.canonicalize().context("cannot open it")?;
        let original = target.metadata()?;
        if !original.is_file() || original.permissions().readonly() {
            bail!("it is not a writable file");
        }
        let (_, saved) = input.open()?;
        let temporary = tempfile::Builder::new()
            .prefix(".ikari-")
            .tempfile_in(target.parent().unwrap_or(&target))
            .context("cannot write beside it")?;
        let file = temporary.as_file().try_clone()?;
        let writer = if saved.is_gzip {
            Writer::Gzip(GzEncoder::new(file, flate2::Compression::default()))
        } else {
            Writer::Plain(BufWriter::with_capacity(BUFFER_BYTES, file))
        };
        Ok(Replacement { target, original, saved, temporary, writer })
    }

    pub fn write(&mut self, text: &str) -> Result<()> {
        let encoding = self.saved.encoding.name();
        let bytes = self.saved.encode(text).map_err(|c| {
            anyhow!("{encoding} has no '{c}', so the file is unchanged; save it as UTF-8 first")
        })?;
        let written = match &mut self.writer {
            Writer::Plain(writer) => writer.write_all(&bytes),
            Writer::Gzip(writer) => writer.write_all(&bytes),
        };
        written.context("cannot write the new text; the file is unchanged")
    }

    pub fn commit(self) -> Result<()> {
        let swap = || {
            let file = match self.writer {
                Writer::Plain(writer) => writer.into_inner().map_err(|error| error.into_error())?,
                Writer::Gzip(writer) => writer.finish()?,
            };
            keep_owner(&file, &self.original);
            file.set_permissions(self.original.permissions())?;
            file.sync_all()?;
            let now = self.target.metadata()?;
            if (now.len(), now.modified().ok()) != (self.original.len(), self.original.modified().ok()) {
                bail!("another program wrote to it meanwhile");
            }
            self.temporary.persist(&self.target)?;
            Ok(())
        };
        swap().context("cannot replace it with the new text; the file is unchanged")
    }
}

/// As far as the user may: a team's file should stay in the team's group.
fn keep_owner(_file: &std::fs::File, _original: &std::fs::Metadata) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        fchown(_file, Some(_original.uid()), Some(_original.gid()))
            .or_else(|_| fchown(_file, None, Some(_original.gid())))
            .ok();
    }
}
