//! Where words stand among ranges and empty nodes.

use crate::format::conllu::Column;
use crate::format::conllu::draft::Draft;
use crate::format::conllu::row::Id;

/// Each range stands right before its first word, and none overlaps another.
pub fn ranges_are_sound(draft: &Draft) -> bool {
    let mut covered = 0;
    draft.nodes.iter().enumerate().all(|(row, node)| match node.id {
        Id::Range(first, last) => {
            std::mem::replace(&mut covered, last) < first
                && first <= last
                && draft.nodes.get(row + 1).is_some_and(|next| next.id == Id::Word(first))
        }
        _ => true,
    })
}

/// The row after the empty nodes that follow a row. What goes there leaves them their numbers.
pub fn after_empty_nodes(draft: &Draft, row: usize) -> usize {
    row + 1 + draft.nodes[row + 1..].iter().take_while(|node| matches!(node.id, Id::Empty(..))).count()
}

/// The rows of the words of a range.
pub fn members(draft: &Draft, range: usize) -> Vec<usize> {
    let Id::Range(_, last) = draft.nodes[range].id else { return Vec::new() };
    let end = draft.position(Id::Word(last)).unwrap_or(range);
    (range..=end).filter(|&row| draft.nodes[row].is_word()).collect()
}

/// The row of the range that a word lies in.
pub fn range_of(draft: &Draft, word: usize) -> Option<usize> {
    let range = draft.nodes[..word].iter().rposition(|node| matches!(node.id, Id::Range(..)))?;
    members(draft, range).contains(&word).then_some(range)
}

/// The forms of these words with nothing between them.
pub fn spelling(draft: &Draft, words: &[usize]) -> String {
    words.iter().map(|&row| draft.nodes[row].get(Column::Form)).collect()
}

pub fn range_between(first: Id, last: Id) -> Id {
    match (first, last) {
        (Id::Word(first), Id::Word(last)) => Id::Range(first, last),
        _ => first,
    }
}

/// Takes a word out. Its range shrinks, or gives way to the one word that is left.
pub fn remove_word(draft: &mut Draft, word: usize) {
    let (id, range) = (draft.nodes[word].id, range_of(draft, word));
    let members = range.into_iter().flat_map(|range| members(draft, range));
    let rest: Vec<_> = members.map(|row| draft.nodes[row].id).filter(|other| *other != id).collect();
    draft.nodes.remove(word);
    let Some(range) = range else { return };
    let mut token = draft.nodes.remove(range);
    let Some(first) = rest.first().and_then(|&first| draft.position(first)) else { return };
    if let [first_id, .., last_id] = rest[..] {
        token.id = range_between(first_id, last_id);
        draft.nodes.insert(first, token);
    } else {
        super::labels::inherit(&mut draft.nodes[first], &token);
        draft.nodes[first].space_like(&token);
    }
}
