//! CaboCha's lattice format, with IPAdic or UniDic features.

mod lattice;
mod morpheme;
mod revise;
mod segments;
#[cfg(test)]
mod tests;

use super::notation::Notation;
use super::{Colour, Fault, Line, lines};
use crate::sentence::{Revision, Sentence, Span};
use lattice::{Header, Lattice};

pub struct Cabocha;

fn is_end(line: &Line) -> bool {
    line.without_byte_order_mark().text.trim_end() == "EOS"
}

impl Notation for Cabocha {
    fn extension(&self) -> &'static str {
        "cabocha"
    }

    fn recognises(&self, beginning: &str) -> bool {
        let mut content = lines(beginning)
            .map(Line::without_byte_order_mark)
            .filter(|line| !line.is_blank() && !line.text.starts_with('#'));
        content.next().is_some_and(|line| Header::parse(line).is_some())
            && content.next().is_some_and(|line| line.text.contains('\t'))
    }

    /// Blank lines after EOS go with the next sentence.
    fn blocks<'a>(&self, text: &'a str) -> Box<dyn Iterator<Item = Span> + 'a> {
        Box::new(lines::blocks(text, |before, _| is_end(before)))
    }

    fn read<'a>(&self, block: &'a str) -> Result<Sentence<'a>, Vec<Fault>> {
        Ok(Lattice::parse(block)?.sentence())
    }

    fn revise(&self, block: &str, revision: &Revision) -> Result<String, String> {
        revise::revise(
            block,
            &Lattice::parse(block).map_err(|_| "a line of the sentence is broken")?,
            revision,
        )
    }

    fn check(&self, block: &str) -> Vec<Fault> {
        Lattice::parse(block).map_or_else(|faults| faults, |lattice| lattice.dangling_heads())
    }

    fn tokens(&self, block: &str) -> Vec<(Span, Colour)> {
        let mut tokens = Vec::new();
        for line in lines(block).filter(|line| !line.is_blank()) {
            match line.text.find('\t').filter(|_| !line.text.starts_with("#!")) {
                Some(tab) => tokens.extend([
                    (line.start..line.start + tab, Colour::String),
                    (line.start + tab + 1..line.span().end, Colour::EnumMember),
                ]),
                None => tokens.push((
                    line.span(),
                    if line.text.starts_with('#') { Colour::Comment } else { Colour::Keyword },
                )),
            }
        }
        tokens.retain(|(span, _)| !span.is_empty() && !block[span.clone()].contains('\r'));
        tokens
    }
}
