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

use super::{Colour, Fault, Notation, lines};
use crate::sentence::{Revision, Sentence, Span};
use syntax::Example;

pub const IGT_ALIGNMENT: &str = "igt-alignment";

pub struct Igt;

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
            let has_label =
                |gloss: &Span| block[gloss.clone()].split(['-', '=']).skip(1).any(tag::is_case_label);
            let is_tree = example.words.iter().any(|word| block[word.clone()].starts_with('('));
            example.glosses.iter().any(has_label) && !is_tree && align::pieces(block, &example).is_ok()
        })
    }

    fn blocks<'a>(&self, text: &'a str) -> Box<dyn Iterator<Item = Span> + 'a> {
        Box::new(lines::blocks(text, |before, line| before.is_blank() && !line.is_blank()))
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
