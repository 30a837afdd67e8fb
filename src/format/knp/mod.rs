//! KNP, as in the Kyoto corpora: JUMAN's morphemes in basic phrases, and those in bunsetsu.

mod line;
mod pointer;
mod read;
mod regroup;
mod revise;
mod tags;
#[cfg(test)]
mod tests;
mod tokens;
mod tree;

use super::notation::{Colour, Notation};
use super::references::{Renumbered, Renumbering};
use super::{Fault, lines};
use crate::sentence::{Revision, Sentence, Span};
use line::Kind;

pub const KNP_SYNTAX: &str = "knp-syntax";

pub struct Knp;

/// Morphemes and EOS, with no bunsetsu.
pub fn is_unparsed(beginning: &str) -> bool {
    let mut kinds = line::classified(beginning)
        .map(|(_, kind)| kind)
        .filter(|kind| !matches!(kind, Kind::Comment | Kind::Homograph))
        .peekable();
    matches!(kinds.peek(), Some(Kind::Morpheme(_)))
        && matches!(kinds.find(|kind| !matches!(kind, Kind::Morpheme(_))), Some(Kind::End))
}

impl Notation for Knp {
    fn extension(&self) -> &'static str {
        "knp"
    }

    fn recognises(&self, beginning: &str) -> bool {
        let mut after_bunsetsu = false;
        line::classified(beginning).any(|(_, kind)| {
            std::mem::replace(&mut after_bunsetsu, matches!(kind, Kind::Bunsetsu(_)))
                && matches!(kind, Kind::Phrase(_))
        })
    }

    fn blocks<'a>(&self, text: &'a str) -> Box<dyn Iterator<Item = Span> + 'a> {
        let (mut has_ended, mut has_begun) = (false, false);
        let starts = lines(text).filter(|line| !line.is_blank()).filter_map(move |line| {
            let text = line.without_byte_order_mark().text;
            // A sentence that has lost its EOS does not take the next one with it.
            let starts = has_ended || (has_begun && line::sentence_id(text).is_some());
            has_begun = (has_begun && !starts) || !(text.starts_with('#') || line::is_message(text));
            has_ended = line::is_end(text);
            starts.then_some(line.start)
        });
        let mut start = 0;
        let spans = starts.chain([text.len()]).map(move |end| std::mem::replace(&mut start, end)..end);
        Box::new(spans.filter(|span| !span.is_empty()))
    }

    fn read<'a>(&self, block: &'a str) -> Result<Sentence<'a>, Vec<Fault>> {
        Ok(read::sentence(&tree::Tree::parse(block)?))
    }

    fn revise(&self, block: &str, revision: &Revision) -> Result<String, String> {
        Ok(revise::revise(block, revision)?.0)
    }

    fn tokens(&self, block: &str) -> Vec<(Span, Colour)> {
        tokens::tokens(block)
    }

    fn has_references(&self) -> bool {
        true
    }

    fn name<'a>(&self, block: &'a str) -> Option<&'a str> {
        lines(block).find_map(|line| line::sentence_id(line.without_byte_order_mark().text))
    }

    fn renumbering(&self, block: &str, revision: &Revision) -> Option<Renumbering> {
        let (_, renumbering) = revise::revise(block, revision).ok()?;
        let has_moved = !renumbering.numbers.iter().copied().eq(0..renumbering.numbers.len());
        (has_moved || !renumbering.respelled.is_empty()).then_some(renumbering)
    }

    fn follow(&self, block: &str, renumbered: &Renumbered) -> Option<String> {
        pointer::follow(block, &|name| name.map(renumbered).unwrap_or_default())
    }
}
