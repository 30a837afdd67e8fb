//! A file's sentences by name. Editors ask after every edit, so nothing here analyses one.

use std::borrow::Cow;

use super::{Document, scan};
use crate::format::conllu::Column;
use crate::format::{Format, Line, lines};
use crate::language::card::printable;
use crate::sentence::{Span, comment_value};

const MAX_SENTENCES: usize = 10_000;
const NAME_BYTES: usize = 240;
/// How many forms stand in for a missing `# text`.
const OPENING_WORDS: usize = 12;

pub struct Entry {
    /// The ID and the text, since editors filter by the name alone. Never blank.
    pub name: String,
    pub span: Span,
}

pub fn sentences(document: &Document) -> impl Iterator<Item = Entry> {
    blocks(document).filter_map(|index| {
        let block = document.block(index);
        let name = shortened(&title(block.format, &block.text)?, 0);
        Some(Entry { name, span: block.absolute(&extent(&block.text)) })
    })
}

pub fn folds(document: &Document) -> impl Iterator<Item = Span> {
    blocks(document).map(|index| document.block(index)).map(|block| block.absolute(&extent(&block.text)))
}

/// The sentences of a run of whole blocks whose ID or text holds the query, in any case.
pub fn matching(format: &Format, text: &str, query: &str) -> Vec<Entry> {
    let query = query.trim().to_lowercase();
    let entry = |block: Span| {
        let title = title(format, &text[block.clone()])?;
        let found = title.to_lowercase().find(&query)?;
        let span = extent(&text[block.clone()]);
        Some(Entry {
            name: shortened(&title, found + query.len()),
            span: block.start + span.start..block.start + span.end,
        })
    };
    format.blocks(text).filter_map(entry).collect()
}

/// A block without the blank space around it.
pub fn extent(block: &str) -> Span {
    let end = block.trim_end().len();
    end - block[..end].trim_start().len()..end
}

fn blocks(document: &Document) -> impl Iterator<Item = usize> {
    document.indices_in(&(0..document.rope().len_bytes())).take(MAX_SENTENCES)
}

fn title(format: &Format, block: &str) -> Option<String> {
    let (id, text) = if let Format::Conllu(columns) = format {
        let comment = |key| {
            let lines = lines(block).map(Line::without_byte_order_mark).skip_while(Line::is_blank);
            lines.take_while(|line| line.text.starts_with('#')).find_map(|line| comment_value(line.text, key))
        };
        let opening = || {
            let forms = scan::rows(block, columns).take(OPENING_WORDS).map(|row| row.get(Column::Form));
            forms.collect::<Vec<_>>().join(" ").into()
        };
        (comment("sent_id"), comment("text").map_or_else(opening, Cow::Borrowed))
    } else {
        let sentence = format.read(block).ok()?;
        // A glossed example is known by its words as they are written, not by their kana.
        let written =
            sentence.words.first().zip(sentence.words.last()).filter(|(first, _)| first.gloss.is_some());
        let written = written.and_then(|(first, last)| block.get(first.span.start..last.span.end));
        (sentence.id, written.map_or(sentence.text, Cow::Borrowed))
    };
    let parts = [id.unwrap_or_default(), &text].map(str::trim);
    let title = parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ");
    (!title.is_empty()).then_some(title)
}

/// Keeps at least so many bytes, or the editor would drop a match that it cannot see.
fn shortened(title: &str, keep: usize) -> String {
    let end = title.ceil_char_boundary(NAME_BYTES.max(keep));
    printable(&title[..end]) + if end < title.len() { "…" } else { "" }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::conllu::Columns;

    const FILE: &str = "# note\n\n# sent_id = a1\n# text = Go home\n1\tGo\n\n\n1\tNo\n2\ttext\n";

    #[test]
    fn a_sentence_is_named_by_its_comments_or_its_words() {
        let document = Document::new(FILE, None, Default::default());
        let entries: Vec<_> = sentences(&document).collect();
        assert_eq!(entries.iter().map(|entry| &entry.name).collect::<Vec<_>>(), ["a1 · Go home", "No text"]);
        assert_eq!(&FILE[entries[0].span.clone()], "# sent_id = a1\n# text = Go home\n1\tGo");
    }

    #[test]
    fn a_query_is_part_of_the_id_or_the_text() {
        let count = |query| matching(&Format::Conllu(Columns::default()), FILE, query).len();
        assert_eq!(["A1", "go h", "", "sent_id"].map(count), [1, 1, 2, 0]);
    }
}
