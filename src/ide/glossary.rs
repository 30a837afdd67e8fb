//! What the tag, feature or relation under the cursor means.

use super::cell::Cell;
use crate::engine::Block;
use crate::format::conllu::{Column, tags};
use crate::language::card::{Card, Text};
use crate::sentence::Span;

/// The one relation that only the enhanced graph has.
const REF: &str = "the relative pronoun that stands for its head";

pub fn at(block: &Block, offset: usize) -> Option<(Span, Card)> {
    let cell = Cell::at(block, offset)?;
    let (column, item) = (cell.column?, cell.item());
    let card = match column {
        Column::Feats => feature(item.text)?,
        Column::Deps => tag(column, item.text.split_once(':')?.1)?,
        _ => tag(column, item.text)?,
    };
    Some((item.span(), card))
}

/// A subtype means what its relation does.
pub fn meaning(column: Column, tag: &str) -> Option<&'static str> {
    let relation = tag.split(':').next()?;
    match column {
        Column::Upos => tags::explain(&tags::UPOS, tag),
        Column::Feats => tags::explain(&tags::FEATURES, tag),
        Column::Deps if relation == "ref" => Some(REF),
        Column::Deprel | Column::Deps => tags::explain(&tags::RELATIONS, relation),
        _ => None,
    }
}

/// `Number[psor]` is `Number`.
pub fn without_layer(name: &str) -> &str {
    name.split('[').next().unwrap_or(name)
}

fn entry(name: &str, meaning: &str) -> Text {
    Text::bold(name).plain(" · ").plain(meaning)
}

fn tag(column: Column, tag: &str) -> Option<Card> {
    let mut headline = entry(tag, meaning(column, tag)?);
    if let Some((_, subtype)) = tag.split_once(':') {
        headline = headline.plain(format!(" (subtype {subtype})"));
    }
    Some(Card { headline, ..Card::default() })
}

fn feature(item: &str) -> Option<Card> {
    let (name, values) = item.split_once('=').unwrap_or((item, ""));
    let base = without_layer(name);
    let value = |value| Some(entry(value, meaning(Column::Feats, &format!("{base}={value}"))?));
    let notes = values.split(',').filter_map(value).collect();
    Some(Card { headline: entry(base, meaning(Column::Feats, base)?), notes, ..Card::default() })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ide::cell::cursor;

    fn explained(row: &str) -> String {
        let (document, offset) = cursor(row);
        at(&document.block_at(offset), offset).map(|(_, card)| card.markdown()).unwrap_or_default()
    }

    #[test]
    fn tags_features_and_relations() {
        assert_eq!(explained("1 a a NO$0UN"), "**NOUN** · common noun");
        assert_eq!(
            explained("1 a a X _ Case=Nom|Gender[psor]=$0Fem,Odd"),
            "**Gender** · the grammatical gender\n\n**Fem** · feminine"
        );
        assert_eq!(
            explained("1 a a X _ _ 2 obj 3:dep|2:obj:<b$0"),
            "**obj:\\<b** · a direct object (subtype \\<b)"
        );
        assert_eq!(explained("1 NO$0UN"), "");
    }

    #[test]
    fn the_features_are_offered_in_order() {
        assert!(tags::FEATURES.is_sorted());
    }
}
