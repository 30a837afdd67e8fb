//! One block of a file, with all that is needed to analyse it.

use std::borrow::Cow;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::analysis::Analysis;
use crate::format::conllu::{Columns, Table};
use crate::format::{Fault, Format, limits};
use crate::lint::conllu::Facts;
use crate::lint::{self, Finding};
use crate::project::Project;
use crate::sentence::{Language, Sentence, Span};

pub struct Passage<'a> {
    pub text: Cow<'a, str>,
    /// The byte of the file at which it starts.
    pub start: usize,
    pub format: &'a Format,
    pub language: Option<Language>,
    pub project: &'a Project,
}

impl Passage<'_> {
    pub fn analyse<T>(&self, then: impl FnOnce(&Analysis) -> T) -> Result<T, Vec<Fault>> {
        #[cfg(test)]
        assert!(!self.text.contains("# panic\n"), "a test asked for it");
        let mut sentence = Sentence { file_language: self.language, ..self.format.read(&self.text)? };
        self.project.lexicon.identify_glossed_words(&mut sentence);
        let analysis = Analysis::of(&sentence, &self.project.lexicon, &self.project.settings);
        match limits::of_numerals(&sentence.text).filter(|_| analysis.language != Language::Other) {
            Some(fault) => Err(vec![fault]),
            None => Ok(then(&analysis)),
        }
    }

    /// The findings of the format and tree rules, and what the file-wide ones need to know.
    pub fn check(&self) -> (Vec<Finding>, Option<Box<Facts>>) {
        if let Some(fault) = limits::of_block(&self.text) {
            return (vec![fault.into()], None);
        }
        match self.format {
            Format::Conllu(columns) => {
                let table = Table::new(&self.text, columns);
                if let Some(fault) = limits::of_words(table.words().count()) {
                    return (vec![fault.into()], None);
                }
                let (findings, facts) = lint::conllu::check(&table, self.project);
                (findings, Some(facts.into()))
            }
            Format::Other(notation) => {
                (notation.check(&self.text).into_iter().map(Finding::from).collect(), None)
            }
            format => {
                (format.read(&self.text).err().into_iter().flatten().map(Finding::from).collect(), None)
            }
        }
    }

    /// `None` in another format than CoNLL-U, and for a block past the limits.
    pub fn columns(&self) -> Option<&Columns> {
        let Format::Conllu(columns) = self.format else { return None };
        limits::of_block(&self.text).is_none().then_some(columns)
    }

    /// Runs on the word at a byte of the file, if the sentence reads and there is one.
    pub fn at_word<T>(&self, offset: usize, then: impl FnOnce(&Analysis, usize) -> Option<T>) -> Option<T> {
        self.analyse(|analysis| {
            then(analysis, analysis.context.sentence.word_at(offset.checked_sub(self.start)?)?)
        })
        .ok()?
    }

    /// A span of the block as a span of the file.
    pub fn absolute(&self, span: &Span) -> Span {
        self.start + span.start..self.start + span.end
    }
}

/// Turns a panic into a fault, so that a bug costs one sentence.
pub fn guarded<T>(work: impl FnOnce() -> T) -> Result<T, Fault> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let cause = panic
            .downcast_ref::<String>()
            .map(String::as_str)
            .or_else(|| panic.downcast_ref::<&str>().copied());
        let message =
            format!("ikari failed on this sentence; please report it: {}", cause.unwrap_or("unknown cause"));
        Fault { code: "internal-error", span: 0..0, message }
    })
}
