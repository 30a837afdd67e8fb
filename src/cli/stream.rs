//! Runs over the sentences of a file of any size: on all cores, in order, in bounded memory.

use std::io::Read;

use anyhow::{Context, Result, bail};
use rayon::prelude::*;

use super::input::Input;
use super::notice;
use crate::format::{Fault, Format, beginning};
use crate::ide::{Passage, guarded};
use crate::sentence::Language;

const BATCH_BYTES: usize = 1 << 20;

pub struct Block<'a> {
    pub passage: Passage<'a>,
    /// Its first line in the file, from 1.
    pub line: usize,
    pub file: &'a str,
}

impl Block<'_> {
    pub fn places(&self) -> Places<'_> {
        Places { text: &self.passage.text, offset: 0, line: self.line }
    }

    pub fn report_skipped(&self, faults: &[Fault]) {
        let mut places = self.places();
        for fault in faults {
            let (line, column) = places.of(fault.span.start);
            notice(&format!(
                "{}:{line}:{column}: sentence skipped: {} [{}]",
                self.file, fault.message, fault.code
            ));
        }
    }
}

/// Finds the lines and columns of bytes of a block, quickly if they are asked for in order.
pub struct Places<'a> {
    text: &'a str,
    offset: usize,
    line: usize,
}

impl Places<'_> {
    /// Both from 1; the column counts characters.
    pub fn of(&mut self, offset: usize) -> (usize, usize) {
        let offset = self.text.floor_char_boundary(offset);
        let crossed = count_lines(&self.text.as_bytes()[offset.min(self.offset)..offset.max(self.offset)]);
        self.line = if offset < self.offset { self.line - crossed } else { self.line + crossed };
        self.offset = offset;
        (self.line, self.text[..offset].rsplit('\n').next().unwrap_or_default().chars().count() + 1)
    }
}

fn count_lines(bytes: &[u8]) -> usize {
    memchr::memchr_iter(b'\n', bytes).count()
}

/// `work` runs on any thread, and `deliver` gets its results in the order of the file.
pub fn each_block<T: Send>(
    input: &Input,
    work: impl Fn(&Block) -> Result<T, Vec<Fault>> + Sync,
    mut deliver: impl FnMut(&Block, Result<T, Vec<Fault>>) -> Result<()>,
) -> Result<()> {
    let mut reader = input.open()?;
    let (mut buffer, mut format, mut line, mut start) = (Vec::new(), None, 1, 0);
    loop {
        // Reading as much again keeps one huge sentence from being scanned over and over.
        let wanted = BATCH_BYTES.max(buffer.len());
        let at_end =
            reader.by_ref().take(wanted as u64).read_to_end(&mut buffer).context("cannot read it")? < wanted;
        let whole_lines =
            if at_end { buffer.len() } else { memchr::memrchr(b'\n', &buffer).map_or(0, |end| end + 1) };
        let text = match std::str::from_utf8(&buffer[..whole_lines]) {
            Ok(text) => text,
            Err(error) => bail!("line {} is not UTF-8", line + count_lines(&buffer[..error.valid_up_to()])),
        };
        if text.is_empty() && !at_end {
            continue;
        }
        let (path, beginning) = (input.path.as_deref(), beginning(text));
        let (format, language) = &*format
            .get_or_insert_with(|| (Format::detect(path, beginning), Language::of_file(path, beginning)));
        let mut spans: Vec<_> = format.blocks(text).collect();
        let used = if at_end { text.len() } else { spans.pop().map_or(0, |unfinished| unfinished.start) };
        let block = |span: std::ops::Range<usize>| {
            let passage = Passage {
                start: start + span.start,
                text: text[span].into(),
                format,
                language: *language,
                project: &input.project,
            };
            let first_line = line;
            line += count_lines(passage.text.as_bytes());
            Block { passage, line: first_line, file: &input.name }
        };
        let blocks: Vec<_> = spans.into_iter().map(block).collect();
        let results: Vec<_> = blocks
            .par_iter()
            .map(|block| guarded(|| work(block)).unwrap_or_else(|fault| Err(vec![fault])))
            .collect();
        blocks.iter().zip(results).try_for_each(|(block, result)| deliver(block, result))?;
        if at_end {
            return Ok(());
        }
        buffer.drain(..used);
        start += used;
    }
}
