//! The comments that name a sentence, give its text, and start a document or paragraph.

use super::characters::is_space;
use super::error;
use super::fingerprint::{Fingerprint, fingerprint};
use crate::finding::{Finding, Rule};
use crate::format::Line;
use crate::format::conllu::Table;
use crate::format::conllu::row::cell_spans;
use crate::sentence::Span;

pub static RULES: &[&Rule] = &[
    &MISSING_SENT_ID,
    &INVALID_SENT_ID,
    &MULTIPLE_SENT_ID,
    &SLASH_IN_SENT_ID,
    &MISSING_TEXT,
    &MULTIPLE_TEXT,
    &EMPTY_TEXT,
    &TEXT_TRAILING_WHITESPACE,
    &MULTIPLE_NEWDOC,
    &MULTIPLE_NEWPAR,
];

static MISSING_SENT_ID: Rule = error(
    "missing-sent-id",
    2,
    "Every sentence has a sent_id comment, by which tools and people refer to it.",
    "# text = Go
     1 Go go VERB _ _ 0 root _ _",
);

static INVALID_SENT_ID: Rule = error(
    "invalid-sent-id",
    2,
    "The comment is written # sent_id = value, with no white space in or after the value.",
    "# sent_id = news 1
     # text = Go
     1 Go go VERB _ _ 0 root _ _",
);

static MULTIPLE_SENT_ID: Rule = error(
    "multiple-sent-id",
    2,
    "A sentence has one sent_id.",
    "# sent_id = 1
     # sent_id = 2
     # text = Go
     1 Go go VERB _ _ 0 root _ _",
);

static SLASH_IN_SENT_ID: Rule = error(
    "slash-in-sent-id",
    2,
    "The slash is kept for parallel treebanks, where it sets off the language. A sent_id has one at \
     most.",
    "# sent_id = news/1/en
     # text = Go
     1 Go go VERB _ _ 0 root _ _",
);

static MISSING_TEXT: Rule = error(
    "missing-text",
    2,
    "Every sentence has a text comment, which gives it as it was written.",
    "# sent_id = 1
     1 Go go VERB _ _ 0 root _ _",
);

static MULTIPLE_TEXT: Rule = error(
    "multiple-text",
    2,
    "A sentence has one text. A translation takes another key, such as text_en.",
    "# sent_id = 1
     # text = Geh
     # text = Go
     1 Geh gehen VERB _ _ 0 root _ _",
);

static EMPTY_TEXT: Rule = error(
    "empty-text",
    2,
    "The text comment holds the sentence as it was written.",
    "# sent_id = 1
     # text =
     1 Go go VERB _ _ 0 root _ _",
);

static TEXT_TRAILING_WHITESPACE: Rule = error(
    "text-trailing-whitespace",
    2,
    "The text ends with its last token, and no white space.",
    "# sent_id = 1
     # text = Go␣
     1 Go go VERB _ _ 0 root _ _",
);

static MULTIPLE_NEWDOC: Rule = error(
    "multiple-newdoc",
    2,
    "A sentence starts one document at most.",
    "# newdoc
     # newdoc
     1 Go go VERB _ _ 0 root _ _",
);

static MULTIPLE_NEWPAR: Rule = error(
    "multiple-newpar",
    2,
    "A sentence starts one paragraph at most.",
    "# newpar
     # newpar
     1 Go go VERB _ _ 0 root _ _",
);

pub fn sent_id(table: &Table, comments: &[Line], findings: &mut Vec<Finding>) -> Option<(Fingerprint, Span)> {
    let mut first = None;
    for line in comments {
        match value(line, "sent_id").filter(|(_, id)| !id.is_empty() && !id.contains(is_space)) {
            Some(_) if first.is_some() => {
                findings.push(MULTIPLE_SENT_ID.at(line.span(), "The sentence has a sent_id already."));
            }
            Some(id) => first = Some(id),
            None if is_meant_as(line, "sent_id") => {
                let message = "Write '# sent_id = value', with no white space in or after the value.";
                findings.push(INVALID_SENT_ID.at(line.span(), message));
            }
            None => {}
        }
    }
    if first.is_none() && !is_misplaced(table, comments, "sent_id") {
        findings
            .push(MISSING_SENT_ID.at(heading(table), "This sentence has no valid '# sent_id = …' comment."));
    }
    let (span, id) = first?;
    if let Some((at, _)) = id.match_indices('/').nth(1) {
        let slash = span.start + at..span.start + at + 1;
        findings.push(SLASH_IN_SENT_ID.at(slash, "A sent_id holds one slash at most."));
    }
    Some((fingerprint(id), span))
}

/// The text and where it starts, if the sentence has exactly one.
pub fn text<'a>(
    table: &Table,
    comments: &[Line<'a>],
    findings: &mut Vec<Finding>,
) -> Option<(usize, &'a str)> {
    let mut texts = comments.iter().filter_map(|line| Some((line, value(line, "text")?)));
    let Some((line, (span, text))) = texts.next() else {
        if !is_misplaced(table, comments, "text") {
            findings.push(MISSING_TEXT.at(heading(table), "This sentence has no '# text = …' comment."));
        }
        return None;
    };
    let trimmed = text.trim_end_matches(is_space);
    if text.is_empty() {
        findings.push(EMPTY_TEXT.at(line.span(), "The text is empty."));
    } else if trimmed.len() < text.len() {
        let spaces = span.start + trimmed.len()..span.end;
        findings.push(TEXT_TRAILING_WHITESPACE.at(spaces, "The text ends with white space."));
    }
    let before = findings.len();
    findings.extend(texts.map(|(line, _)| MULTIPLE_TEXT.at(line.span(), "The sentence has a text already.")));
    (findings.len() == before).then_some((span.start, text))
}

/// The comment that starts a document or paragraph.
pub fn boundary(comments: &[Line], findings: &mut Vec<Finding>) -> Option<Span> {
    let mut boundary = None;
    for (key, rule) in [("newdoc", &MULTIPLE_NEWDOC), ("newpar", &MULTIPLE_NEWPAR)] {
        // The validator sees the key alone or with one word after it, and so not `# newpar id = 1`.
        let mut marks = comments.iter().filter(|line| {
            after_key(line, key).is_some_and(|rest| {
                let word = rest.trim_start_matches(is_space);
                rest.is_empty() || (rest != word && !word.is_empty() && !word.contains(is_space))
            })
        });
        boundary = boundary.or(marks.next().map(Line::span));
        findings.extend(marks.map(|line| rule.at(line.span(), format!("The sentence has a {key} already."))));
    }
    boundary
}

/// The value of `# key = value`, with any white space after it.
pub fn value<'a>(line: &Line<'a>, key: &str) -> Option<(Span, &'a str)> {
    let value =
        after_key(line, key)?.trim_start_matches(is_space).strip_prefix('=')?.trim_start_matches(is_space);
    Some((line.span().end - value.len()..line.span().end, value))
}

pub fn is_meant_as(line: &Line, key: &str) -> bool {
    ["# ", "#"].iter().any(|mark| line.text.strip_prefix(mark).is_some_and(|rest| rest.starts_with(key)))
}

fn after_key<'a>(line: &Line<'a>, key: &str) -> Option<&'a str> {
    line.text.strip_prefix('#')?.trim_start_matches(is_space).strip_prefix(key)
}

fn is_misplaced(table: &Table, leading: &[Line], key: &str) -> bool {
    table.comments[leading.len()..].iter().any(|line| value(line, key).is_some())
}

/// Where to report what a sentence lacks: its first comment, or else its first ID.
fn heading(table: &Table) -> Span {
    let first_cell = table.rows.first().and_then(|(_, row)| cell_spans(row.line).next());
    let comment = table.comments.first().map(Line::span);
    comment.into_iter().chain(first_cell).min_by_key(|span| span.start).unwrap_or_default()
}
