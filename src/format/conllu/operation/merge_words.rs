//! Merges a word with the next. An ancestor gives the annotation, so that no cycle can arise, or
//! else a content word. A space between them stays in FORM, so that the text does not change.

use super::{Operation, graph, labels, quoted, tokens};
use crate::format::conllu::Column;
use crate::format::conllu::draft::Draft;
use crate::sentence::Decision;

pub fn propose(draft: &Draft, first: usize) -> Option<Operation> {
    let second = draft.next_word(first)?;
    let title = format!("Merge {} with {}", quoted(draft, first), quoted(draft, second));
    Some(Operation::new(title, draft, |draft| {
        let form = merged_form(draft, first, second)?;
        let rank = |row: usize, other: usize| {
            let lineage = graph::lineage(draft, row);
            (lineage.contains(&other), graph::is_leaf(&draft.nodes[row]), lineage.len())
        };
        let (kept, lost) =
            if rank(second, first) < rank(first, second) { (second, first) } else { (first, second) };
        let (start, end) = (draft.nodes[first].clone(), draft.nodes[second].clone());
        let (id, gone) = (draft.nodes[kept].id, draft.nodes[lost].clone());
        let enhanced = draft.has_enhanced_graph();

        let node = &mut draft.nodes[kept];
        labels::respell(node, &form);
        labels::inherit(node, &gone);
        labels::start_like(node, &start);
        node.space_like(&end);
        if node.misc(Decision::KEY) == Some(&id.to_string()) {
            node.set_misc(Decision::KEY, None);
        }
        if node.head() == Some(gone.id) {
            node.set(Column::Head, "_");
        }
        draft.nodes[lost].set(Column::Head, "_");
        let dependents = graph::dependents(draft, |head| head == gone.id);
        // The rest of a fixed expression is still that, where the merged word leads it.
        let (parts, others): (Vec<_>, Vec<_>) =
            dependents.into_iter().partition(|&row| row > kept && draft.nodes[row].relation() == "fixed");
        parts.into_iter().for_each(|row| graph::attach(&mut draft.nodes[row], Some(id), "fixed"));
        graph::adopt(draft, kept, &others);
        labels::redirect(draft, |other| other == gone.id, |_| Some(id));
        draft.groups.merge(gone.id, id);
        tokens::remove_word(draft, lost);
        if enhanced {
            for node in &mut draft.nodes {
                graph::redirect_edges(node, |other| other == gone.id, Some(id));
            }
            graph::reconnect(draft);
        }
        Ok(())
    }))
}

fn merged_form(draft: &Draft, first: usize, second: usize) -> Result<String, String> {
    let form = |row: usize| draft.nodes[row].get(Column::Form);
    match (tokens::range_of(draft, first), tokens::range_of(draft, second)) {
        (one, other) if one != other => Err("the edge of a multiword token lies between them".into()),
        (Some(range), _) if tokens::members(draft, range).len() == 2 => Ok(form(range).into()),
        (None, _) if draft.nodes[first].space_after() => Ok([form(first), form(second)].join(" ")),
        _ => Ok([form(first), form(second)].concat()),
    }
}
