//! Inserts a placeholder, `_` tagged `X` and attached as `dep`, for the annotator to fill in.

use super::{Operation, Side, graph, labels, quoted, tokens};
use crate::format::conllu::Column;
use crate::format::conllu::draft::{Draft, Node};

pub fn propose(draft: &Draft, word: usize, side: Side) -> Operation {
    Operation::new(format!("Insert a word {} {}", side.name(), quoted(draft, word)), draft, |draft| {
        let mut new = placeholder(draft, word);
        let range = tokens::range_of(draft, word);
        let members = range.map_or(vec![word], |range| tokens::members(draft, range));
        let (token, spaced) = (range.unwrap_or(word), is_spaced(draft));
        // At the edge of a multiword token the new word stands outside it.
        let row = match side {
            Side::Before if members.first() == Some(&word) => {
                new.set_space_after(spaced);
                token
            }
            Side::Before => word,
            Side::After => {
                if members.last() == Some(&word) {
                    new.space_like(&draft.nodes[token]);
                    let blank = draft.new_word();
                    draft.nodes[token].space_like(&blank);
                    draft.nodes[token].set_space_after(spaced);
                }
                tokens::after_empty_nodes(draft, word)
            }
        };
        draft.nodes.insert(row, new);
        labels::fit_in(draft, row, if row <= word { word + 1 } else { word });
        Ok(())
    })
}

/// A word to stand next to `word`, annotated as far as that is.
pub fn placeholder(draft: &mut Draft, word: usize) -> Node {
    let mut new = draft.new_word();
    if draft.nodes[word].get(Column::Upos) != "_" {
        new.set(Column::Upos, "X");
    }
    if draft.nodes[word].get(Column::Head) != "_" {
        let host = graph::host(draft, word);
        graph::attach(&mut new, Some(host), "dep");
        if draft.has_enhanced_graph() {
            new.set_deps(vec![(host.to_string(), "dep".into())]);
        }
    }
    new
}

/// Japanese and Chinese have the odd space, and English lacks one around punctuation.
fn is_spaced(draft: &Draft) -> bool {
    let tokens = draft.tokens();
    3 * tokens.iter().filter(|&&row| draft.nodes[row].space_after()).count() > tokens.len()
}
