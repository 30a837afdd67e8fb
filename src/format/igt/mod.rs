//! Glossed examples: a line of words over a line of glosses, with any other tiers.

mod align;
mod cells;
mod columns;
mod latex;
mod markers;
mod marks;
mod markup;
mod other_tiers;
mod plain;
mod read;
mod revise;
mod romaji;
mod script;
mod spellings;
mod syntax;
mod tag;
#[cfg(test)]
mod tests;

use super::{Colour, Fault, Line, Notation, lines};
use crate::sentence::{Revision, Sentence, Span};
use syntax::{Dialect, Example};

pub const IGT_ALIGNMENT: &str = "igt-alignment";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Igt {
    /// With or without backslash markers.
    Plain,
    Latex,
}

impl Igt {
    fn parse(self, block: &str) -> Example {
        let example = match self {
            Igt::Latex => latex::parse(block),
            Igt::Plain if markers::is_marked(block) => markers::parse(block),
            Igt::Plain => plain::parse(block),
        };
        example.tidied(block)
    }
}

/// After a blank line, or at the `b.` of a sub-example, unless a comment introduces that.
fn starts_example(before: &Line, line: &Line) -> bool {
    if before.is_blank() {
        return !line.is_blank();
    }
    if markers::starts_record(before, line) {
        return true;
    }
    let is_lettered =
        matches!(line.text.trim_start().as_bytes(), [b'b'..=b'h', b'.' | b')', b' ' | b'\t', ..]);
    let before = before.text.trim();
    let introduces = (before.starts_with('#') && !before.starts_with(Dialect::Plain.decisions_prefix()))
        || (before.starts_with('(') && !before.contains(' '));
    is_lettered && !introduces
}

impl Notation for Igt {
    fn extension(&self) -> &'static str {
        if *self == Igt::Latex { "tex" } else { "igt" }
    }

    fn is_corpus(&self) -> bool {
        *self != Igt::Latex
    }

    /// Its first example lines up, and has a label such as `-ACC` among its glosses.
    fn recognises(&self, beginning: &str) -> bool {
        if *self == Igt::Latex {
            return beginning.trim_start_matches(syntax::is_space).starts_with(['\\', '%'])
                && latex::has_example(beginning);
        }
        let mut blocks = self.blocks(beginning).map(|span| &beginning[span]).take(8);
        let first = blocks.find_map(|block| {
            Some((block, self.parse(block))).filter(|(_, example)| example.words().next().is_some())
        });
        first.is_some_and(|(block, example)| {
            let has_label = |gloss: &Span| tag::has_case_label(&block[gloss.clone()]);
            let is_tree = example.words().any(|word| block[word.clone()].starts_with('('));
            example.glosses().any(has_label) && !is_tree && align::pieces(block, &example).is_ok()
        })
    }

    fn blocks<'a>(&self, text: &'a str) -> Box<dyn Iterator<Item = Span> + 'a> {
        Box::new(lines::blocks(text, if *self == Igt::Latex { latex::starts_block } else { starts_example }))
    }

    fn read<'a>(&self, block: &'a str) -> Result<Sentence<'a>, Vec<Fault>> {
        read::read(block, &self.parse(block))
    }

    fn revise(&self, block: &str, revision: &Revision) -> Result<String, String> {
        let example = self.parse(block);
        let revised = revise::revise(block, &example, revision)?;
        // What a line holds tells its tier, so moving a word could change the tiers.
        let shape = |example: &Example| (example.dialect, example.rows.len(), example.prose.len());
        let after = self.parse(&revised);
        let reads_back = shape(&after) == shape(&example) && align::pieces(&revised, &after).is_ok();
        if reads_back { Ok(revised) } else { Err("its lines would no longer be read as they are now".into()) }
    }

    fn check(&self, block: &str) -> Vec<Fault> {
        align::pieces(block, &self.parse(block)).map_or_else(|fault| vec![fault], |(_, faults)| faults)
    }

    fn tokens(&self, block: &str) -> Vec<(Span, Colour)> {
        let example = self.parse(block);
        let flat = |tiers: fn(&syntax::Row) -> &[Vec<Span>]| {
            example.rows.iter().flat_map(tiers).flatten().cloned().collect()
        };
        let wholes = [
            (&example.comments, Colour::Comment),
            (&example.numbers, Colour::Number),
            (&example.prose, Colour::Parameter),
            (&flat(|row| &row.spellings), Colour::String),
            (&flat(|row| &row.tags), Colour::Type),
        ];
        let mut tokens: Vec<_> = wholes
            .iter()
            .flat_map(|(spans, colour)| spans.iter().map(|span| (span.clone(), *colour)))
            .collect();
        let words = example.words().flat_map(|word| align::cut(block, word));
        tokens.extend(words.map(|piece| (piece.span, Colour::String)));
        let glosses = example.glosses().flat_map(|gloss| align::morphemes(block, gloss));
        tokens.extend(glosses.map(|span| {
            let colour = if tag::is_label(&block[span.clone()]) { Colour::Keyword } else { Colour::Variable };
            (span, colour)
        }));
        tokens.sort_by_key(|(span, _)| span.start);
        tokens
    }
}
