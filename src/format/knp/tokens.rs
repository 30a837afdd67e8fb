//! The colours of a KNP block.

use super::line::{self, Kind, span_in};
use super::pointer;
use crate::format::Colour;
use crate::sentence::Span;

pub fn tokens(block: &str) -> Vec<(Span, Colour)> {
    let mut tokens = Vec::new();
    for (line, kind) in line::classified(block) {
        match kind {
            Kind::Comment | Kind::Homograph => tokens.push((line.text, Colour::Comment)),
            Kind::End => tokens.push((line.text, Colour::Keyword)),
            Kind::Bunsetsu(dependency) | Kind::Phrase(dependency) => {
                tokens.extend([(&line.text[..1], Colour::Keyword), (dependency.label, Colour::Number)]);
                tokens.extend(pointer::rels(line.text).flat_map(|rel| {
                    [(rel.case, Colour::Function), (rel.target, Colour::String), (rel.id, Colour::Number)]
                }));
            }
            Kind::Morpheme(word) if word.form == " " => {}
            Kind::Morpheme(word) => tokens.extend([
                (word.form, Colour::String),
                (word.lemma, Colour::Variable),
                (word.part, Colour::Type),
                (word.subpart, Colour::EnumMember),
                (word.conjugation, Colour::EnumMember),
                (word.inflection, Colour::EnumMember),
                (word.features, Colour::Property),
            ]),
            Kind::Broken(_) => {}
        }
    }
    let tokens = tokens.into_iter().filter(|(text, _)| !text.is_empty());
    tokens.map(|(text, colour)| (span_in(block, text), colour)).collect()
}
