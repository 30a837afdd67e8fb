//! Adds and deletes the empty nodes of the enhanced graph.

use super::{Operation, Side, graph, labels, quoted, tokens};
use crate::format::conllu::draft::Draft;
use crate::format::conllu::row::Id;

/// Before a word only for the first: any other place is after some row.
pub fn add(draft: &Draft, row: usize, side: Side) -> Option<Operation> {
    let place = match side {
        Side::Before if draft.previous_word(row).is_some() => return None,
        Side::Before => tokens::range_of(draft, row).unwrap_or(row),
        Side::After if draft.nodes[row].is_word() => tokens::after_empty_nodes(draft, row),
        Side::After => row + 1,
    };
    let title = format!("Add an empty node {} {}", side.name(), quoted(draft, row));
    Some(Operation::new(title, draft, |draft| {
        // A file must have the graph in all its sentences or in none, so one cannot be started here.
        if !draft.has_enhanced_graph() {
            return Err("an empty node needs an enhanced graph, and DEPS is empty".into());
        }
        let mut node = draft.new_word();
        if let Id::Word(unused) = node.id {
            node.id = Id::Empty(unused, 1);
        }
        node.set_deps(vec![(graph::host(draft, row).to_string(), "dep".into())]);
        draft.nodes.insert(place, node);
        Ok(())
    }))
}

/// Dependents that it leaves unreachable get their edge in the tree back.
pub fn delete(draft: &Draft, row: usize) -> Operation {
    Operation::new(format!("Delete empty node {}", draft.nodes[row].id), draft, |draft| {
        let enhanced = draft.has_enhanced_graph();
        let gone = draft.nodes.remove(row).id;
        labels::redirect(draft, |id| id == gone, |_| None);
        if enhanced {
            draft.nodes.iter_mut().for_each(|node| graph::redirect_edges(node, |id| id == gone, None));
            graph::reconnect(draft);
        }
        Ok(())
    })
}
