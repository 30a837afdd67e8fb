//! Moves a quantifier's phrase into its noun phrase, or out of it.

use super::layout::{self, Edit};
use super::roles::{Roles, is_pointer};
use super::tree::Tree;

/// `(PP;* (NP …) (P の))`, in the noun phrase of `anchor` and before the word `next`.
pub fn into_noun_phrase(
    tree: &Tree,
    quantifier: usize,
    particle: &str,
    anchor: usize,
    next: usize,
) -> Result<String, String> {
    let source = movable(tree, quantifier, anchor)?;
    let noun_phrases =
        tree.projections(anchor).filter(|&node| matches!(tree.label(node).category(), "NP" | "NML"));
    let sister = noun_phrases
        .flat_map(|node| tree.nodes[node].children.iter().copied())
        .find(|&child| tree.heads[child].is_some() && tree.words[child].start == next)
        .ok_or("its place before the noun is not between two constituents of the noun phrase")?;
    let start = tree.nodes[sister].span.start;
    let indent = layout::indent(tree.block, start);
    let inner = format!("{indent}      ");
    let label = tree.label(source);
    let notes: String =
        label.notes().filter(|note| !note.starts_with('*')).map(|note| format!(";{note}")).collect();
    let opening = if label.category() == "PP" {
        let mut text = layout::relabelled(tree, source, &format!("PP;*{notes}"), &indent);
        text.pop();
        text
    } else if matches!(label.category(), "NP" | "ADVP") && tree.nodes[source].text.is_none() {
        format!("(PP;* {}", layout::relabelled(tree, source, &format!("NP{notes}"), &inner))
    } else {
        format!("(PP;* (NP {})", layout::relabelled(tree, source, label.plain(), &format!("{inner}    ")))
    };
    let text = format!(
        "{opening}{}(P {particle})){}",
        layout::separator(tree, &inner),
        layout::separator(tree, &indent)
    );
    finish(tree, source, (start..start, text))
}

/// Into the clause of `predicate`, after the word `previous`. Its の is gone already.
pub fn into_clause(
    tree: &Tree,
    quantifier: usize,
    predicate: usize,
    previous: usize,
) -> Result<String, String> {
    let source = movable(tree, quantifier, predicate)?;
    let is_in_clause = |&node: &usize| {
        tree.nodes[node]
            .parent
            .is_some_and(|parent| tree.label(parent).is_clause() && tree.heads[parent] == Some(predicate))
    };
    let host = tree
        .upwards(tree.leaves[previous])
        .find(is_in_clause)
        .ok_or("its noun is not in the predicate's clause")?;
    let elder =
        tree.sisters(host).1.first().copied().filter(|&sister| is_pointer(tree, sister)).unwrap_or(host);
    let indent = layout::indent(tree.block, tree.nodes[host].span.start);
    let moved = match tree.nodes[source].children[..] {
        [only] if tree.label(source).category() == "PP" => only,
        _ => source,
    };
    let label: Vec<_> = tree.label(moved).0.split(';').filter(|part| !part.starts_with('*')).collect();
    let text = layout::separator(tree, &indent) + &layout::relabelled(tree, moved, &label.join(";"), &indent);
    let end = tree.nodes[elder].span.end;
    finish(tree, source, (end..end, text))
}

fn movable(tree: &Tree, quantifier: usize, new_head: usize) -> Result<usize, String> {
    let source = tree.phrase(quantifier);
    let heads_clause = tree.projections(quantifier).last() != Some(source);
    if heads_clause || tree.words[source].contains(&new_head) {
        Err("the tree makes other phrases depend on it".into())
    } else if let Some(role) = Roles::of(tree).role(source) {
        Err(format!("the tree gives it a role of its own, {role}"))
    } else if tree.label(source).is_indexed() {
        Err("a trace elsewhere in the tree refers to it".into())
    } else {
        Ok(source)
    }
}

fn finish(tree: &Tree, source: usize, insertion: Edit) -> Result<String, String> {
    layout::apply(tree.block, vec![layout::removal(tree, source, |_| false)?, insertion])
}
