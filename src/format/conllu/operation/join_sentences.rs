//! Joins a sentence with the next, whose root becomes `parataxis` of this one's.

use super::{Operation, graph, labels};
use crate::format::conllu::Column;
use crate::format::conllu::draft::Draft;

/// Its text replaces both blocks.
pub fn propose(draft: &Draft, mut next: Draft) -> Operation {
    Operation::new("Join with the next sentence".into(), draft, |draft| {
        for (key, unit) in [("newdoc", "document"), ("newpar", "paragraph")] {
            if next.comments.iter().any(|comment| {
                comment.split(['#', ' ', '\r', '\n']).find(|part| !part.is_empty()) == Some(key)
            }) {
                return Err(format!("the next sentence starts a new {unit}: delete its # {key} first"));
            }
        }
        drop_repeated_comments(draft, &mut next);
        join_translations(draft, &mut next)?;
        let (seam, root) =
            (draft.nodes.len(), draft.nodes.iter().find(|node| node.is_root()).map(|node| node.id));
        draft.append(next);
        for node in draft.nodes[seam..].iter_mut().filter(|_| root.is_some()) {
            let relation = if node.get(Column::Upos) == "PUNCT" { "punct" } else { "parataxis" };
            if node.is_root() {
                graph::attach(node, root, relation);
                if labels::is_marked_root(node) {
                    labels::mark_root(node, false);
                }
            }
            // An empty node, or a conjunct of the root, may be a root of the enhanced graph too.
            let mut deps = node.deps();
            if let (Some(root), Some(edge)) = (root, deps.iter_mut().find(|edge| edge.0 == "0")) {
                *edge = (root.to_string(), relation.into());
                node.set_deps(deps);
            }
        }
        if draft.has_enhanced_graph() {
            graph::reconnect(draft);
        }
        Ok(())
    })
}

/// `# text_fr` and `# translit` follow the text.
fn join_translations(draft: &mut Draft, next: &mut Draft) -> Result<(), String> {
    let key_of = |comment: &String| Some(comment.strip_prefix('#')?.split_once('=')?.0.trim().to_owned());
    let follows_text =
        |key: &String| key.starts_with("text_") || key.starts_with("text[") || key == "translit";
    for key in next.comments.iter().filter_map(key_of).filter(follows_text).collect::<Vec<_>>() {
        if let (Some((_, first)), Some((index, second))) = (draft.comment(&key), next.comment(&key)) {
            draft.set_comment(&key, Some(&format!("{first} {second}")))?;
            next.comments.remove(index);
        }
    }
    Ok(())
}

/// A sentence may have only one of each of these.
fn drop_repeated_comments(draft: &Draft, next: &mut Draft) {
    for key in ["sent_id", "text", "parallel_id", "source_sent_id"]
        .into_iter()
        .filter(|key| draft.comment(key).is_some())
    {
        match next.comment(key) {
            // It is the only link to another text, so it stays under another name.
            Some((index, _)) if matches!(key, "parallel_id" | "source_sent_id") => {
                next.comments[index] = next.comments[index].replacen(key, &format!("joined_{key}"), 1)
            }
            Some((index, _)) => drop(next.comments.remove(index)),
            None => {}
        }
    }
}
