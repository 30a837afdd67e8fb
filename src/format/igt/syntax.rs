//! The parts of an example, whichever way it is written.

use crate::sentence::Span;

pub const BOUNDARIES: [char; 5] = ['-', '=', '‐', '－', '＝'];

/// What linguists put before a sentence to say how acceptable it is.
const JUDGEMENTS: [char; 5] = ['*', '?', '%', '＊', '？'];

#[derive(Default, Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    #[default]
    Plain,
    Markers,
    Latex,
}

#[derive(Default)]
pub struct Example {
    pub dialect: Dialect,
    pub comments: Vec<Span>,
    pub numbers: Vec<Span>,
    /// More than one if the example is wrapped.
    pub rows: Vec<Row>,
    /// Translations, headers and notes: kept, and not read.
    pub prose: Vec<Span>,
    /// Lines that seem to belong to the sentence, and have no place in its rows.
    pub strays: Vec<Span>,
}

/// The tiers that stand over one another, each as its tokens.
#[derive(Default)]
pub struct Row {
    /// The same words, in another script or without their hyphens.
    pub spellings: Vec<Vec<Span>>,
    pub words: Vec<Span>,
    pub glosses: Vec<Span>,
    /// Such as parts of speech.
    pub tags: Vec<Vec<Span>>,
}

impl Example {
    pub fn words(&self) -> impl Iterator<Item = &Span> {
        self.rows.iter().flat_map(|row| &row.words)
    }

    pub fn glosses(&self) -> impl Iterator<Item = &Span> {
        self.rows.iter().flat_map(|row| &row.glosses)
    }

    /// Leaves the judgement out of the first word, and makes one token of a word whose morphemes stand apart.
    pub fn tidied(mut self, block: &str) -> Example {
        if let Some(row) = self.rows.first_mut() {
            for tier in row.spellings.iter_mut().chain([&mut row.words]) {
                if let Some(first) = tier.first_mut() {
                    first.start = first.end - block[first.clone()].trim_start_matches(JUDGEMENTS).len();
                }
                tier.retain(|token| !token.is_empty());
            }
        }
        for row in &mut self.rows {
            let (words, glosses) = (joined(block, &row.words), joined(block, &row.glosses));
            if words.len() == glosses.len() {
                (row.words, row.glosses) = (words, glosses);
                row.tags.iter_mut().for_each(|tier| *tier = joined(block, tier));
            }
        }
        self.rows.retain(|row| !row.words.is_empty() || !row.glosses.is_empty());
        self
    }
}

fn joined(block: &str, tokens: &[Span]) -> Vec<Span> {
    let has_letters = |span: &Span| block[span.clone()].contains(char::is_alphanumeric);
    let mut words: Vec<Span> = Vec::new();
    for token in tokens {
        let continues = |last: &Span| {
            (block[last.clone()].ends_with(BOUNDARIES) || block[token.clone()].starts_with(BOUNDARIES))
                && has_letters(last)
                && has_letters(token)
                && !block[last.end..token.start].contains('\n')
        };
        match words.last_mut() {
            Some(last) if continues(last) => last.end = token.end,
            _ => words.push(token.clone()),
        }
    }
    words
}

pub fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}')
}

/// The runs of a text between its spaces.
pub fn tokens(block: &str, span: &Span) -> Vec<Span> {
    let mut start = span.start;
    let token = |part: &str| {
        let token = start..start + part.trim_end_matches(is_space).len();
        start += part.len();
        token
    };
    block[span.clone()].split_inclusive(is_space).map(token).filter(|token| !token.is_empty()).collect()
}

pub fn extent(tokens: &[Span]) -> Option<Span> {
    Some(tokens.first()?.start..tokens.last()?.end)
}
