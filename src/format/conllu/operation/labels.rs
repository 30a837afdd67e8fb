//! MISC items that tie a word to others: stored references, and the labels of bunsetsu, long units,
//! noun phrases and names. A label is written only where the neighbours have it.

use crate::format::conllu::Column;
use crate::format::conllu::draft::{Draft, Node, REFERENCES};
use crate::format::conllu::row::Id;
use crate::sentence::items;

const BUNSETSU: &str = "BunsetuBILabel";
const ROLE: &str = "BunsetuPositionType";
/// How an item starts on the first word of a span, and on the others.
const SPANS: &[(&str, &str)] = &[
    ("BunsetuBILabel=B", "BunsetuBILabel=I"),
    ("LUWBILabel=B", "LUWBILabel=I"),
    ("NP_B", "NP_I"),
    ("NE=B-", "NE=I-"),
    ("ENE=B-", "ENE=I-"),
];
/// Items that are wrong once FORM changes.
const SPELLINGS: &[&str] = &["Translit", "LTranslit", "Reading", "UnidicInfo"];

/// Points references to nodes that are gone at the node that `to` gives for their key, or removes them.
pub fn redirect(draft: &mut Draft, is_gone: impl Fn(Id) -> bool, to: impl Fn(&str) -> Option<Id>) {
    for node in &mut draft.nodes {
        for &key in REFERENCES {
            if node.misc(key).and_then(Id::parse).is_some_and(&is_gone) {
                let target = to(key).filter(|target| *target != node.id || key == "ClauseHead");
                node.set_misc(key, target.map(|target| target.to_string()).as_deref());
            }
        }
    }
}

/// Changes FORM, and a LEMMA that only repeated it.
pub fn respell(node: &mut Node, form: &str) {
    if node.get(Column::Lemma) == node.get(Column::Form) && node.get(Column::Lemma) != "_" {
        node.set(Column::Lemma, form);
    }
    node.set(Column::Form, form);
    SPELLINGS.iter().for_each(|key| node.set_misc(key, None));
}

/// Keeps what the MISC of a row that goes away says and this row's does not.
pub fn inherit(node: &mut Node, gone: &Node) {
    let cell = gone.get(Column::Misc);
    for (item, (key, _)) in cell.split('|').zip(items(cell)) {
        let is_kept = !SPELLINGS.contains(&key) && !matches!(key, "SpaceAfter" | "SpacesAfter");
        let is_same_span = SPANS.iter().any(|&span| is_label(item, span) && label(node, span).is_some());
        if is_kept && !is_same_span && node.misc(key).is_none() {
            push(node, item);
        }
    }
}

/// Labels the second half of a word, which lies in every span that the first does.
pub fn continue_spans(node: &mut Node, first: &Node) {
    for &span in SPANS {
        if let Some(item) = label(first, span) {
            push(node, &item.replacen(span.0, span.1, 1));
        }
    }
    node.set_misc(ROLE, first.misc(ROLE).map(|_| "CONT"));
    ["LUWPOS", "ClauseHead"].iter().for_each(|key| node.set_misc(key, first.misc(key)));
}

/// Labels a new word: it joins the bunsetsu of `neighbour`, and any span that it stands inside.
pub fn fit_in(draft: &mut Draft, new: usize, neighbour: usize) {
    let model = draft.nodes[neighbour].clone();
    let next = draft.next_word(new).map(|next| draft.nodes[next].clone());
    let node = &mut draft.nodes[new];
    let side = if new < neighbour { model.misc(BUNSETSU) } else { model.misc(BUNSETSU).and(Some("I")) };
    node.set_misc(BUNSETSU, side);
    node.set_misc(ROLE, model.misc(ROLE).and(Some("CONT")));
    for &span in &SPANS[1..] {
        if let Some(item) =
            next.as_ref().and_then(|next| label(next, span)).filter(|item| item.starts_with(span.1))
        {
            push(node, item);
        }
    }
    if node.misc("LUWBILabel").is_none() {
        node.set_misc("LUWBILabel", model.misc("LUWBILabel").and(Some("B")));
    }
    node.set_misc("ClauseHead", model.misc("ClauseHead"));
    if new < neighbour {
        draft.nodes[neighbour].update_misc(BUNSETSU, "I");
    }
}

/// Makes a word the first of each span that it lies in.
pub fn begin_spans(node: &mut Node) {
    SPANS.iter().for_each(|&(first, other)| relabel(node, other, first));
}

/// Makes a word begin the spans that the word before it, which goes away, began.
pub fn take_over_spans(node: &mut Node, gone: &Node) {
    for &span in SPANS.iter().filter(|&&span| label(gone, span).is_some_and(|item| item.starts_with(span.0)))
    {
        relabel(node, span.1, span.0);
    }
}

/// Gives a word made of two the place in each span that the first of them had.
pub fn start_like(node: &mut Node, first: &Node) {
    for &span in SPANS {
        match label(first, span) {
            Some(item) if item.starts_with(span.0) => relabel(node, span.1, span.0),
            Some(_) => relabel(node, span.0, span.1),
            None => {}
        }
    }
}

/// When the head of a bunsetsu goes away, the last of its content words that is left takes over.
pub fn hand_over_bunsetsu(draft: &mut Draft, gone: usize) {
    if !matches!(draft.nodes[gone].misc(ROLE), Some("SEM_HEAD" | "ROOT")) {
        return;
    }
    let continues = |row: &usize| draft.nodes[*row].misc(BUNSETSU) == Some("I");
    let before =
        std::iter::successors(Some(gone), |row| draft.previous_word(*row).filter(|_| continues(row)));
    let after = std::iter::successors(Some(gone), |row| draft.next_word(*row).filter(continues));
    let is_content = |row: &usize| {
        draft.nodes[*row].misc(ROLE) == Some("CONT") && !super::graph::is_leaf(&draft.nodes[*row])
    };
    if let Some(heir) = before.chain(after).find(is_content) {
        draft.nodes[heir].set_misc(ROLE, Some("SEM_HEAD"));
    }
}

pub fn is_marked_root(node: &Node) -> bool {
    node.misc(ROLE) == Some("ROOT")
}

pub fn mark_root(node: &mut Node, is_root: bool) {
    node.update_misc(ROLE, if is_root { "ROOT" } else { "SEM_HEAD" });
}

fn is_label(item: &str, (first, other): (&str, &str)) -> bool {
    item.starts_with(first) || item.starts_with(other)
}

fn label<'a>(node: &'a Node, span: (&str, &str)) -> Option<&'a str> {
    node.get(Column::Misc).split('|').find(|item| is_label(item, span))
}

fn relabel(node: &mut Node, from: &str, to: &str) {
    let change = |item: &str| item.strip_prefix(from).map_or(item.into(), |rest| format!("{to}{rest}"));
    let all: Vec<String> = node.get(Column::Misc).split('|').map(change).collect();
    node.set(Column::Misc, all.join("|"));
}

fn push(node: &mut Node, item: &str) {
    let cell = node.get(Column::Misc);
    node.set(Column::Misc, if cell == "_" { item.into() } else { format!("{cell}|{item}") });
}
