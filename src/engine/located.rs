//! A sentence of an input file, with its place there.

use anyhow::{Result, bail};

use super::Block;
use crate::format::saved::Saved;
use crate::format::{Fault, Format, INVALID_ENCODING};

pub struct Located<'a> {
    pub block: Block<'a>,
    /// Its first line in the file, from 1.
    pub line: usize,
    pub file: &'a str,
    pub saved: Saved,
    pub is_last: bool,
    /// The first of its bytes that did not decode, each of which is `?` in the text.
    pub invalid: Option<usize>,
    /// How many characters of its first line belong to earlier blocks.
    pub indent: usize,
}

impl Located<'_> {
    pub fn places(&self) -> Places<'_> {
        Places { text: &self.block.text, offset: 0, line: self.line, indent: self.indent }
    }

    /// The text, to be written out again.
    pub fn exact_text(&self) -> Result<&str> {
        match self.encoding_fault() {
            Some(fault) => bail!("line {}: {}", self.places().of(fault.span.start).0, fault.message),
            None => Ok(&self.block.text),
        }
    }

    /// CoNLL-U alone has a prescribed encoding.
    pub fn wrong_encoding(&self) -> Option<Fault> {
        let encoding = self.saved.encoding;
        let is_wrong = encoding != encoding_rs::UTF_8 && matches!(self.block.format, Format::Conllu(_));
        (self.block.start == 0 && is_wrong).then(|| {
            let message = format!("The file is in {}, and CoNLL-U must be in UTF-8.", encoding.name());
            Fault { code: INVALID_ENCODING, span: 0..0, message }
        })
    }

    pub fn encoding_fault(&self) -> Option<Fault> {
        let message = || {
            format!(
                "This is not valid {}. If the file has another encoding, name it with --encoding.",
                self.saved.encoding.name()
            )
        };
        self.invalid.map(|offset| Fault {
            code: INVALID_ENCODING,
            span: offset..offset + 1,
            message: message(),
        })
    }
}

/// Finds the lines and columns of bytes of a block, quickly if they are asked for in order.
pub struct Places<'a> {
    text: &'a str,
    offset: usize,
    line: usize,
    indent: usize,
}

impl Places<'_> {
    /// Both from 1; the column counts characters.
    pub fn of(&mut self, offset: usize) -> (usize, usize) {
        let offset = self.text.floor_char_boundary(offset);
        let crossed = count_lines(&self.text[offset.min(self.offset)..offset.max(self.offset)]);
        self.line = if offset < self.offset { self.line - crossed } else { self.line + crossed };
        self.offset = offset;
        (self.line, column_after(&self.text[..offset], self.indent) + 1)
    }
}

pub fn count_lines(text: &str) -> usize {
    memchr::memchr_iter(b'\n', text.as_bytes()).count()
}

pub fn column_after(text: &str, indent: usize) -> usize {
    text.rfind('\n').map_or_else(|| indent + text.chars().count(), |end| text[end + 1..].chars().count())
}
