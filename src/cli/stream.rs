//! Runs over the sentences of a file of any size: on all cores, in order, in bounded memory.

use std::io::Read;
use std::sync::atomic::Ordering;

use anyhow::{Context, Result, bail};
use rayon::prelude::*;

use super::input::Input;
use super::notice;
use crate::format::saved::{Saved, mask_invalid};
use crate::format::{Fault, Format, MAX_BLOCK_BYTES, beginning};
use crate::ide::{Passage, guarded};
use crate::lint::INVALID_ENCODING;
use crate::sentence::{Language, Span};

const BATCH_BYTES: usize = 1 << 20;

pub struct Block<'a> {
    pub passage: Passage<'a>,
    /// Its first line in the file, from 1.
    pub line: usize,
    pub file: &'a str,
    pub saved: Saved,
    pub is_last: bool,
    /// The first of its bytes that did not decode, each of which is `?` in the text.
    invalid: Option<usize>,
    /// How many characters of its first line belong to earlier blocks.
    indent: usize,
}

impl Block<'_> {
    pub fn places(&self) -> Places<'_> {
        Places { text: &self.passage.text, offset: 0, line: self.line, indent: self.indent }
    }

    /// The text, to be written out again.
    pub fn exact_text(&self) -> Result<&str> {
        match self.encoding_fault() {
            Some(fault) => bail!("line {}: {}", self.places().of(fault.span.start).0, fault.message),
            None => Ok(&self.passage.text),
        }
    }

    pub fn report_skipped(&self, faults: &[Fault]) {
        let mut places = self.places();
        for fault in faults.iter().take(3) {
            let (line, column) = places.of(fault.span.start);
            notice(&format!(
                "{}:{line}:{column}: sentence skipped: {} [{}]",
                self.file, fault.message, fault.code
            ));
        }
    }

    fn encoding_fault(&self) -> Option<Fault> {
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

fn count_lines(text: &str) -> usize {
    memchr::memchr_iter(b'\n', text.as_bytes()).count()
}

fn column_after(text: &str, indent: usize) -> usize {
    text.rfind('\n').map_or_else(|| indent + text.chars().count(), |end| text[end + 1..].chars().count())
}

/// `work` runs on any thread, and `deliver` gets its results in the order of the file.
pub fn each_block<T: Send>(
    input: &Input,
    work: impl Fn(&Block) -> Result<T, Vec<Fault>> + Sync,
    mut deliver: impl FnMut(&Block, Result<T, Vec<Fault>>) -> Result<()>,
) -> Result<()> {
    let (mut reader, saved) = input.open()?;
    let (mut buffer, mut invalid, mut kind) = (Vec::with_capacity(BATCH_BYTES * 5 / 4), Vec::new(), None);
    let (mut line, mut indent, mut start) = (1, 0, 0);
    loop {
        // Reading as much again keeps one huge sentence from being scanned over and over.
        let wanted = BATCH_BYTES.max(buffer.len());
        let at_end =
            reader.by_ref().take(wanted as u64).read_to_end(&mut buffer).context("cannot read it")? < wanted;
        let length = mask_invalid(&mut buffer, at_end, &mut invalid);
        let text = simdutf8::basic::from_utf8(&buffer[..length])?;
        let (path, beginning) = (input.path.as_deref(), beginning(text));
        let (format, language) = &*kind
            .get_or_insert_with(|| (Format::detect(path, beginning), Language::of_file(path, beginning)));
        let mut spans: Vec<_> = format.blocks(text).collect();
        // The last line may be cut short, and so may only seem to start a block.
        let unfinished = if at_end { 0 } else { spans.len().min(2) };
        let unfinished = spans.split_off(spans.len() - unfinished);
        if let Some(overlong) =
            unfinished.first().filter(|_| spans.is_empty() && text.len() > 2 * MAX_BLOCK_BYTES)
        {
            spans.push(overlong.start..overlong.end.min(text.rfind('\n').map_or(text.len(), |end| end + 1)));
        }
        let used = spans.last().map_or(0, |last| last.end);
        let block = |span: Span| {
            let first_invalid = invalid
                .get(invalid.partition_point(|&offset| offset < span.start))
                .filter(|offset| span.contains(offset));
            let passage = Passage {
                start: start + span.start,
                text: text[span.clone()].into(),
                format,
                language: *language,
                project: &input.project,
            };
            let block = Block {
                line,
                file: &input.name,
                saved,
                is_last: at_end && span.end == used,
                invalid: first_invalid.map(|offset| offset - span.start),
                indent,
                passage,
            };
            (line, indent) =
                (line + count_lines(&block.passage.text), column_after(&block.passage.text, indent));
            block
        };
        let blocks: Vec<_> = spans.into_iter().map(block).collect();
        let outcome = |block: &Block| {
            block
                .encoding_fault()
                .map_or_else(|| guarded(|| work(block)), Err)
                .unwrap_or_else(|fault| Err(vec![fault]))
        };
        let results: Vec<_> = blocks.par_iter().map(outcome).collect();
        input.has_invalid_bytes.fetch_or(!invalid.is_empty(), Ordering::Relaxed);
        blocks.iter().zip(results).try_for_each(|(block, result)| deliver(block, result))?;
        if at_end {
            return Ok(());
        }
        buffer.drain(..used);
        invalid = invalid.iter().filter_map(|offset| offset.checked_sub(used)).collect();
        start += used;
    }
}
