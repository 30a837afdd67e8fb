//! Decisions, kept in a comment such as `# ikari: 6 Anchor=3; 6 Anchored=Yes`. The numbers count
//! morphemes and punctuation marks from 1.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::syntax::{Dialect, Example};
use crate::sentence::{Decision, Id, Span, Word, WordId};

impl Dialect {
    pub fn decisions_prefix(self) -> &'static str {
        match self {
            Dialect::Plain => "# ikari:",
            Dialect::Markers => r"\nt ikari:",
            Dialect::Latex => "% ikari:",
        }
    }
}

#[derive(Default)]
pub struct Marks<'a> {
    /// The comment.
    pub span: Option<Span>,
    pub decisions: BTreeMap<WordId, Decision>,
    pub anchored: BTreeSet<WordId>,
    unknown: Vec<&'a str>,
}

impl<'a> Marks<'a> {
    pub fn read(block: &'a str, example: &Example) -> Marks<'a> {
        let prefix = example.dialect.decisions_prefix();
        let span = example.comments.iter().find(|&span| block[span.clone()].starts_with(prefix)).cloned();
        let items = span.clone().map_or("", |span| &block[span][prefix.len()..]);
        let mut marks = Marks { span, ..Marks::default() };
        for item in items.split(';').map(str::trim).filter(|item| !item.is_empty()) {
            let parsed = item.split_once(' ').and_then(|(word, mark)| {
                Some((WordId::from_number(word.parse().ok()?)?, mark.split_once('=')?))
            });
            match parsed {
                Some((word, (Decision::ANCHORED, "Yes"))) => {
                    marks.anchored.insert(word);
                }
                Some((word, (Decision::KEY, value))) => {
                    marks.decisions.insert(word, Decision::parse(value));
                }
                _ => marks.unknown.push(item),
            }
        }
        marks
    }

    pub fn lay_on(&self, words: &mut [Word]) {
        let count = words.len();
        for (index, word) in (0..).map(WordId::new).zip(words) {
            word.anchored = self.anchored.contains(&index);
            word.decision = self.decisions.get(&index).map(|decision| decision.within(count));
        }
    }

    /// The comment for the words in a new order, if there is anything to keep.
    pub fn comment(&self, order: &[WordId], dialect: Dialect) -> Option<String> {
        let places: FxHashMap<_, _> = order.iter().copied().zip((0..).map(WordId::new)).collect();
        let mut items = Vec::new();
        for (word, number) in order.iter().zip(1..) {
            let value = self.decisions.get(word).map(|decision| {
                match decision.following(|anchor| places.get(&anchor).copied().ok_or(())) {
                    Ok(Decision::Dangling) | Err(()) => "?".into(),
                    Ok(decision) => decision.value(),
                }
            });
            items.extend(value.map(|value| format!("{number} {}={value}", Decision::KEY)));
            items
                .extend(self.anchored.contains(word).then(|| format!("{number} {}=Yes", Decision::ANCHORED)));
        }
        items.extend(self.unknown.iter().map(|&item| item.into()));
        (!items.is_empty()).then(|| format!("{} {}", dialect.decisions_prefix(), items.join("; ")))
    }
}
