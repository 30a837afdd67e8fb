//! Decisions, as the marks on a quantifier's label: `NP;*SBJ*`.

use super::label;
use super::roles::Roles;
use super::tree::Tree;
use crate::sentence::{Decision, Id, Word, WordId};

const NOT_ANCHORED: &str = "NONE";
/// The head of the phrase that holds the quantifier.
const HOST: &str = "HOST";
/// Before the number of a word that no role names.
const WORD: &str = "W";
const ANCHORED: &str = "MOVED";

/// Keyaki's bare `;*`, on a quantifier inside its noun phrase, is no decision and has no name.
fn name(note: &str) -> Option<&str> {
    note.strip_prefix('*')?.strip_suffix('*')
}

/// The word that holds the decision of a marked node. 何も and 誰か are no quantifiers to ikari.
pub fn holder(tree: &Tree, node: usize) -> Option<usize> {
    let is_marked = tree.label(node).notes().any(|note| name(note).is_some());
    tree.heads[node].filter(|&word| is_marked && tree.tag(word) != "WPRO")
}

pub fn read(tree: &Tree, roles: &Roles, words: &mut [Word]) {
    for node in 0..tree.nodes.len() {
        let Some(word) = holder(tree, node) else { continue };
        let names = || tree.label(node).notes().filter_map(name);
        words[word].anchored |= names().any(|name| name == ANCHORED);
        if let Some(name) = names().find(|&name| name != ANCHORED) {
            words[word].decision = Some(decision(tree, roles, node, name));
        }
    }
}

fn decision(tree: &Tree, roles: &Roles, node: usize, name: &str) -> Decision {
    if let Some(number) = name.strip_prefix(WORD).and_then(|number| number.parse::<usize>().ok()) {
        return WordId::from_number(number)
            .map_or(Decision::Dangling, Decision::Anchor)
            .within(tree.leaves.len());
    }
    let anchor = match name {
        NOT_ANCHORED => None,
        HOST => tree.nodes[node]
            .parent
            .filter(|&parent| !tree.label(parent).is_clause())
            .and_then(|parent| tree.heads[parent]),
        role => roles.bearer(tree, node, role),
    };
    anchor
        .filter(|&anchor| Some(anchor) != tree.heads[node])
        .map(WordId::new)
        .map_or(Decision::NotAnchored, Decision::Anchor)
}

/// A node's label with these marks in place of its own.
pub fn label_with(
    tree: &Tree,
    roles: &Roles,
    node: usize,
    wanted: Option<Decision>,
    anchored: bool,
) -> String {
    let decided = wanted.map(|wanted| match wanted {
        Decision::Anchor(anchor) => {
            let mut names = [HOST].into_iter().chain(label::roles());
            let name = names.find(|name| decision(tree, roles, node, name) == wanted);
            name.map_or_else(|| format!("{WORD}{anchor}"), Into::into)
        }
        Decision::NotAnchored | Decision::Dangling => NOT_ANCHORED.into(),
    });
    let label = tree.label(node);
    let kept = label.notes().filter(|note| name(note).is_none()).map(|note| format!(";{note}"));
    let marks = decided.into_iter().chain(anchored.then(|| ANCHORED.into())).map(|name| format!(";*{name}*"));
    [label.plain().to_string()].into_iter().chain(kept).chain(marks).collect()
}
