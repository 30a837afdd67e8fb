//! Decisions, kept in a comment such as `# ikari: 6 Anchor=3; 6 Anchored=Yes`. The numbers count
//! morphemes and punctuation marks from 1.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::syntax::Example;
use crate::sentence::{Decision, Span, Word};

pub const PREFIX: &str = "# ikari:";

#[derive(Default)]
pub struct Marks<'a> {
    /// The comment.
    pub span: Option<Span>,
    pub decisions: BTreeMap<usize, Decision>,
    pub anchored: BTreeSet<usize>,
    unknown: Vec<&'a str>,
}

fn index(number: &str) -> Option<usize> {
    number.parse::<usize>().ok()?.checked_sub(1)
}

impl<'a> Marks<'a> {
    pub fn read(block: &'a str, example: &Example) -> Marks<'a> {
        let span = example.comments.iter().find(|&span| block[span.clone()].starts_with(PREFIX)).cloned();
        let items = span.clone().map_or("", |span| &block[span][PREFIX.len()..]);
        let mut marks = Marks { span, ..Marks::default() };
        for item in items.split(';').map(str::trim).filter(|item| !item.is_empty()) {
            let parsed =
                item.split_once(' ').and_then(|(word, mark)| Some((index(word)?, mark.split_once('=')?)));
            match parsed {
                Some((word, ("Anchored", "Yes"))) => {
                    marks.anchored.insert(word);
                }
                Some((word, ("Anchor", "None"))) => {
                    marks.decisions.insert(word, Decision::NotAnchored);
                }
                Some((word, ("Anchor", anchor))) => {
                    marks.decisions.insert(word, index(anchor).map_or(Decision::Dangling, Decision::Anchor));
                }
                _ => marks.unknown.push(item),
            }
        }
        marks
    }

    pub fn lay_on(&self, words: &mut [Word]) {
        let count = words.len();
        for (index, word) in words.iter_mut().enumerate() {
            word.anchored = self.anchored.contains(&index);
            word.decision = self.decisions.get(&index).map(|decision| decision.within(count));
        }
    }

    /// The comment for the words in a new order, if there is anything to keep.
    pub fn comment(&self, order: &[usize]) -> Option<String> {
        let numbers: FxHashMap<_, _> = order.iter().copied().zip(1usize..).collect();
        let mut items = Vec::new();
        for (word, number) in order.iter().zip(1..) {
            let anchor = self.decisions.get(word).map(|decision| match decision {
                Decision::Anchor(anchor) if let Some(number) = numbers.get(anchor) => number.to_string(),
                Decision::NotAnchored => "None".into(),
                _ => "?".into(),
            });
            items.extend(anchor.map(|anchor| format!("{number} Anchor={anchor}")));
            items.extend(self.anchored.contains(word).then(|| format!("{number} Anchored=Yes")));
        }
        items.extend(self.unknown.iter().map(|&item| item.into()));
        (!items.is_empty()).then(|| format!("{PREFIX} {}", items.join("; ")))
    }
}
