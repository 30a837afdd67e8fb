//! What a reviewer settled about a quantifier, and how every notation spells it.

use super::{Id, WordId};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Decision {
    Anchor(WordId),
    NotAnchored,
    /// The stored value names no word of the sentence.
    Dangling,
}

const NOT_ANCHORED: &str = "None";

impl Decision {
    pub const KEY: &'static str = "Anchor";
    /// The key that marks a quantifier which the rewrite moved.
    pub const ANCHORED: &'static str = "Anchored";

    pub fn parse(value: &str) -> Decision {
        if value == NOT_ANCHORED {
            return Decision::NotAnchored;
        }
        let number = value.parse().ok().filter(|_| !value.starts_with(['0', '+']));
        number.and_then(WordId::from_number).map_or(Decision::Dangling, Decision::Anchor)
    }

    /// What [`Decision::parse`] reads. A dangling one has lost its value, and names no anchor.
    pub fn value(self) -> String {
        match self {
            Decision::Anchor(anchor) => anchor.number().to_string(),
            Decision::NotAnchored | Decision::Dangling => NOT_ANCHORED.into(),
        }
    }

    /// As it stands in a sentence of so many words.
    pub fn within(self, words: usize) -> Decision {
        match self {
            Decision::Anchor(anchor) if anchor.index() >= words => Decision::Dangling,
            decision => decision,
        }
    }

    /// After the words have moved. `place` gives a word's new one, or says why it has none.
    pub fn following<E>(self, place: impl FnOnce(WordId) -> Result<WordId, E>) -> Result<Decision, E> {
        match self {
            Decision::Anchor(anchor) => place(anchor).map(Decision::Anchor),
            decision => Ok(decision),
        }
    }
}
