//! Deletes a word. Its dependents go to its head, and a root hands over to one of them.

use super::{Operation, graph, labels, quoted, tokens};
use crate::format::conllu::Column;
use crate::format::conllu::draft::Draft;
use crate::format::conllu::row::Id;

pub fn propose(draft: &Draft, word: usize) -> Operation {
    Operation::new(format!("Delete word {}", quoted(draft, word)), draft, |draft| {
        let next = draft.next_word(word);
        if next.or(draft.previous_word(word)).is_none() {
            return Err("it is the only word of the sentence".into());
        }
        let (gone, enhanced) = (draft.nodes[word].clone(), draft.has_enhanced_graph());
        labels::hand_over_bunsetsu(draft, word);
        if let Some(next) = next {
            labels::take_over_spans(&mut draft.nodes[next], &gone);
        }
        let heir = hand_over_dependents(draft, word).map(|heir| &draft.nodes[heir]);
        let clause = heir.map(|heir| {
            heir.misc("ClauseHead").and_then(Id::parse).filter(|id| *id != gone.id).unwrap_or(heir.id)
        });
        let heir = heir.map(|heir| heir.id);
        labels::redirect(draft, |id| id == gone.id, |key| clause.filter(|_| key == "ClauseHead"));
        close_gap(draft, word);
        tokens::remove_word(draft, word);
        if enhanced {
            for node in &mut draft.nodes {
                graph::redirect_edges(node, |id| id == gone.id, heir.filter(|_| !node.is_word()));
            }
            graph::reconnect(draft);
        }
        Ok(())
    })
}

/// Returns the row of their new head.
fn hand_over_dependents(draft: &mut Draft, word: usize) -> Option<usize> {
    let gone = draft.nodes[word].clone();
    // Its own role under its head is free from now on.
    draft.nodes[word].set(Column::Head, "_");
    let dependents = graph::dependents(draft, |head| head == gone.id);
    let head = gone.head().filter(|head| *head != gone.id).and_then(|head| draft.position(head));
    let heir = head.or_else(|| graph::heir(draft, &dependents))?;
    if gone.is_root() {
        graph::attach(&mut draft.nodes[heir], None, "root");
        if labels::is_marked_root(&gone) {
            labels::mark_root(&mut draft.nodes[heir], true);
        }
    } else if dependents.contains(&heir) {
        draft.nodes[heir].set(Column::Head, "_");
    }
    graph::adopt(draft, heir, &dependents);
    Some(heir)
}

/// Takes the word out of the text.
fn close_gap(draft: &mut Draft, word: usize) {
    let range = tokens::range_of(draft, word);
    let mut rest = range.map(|range| tokens::members(draft, range)).unwrap_or_default();
    if let Some(range) = range.filter(|_| rest.len() > 1) {
        if draft.nodes[range].get(Column::Form) == tokens::spelling(draft, &rest) {
            rest.retain(|&row| row != word);
            let form = tokens::spelling(draft, &rest);
            labels::respell(&mut draft.nodes[range], &form);
        }
        return;
    }
    let (token, all) = (range.unwrap_or(word), draft.tokens());
    let Some(&before) = all.iter().rfind(|&&row| row < token) else { return };
    let is_punctuation = |row: usize| draft.nodes[row].get(Column::Upos) == "PUNCT";
    // Punctuation that clung to the word clings to its neighbour; two words stay apart.
    let clings = |row: usize| is_punctuation(row) && !is_punctuation(word);
    let takes_over = match all.iter().find(|&&row| row > token) {
        None => true,
        Some(&after) if draft.nodes[before].space_after() => clings(after),
        Some(_) => !clings(before),
    };
    if takes_over {
        let gone = draft.nodes[token].clone();
        draft.nodes[before].space_like(&gone);
    }
}
