//! The IDs of words, multiword tokens and empty nodes.

use super::layout::is_stray;
use super::{error, rows};
use crate::finding::{Finding, Rule};
use crate::format::conllu::row::{Id, Row, number};
use crate::format::conllu::{Column, Table};

pub static RULES: &[&Rule] = &[
    &INVALID_WORD_ID,
    &INVALID_WORD_INTERVAL,
    &WORD_ID_SEQUENCE,
    &WORD_INTERVAL_OUT,
    &REVERSED_WORD_INTERVAL,
    &MISPLACED_WORD_INTERVAL,
    &OVERLAPPING_WORD_INTERVALS,
    &MISPLACED_EMPTY_NODE,
];

static INVALID_WORD_ID: Rule = error(
    "invalid-word-id",
    1,
    "An ID is a word's number (3), a multiword token's range (3-4) or an empty node's decimal (3.1), \
     with no leading zeros.",
    "01 Go go VERB _ _ 0 root _ _",
);

static INVALID_WORD_INTERVAL: Rule = error(
    "invalid-word-interval",
    1,
    "A range ends with the number of the token's last word.",
    "1-x cannot _ _ _ _ _ _ _ _
     1 can can AUX _ _ 0 root _ _
     2 not not PART _ _ 1 advmod _ _",
);

static WORD_ID_SEQUENCE: Rule = error(
    "word-id-sequence",
    1,
    "Words are numbered 1, 2, 3 and so on, afresh in each sentence. HEAD and DEPS rely on it.",
    "1 Go go VERB _ _ 0 root _ _
     1 home home ADV _ _ 1 advmod _ _",
);

static WORD_INTERVAL_OUT: Rule = error(
    "word-interval-out",
    1,
    "An ID or a range cannot reach past the number of words in the sentence.",
    "1-3 cannot _ _ _ _ _ _ _ _
     1 can can AUX _ _ 0 root _ _
     2 not not PART _ _ 1 advmod _ _",
);

static REVERSED_WORD_INTERVAL: Rule = error(
    "reversed-word-interval",
    1,
    "A range runs from the token's first word to its last.",
    "2-1 cannot _ _ _ _ _ _ _ _
     1 can can AUX _ _ 0 root _ _
     2 not not PART _ _ 1 advmod _ _",
);

static MISPLACED_WORD_INTERVAL: Rule = error(
    "misplaced-word-interval",
    1,
    "A multiword token's line comes before the first of its words.",
    "1 can can AUX _ _ 0 root _ _
     1-2 cannot _ _ _ _ _ _ _ _
     2 not not PART _ _ 1 advmod _ _",
);

static OVERLAPPING_WORD_INTERVALS: Rule = error(
    "overlapping-word-intervals",
    1,
    "A word belongs to one multiword token at most.",
    "1-2 I'd _ _ _ _ _ _ _ _
     1 I I PRON _ _ 2 nsubj _ _
     2-3 'd've _ _ _ _ _ _ _ _
     2 'd would AUX _ _ 0 root _ _
     3 've have AUX _ _ 2 aux _ _",
);

static MISPLACED_EMPTY_NODE: Rule = error(
    "misplaced-empty-node",
    1,
    "The empty nodes after word 3 are 3.1, 3.2 and so on. They follow it directly, before any multiword \
     token that starts at word 4.",
    "1 Go go VERB _ _ 0 root 0:root _
     1.2 go go VERB _ _ _ _ 1:conj _",
);

/// The IDs of a sentence in which every line reads and every ID is in its place.
#[derive(Default)]
pub struct Numbering {
    pub words: usize,
    /// In order.
    pub empty_nodes: Vec<(usize, usize)>,
    /// In order, and apart.
    ranges: Vec<(usize, usize)>,
}

impl Numbering {
    pub fn is_in_multiword_token(&self, word: usize) -> bool {
        let next = self.ranges.partition_point(|&(_, last)| last < word);
        self.ranges.get(next).is_some_and(|&(first, _)| first <= word)
    }
}

pub fn check(table: &Table, findings: &mut Vec<Finding>) -> Option<Numbering> {
    let before = findings.len();
    let mut numbering = Numbering::default();
    let mut ranges = Vec::new();
    // `None` after a broken line: it may or may not have been a word.
    let mut last_word = Some(0);
    let (mut rank, mut token_opened, mut countable) = (0, false, true);
    let mut highest = (0, 0..0);
    for (id, row) in rows(table) {
        let span = row.span(Column::Id);
        match id {
            None if row.width != table.columns.count() || is_stray(row, table.columns) => {
                (last_word, countable) = (None, false);
            }
            // As in the official validator, a row with a malformed ID leaves a gap in the count.
            None => report_malformed(row, findings),
            Some(Id::Word(word)) => {
                numbering.words += 1;
                // One slip shifts all later IDs, so only the place where the count breaks is at fault.
                if last_word.is_some_and(|last| word != last + 1) && word != numbering.words {
                    let message =
                        format!("The ID is {word}, but the next in the count is {}.", numbering.words);
                    findings.push(WORD_ID_SEQUENCE.at(span.clone(), message));
                }
                (last_word, rank, token_opened) = (Some(word), 0, false);
                if word > highest.0 {
                    highest = (word, span);
                }
            }
            Some(Id::Range(first, last)) if last < first => {
                let message = format!("The range {first}-{last} runs backwards.");
                findings.push(REVERSED_WORD_INTERVAL.at(span, message));
            }
            Some(Id::Range(first, last)) => {
                if last_word.is_some_and(|word| first <= word) {
                    let message = format!("The token {first}-{last} must come before word {first}.");
                    findings.push(MISPLACED_WORD_INTERVAL.at(span.clone(), message));
                }
                token_opened = true;
                ranges.push((first, last, span));
            }
            Some(Id::Empty(word, own_rank)) => {
                rank += 1;
                if let Some(last) = last_word.filter(|&last| (word, own_rank) != (last, rank)) {
                    let message =
                        format!("An empty node in this place is {last}.{rank}, not {word}.{own_rank}.");
                    findings.push(MISPLACED_EMPTY_NODE.at(span, message));
                } else if token_opened {
                    let message = "This empty node must come before the multiword token above it.";
                    findings.push(MISPLACED_EMPTY_NODE.at(span, message));
                }
                numbering.empty_nodes.push((word, own_rank));
            }
        }
    }
    let words = numbering.words;
    if countable && highest.0 > words {
        let message = format!("The IDs reach {}, but the count of words is {words}.", highest.0);
        findings.push(WORD_INTERVAL_OUT.at(highest.1, message));
    }
    ranges.sort_by_key(|&(first, ..)| first);
    let mut covered = 0;
    for (first, last, span) in ranges {
        if first <= covered {
            let message = format!("Word {first} already belongs to another multiword token.");
            findings.push(OVERLAPPING_WORD_INTERVALS.at(span.clone(), message));
        }
        if countable && last > words {
            let message = format!("The range reaches {last}, but the count of words is {words}.");
            findings.push(WORD_INTERVAL_OUT.at(span, message));
        } else {
            covered = covered.max(last);
        }
        numbering.ranges.push((first, last));
    }
    let whole = table.rows.iter().all(|(_, row)| row.width == table.columns.count());
    (whole && countable && findings.len() == before).then_some(numbering)
}

fn report_malformed(row: &Row, findings: &mut Vec<Finding>) {
    let (id, span) = (row.get(Column::Id), row.span(Column::Id));
    findings.push(INVALID_WORD_ID.at(span.clone(), format!("'{id}' is not an ID such as 3, 3-4 or 3.1.")));
    if let Some((_, last)) = id.split_once('-').filter(|(_, last)| number(last).is_none()) {
        let message = "A range must end with the number of a word.";
        findings.push(INVALID_WORD_INTERVAL.at(span.end - last.len()..span.end, message));
    }
}
