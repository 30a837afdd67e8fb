//! Splits a sentence before a word. The first half keeps the comments.

use rustc_hash::FxHashSet;

use super::{Operation, graph, labels, quoted, tokens};
use crate::format::conllu::draft::Draft;

pub fn propose(draft: &Draft, word: usize, new_sent_id: impl FnOnce(&str) -> String) -> Option<Operation> {
    draft.previous_word(word)?;
    let title = format!("Split the sentence before {}", quoted(draft, word));
    let block = match tokens::range_of(draft, word) {
        Some(range) if range + 1 < word => Err("it would break up a multiword token".into()),
        range => {
            let sent_id = draft.comment("sent_id").map(|(_, id)| new_sent_id(id));
            split(draft.clone(), range.unwrap_or(word), sent_id.as_deref())
        }
    };
    Some(Operation { title, block })
}

fn split(mut first: Draft, row: usize, sent_id: Option<&str>) -> Result<String, String> {
    let (enhanced, marks_root) = (first.has_enhanced_graph(), first.nodes.iter().any(labels::is_marked_root));
    let mut second = first.split_off(row, sent_id)?;
    if let Some(word) = second.nodes.iter_mut().find(|node| node.is_word()) {
        labels::begin_spans(word);
    }
    [first, second].into_iter().map(|half| stand_alone(half, enhanced, marks_root)).collect()
}

/// Words whose head is in the other half go under the root, or one of them becomes it.
fn stand_alone(mut half: Draft, enhanced: bool, marks_root: bool) -> Result<String, String> {
    let ids: FxHashSet<_> = half.nodes.iter().map(|node| node.id).collect();
    let is_gone = |id| !ids.contains(&id);
    let loose = graph::dependents(&half, is_gone);
    let root = half.nodes.iter().position(|node| node.is_root()).or_else(|| {
        let heir = graph::heir(&half, &loose)?;
        graph::attach(&mut half.nodes[heir], None, "root");
        if marks_root {
            labels::mark_root(&mut half.nodes[heir], true);
        }
        Some(heir)
    });
    if let Some(root) = root {
        graph::adopt(&mut half, root, &loose);
    }
    let root = root.map(|root| half.nodes[root].id);
    labels::redirect(&mut half, is_gone, |key| root.filter(|_| key == "ClauseHead"));
    if enhanced {
        half.nodes.iter_mut().for_each(|node| graph::redirect_edges(node, is_gone, None));
        graph::reconnect(&mut half);
    }
    half.finish()
}
