//! Writes a revision into a CoNLL-U block.

use rustc_hash::FxHashMap;

use super::draft::{Draft, Node};
use super::row::Id;
use super::{Column, Columns, labels};
use crate::sentence::{Change, Decision, Revision};

pub fn revise(block: &str, columns: &Columns, revision: &Revision) -> Result<String, String> {
    let mut draft = Draft::new(block, columns)?;
    let enhanced = draft.has_enhanced_graph();
    reorder(&mut draft, revision)?;
    for change in &revision.changes {
        match change {
            Change::Attach { word, head, relation } => {
                attach(node(&mut draft, *word)?, *head, relation, enhanced)
            }
            Change::Replace { word, with } => labels::respell(node(&mut draft, *word)?, with),
            Change::Decide { word, decision } => {
                if !draft.has_column(Column::Misc) {
                    return Err("the file has no MISC column to store the decision in".into());
                }
                let value = decision.map(|decision| match decision {
                    Decision::Anchor(anchor) => id(anchor).to_string(),
                    Decision::NotAnchored | Decision::Dangling => "None".into(),
                });
                node(&mut draft, *word)?.set_misc("Anchor", value.as_deref());
            }
            Change::MarkAnchored { word, anchored } => {
                node(&mut draft, *word)?.set_misc("Anchored", anchored.then_some("Yes"))
            }
            Change::Phrase { words, head } => {
                let positions: Vec<_> = words.iter().filter_map(|&word| draft.position(id(word))).collect();
                labels::mark_phrase(&mut draft, &positions, id(*head));
            }
        }
    }
    Ok(draft.finish())
}

fn id(word: usize) -> Id {
    Id::Word(word + 1)
}

fn node(draft: &mut Draft, word: usize) -> Result<&mut Node, String> {
    draft
        .nodes
        .iter_mut()
        .find(|node| node.id == id(word))
        .ok_or_else(|| format!("word {} is missing", word + 1))
}

fn attach(node: &mut Node, head: Option<usize>, relation: &str, enhanced: bool) {
    let head = head.map_or("0".into(), |head| id(head).to_string());
    if enhanced {
        let mut deps = node.deps();
        deps.retain(|(other, _)| other != node.get(Column::Head) && *other != head);
        deps.push((head.clone(), relation.into()));
        node.set_deps(deps);
    }
    node.set(Column::Head, head);
    node.set(Column::Deprel, relation);
}

/// Ranges stay before their first word, and empty nodes after the word they follow.
fn reorder(draft: &mut Draft, revision: &Revision) -> Result<(), String> {
    let mut groups: FxHashMap<usize, Vec<Node>> = FxHashMap::default();
    for node in std::mem::take(&mut draft.nodes) {
        let (Id::Word(word) | Id::Range(word, _) | Id::Empty(word, _)) = node.id;
        if let Id::Range(first, last) = node.id {
            let members = revision.order.iter().map(|word| word + 1).skip_while(|&word| word != first);
            if !members.take((last + 1).saturating_sub(first)).eq(first..=last) {
                return Err(format!("it would break up the multiword token {}", node.get(Column::Form)));
            }
        }
        groups.entry(word).or_default().push(node);
    }
    let mut added: Vec<_> = revision.added.iter().map(|_| draft.new_word()).collect();
    draft.nodes = groups.remove(&0).unwrap_or_default();
    let mut last_kept = None;
    for &word in &revision.order {
        if let Some(new) = revision.added_word(word) {
            let mut node = added.swap_remove(
                added.iter().position(|node| node.id == id(word)).ok_or("the IDs are out of sequence")?,
            );
            let token = draft.tokens().last().copied();
            labels::spell_new(
                &mut node,
                new,
                draft.nodes.iter().rfind(|node| matches!(node.id, Id::Word(_))),
            );
            // A particle joins the word before it, and takes over the space after that word.
            if let Some(token) = token {
                node.space_like(&draft.nodes[token]);
                draft.nodes[token].set_space_after(false);
            }
            draft.nodes.push(node);
        } else {
            let deleted = last_kept
                .map(|last: usize| last + 1)
                .filter(|next| *next != word && !revision.order.contains(next));
            if let Some(gone) = deleted.and_then(|gone| groups.get(&(gone + 1))?.first())
                && let Some(&token) = draft.tokens().last()
            {
                draft.nodes[token].space_like(gone);
            }
            draft.nodes.extend(groups.remove(&(word + 1)).unwrap_or_default());
            last_kept = Some(word);
        }
    }
    let deleted: Vec<_> = groups.values().flatten().map(|node| node.id).collect();
    let is_deleted = |name: &str| Id::parse(name).is_some_and(|id| deleted.contains(&id));
    let still_needed = draft.nodes.iter().any(|node| {
        node.misc("Anchor").is_some_and(is_deleted)
            || node.deps().iter().any(|(head, _)| is_deleted(head) && head != node.get(Column::Head))
    });
    if still_needed || deleted.iter().any(|id| !matches!(id, Id::Word(_))) {
        return Err("other annotation depends on a word that it would delete".into());
    }
    Ok(())
}
