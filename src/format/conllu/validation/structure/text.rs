//! Whether the tokens and SpaceAfter spell out the text.

use std::sync::LazyLock;

use memchr::memmem::Finder;

use super::characters::is_space;
use super::ids::Numbering;
use super::{error, has, nodes};
use crate::finding::{Finding, Rule};
use crate::format::conllu::row::{Id, Row};
use crate::format::conllu::{Column, Table};
use crate::sentence::Span;

pub static RULES: &[&Rule] = &[
    &TEXT_FORM_MISMATCH,
    &TEXT_EXTRA_CHARS,
    &MISSING_SPACEAFTER,
    &SPACEAFTER_MWT_NODE,
    &SPACEAFTER_EMPTY_NODE,
];

static TEXT_FORM_MISMATCH: Rule = error(
    "text-form-mismatch",
    2,
    "The tokens' forms, in order, spell out the text. SpaceAfter=No means that the next one follows at \
     once.",
    "# sent_id = 1
     # text = Go
     1 Come come VERB _ _ 0 root _ _",
);

static TEXT_EXTRA_CHARS: Rule = error(
    "text-extra-chars",
    2,
    "The tokens account for all of the text.",
    "# sent_id = 1
     # text = Go home
     1 Go go VERB _ _ 0 root _ _",
);

static MISSING_SPACEAFTER: Rule = error(
    "missing-spaceafter",
    2,
    "A token with no space after it in the text has SpaceAfter=No, so that the text can be rebuilt from \
     the tokens.",
    "# sent_id = 1
     # text = Go!
     1 Go go VERB _ _ 0 root _ _
     2 ! ! PUNCT _ _ 1 punct _ _",
);

static SPACEAFTER_MWT_NODE: Rule = error(
    "spaceafter-mwt-node",
    2,
    "The words of a multiword token are not in the text themselves. SpaceAfter=No goes on the token.",
    "1-2 cannot _ _ _ _ _ _ _ _
     1 can can AUX _ _ 0 root _ SpaceAfter=No
     2 not not PART _ _ 1 advmod _ _",
);

static SPACEAFTER_EMPTY_NODE: Rule = error(
    "spaceafter-empty-node",
    2,
    "An empty node is not in the text, so it says nothing about spaces.",
    "1 Go go VERB _ _ 0 root 0:root _
     1.1 go go VERB _ _ _ _ 1:conj SpaceAfter=No",
);

/// Tells whether the last token has `SpaceAfter=No`.
pub fn check(
    table: &Table,
    numbering: Option<&Numbering>,
    text: Option<(usize, &str)>,
    findings: &mut Vec<Finding>,
) -> bool {
    // Misnumbered words still spell the text, as long as no range depends on their numbers.
    let only_words =
        || nodes(table).filter(|(id, _)| !matches!(id, Id::Range(..))).count() == table.rows.len();
    if numbering.is_none() && !only_words() {
        return false;
    }
    let mut cursor = text.filter(|_| has(table, Column::Form)).map(|(start, rest)| Cursor {
        rest,
        end: start + rest.len(),
        spaces_marked: has(table, Column::Misc),
        lost: false,
    });
    let mut ends_without_space = false;
    for (id, row) in nodes(table) {
        let no_space = no_space_after(row);
        match id {
            Id::Empty(..) => findings.extend(
                no_space
                    .map(|span| SPACEAFTER_EMPTY_NODE.at(span, "An empty node cannot have SpaceAfter=No.")),
            ),
            Id::Word(word) if numbering.is_some_and(|numbering| numbering.is_in_multiword_token(word)) => {
                let message = "SpaceAfter=No belongs on the multiword token, not on its words.";
                findings.extend(no_space.map(|span| SPACEAFTER_MWT_NODE.at(span, message)));
            }
            _ => {
                ends_without_space = no_space.is_some();
                if let Some(cursor) = &mut cursor {
                    cursor.advance(row, ends_without_space, findings);
                }
            }
        }
    }
    if let Some(Cursor { rest, end, .. }) = cursor.filter(|cursor| !cursor.rest.is_empty()) {
        let message = format!("The tokens do not account for the text from '{}' on.", excerpt(rest));
        findings.push(TEXT_EXTRA_CHARS.at(end - rest.len()..end, message));
    }
    ends_without_space
}

struct Cursor<'a> {
    rest: &'a str,
    end: usize,
    spaces_marked: bool,
    /// After one mismatch, later tokens meet the wrong part of the text.
    lost: bool,
}

impl Cursor<'_> {
    fn advance(&mut self, token: &Row, no_space: bool, findings: &mut Vec<Finding>) {
        let form = token.get(Column::Form);
        let Some(rest) = self.rest.strip_prefix(form) else {
            if !std::mem::replace(&mut self.lost, true) {
                let message = if self.rest.is_empty() {
                    format!("The text ends before '{form}'.")
                } else if self.rest.starts_with(is_space) {
                    format!(
                        "The text has a space before '{form}', but the token before it has SpaceAfter=No."
                    )
                } else {
                    format!("FORM is '{form}', but the text goes on with '{}'.", excerpt(self.rest))
                };
                findings.push(TEXT_FORM_MISMATCH.at(token.span(Column::Form), message));
            }
            return;
        };
        self.rest = if no_space { rest } else { rest.trim_start_matches(is_space) };
        if !no_space && self.spaces_marked && !self.lost && rest.starts_with(|c| !is_space(c)) {
            let message = format!("No space follows '{form}' in the text, so MISC needs SpaceAfter=No.");
            findings.push(MISSING_SPACEAFTER.at(token.span(Column::Misc), message));
        }
    }
}

fn no_space_after(row: &Row) -> Option<Span> {
    const ITEM: &str = "SpaceAfter=No";
    static FINDER: LazyLock<Finder> = LazyLock::new(|| Finder::new(ITEM));
    let misc = row.get(Column::Misc).as_bytes();
    let is_whole_item = |&at: &usize| {
        matches!(misc[..at], [] | [.., b'|']) && matches!(misc[at + ITEM.len()..], [] | [b'|', ..])
    };
    let start = row.span(Column::Misc).start + FINDER.find_iter(misc).find(is_whole_item)?;
    Some(start..start + ITEM.len())
}

fn excerpt(text: &str) -> String {
    text.char_indices().nth(20).map_or_else(|| text.into(), |(end, _)| format!("{}…", &text[..end]))
}
