//! Writing a file anew without ever leaving it half written.

use std::fs::{File, Metadata};
use std::io::{self, Seek};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};

use super::Input;
use super::interrupt::uninterrupted;
use crate::format::compression::Packer;
use crate::format::original::Original;
use crate::format::saved::{self, Saved};

/// The new text of a file, saved as the old was. That stays whole until [`Replacement::commit`].
pub struct Replacement {
    target: PathBuf,
    metadata: Metadata,
    saved: Saved,
    /// For a legacy encoding.
    original: Option<Original>,
    /// Into a file with no name, of which an interrupt leaves nothing.
    packer: Packer,
}

impl Replacement {
    pub fn of(input: &Input) -> Result<Replacement> {
        let Some(path) = &input.path else { bail!("standard input cannot be changed in place") };
        // Through a symbolic link, so that the link stays one.
        let target = path.canonicalize().context("cannot open it")?;
        let metadata = target.metadata()?;
        // A rename needs no right to the file itself, so the system is asked.
        if !metadata.is_file()
            || metadata.permissions().readonly()
            || File::options().write(true).open(&target).is_err()
        {
            bail!("it is not a writable file");
        }
        let (_, saved) = input.open()?;
        let unpacked = || saved::unpacked(Box::new(File::open(&target)?)).map(|(source, _)| source);
        let original =
            saved.is_legacy().then(unpacked).transpose()?.map(|source| Original::new(source, saved.encoding));
        let unnamed = tempfile::tempfile_in(folder(&target)).context("cannot write beside it")?;
        let packer = Packer::new(unnamed, saved.compression)?;
        Ok(Replacement { target, metadata, saved, original, packer })
    }

    /// It gets every block of the file, in order.
    pub fn write(&mut self, old: &str, new: &str) -> Result<()> {
        let lacks = |c| {
            anyhow!(
                "{} has no '{c}', so the file is unchanged; save it as UTF-8 first",
                self.saved.encoding.name()
            )
        };
        let bytes = match self.original.as_mut().map(|original| original.take(old)).transpose()? {
            None => self.saved.encode(new).map_err(lacks)?,
            Some(stretch) if old == new => stretch.bytes.into(),
            Some(stretch) => {
                let mut bytes = Vec::new();
                for c in new.chars() {
                    match stretch.code(c) {
                        Some(code) => bytes.extend(code),
                        None => bytes.extend(&*self.saved.encode(c.encode_utf8(&mut [0; 4])).map_err(lacks)?),
                    }
                }
                bytes.into()
            }
        };
        self.packer.write(&bytes).context("cannot write the new text; the file is unchanged")
    }

    pub fn commit(self) -> Result<()> {
        const UNCHANGED: &str = "cannot replace it with the new text; the file is unchanged";
        let (target, metadata) = (&self.target, &self.metadata);
        let mut unnamed = self.packer.finish().context(UNCHANGED)?;
        uninterrupted(|| {
            let mut prepare = || -> Result<_> {
                let mut copy = tempfile::Builder::new().prefix(".ikari-").tempfile_in(folder(target))?;
                unnamed.rewind()?;
                io::copy(&mut unnamed, copy.as_file_mut())?;
                let can_stand_in = can_stand_in(copy.as_file(), metadata);
                copy.as_file().set_permissions(metadata.permissions())?;
                copy.as_file().sync_all()?;
                let now = target.metadata()?;
                if (now.len(), now.modified().ok()) != (metadata.len(), metadata.modified().ok()) {
                    bail!("another program wrote to it meanwhile");
                }
                Ok((copy, can_stand_in))
            };
            let (copy, can_stand_in) = prepare().context(UNCHANGED)?;
            if can_stand_in {
                return copy.persist(target).map(drop).context(UNCHANGED);
            }
            overwrite(target, &mut unnamed).or_else(|error| {
                let (_, kept) = copy.keep()?;
                Err(error).context(format!("cannot write it; its whole new text is in {}", kept.display()))
            })
        })
    }
}

fn folder(file: &Path) -> &Path {
    file.parent().unwrap_or(file)
}

/// Whether a new file can take the old one's place: it can be given the same owner, and the old has no other name.
fn can_stand_in(_new: &File, _old: &Metadata) -> bool {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        _old.nlink() == 1 && fchown(_new, Some(_old.uid()), Some(_old.gid())).is_ok()
    }
    #[cfg(not(unix))]
    true
}

fn overwrite(target: &Path, new: &mut File) -> io::Result<()> {
    let mut file = File::options().write(true).open(target)?;
    new.rewind()?;
    let length = io::copy(new, &mut file)?;
    file.set_len(length)?;
    file.sync_all()
}
