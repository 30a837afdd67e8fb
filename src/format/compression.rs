//! Compressed files, which are told by their first bytes.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use flate2::bufread::GzDecoder;

pub type Source<'a> = Box<dyn Read + Send + 'a>;

const MAX_UNPACKED_BYTES: u64 = 64 << 30;
/// Corpora shrink to a tenth or so; only a bomb shrinks to less than this.
const MAX_PACKING_RATIO: u64 = 500;
const BUFFER_BYTES: usize = 1 << 16;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Compression {
    Gzip,
    Xz,
    Zstd,
    Bzip2,
}

impl Compression {
    pub const EXTENSIONS: [&str; 4] = ["gz", "xz", "zst", "bz2"];

    pub fn of(beginning: &[u8]) -> Option<Compression> {
        Some(match beginning {
            [0x1f, 0x8b, ..] => Compression::Gzip,
            [0xfd, b'7', b'z', b'X', b'Z', 0, ..] => Compression::Xz,
            // The second is a skippable frame, which the parallel compressor writes first.
            [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => Compression::Zstd,
            [b'B', b'Z', b'h', b'1'..=b'9', 0x31 | 0x17, 0x41 | 0x72, ..] => Compression::Bzip2,
            _ => return None,
        })
    }

    pub fn unpack(self, source: Source<'_>) -> io::Result<Source<'_>> {
        let packed = Arc::new(AtomicU64::new(0));
        let source = BufReader::with_capacity(BUFFER_BYTES, Counted(source, packed.clone()));
        let unpacked: Source = match self {
            Compression::Gzip => Box::new(GzipMembers(Some(GzDecoder::new(source)))),
            Compression::Xz => Box::new(liblzma::bufread::XzDecoder::new_multi_decoder(source)),
            Compression::Zstd => Box::new(zstd::Decoder::with_buffer(source)?),
            Compression::Bzip2 => Box::new(bzip2::bufread::MultiBzDecoder::new(source)),
        };
        Ok(Box::new(Guarded { source: unpacked, packed, unpacked: 0 }))
    }
}

/// Writes a file, compressed or not.
pub enum Packer {
    Plain(BufWriter<File>),
    Gzip(flate2::write::GzEncoder<File>),
    Xz(liblzma::write::XzEncoder<File>),
    Zstd(zstd::Encoder<'static, File>),
    Bzip2(bzip2::write::BzEncoder<File>),
}

impl Packer {
    pub fn new(file: File, compression: Option<Compression>) -> io::Result<Packer> {
        const XZ_DEFAULT: u32 = 6;
        Ok(match compression {
            None => Packer::Plain(BufWriter::with_capacity(BUFFER_BYTES, file)),
            Some(Compression::Gzip) => Packer::Gzip(flate2::write::GzEncoder::new(file, Default::default())),
            Some(Compression::Xz) => Packer::Xz(liblzma::write::XzEncoder::new(file, XZ_DEFAULT)),
            Some(Compression::Zstd) => {
                Packer::Zstd(zstd::Encoder::new(file, zstd::DEFAULT_COMPRESSION_LEVEL)?)
            }
            Some(Compression::Bzip2) => {
                Packer::Bzip2(bzip2::write::BzEncoder::new(file, bzip2::Compression::best()))
            }
        })
    }

    pub fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        match self {
            Packer::Plain(writer) => writer.write_all(bytes),
            Packer::Gzip(writer) => writer.write_all(bytes),
            Packer::Xz(writer) => writer.write_all(bytes),
            Packer::Zstd(writer) => writer.write_all(bytes),
            Packer::Bzip2(writer) => writer.write_all(bytes),
        }
    }

    pub fn finish(self) -> io::Result<File> {
        match self {
            Packer::Plain(writer) => writer.into_inner().map_err(|error| error.into_error()),
            Packer::Gzip(writer) => writer.finish(),
            Packer::Xz(writer) => writer.finish(),
            Packer::Zstd(writer) => writer.finish(),
            Packer::Bzip2(writer) => writer.finish(),
        }
    }
}

/// One after another, past the zeros with which a tape or an archive pads them.
struct GzipMembers<R>(Option<GzDecoder<R>>);

impl<R: BufRead> Read for GzipMembers<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = self.0.as_mut().filter(|_| !buffer.is_empty()) {
            let read = member.read(buffer)?;
            if read > 0 {
                return Ok(read);
            }
            let has_more = skip_zeros(member.get_mut())?;
            self.0 = self.0.take().filter(|_| has_more).map(|ended| GzDecoder::new(ended.into_inner()));
        }
        Ok(0)
    }
}

/// Returns whether anything follows them.
fn skip_zeros(source: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let bytes = source.fill_buf()?;
        match bytes.iter().take_while(|&&byte| byte == 0).count() {
            0 => return Ok(!bytes.is_empty()),
            zeros => source.consume(zeros),
        }
    }
}

struct Counted<'a>(Source<'a>, Arc<AtomicU64>);

impl Read for Counted<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.0.read(buffer)?;
        self.1.fetch_add(read as u64, Ordering::Relaxed);
        Ok(read)
    }
}

struct Guarded<'a> {
    source: Source<'a>,
    packed: Arc<AtomicU64>,
    unpacked: u64,
}

impl Read for Guarded<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.source.read(buffer)?;
        self.unpacked += read as u64;
        let plausible = (self.packed.load(Ordering::Relaxed) * MAX_PACKING_RATIO).max(64 << 20);
        if self.unpacked > MAX_UNPACKED_BYTES.min(plausible) {
            return Err(io::Error::other(format!(
                "it unpacks to over 64 GB, or over {MAX_PACKING_RATIO} times its size; if that is right, unpack it into a pipe"
            )));
        }
        Ok(read)
    }
}

#[cfg(test)]
mod tests {
    use std::io::Seek;

    use super::*;

    fn packed(compression: Compression, bytes: &[u8]) -> Vec<u8> {
        let mut packer = Packer::new(tempfile::tempfile().unwrap(), Some(compression)).unwrap();
        packer.write(bytes).unwrap();
        let (mut file, mut packed) = (packer.finish().unwrap(), Vec::new());
        file.rewind().and_then(|()| file.read_to_end(&mut packed)).unwrap();
        packed
    }

    fn unpacked(bytes: &[u8]) -> io::Result<String> {
        io::read_to_string(Compression::of(bytes).unwrap().unpack(Box::new(bytes))?)
    }

    #[test]
    fn joined_files_are_read_whole_and_cut_ones_are_errors() {
        for compression in [Compression::Gzip, Compression::Xz, Compression::Zstd, Compression::Bzip2] {
            let joined = [packed(compression, b"one\n"), packed(compression, b"two\n")].concat();
            assert_eq!(unpacked(&joined).unwrap(), "one\ntwo\n", "{compression:?}");
            assert!(unpacked(&joined[..joined.len() - 3]).is_err(), "{compression:?}");
        }
    }

    #[test]
    fn gzip_may_be_padded_but_not_followed_by_something_else() {
        let member = packed(Compression::Gzip, b"one\n");
        assert_eq!(unpacked(&[&member[..], &[0; 512], &member, &[0; 9]].concat()).unwrap(), "one\none\n");
        assert!(unpacked(&[&member[..], b"a sentence that would be lost"].concat()).is_err());
    }

    #[test]
    fn a_bomb_is_refused() {
        let bomb = packed(Compression::Gzip, &vec![b'\n'; 1 << 20]).repeat(200);
        let mut source = Compression::Gzip.unpack(Box::new(&bomb[..])).unwrap();
        assert!(io::copy(&mut source, &mut io::sink()).unwrap_err().to_string().contains("unpacks to"));
    }
}
