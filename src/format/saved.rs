//! Files as people save them: compressed, or in an encoding other than UTF-8.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use std::collections::BTreeSet;
use std::sync::LazyLock;

use encoding_rs::{
    BIG5, Decoder, DecoderResult, EUC_JP, Encoding, GB18030, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE,
};

use memchr::memmem::Finder;

use super::compression::{Compression, Source};
use crate::sentence::is_han;
use crate::unidic::kana::is_syllable;

/// How much of a file tells its encoding.
const SAMPLE_BYTES: u64 = 1 << 16;
/// With fewer characters than this, one legacy encoding looks much like another.
const TELLING_CHARACTERS: usize = 8;
/// Stands in the output for bytes that do not decode, as it is never valid UTF-8.
const UNDECODABLE: u8 = 0xff;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Saved {
    pub encoding: &'static Encoding,
    pub compression: Option<Compression>,
}

pub fn unpacked(source: Source<'_>) -> io::Result<(Source<'_>, Option<Compression>)> {
    let (sample, source) = peek(source)?;
    match Compression::of(&sample) {
        Some(compression) => Ok((compression.unpack(source)?, Some(compression))),
        None => Ok((source, None)),
    }
}

/// The file as UTF-8, with any byte-order mark kept, and with invalid bytes where it has them.
pub fn open<'a>(source: Source<'a>, encoding: Option<&'static Encoding>) -> io::Result<(Source<'a>, Saved)> {
    let (source, compression) = unpacked(source)?;
    let (sample, source) = peek(source)?;
    let encoding = encoding.unwrap_or_else(|| detect(&sample));
    let decoded = if encoding == UTF_8 {
        source
    } else {
        Box::new(Decoded {
            source: BufReader::new(source),
            decoder: Some(encoding.new_decoder_without_bom_handling()),
            ready: Cursor::default(),
        })
    };
    Ok((decoded, Saved { encoding, compression }))
}

/// A whole file without its byte-order mark, as an editor holds it; or what is wrong with it and on which line.
pub fn read_to_string(path: &std::path::Path) -> Result<String, (usize, String)> {
    let mut bytes = Vec::new();
    let read =
        std::fs::File::open(path).and_then(|file| open(Box::new(file), None)?.0.read_to_end(&mut bytes));
    read.map_err(|error| (1, format!("cannot read it: {error}")))?;
    match String::from_utf8(bytes) {
        Ok(text) => Ok(text.strip_prefix('\u{feff}').map(String::from).unwrap_or(text)),
        Err(error) => {
            let line =
                memchr::memchr_iter(b'\n', &error.as_bytes()[..error.utf8_error().valid_up_to()]).count() + 1;
            Err((line, "the line is not UTF-8, and the file's encoding is unclear; save it as UTF-8".into()))
        }
    }
}

/// Puts `?` for each byte that is not UTF-8, and notes where. A character that the end cuts short
/// is left out of the length returned, unless the file ends there.
pub fn mask_invalid(buffer: &mut [u8], at_end: bool, invalid: &mut Vec<usize>) -> usize {
    let mut checked = 0;
    while let Err(error) = simdutf8::compat::from_utf8(&buffer[checked..]) {
        checked += error.valid_up_to();
        if error.error_len().is_none() && !at_end {
            return checked;
        }
        buffer[checked] = b'?';
        invalid.push(checked);
    }
    buffer.len()
}

/// Whether a text has kana in two pieces, as macOS writes them.
pub fn has_decomposed_kana(text: &str) -> bool {
    // The last two bytes of U+3099 and U+309A are far rarer than the first.
    static TAILS: LazyLock<[Finder; 2]> = LazyLock::new(|| [b"\x82\x99", b"\x82\x9a"].map(Finder::new));
    let bytes = text.as_bytes();
    TAILS.iter().any(|tail| tail.find_iter(bytes).any(|at| bytes[..at].ends_with(b"\xe3")))
}

pub fn composed(text: &str) -> std::borrow::Cow<'_, str> {
    if has_decomposed_kana(text) {
        text.chars().fold(String::new(), compose_kana).into()
    } else {
        text.into()
    }
}

/// Full normalisation would also change the compatibility ideographs, which names depend on.
fn compose_kana(mut text: String, c: char) -> String {
    let joined = text
        .chars()
        .last()
        .filter(|_| matches!(c, '\u{3099}' | '\u{309a}'))
        .and_then(|base| unicode_normalization::char::compose(base, c));
    if joined.is_some() {
        text.pop();
    }
    text.push(joined.unwrap_or(c));
    text
}

impl Saved {
    pub fn is_legacy(&self) -> bool {
        ![UTF_8, UTF_16LE, UTF_16BE].contains(&self.encoding)
    }

    /// The bytes of a text in this encoding, or the first character that it lacks.
    pub fn encode<'a>(&self, text: &'a str) -> Result<std::borrow::Cow<'a, [u8]>, char> {
        if self.encoding == UTF_16LE || self.encoding == UTF_16BE {
            let bytes = if self.encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
            return Ok(text.encode_utf16().flat_map(bytes).collect());
        }
        // Some encoders write ¥ or − as a look-alike without complaint, so read it back.
        let survives =
            |text: &str| self.encoding.decode_without_bom_handling(&self.encoding.encode(text).0).0 == text;
        if self.encoding == UTF_8 || survives(text) {
            return Ok(self.encoding.encode(text).0);
        }
        Err(text
            .chars()
            .find(|c| !survives(c.encode_utf8(&mut [0; 4])))
            .unwrap_or(char::REPLACEMENT_CHARACTER))
    }
}

fn peek(mut source: Source<'_>) -> io::Result<(Vec<u8>, Source<'_>)> {
    let mut sample = Vec::new();
    source.by_ref().take(SAMPLE_BYTES).read_to_end(&mut sample)?;
    Ok((sample.clone(), Box::new(Cursor::new(sample).chain(source))))
}

/// UTF-8 unless something else is clear; its invalid bytes then lead to the advice to name one.
fn detect(sample: &[u8]) -> &'static Encoding {
    if let Some((encoding, _)) = Encoding::for_bom(sample) {
        return encoding;
    }
    let has_line_end = |line_end: [u8; 2]| sample.chunks_exact(2).any(|unit| unit == line_end);
    if sample.contains(&0)
        && has_line_end([b'\n', 0]) != has_line_end([0, b'\n'])
        && sample.iter().filter(|&&byte| byte == 0).count() * 50 > sample.len()
    {
        return if has_line_end([b'\n', 0]) { UTF_16LE } else { UTF_16BE };
    }
    let whole_lines = if sample.len() as u64 == SAMPLE_BYTES {
        &sample[..memchr::memrchr(b'\n', sample).unwrap_or(sample.len())]
    } else {
        sample
    };
    if std::str::from_utf8(whole_lines).is_ok() {
        return UTF_8;
    }
    let (valid, invalid) = whole_lines.utf8_chunks().fold((0, 0), |(valid, invalid), chunk| {
        (valid + chunk.valid().chars().filter(|c| !c.is_ascii()).count(), invalid + chunk.invalid().len())
    });
    if valid > invalid {
        return UTF_8;
    }
    let mut detector = chardetng::EncodingDetector::new(chardetng::Iso2022JpDetection::Deny);
    detector.feed(whole_lines, true);
    let guess = detector.guess(None, chardetng::Utf8Detection::Deny).output_encoding();
    let guess = if guess == encoding_rs::GBK { GB18030 } else { guess };
    let text = guess.decode_without_bom_handling(whole_lines).0;
    let (kana, han) =
        (text.chars().filter(|&c| is_syllable(c)).count(), text.chars().filter(|&c| is_han(c)).count());
    // GB18030 has its kana where EUC-JP has, so only the kanji tell the two apart.
    if kana >= 2 && (guess == EUC_JP || guess == GB18030) && is_japanese_in_gb18030(whole_lines) {
        return GB18030;
    }
    let is_clear = if guess == SHIFT_JIS || guess == EUC_JP {
        kana >= 2 || han >= TELLING_CHARACTERS
    } else {
        (guess == GB18030 || guess == BIG5) && han >= TELLING_CHARACTERS && kana * 10 < han
    };
    if is_clear { guess } else { UTF_8 }
}

/// Whether nearly all the kanji are of the first level of JIS. By chance, about half would be.
fn is_japanese_in_gb18030(bytes: &[u8]) -> bool {
    let text = GB18030.decode_without_bom_handling_and_without_replacement(bytes).unwrap_or_default();
    let kanji: BTreeSet<_> = text.chars().filter(|&c| is_han(c)).collect();
    let is_common = |c: &&char| matches!(*EUC_JP.encode(c.encode_utf8(&mut [0; 4])).0, [0xb0..=0xcf, _]);
    kanji.len() >= 2 * TELLING_CHARACTERS && kanji.iter().filter(is_common).count() * 10 >= kanji.len() * 9
}

struct Decoded<'a> {
    source: BufReader<Source<'a>>,
    /// `None` once the source has ended.
    decoder: Option<Decoder>,
    ready: Cursor<Vec<u8>>,
}

impl Read for Decoded<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.ready.fill_buf()?.is_empty() {
            let Some(decoder) = &mut self.decoder else { return Ok(0) };
            let input = self.source.fill_buf()?;
            let mut output = vec![0; input.len() * 3 + 16];
            let (result, read, written) =
                decoder.decode_to_utf8_without_replacement(input, &mut output, input.is_empty());
            output.truncate(written);
            output.extend(matches!(result, DecoderResult::Malformed(..)).then_some(UNDECODABLE));
            self.decoder.take_if(|_| input.is_empty());
            self.source.consume(read);
            self.ready = Cursor::new(output);
        }
        self.ready.read(buffer)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_character_that_the_encoding_lacks_is_named() {
        let saved = Saved { encoding: SHIFT_JIS, compression: None };
        assert_eq!(saved.encode("吉田と𠮷田"), Err('𠮷'));
        assert_eq!(saved.encode("¥100"), Err('¥'));
    }

    #[test]
    fn a_stray_byte_does_not_make_a_file_legacy() {
        assert_eq!(detect(b"1\tcaf\xe9s\n"), UTF_8);
        assert_eq!(detect(&["私はケーキを".as_bytes(), b"\xff\n"].concat()), UTF_8);
    }
}
