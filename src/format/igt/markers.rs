//! An example whose lines open with backslash markers, as in Toolbox.

use super::syntax::{Dialect, Example, Row, extent, is_space, tokens};
use super::tag;
use crate::format::{Line, lines};
use crate::sentence::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Field {
    Reference,
    Spelling,
    Words,
    Glosses,
    Tags,
    Translation,
    Note,
}

fn field(line: &str) -> Option<Field> {
    let marker = line.trim_start_matches(is_space).strip_prefix('\\')?.split(is_space).next()?;
    Some(match marker {
        "ref" => Field::Reference,
        "t" | "tx" | "txt" | "ut" | "ph" => Field::Spelling,
        "m" | "mb" | "mr" | "mo" => Field::Words,
        "g" | "ge" | "gl" => Field::Glosses,
        "p" | "ps" | "pos" | "gn" | "gr" => Field::Tags,
        "l" | "f" | "ft" | "fte" | "fe" => Field::Translation,
        _ if marker.chars().all(|c| c.is_ascii_alphanumeric() || "_-+".contains(c)) => Field::Note,
        _ => return None,
    })
}

pub fn is_marked(block: &str) -> bool {
    let mut texts = lines(block).map(|line| line.text.trim_start_matches(is_space));
    texts.find(|text| !text.is_empty() && !text.starts_with('#')).and_then(field).is_some()
}

/// Records need no blank line between them.
pub fn starts_record(before: &Line, line: &Line) -> bool {
    matches!(
        (field(before.text), field(line.text)),
        (Some(_), Some(Field::Reference)) | (Some(Field::Translation), Some(Field::Spelling))
    )
}

pub fn parse(block: &str) -> Example {
    let mut example = Example { dialect: Dialect::Markers, ..Example::default() };
    let (mut row, mut in_tier) = (Row::default(), false);
    for line in lines(block) {
        let all = tokens(block, &line.span());
        let Some(whole) = extent(&all) else { continue };
        let text = &block[whole.clone()];
        if text.starts_with('#') || text.starts_with(Dialect::Markers.decisions_prefix()) {
            example.comments.push(whole);
            continue;
        }
        let Some(field) = field(text) else {
            if in_tier { &mut example.strays } else { &mut example.prose }.push(whole);
            continue;
        };
        let content: Vec<Span> = all[1..].to_vec();
        let is_taken = match field {
            Field::Spelling | Field::Words => !row.words.is_empty() || !row.glosses.is_empty(),
            Field::Glosses => !row.glosses.is_empty(),
            _ => false,
        };
        if is_taken {
            example.rows.push(std::mem::take(&mut row));
        }
        in_tier = !matches!(field, Field::Reference | Field::Translation | Field::Note);
        match field {
            _ if content.is_empty() => {}
            Field::Reference => example.numbers.extend(extent(&content)),
            Field::Spelling => row.spellings.push(content),
            Field::Words => row.words = content,
            Field::Glosses => row.glosses = content,
            Field::Tags => row.tags.push(content),
            Field::Translation | Field::Note => example.prose.extend(extent(&content)),
        }
    }
    example.rows.push(row);
    if example.glosses().next().is_none() {
        let unknown = example.prose.iter().filter(|&note| tag::has_case_label(&block[note.clone()]));
        example.strays.extend(unknown.cloned());
    }
    for row in example.rows.iter_mut().filter(|row| row.words.is_empty()) {
        row.words = row.spellings.pop().unwrap_or_default();
    }
    example
}
