//! The bytes of a file in a legacy encoding. Some characters have two codes there, and some that can be
//! read cannot be written, so text that stays is copied and not encoded anew.

use std::io::{self, BufReader, Bytes, Read};

use encoding_rs::{Decoder, Encoding};
use rustc_hash::FxHashMap;

use super::compression::Source;

pub struct Original {
    bytes: Bytes<BufReader<Source<'static>>>,
    decoder: Decoder,
}

/// A stretch of the file.
#[derive(Default)]
pub struct Stretch {
    pub bytes: Vec<u8>,
    codes: FxHashMap<char, std::ops::Range<usize>>,
}

impl Stretch {
    /// How it first writes a character.
    pub fn code(&self, character: char) -> Option<&[u8]> {
        Some(&self.bytes[self.codes.get(&character)?.clone()])
    }
}

impl Original {
    pub fn new(unpacked: Source<'static>, encoding: &'static Encoding) -> Original {
        Original {
            bytes: BufReader::new(unpacked).bytes(),
            decoder: encoding.new_decoder_without_bom_handling(),
        }
    }

    /// The next stretch, which must decode to `text`.
    pub fn take(&mut self, text: &str) -> io::Result<Stretch> {
        let (mut stretch, mut rest, mut start) = (Stretch::default(), text, 0);
        let mut decoded = String::with_capacity(32);
        let changed = || io::Error::other("another program wrote to it meanwhile");
        while !rest.is_empty() {
            let byte = self.bytes.next().ok_or_else(changed)??;
            stretch.bytes.push(byte);
            decoded.clear();
            let _ = self.decoder.decode_to_string(&[byte], &mut decoded, false);
            rest = rest.strip_prefix(&decoded).ok_or_else(changed)?;
            if let Some(character) = decoded.chars().next() {
                let code = std::mem::replace(&mut start, stretch.bytes.len())..stretch.bytes.len();
                if character.len_utf8() == decoded.len() {
                    stretch.codes.entry(character).or_insert(code);
                }
            }
        }
        Ok(stretch)
    }
}
