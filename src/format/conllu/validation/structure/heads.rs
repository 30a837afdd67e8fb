//! HEAD, and whether the heads make a tree.

use super::ids::Numbering;
use super::{error, has, nodes};
use crate::finding::{Finding, Rule};
use crate::format::conllu::row::{Id, Row, number};
use crate::format::conllu::{Column, Table};

pub static RULES: &[&Rule] = &[&INVALID_HEAD, &UNKNOWN_HEAD, &HEAD_SELF_LOOP, &MULTIPLE_ROOTS, &NON_TREE];

static INVALID_HEAD: Rule = error(
    "invalid-head",
    2,
    "Every word has a HEAD: the number of the word it depends on, or 0 for the root.",
    "1 Go go VERB _ _ _ _ _ _",
);

static UNKNOWN_HEAD: Rule = error(
    "unknown-head",
    2,
    "HEAD names a word of the same sentence. It often goes stale when words are added or removed.",
    "1 Go go VERB _ _ 0 root _ _
     2 home home ADV _ _ 3 advmod _ _",
);

static HEAD_SELF_LOOP: Rule = error(
    "head-self-loop",
    2,
    "A word cannot depend on itself.",
    "1 Go go VERB _ _ 0 root _ _
     2 home home ADV _ _ 2 advmod _ _",
);

static MULTIPLE_ROOTS: Rule = error(
    "multiple-roots",
    2,
    "Exactly one word has HEAD 0. Clauses that merely stand side by side are joined by parataxis.",
    "1 Go go VERB _ _ 0 root _ _
     2 home home ADV _ _ 0 root _ _",
);

static NON_TREE: Rule = error(
    "non-tree",
    2,
    "Following the heads from any word leads to the root. Words whose heads run in a circle never get \
     there.",
    "1 Go go VERB _ _ 2 dep _ _
     2 home home ADV _ _ 1 advmod _ _",
);

pub fn check(table: &Table, numbering: Option<&Numbering>, findings: &mut Vec<Finding>) {
    if !has(table, Column::Head) {
        return;
    }
    check_readable(table, numbering, findings);
    let mut heads = Vec::with_capacity(table.rows.len());
    let mut finished = true;
    for (word, row) in words(table) {
        let head = number(row.get(Column::Head));
        if row.get(Column::Head) == "_" {
            findings.push(INVALID_HEAD.at(row.span(Column::Head), "This word has no HEAD yet."));
            findings.extend(numbering.map(|_| UNKNOWN_HEAD.at(row.span(Column::Head), "_ names no word.")));
            finished = false;
        } else if numbering.is_some() && head == Some(word) {
            findings.push(HEAD_SELF_LOOP.at(row.span(Column::Head), format!("Word {word} is its own head.")));
        }
        heads.push((head.filter(|&head| head != word), row));
    }
    if numbering.is_some() && finished {
        check_roots(&heads, findings);
        check_cycles(&heads, findings);
    }
}

/// The heads that keep a sentence from being read at all, which are reported at any level.
pub fn check_readable(table: &Table, numbering: Option<&Numbering>, findings: &mut Vec<Finding>) {
    for (_, row) in words(table).filter(|(_, row)| row.get(Column::Head) != "_") {
        let (cell, span) = (row.get(Column::Head), row.span(Column::Head));
        let head = number(cell);
        if head.is_none() {
            let message = format!("HEAD is '{cell}'; it must be a word's ID, or 0 for the root.");
            findings.push(INVALID_HEAD.at(span.clone(), message));
        }
        if let Some(Numbering { words, .. }) = numbering
            && head.is_none_or(|head| head > *words)
        {
            findings.push(UNKNOWN_HEAD.at(span, format!("There is no word '{cell}'; the last is {words}.")));
        }
    }
}

fn words<'t, 'a>(table: &'t Table<'a>) -> impl Iterator<Item = (usize, &'t Row<'a>)> {
    nodes(table).filter_map(|(id, row)| if let Id::Word(word) = id { Some((word, row)) } else { None })
}

fn check_roots(heads: &[(Option<usize>, &Row)], findings: &mut Vec<Finding>) {
    let roots =
        || (1..).zip(heads).filter(|(_, (head, _))| *head == Some(0)).map(|(word, (_, row))| (word, row));
    // The one labelled root is the likeliest to be meant.
    let Some((root, _)) = roots().min_by_key(|(_, row)| row.get(Column::Deprel) != "root") else { return };
    for (_, row) in roots().filter(|&(word, _)| word != root) {
        let message = format!("Word {root} has HEAD 0 too; a sentence has one root.");
        findings.push(MULTIPLE_ROOTS.at(row.span(Column::Head), message));
    }
}

fn check_cycles(heads: &[(Option<usize>, &Row)], findings: &mut Vec<Finding>) {
    let parent = |index: usize| heads[index].0?.checked_sub(1).filter(|&head| head < heads.len());
    // Each word is climbed through once, and remembers where that climb began.
    let mut climbed_from = vec![None; heads.len()];
    for start in 0..heads.len() {
        let mut next = Some(start);
        while let Some(index) = next.filter(|&index| climbed_from[index].is_none()) {
            climbed_from[index] = Some(start);
            next = parent(index);
        }
        if let Some(entry) = next.filter(|&index| climbed_from[index] == Some(start)) {
            let mut cycle =
                std::iter::successors(Some(entry), |&index| parent(index).filter(|&head| head != entry));
            let mut path: String = cycle.by_ref().take(8).map(|index| format!("{} → ", index + 1)).collect();
            if cycle.next().is_some() {
                path += "… → ";
            }
            let message = format!("The heads run in a circle and never reach the root: {path}{}.", entry + 1);
            findings.push(NON_TREE.at(heads[entry].1.span(Column::Head), message));
        }
    }
}
