//! Glossed examples: a line of words over a line of glosses.

mod align;
mod columns;
mod marks;
mod read;
mod revise;
mod romaji;
mod script;
mod syntax;
mod tag;
#[cfg(test)]
mod tests;

use super::{Colour, Fault, Line, Notation, lines};
use crate::sentence::{Revision, Sentence, Span};
use syntax::Example;

pub const IGT_ALIGNMENT: &str = "igt-alignment";

pub struct Igt;

/// After a blank line, or at the `b.` of a sub-example, unless a comment introduces that.
fn starts_example(before: &Line, line: &Line) -> bool {
    if before.is_blank() {
        return !line.is_blank();
    }
    let is_lettered =
        matches!(line.text.trim_start().as_bytes(), [b'b'..=b'h', b'.' | b')', b' ' | b'\t', ..]);
    let before = before.text.trim();
    let introduces = (before.starts_with('#') && !before.starts_with(marks::PREFIX))
        || (before.starts_with('(') && !before.contains(' '));
    is_lettered && !introduces
}

impl Notation for Igt {
    fn extension(&self) -> &'static str {
        "igt"
    }

    /// Its first example lines up, and has a label such as `-ACC` among its glosses.
    fn recognises(&self, beginning: &str) -> bool {
        let mut blocks = self.blocks(beginning).map(|span| &beginning[span]).take(8);
        let first = blocks.find_map(|block| {
            Some((block, Example::parse(block))).filter(|(_, example)| !example.words.is_empty())
        });
        first.is_some_and(|(block, example)| {
            let has_label = |gloss: &Span| tag::has_case_label(&block[gloss.clone()]);
            let is_tree = example.words.iter().any(|word| block[word.clone()].starts_with('('));
            example.glosses.iter().any(has_label) && !is_tree && align::pieces(block, &example).is_ok()
        })
    }

    fn blocks<'a>(&self, text: &'a str) -> Box<dyn Iterator<Item = Span> + 'a> {
        Box::new(lines::blocks(text, starts_example))
    }

    fn read<'a>(&self, block: &'a str) -> Result<Sentence<'a>, Vec<Fault>> {
        read::read(block)
    }

    fn revise(&self, block: &str, revision: &Revision) -> Result<String, String> {
        revise::revise(block, revision)
    }

    fn check(&self, block: &str) -> Vec<Fault> {
        align::pieces(block, &Example::parse(block)).map_or_else(|fault| vec![fault], |(_, faults)| faults)
    }

    fn tokens(&self, block: &str) -> Vec<(Span, Colour)> {
        let example = Example::parse(block);
        let wholes = [
            (&example.comments, Colour::Comment),
            (&example.numbers, Colour::Number),
            (&example.translations, Colour::Parameter),
        ];
        let mut tokens: Vec<_> = wholes
            .iter()
            .flat_map(|(spans, colour)| spans.iter().map(|span| (span.clone(), *colour)))
            .collect();
        let words = example.words.iter().flat_map(|word| align::cut(block, word));
        tokens.extend(words.map(|piece| (piece.span, Colour::String)));
        let glosses = example.glosses.iter().flat_map(|gloss| align::morphemes(block, gloss));
        tokens.extend(glosses.map(|span| {
            let colour = if tag::is_label(&block[span.clone()]) { Colour::Keyword } else { Colour::Variable };
            (span, colour)
        }));
        tokens.sort_by_key(|(span, _)| span.start);
        tokens
    }
}
