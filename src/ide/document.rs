//! An open file: its text, its blocks, and what is known about each.

use std::borrow::Cow;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use rayon::prelude::*;
use ropey::Rope;

use super::summary::Summary;
use crate::engine::{Block, Language, Project, Severities};
use crate::format::{BEGINNING_BYTES, Format};
use crate::sentence::Span;

const EDITS_BETWEEN_PACKINGS: usize = 1000;

/// A clone shares the text and the results, and so is a cheap snapshot.
#[derive(Clone)]
pub struct Document {
    pub version: i32,
    pub path: Option<PathBuf>,
    /// The file name that tells its format and language.
    name: Option<PathBuf>,
    /// The byte at which it was last changed.
    pub last_edit: usize,
    rope: Rope,
    /// Each may have split a full leaf of the rope into two half-empty ones.
    edits_since_packing: usize,
    format: Format,
    language: Option<Language>,
    project: Arc<Project>,
    /// Never empty.
    entries: Vec<Entry>,
}

#[derive(Clone, Default)]
struct Entry {
    start: usize,
    /// Its spans are relative to `start`, so an edit above leaves it valid.
    summary: Arc<OnceLock<Summary>>,
}

impl Document {
    pub fn new(text: &str, path: Option<PathBuf>, project: Arc<Project>) -> Document {
        Document::named(text, path.clone(), path, project)
    }

    /// For a file whose own name may not tell its format.
    pub fn named(
        text: &str,
        path: Option<PathBuf>,
        name: Option<PathBuf>,
        project: Arc<Project>,
    ) -> Document {
        let rope = Rope::from_str(text);
        let (format, language) = detect(name.as_deref(), &rope);
        let mut entries = split(&format, text, 0);
        entries.resize_with(entries.len().max(1), Entry::default);
        Document {
            version: 0,
            last_edit: 0,
            edits_since_packing: 0,
            name,
            path,
            rope,
            format,
            language,
            project,
            entries,
        }
    }

    pub fn rope(&self) -> &Rope {
        &self.rope
    }

    pub fn project(&self) -> &Arc<Project> {
        &self.project
    }

    pub fn severities(&self) -> Severities {
        Severities::of(&self.project, self.path.as_deref())
    }

    pub fn set_project(&mut self, project: Arc<Project>) {
        self.project = project;
        self.entries.iter_mut().for_each(|entry| entry.summary = Arc::default());
    }

    /// Replaces a span, which lies on character boundaries.
    pub fn edit(&mut self, span: Span, text: &str) {
        // A boundary depends on the lines on both sides of it, so the neighbours are split anew.
        let (first, last) = (
            self.index_at(span.start).saturating_sub(1),
            (self.index_at(span.end) + 1).min(self.entries.len() - 1),
        );
        let old: Vec<_> = (first..=last)
            .map(|index| (self.block_span(index), self.entries[index].summary.clone()))
            .collect();
        let shifted = |offset: usize| offset + text.len() - span.len();
        let region = old[0].0.start..shifted(old[old.len() - 1].0.end);
        let characters = self.rope.byte_to_char(span.start)..self.rope.byte_to_char(span.end);
        self.last_edit = span.start;
        self.edits_since_packing += 1;
        self.rope.remove(characters.clone());
        self.rope.insert(characters.start, text);

        if span.start <= BEGINNING_BYTES
            && detect(self.name.as_deref(), &self.rope) != (self.format.clone(), self.language)
        {
            *self = Document {
                version: self.version,
                ..Document::named(
                    &self.rope.to_string(),
                    self.path.take(),
                    self.name.take(),
                    self.project.clone(),
                )
            };
            return;
        }
        let mut new = split(&self.format, &self.slice(region.clone()), region.start);
        let ends: Vec<_> = new.iter().skip(1).map(|entry| entry.start).chain([region.end]).collect();
        for (old_span, summary) in
            old.into_iter().filter(|(old, _)| old.end <= span.start || old.start >= span.end)
        {
            let moved = if old_span.end <= span.start {
                old_span
            } else {
                shifted(old_span.start)..shifted(old_span.end)
            };
            if let Some(index) = new
                .binary_search_by_key(&moved.start, |entry| entry.start)
                .ok()
                .filter(|&index| ends[index] == moved.end)
            {
                new[index].summary = summary;
            }
        }
        self.entries[last + 1..].iter_mut().for_each(|entry| entry.start = shifted(entry.start));
        self.entries.splice(first..=last, new);
        self.entries.resize_with(self.entries.len().max(1), Entry::default);
    }

    pub fn needs_packing(&self) -> bool {
        self.edits_since_packing >= EDITS_BETWEEN_PACKINGS
    }

    /// The same document in less memory.
    pub fn packed(&self) -> Document {
        let mut packed = Document { edits_since_packing: 0, ..self.clone() };
        packed.rope.shrink_to_fit();
        packed
    }

    pub fn block_count(&self) -> usize {
        self.entries.len()
    }

    pub fn index_at(&self, offset: usize) -> usize {
        self.entries.partition_point(|entry| entry.start <= offset).saturating_sub(1)
    }

    pub fn indices_in(&self, span: &Span) -> Range<usize> {
        self.index_at(span.start)..self.index_at(span.end) + 1
    }

    pub fn block_span(&self, index: usize) -> Span {
        self.entries[index].start
            ..self.entries.get(index + 1).map_or(self.rope.len_bytes(), |next| next.start)
    }

    pub fn block(&self, index: usize) -> Block<'_> {
        let span = self.block_span(index);
        Block {
            start: span.start,
            text: self.slice(span),
            format: &self.format,
            language: self.language,
            project: &self.project,
        }
    }

    pub fn block_at(&self, offset: usize) -> Block<'_> {
        self.block(self.index_at(offset))
    }

    /// Analyses the block unless that is done already.
    pub fn summary(&self, index: usize) -> &Summary {
        self.entries[index].summary.get_or_init(|| Summary::of(&self.block(index)))
    }

    /// Analyses up to so many blocks, on all cores, and returns how many are still to do.
    pub fn analyse_next(&self, count: usize) -> usize {
        let stale = self.stale_blocks();
        let (now, later) = stale.split_at(count.min(stale.len()));
        now.par_iter().with_min_len(16).for_each(|&index| {
            self.summary(index);
        });
        later.len()
    }

    /// Each block's start and summary, with the missing ones made first.
    pub fn summaries(&self) -> impl Iterator<Item = (usize, &Summary)> {
        self.analyse_next(usize::MAX);
        self.entries.iter().enumerate().map(|(index, entry)| (entry.start, self.summary(index)))
    }

    /// The blocks that are still to be analysed.
    pub fn stale_blocks(&self) -> Vec<usize> {
        (0..self.entries.len()).filter(|&index| self.entries[index].summary.get().is_none()).collect()
    }

    fn slice(&self, span: Span) -> Cow<'_, str> {
        self.rope.byte_slice(span).into()
    }
}

fn detect(path: Option<&Path>, rope: &Rope) -> (Format, Option<Language>) {
    let beginning = Cow::from(rope.slice(..rope.byte_to_char(rope.len_bytes().min(BEGINNING_BYTES))));
    (Format::detect(path, &beginning), Language::of_file(path, &beginning))
}

fn split(format: &Format, text: &str, offset: usize) -> Vec<Entry> {
    format.blocks(text).map(|span| Entry { start: offset + span.start, summary: Arc::default() }).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::{Index, select};

    use super::*;
    use crate::fixture::{conllu, seeded};
    use crate::ide::diagnostics;

    fn corpus() -> String {
        [
            "ケーキ-を 3-個 食べる/v",
            "𠮷田/n-が 来る/v",
            "学生-が みんな 来る/v",
            "本-を 2-冊 買う/v",
            "猫-が 一-匹 いる/v",
        ]
        .map(conllu)
        .concat()
    }

    #[test]
    fn an_edit_leaves_the_other_sentences_analysed() {
        let text = corpus();
        let mut document = Document::new(&text, None, Arc::default());
        diagnostics::of(&document);
        let offset = text.rfind("みんな").unwrap();
        document.edit(offset..offset, "あ");
        assert_eq!(document.stale_blocks(), [2]);
        let packed = document.packed();
        assert_eq!((packed.rope(), packed.stale_blocks()), (document.rope(), vec![2]));
    }

    #[test]
    fn a_panic_costs_one_sentence_and_is_its_diagnostic() {
        let text = corpus().replacen("# text = 学生", "# panic\n# text = 学生", 1);
        let findings = diagnostics::of(&Document::new(&text, None, Arc::default()));
        let count = |code| findings.iter().filter(|finding| finding.code == code).count();
        assert_eq!((count("internal-error"), count("floating-quantifier")), (1, 3));
    }

    proptest! {
        #![proptest_config(seeded(200))]
        #[test]
        fn after_random_edits_the_results_are_those_of_a_fresh_open(
            edits in prop::collection::vec((any::<Index>(), select(vec![0, 0, 1, 2, 30, 400, 5000]), select(vec!["", "\n", "\n\n", "\r\n", "\t", " ", "#", "1", "𠮷", "# global.columns = ID FORM\n"]), any::<bool>()), 1..8),
        ) {
            let mut text = corpus();
            let mut document = Document::new(&text, None, Arc::default());
            for (place, length, insertion, at_line_start) in edits {
                diagnostics::of(&document);
                let mut start = text.floor_char_boundary(place.index(text.len() + 1));
                if at_line_start {
                    start = text[..start].rfind('\n').map_or(0, |end| end + 1);
                }
                let span = start..text.floor_char_boundary(start + length);
                text.replace_range(span.clone(), insertion);
                document.edit(span, insertion);
                let fresh = Document::new(&text, None, Arc::default());
                let spans = |document: &Document| (0..document.block_count()).map(|index| document.block_span(index)).collect::<Vec<_>>();
                prop_assert_eq!(spans(&document), spans(&fresh));
                prop_assert_eq!(diagnostics::of(&document), diagnostics::of(&fresh));
            }
        }
    }
}
