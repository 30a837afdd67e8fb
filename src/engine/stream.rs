//! Runs over the sentences of a file of any size: on all cores, in order, in bounded memory.

use std::io::Read;
use std::sync::atomic::Ordering;

use anyhow::{Context, Result, bail};
use rayon::prelude::*;

use super::located::{column_after, count_lines};
use super::{Block, Input, Language, Located, guarded};
use crate::format::saved::{Saved, mask_invalid};
use crate::format::{Fault, Format, MAX_BLOCK_BYTES, beginning};
use crate::sentence::Span;

/// Small enough to stay in the processor's cache.
const BATCH_BYTES: usize = 1 << 18;

type Outcome<T> = Result<T, Vec<Fault>>;

/// `work` runs on any thread, and `deliver` gets its results in the order of the file.
pub fn each_block<T: Send>(
    input: &Input,
    work: impl Fn(&Located) -> Outcome<T> + Sync,
    mut deliver: impl FnMut(&Located, Outcome<T>) -> Result<()>,
) -> Result<()> {
    let outcome = |located: &Located| {
        located
            .encoding_fault()
            .map_or_else(|| guarded(|| work(located)), Err)
            .unwrap_or_else(|fault| Err(vec![fault]))
    };
    let mut deliver_all = |done: Option<(Batch, Vec<Outcome<T>>)>| {
        let Some((batch, outcomes)) = done else { return Ok(()) };
        let mut pairs = batch.cuts.iter().zip(outcomes);
        pairs.try_for_each(|(cut, outcome)| deliver(&batch.located(cut, input), outcome))
    };
    let mut reader = Reader::open(input)?;
    let (mut done, mut next) = (None, reader.next_batch());
    // While one batch is worked on, the one before it is delivered and the one after it is read.
    while let Ok(Some(batch)) = next {
        let mut outcomes = Vec::new();
        next = rayon::in_place_scope(|scope| {
            scope.spawn(|_| {
                outcomes = batch.cuts.par_iter().map(|cut| outcome(&batch.located(cut, input))).collect()
            });
            deliver_all(done.take()).map(|()| reader.next_batch())
        })?;
        done = Some((batch, outcomes));
    }
    deliver_all(done)?;
    next.map(drop)
}

/// A run of whole blocks.
struct Batch {
    text: String,
    /// The byte of the file at which it starts.
    start: usize,
    cuts: Vec<Cut>,
    format: Format,
    language: Option<Language>,
    saved: Saved,
    is_last: bool,
}

/// See [`Located`].
struct Cut {
    span: Span,
    line: usize,
    indent: usize,
    invalid: Option<usize>,
}

impl Batch {
    fn located<'a>(&'a self, cut: &Cut, input: &'a Input) -> Located<'a> {
        let block = Block {
            start: self.start + cut.span.start,
            text: self.text[cut.span.clone()].into(),
            format: &self.format,
            language: self.language,
            project: &input.project,
        };
        let Cut { line, indent, invalid, .. } = *cut;
        let is_last = self.is_last && cut.span.end == self.text.len();
        Located { block, line, indent, invalid, is_last, file: &input.name, saved: self.saved }
    }
}

struct Reader<'a> {
    input: &'a Input,
    /// `None` once it has ended.
    source: Option<Box<dyn Read + Send>>,
    saved: Saved,
    kind: Option<(Format, Option<Language>)>,
    /// What is read and in no batch yet, and the bytes of it that did not decode.
    buffer: Vec<u8>,
    invalid: Vec<usize>,
    /// Where the buffer starts in the file.
    start: usize,
    line: usize,
    indent: usize,
}

impl Reader<'_> {
    fn open(input: &Input) -> Result<Reader<'_>> {
        let (source, saved) = input.open()?;
        let (buffer, invalid) = (Vec::with_capacity(2 * BATCH_BYTES), Vec::new());
        Ok(Reader {
            input,
            source: Some(source),
            saved,
            kind: None,
            buffer,
            invalid,
            start: 0,
            line: 1,
            indent: 0,
        })
    }

    fn next_batch(&mut self) -> Result<Option<Batch>> {
        let Some(source) = &mut self.source else { return Ok(None) };
        // Reading as much again keeps one huge sentence from being scanned over and over.
        let wanted = BATCH_BYTES.max(self.buffer.len());
        let is_last =
            source.take(wanted as u64).read_to_end(&mut self.buffer).context("cannot read it")? < wanted;
        self.source.take_if(|_| is_last);
        let length = mask_invalid(&mut self.buffer, is_last, &mut self.invalid);
        self.input.has_invalid_bytes.fetch_or(!self.invalid.is_empty(), Ordering::Relaxed);
        let text = simdutf8::basic::from_utf8(&self.buffer[..length])?;
        let (path, beginning) = (self.input.path.as_deref(), beginning(text));
        let (format, language) = match &self.kind {
            Some(kind) => kind.clone(),
            None => {
                let named = self.input.format.as_deref().and_then(|name| Format::named(name, beginning));
                if let Some(kind) = Format::unread_kind(path, beginning).filter(|_| named.is_none()) {
                    bail!("it is {kind}");
                }
                let format = named.unwrap_or_else(|| Format::detect(path, beginning));
                self.kind.insert((format, Language::of_file(path, beginning))).clone()
            }
        };
        let cut = |span: Span| {
            let invalid = self.invalid.get(self.invalid.partition_point(|&offset| offset < span.start));
            let invalid = invalid.filter(|offset| span.contains(offset)).map(|offset| offset - span.start);
            let (block, line, indent) = (&text[span.clone()], self.line, self.indent);
            (self.line, self.indent) = (line + count_lines(block), column_after(block, indent));
            Cut { span, line, indent, invalid }
        };
        let cuts: Vec<_> = finished_blocks(&format, text, is_last).into_iter().map(cut).collect();
        let used = cuts.last().map_or(0, |last| last.span.end);
        let batch = Batch {
            text: text[..used].into(),
            start: self.start,
            cuts,
            format,
            language,
            saved: self.saved,
            is_last,
        };
        self.buffer.drain(..used);
        self.invalid = self.invalid.iter().filter_map(|offset| offset.checked_sub(used)).collect();
        self.start += used;
        Ok(Some(batch))
    }
}

fn finished_blocks(format: &Format, text: &str, at_end: bool) -> Vec<Span> {
    let mut spans: Vec<_> = format.blocks(text).collect();
    // The last line may be cut short, and so may only seem to start a block.
    let unfinished = if at_end { 0 } else { spans.len().min(2) };
    let unfinished = spans.split_off(spans.len() - unfinished);
    if let Some(overlong) =
        unfinished.first().filter(|_| spans.is_empty() && text.len() > 2 * MAX_BLOCK_BYTES)
    {
        spans.push(overlong.start..overlong.end.min(text.rfind('\n').map_or(text.len(), |end| end + 1)));
    }
    spans
}
