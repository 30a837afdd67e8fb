//! From a word to its head, and to its dependents.

use super::Document;
use super::cell::Cell;
use crate::engine::Block;
use crate::format::conllu::row::Id;
use crate::format::conllu::{Column, Table};
use crate::sentence::{Decision, Span};

#[derive(Debug, PartialEq)]
pub enum References {
    Dependents(Vec<Span>),
    /// To be looked for in the whole workspace.
    Lemma(String),
}

/// The form of the head, or of the word whose ID is under the cursor.
pub fn head(document: &Document, offset: usize) -> Option<Span> {
    let block = document.block_at(offset);
    let named = Cell::at(&block, offset).and_then(|cell| Some((named_id(&cell)?, cell.columns)));
    let span = match named {
        Some((id, columns)) if columns.position(Column::Id).is_some() => {
            let (id, table) = (Id::parse(id)?, Table::new(&block.text, columns));
            table.rows.iter().find(|row| row.0 == Some(id))?.1.span(Column::Form)
        }
        _ => {
            let sentence = block.format.read(&block.text).ok()?;
            let word = sentence.word_at(offset.checked_sub(block.start)?)?;
            sentence.words.get(sentence.words[word].head?)?.span.clone()
        }
    };
    Some(block.absolute(&span))
}

fn named_id<'a>(cell: &Cell<'a>) -> Option<&'a str> {
    let item = cell.item().text;
    match cell.column? {
        Column::Head => Some(item),
        Column::Deps => item.split_once(':').map(|(head, _)| head),
        Column::Misc => item.strip_prefix(Decision::KEY).and_then(|rest| rest.strip_prefix('=')),
        _ => None,
    }
}

pub fn references(document: &Document, offset: usize) -> Option<References> {
    let block = document.block_at(offset);
    match Cell::at(&block, offset).filter(|cell| cell.column == Some(Column::Lemma)) {
        Some(cell) if matches!(cell.content.text, "" | "_") => None,
        Some(cell) => Some(References::Lemma(cell.content.text.into())),
        None => dependents(&block, offset).map(References::Dependents),
    }
}

fn dependents(block: &Block, offset: usize) -> Option<Vec<Span>> {
    let sentence = block.format.read(&block.text).ok()?;
    let head = sentence.word_at(offset.checked_sub(block.start)?)?;
    let dependents = sentence.words.iter().filter(|word| word.head == Some(head));
    Some(dependents.map(|word| block.absolute(&word.span)).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ide::cell::cursor;

    /// With the cursor before the first place that reads so.
    fn before(place: &str) -> (Document, usize) {
        let sentence = "1 We we PRON _ _ 2 nsubj 2:nsubj|2.1:nsubj _
            2 ate eat VERB _ _ 0 root 0:root _
            2.1 drank drink VERB _ _ _ _ 2:conj _
            3 all all DET _ _ 2 obl _ Gloss=all|Anchor=1";
        cursor(&format!("1 x\n\n{}", sentence.replacen(place, &format!("$0{place}"), 1)))
    }

    #[test]
    fn to_the_head_or_the_word_named() {
        let reached = |place| {
            let (document, offset) = before(place);
            head(&document, offset)
                .map(|span| document.rope().byte_slice(span).to_string())
                .unwrap_or_default()
        };
        assert_eq!(
            ["We", "2.1:", "Anchor", "Gloss", "ate", "0:root"].map(reached),
            ["ate", "drank", "We", "ate", "", ""]
        );
    }

    #[test]
    fn dependents_or_the_lemma() {
        let (document, offset) = before("ate");
        let forms = ["We", "all"].map(|form| before(form).1..before(form).1 + form.len());
        assert_eq!(references(&document, offset), Some(References::Dependents(forms.into())));
        assert_eq!(references(&document, before("eat").1), Some(References::Lemma("eat".into())));
    }
}
