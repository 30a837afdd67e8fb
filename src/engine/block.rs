//! One block of a file, with all that is needed to analyse it.

use std::borrow::Cow;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::languages::Analysis;
use super::{Language, Project};
use crate::format::conllu::Columns;
use crate::format::{Fault, Format, limits};
use crate::sentence::{Sentence, Span, WordId};
use crate::{japanese, language};

pub struct Block<'a> {
    pub text: Cow<'a, str>,
    /// The byte of the file at which it starts.
    pub start: usize,
    pub format: &'a Format,
    /// That of its file.
    pub language: Option<Language>,
    pub project: &'a Project,
}

/// A sentence, with what its language makes of it.
pub struct Analysed<'a> {
    pub sentence: &'a Sentence<'a>,
    pub language: Language,
    pub analysis: Analysis<'a>,
}

impl<'a> Analysed<'a> {
    pub fn of(sentence: &'a Sentence<'a>, file: Option<Language>, project: &'a Project) -> Analysed<'a> {
        let Project { settings, lexicon, .. } = project;
        let language = settings.language.unwrap_or_else(|| Language::of(sentence, file));
        Analysed {
            sentence,
            language,
            analysis: Analysis::of(language, sentence, lexicon, settings.rules, &settings.analyses),
        }
    }

    /// A language with no analyses has nothing to say.
    pub fn ask<T: Default>(&self, question: impl FnOnce(&dyn language::Analysis<'a>) -> T) -> T {
        self.analysis.get().map(question).unwrap_or_default()
    }

    pub fn segmenter(&self) -> Option<&dyn language::Segmenter> {
        self.analysis.get()?.segmenter()
    }

    /// For the review and the rewrite of floating quantifiers, which only Japanese has.
    pub fn japanese(&self) -> Option<&japanese::Analysis<'a>> {
        let Analysis::Japanese(analysis) = &self.analysis else { return None };
        Some(analysis)
    }

    pub fn quantifiers(
        &self,
    ) -> impl Iterator<Item = (&japanese::Context<'a>, &japanese::quantifier::Quantifier<'a>)> {
        self.japanese()
            .into_iter()
            .flat_map(|analysis| analysis.quantifiers.iter().map(|found| (&analysis.context, found)))
    }
}

impl Block<'_> {
    pub fn analyse<T>(&self, then: impl FnOnce(&Analysed) -> T) -> Result<T, Vec<Fault>> {
        #[cfg(test)]
        assert!(!self.text.contains("# panic\n"), "a test asked for it");
        let mut sentence = self.format.read(&self.text)?;
        Language::profiles()
            .for_each(|(_, profile)| (profile.complete)(&mut sentence, &self.project.lexicon));
        let analysis = Analysed::of(&sentence, self.language, self.project);
        match limits::of_numerals(&sentence.text).filter(|_| analysis.language != Language::Other) {
            Some(fault) => Err(vec![fault]),
            None => Ok(then(&analysis)),
        }
    }

    /// `None` in another format than CoNLL-U, and for a block past the limits.
    pub fn columns(&self) -> Option<&Columns> {
        let Format::Conllu(columns) = self.format else { return None };
        limits::of_block(&self.text).is_none().then_some(columns)
    }

    /// Runs on the word at a byte of the file, if the sentence reads and there is one.
    pub fn at_word<T>(&self, offset: usize, then: impl FnOnce(&Analysed, WordId) -> Option<T>) -> Option<T> {
        self.analyse(|analysis| then(analysis, analysis.sentence.word_at(offset.checked_sub(self.start)?)?))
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
