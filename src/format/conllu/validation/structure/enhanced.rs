//! DEPS, and whether the enhanced graph hangs together.

use unicode_normalization::char::is_combining_mark;

use super::ids::Numbering;
use super::tags::is_label;
use super::{error, has, nodes, parts};
use crate::finding::{Finding, Rule};
use crate::format::conllu::row::{Id, Row};
use crate::format::conllu::tags::{RELATIONS, explain};
use crate::format::conllu::{Column, Table};
use crate::sentence::Span;

pub static RULES: &[&Rule] = &[
    &INVALID_DEPS,
    &INVALID_EHEAD,
    &UNKNOWN_EHEAD,
    &INVALID_EDEPREL,
    &UNKNOWN_EUDEPREL,
    &DEPS_SELF_LOOP,
    &UNSORTED_DEPS,
    &UNSORTED_DEPS_2,
    &REPEATED_DEPS,
    &UNCONNECTED_EGRAPH,
];

static INVALID_DEPS: Rule = error(
    "invalid-deps",
    2,
    "DEPS is an underscore, or pairs of the form head:relation separated by bars.",
    "1 Go go VERB _ _ 0 root root _",
);

static INVALID_EHEAD: Rule = error(
    "invalid-ehead",
    2,
    "A head in DEPS is the ID of a word or an empty node, or 0.",
    "1 Go go VERB _ _ 0 root x:root _",
);

static UNKNOWN_EHEAD: Rule = error(
    "unknown-ehead",
    2,
    "A head in DEPS names a word or an empty node of the same sentence.",
    "1 Go go VERB _ _ 0 root 0:root|1.1:conj _",
);

static INVALID_EDEPREL: Rule = error(
    "invalid-edeprel",
    2,
    "An enhanced relation is in lower case: the relation, then perhaps a subtype, a case marker in any \
     script and a case, separated by colons.",
    "1 Go go VERB _ _ 0 root 0:Root _",
);

static UNKNOWN_EUDEPREL: Rule = error(
    "unknown-eudeprel",
    2,
    "An enhanced relation starts with a universal relation, or is ref.",
    "1 Go go VERB _ _ 0 root 0:main _",
);

static DEPS_SELF_LOOP: Rule = error(
    "deps-self-loop",
    2,
    "A node cannot depend on itself, even in the enhanced graph.",
    "1 Go go VERB _ _ 0 root 0:root|1:conj _",
);

static UNSORTED_DEPS: Rule = error(
    "unsorted-deps",
    2,
    "The pairs in DEPS are in the order of their heads.",
    "1 Go go VERB _ _ 0 root 2:dep|0:root _
     2 home home ADV _ _ 1 advmod 1:advmod _",
);

static UNSORTED_DEPS_2: Rule = error(
    "unsorted-deps-2",
    2,
    "Pairs in DEPS with the same head are in the alphabetical order of their relations.",
    "1 Go go VERB _ _ 0 root 0:root _
     2 home home ADV _ _ 1 advmod 1:obl|1:advmod _",
);

static REPEATED_DEPS: Rule =
    error("repeated-deps", 2, "DEPS lists each pair once.", "1 Go go VERB _ _ 0 root 0:root|0:root _");

static UNCONNECTED_EGRAPH: Rule = error(
    "unconnected-egraph",
    2,
    "If a sentence has an enhanced graph, every word and empty node can be reached in it from the root.",
    "1 Go go VERB _ _ 0 root 0:root _
     2 home home ADV _ _ 1 advmod _ _",
);

/// See [`Id::place`].
type Place = (usize, usize);

/// Whether the sentence has an enhanced graph, and a cell to point at, if that can be told.
pub fn check(
    table: &Table,
    numbering: Option<&Numbering>,
    findings: &mut Vec<Finding>,
) -> Option<(bool, Span)> {
    let graph = || nodes(table).filter_map(|(id, row)| Some((id.place()?, row)));
    let first = graph().next().filter(|_| has(table, Column::Deps))?.1;
    let Some((_, witness)) = graph().find(|((_, rank), row)| *rank > 0 || row.get(Column::Deps) != "_")
    else {
        return numbering.map(|_| (false, first.span(Column::Deps)));
    };
    let mut edges = Vec::with_capacity(table.rows.len() * 2);
    let mut complete = true;
    for (own, row) in graph() {
        if row.get(Column::Deps) != "_" {
            complete &= check_cell(own, row, numbering, &mut edges, findings);
        } else if own.1 == 0 && has(table, Column::Head) && row.get(Column::Head) == "_" {
            complete = false;
        }
    }
    let numbering = numbering?;
    if complete {
        let reached = reached_from_root(edges, numbering);
        let mut cut_off = graph().filter(|&(own, _)| index(own, numbering).is_some_and(|own| !reached[own]));
        if let Some(first) = cut_off.next() {
            // A node with no head is the cause; those under it only follow.
            let (own, row) = (std::iter::once(first).chain(cut_off))
                .find(|(_, row)| row.get(Column::Deps) == "_")
                .unwrap_or(first);
            let id = if own.1 == 0 { Id::Word(own.0) } else { Id::Empty(own.0, own.1) };
            let message = format!("No path through DEPS leads from the root to {id}.");
            findings.push(UNCONNECTED_EGRAPH.at(row.span(Column::Deps), message));
        }
    }
    Some((true, witness.span(Column::Deps)))
}

/// Adds the cell's edges, and tells whether they were all found.
fn check_cell(
    own: Place,
    row: &Row,
    numbering: Option<&Numbering>,
    edges: &mut Vec<(usize, usize)>,
    findings: &mut Vec<Finding>,
) -> bool {
    let (mut complete, mut sorted) = (true, true);
    let mut last: Option<(Place, &str, &str)> = None;
    for (span, pair) in parts(row.get(Column::Deps), row.span(Column::Deps).start, b'|') {
        let Some((id, relation)) = pair.split_once(':') else {
            findings.push(INVALID_DEPS.at(span, format!("'{pair}' is not of the form head:relation.")));
            complete = false;
            continue;
        };
        check_relation(span.end - relation.len()..span.end, relation, findings);
        let id_span = span.start..span.start + id.len();
        let head = Id::place_of_head(id);
        if head.is_none() {
            let message = format!("'{id}' is not a head such as 0, 3 or 3.1.");
            findings.push(INVALID_EHEAD.at(id_span.clone(), message));
        }
        if let Some(numbering) = numbering {
            match head.and_then(|head| index(head, numbering)).zip(index(own, numbering)) {
                Some((from, to)) if from == to => {
                    findings.push(DEPS_SELF_LOOP.at(id_span, format!("Node {id} is its own head in DEPS.")));
                }
                Some(edge) => edges.push(edge),
                None => {
                    findings
                        .push(UNKNOWN_EHEAD.at(id_span, format!("There is no word or empty node '{id}'.")));
                    complete = false;
                }
            }
        }
        let Some(head) = head else { continue };
        if let Some((last_head, last_relation, before)) = last.replace((head, relation, pair)) {
            if pair == before {
                findings.push(REPEATED_DEPS.at(span, format!("'{pair}' is given already.")));
            } else if (head, relation) < (last_head, last_relation) && sorted {
                let rule = if head < last_head { &UNSORTED_DEPS } else { &UNSORTED_DEPS_2 };
                findings.push(rule.at(span, format!("'{pair}' must come before '{before}'.")));
                sorted = false;
            }
        }
    }
    complete
}

fn check_relation(span: Span, relation: &str, findings: &mut Vec<Finding>) {
    let mut pieces = relation.split(':').peekable();
    let universal = pieces.next().unwrap_or_default();
    for fits in [is_label, is_case_marker, is_label] {
        pieces.next_if(|piece| fits(piece));
    }
    if !is_label(universal) || pieces.next().is_some() {
        let message = format!("'{relation}' is not written like obj, nsubj:pass or obl:out_of:gen.");
        findings.push(INVALID_EDEPREL.at(span, message));
    } else if universal != "ref" && explain(&RELATIONS, universal).is_none() {
        let message = format!("'{universal}' is not a universal relation.");
        findings.push(UNKNOWN_EUDEPREL.at(span.start..span.start + universal.len(), message));
    }
}

fn is_case_marker(text: &str) -> bool {
    let is_letter =
        |c: char| (c.is_alphabetic() && !c.is_uppercase() && !c.is_numeric()) || is_combining_mark(c);
    text.split('_').all(|word| !word.is_empty() && word.chars().all(is_letter))
}

/// Counts the root, then the words, then the empty nodes.
fn index(place: Place, numbering: &Numbering) -> Option<usize> {
    match place {
        (word, 0) => (word <= numbering.words).then_some(word),
        _ => Some(numbering.words + 1 + numbering.empty_nodes.binary_search(&place).ok()?),
    }
}

fn reached_from_root(mut edges: Vec<(usize, usize)>, numbering: &Numbering) -> Vec<bool> {
    edges.sort_unstable();
    let mut reached = vec![false; 1 + numbering.words + numbering.empty_nodes.len()];
    let mut pending = vec![0];
    while let Some(head) = pending.pop() {
        let first = edges.partition_point(|edge| edge.0 < head);
        for &(_, dependent) in edges[first..].iter().take_while(|edge| edge.0 == head) {
            if !std::mem::replace(&mut reached[dependent], true) {
                pending.push(dependent);
            }
        }
    }
    reached
}
