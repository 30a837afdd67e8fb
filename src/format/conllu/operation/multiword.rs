//! Makes and dissolves multiword tokens. The spacing moves between the range and its last word.

use super::{Operation, labels, quoted, tokens};
use crate::format::conllu::Column;
use crate::format::conllu::draft::Draft;

/// Of the words from `first` to the row `last`, or of `first` and the next word.
pub fn make(draft: &Draft, first: usize, last: usize) -> Option<Operation> {
    if tokens::range_of(draft, first).is_some() {
        return None;
    }
    let end = last.max(draft.next_word(first)?);
    let words: Vec<_> =
        (first..=end).filter(|&row| draft.nodes.get(row).is_some_and(|node| node.is_word())).collect();
    let (last, form) = (*words.last()?, tokens::spelling(draft, &words));
    Some(Operation::new(format!("Make multiword token “{form}”"), draft, |draft| {
        if draft.tokens().iter().any(|&row| (first..last).contains(&row) && !draft.nodes[row].is_word()) {
            return Err("one of the words is in a multiword token already".into());
        }
        if form.contains(char::is_whitespace) {
            return Err("a multiword token cannot hold a space".into());
        }
        let blank = draft.new_word();
        let mut range = blank.clone();
        range.id = tokens::range_between(draft.nodes[first].id, draft.nodes[last].id);
        range.set(Column::Form, form);
        range.space_like(&draft.nodes[last]);
        words.iter().for_each(|&row| draft.nodes[row].space_like(&blank));
        draft.nodes.insert(first, range);
        Ok(())
    }))
}

/// Words that spell the token stay together in the text; others, as `de el` of `del`, stand apart.
pub fn dissolve(draft: &Draft, word: usize) -> Option<Operation> {
    let range = tokens::range_of(draft, word)?;
    let words = tokens::members(draft, range);
    let (&last, others) = words.split_last()?;
    Some(Operation::new(format!("Dissolve multiword token {}", quoted(draft, range)), draft, |draft| {
        let token = draft.nodes[range].clone();
        let apart = tokens::spelling(draft, &words) != token.get(Column::Form);
        others.iter().for_each(|&row| draft.nodes[row].set_space_after(apart));
        labels::inherit(&mut draft.nodes[range + 1], &token);
        draft.nodes[last].space_like(&token);
        draft.nodes.remove(range);
        Ok(())
    }))
}
