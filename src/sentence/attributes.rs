//! The lists that a word carries: features, miscellaneous items and enhanced edges.

use super::{Fields, WordId};

/// The items of FEATS or MISC as keys and values. GiNZA writes items with no value.
pub fn items(cell: &str) -> impl Iterator<Item = (&str, Option<&str>)> {
    Fields::new(cell, b'|').filter(move |_| cell != "_").map(|item| {
        let mut halves = Fields::new(item, b'=');
        (halves.next().unwrap_or_default(), halves.rest())
    })
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Edge<'a> {
    pub head: EdgeHead,
    pub relation: &'a str,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EdgeHead {
    Root,
    Word(WordId),
    /// The empty node of this rank, from 1, after a word or before the first.
    Empty {
        after: Option<WordId>,
        rank: usize,
    },
}

/// A malformed edge is the validation's to report, and is passed over.
pub fn edges(deps: &str) -> impl Iterator<Item = Edge<'_>> {
    Fields::new(deps, b'|').filter_map(|edge| {
        let (head, relation) = edge.split_once(':')?;
        let word = |number: &str| number.parse().ok().map(WordId::from_number);
        let head = match head.split_once('.') {
            Some((after, rank)) => EdgeHead::Empty { after: word(after)?, rank: rank.parse().ok()? },
            None => word(head)?.map_or(EdgeHead::Root, EdgeHead::Word),
        };
        Some(Edge { head, relation })
    })
}
