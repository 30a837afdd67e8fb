//! An edit to a sentence, in terms that each format can write in its own notation.

use super::attributes::EdgeHead;
use super::{Decision, Id, Sentence, WordId};

/// Words keep the indices they had before the edit; added words are numbered on from the last.
#[derive(Debug, Clone)]
pub struct Revision {
    /// The words of the new sentence. One that is left out is deleted.
    pub order: Vec<WordId>,
    pub added: Vec<NewWord>,
    pub changes: Vec<Change>,
    first_added: WordId,
}

#[derive(Debug, Clone)]
pub struct NewWord {
    pub form: String,
    /// The dictionary's spelling of the lemma, and the reading, where they are known.
    pub dictionary: Option<(String, String)>,
    /// In English, where it differs from that of the word that is replaced.
    pub gloss: Option<String>,
    pub upos: &'static str,

    pub xpos: &'static str,
}

#[derive(Debug, Clone)]
pub enum Change {
    /// A `head` of `None` makes the word the root.
    Attach {
        word: WordId,
        head: Option<WordId>,
        relation: String,
    },
    Replace {
        word: WordId,
        with: NewWord,
    },
    Decide {
        word: WordId,
        decision: Option<Decision>,
    },
    MarkAnchored {
        word: WordId,
        anchored: bool,
    },
    /// `None` takes the attribute away.
    #[cfg_attr(not(test), expect(dead_code, reason = "the model is whole, though no action sets one yet"))]
    Set {
        word: WordId,
        attribute: Attribute,
        value: Option<String>,
    },
    /// The comment `# key = value`.
    #[cfg_attr(not(test), expect(dead_code, reason = "the model is whole, though no action sets one yet"))]
    Comment {
        key: String,
        value: Option<String>,
    },
    /// These words, which are neighbours in the new order, are a phrase of their own.
    Phrase {
        words: Vec<WordId>,
        head: WordId,
    },
}

/// What a word has besides its head and relation, which [`Change::Attach`] sets.
#[derive(Debug, Clone, PartialEq, Eq)]
#[cfg_attr(not(test), expect(dead_code, reason = "the model is whole, though no action sets one yet"))]
pub enum Attribute {
    Form,
    Lemma,
    Upos,
    Xpos,
    Feature(String),
    Misc(String),
    /// The relation of its enhanced edge from this head.
    Edge(EdgeHead),
}

impl Revision {
    pub fn of(sentence: &Sentence) -> Revision {
        Revision {
            order: sentence.words.ids().collect(),
            added: Vec::new(),
            changes: Vec::new(),
            first_added: sentence.words.end(),
        }
    }

    /// Gives the new word its index. It has no place until [`Revision::place`] gives it one.
    pub fn add(&mut self, word: NewWord) -> WordId {
        self.added.push(word);
        self.first_added + (self.added.len() - 1)
    }

    pub fn added_word(&self, word: WordId) -> Option<&NewWord> {
        self.added.get(word.index().checked_sub(self.first_added.index())?)
    }

    /// Puts words where the original word `before` stood, ahead of it.
    pub fn place(&mut self, words: &[WordId], before: WordId) {
        self.order.retain(|word| !words.contains(word));
        let follows = |&word: &WordId| word >= before && word < self.first_added;
        let position = self.order.iter().position(follows).unwrap_or(self.order.len());
        self.order.splice(position..position, words.iter().copied());
    }

    pub fn delete(&mut self, word: WordId) {
        self.order.retain(|&other| other != word);
    }

    /// Whether it sets what only a notation with columns has a place for.
    pub fn sets_attributes(&self) -> bool {
        self.changes.iter().any(|change| matches!(change, Change::Set { .. } | Change::Comment { .. }))
    }

    pub fn attach(&mut self, word: WordId, head: Option<WordId>, relation: &str) {
        self.changes.push(Change::Attach { word, head, relation: relation.into() });
    }

    /// The forms of the new sentence's words, with their indices.
    pub fn forms<'a>(&'a self, sentence: &'a Sentence) -> impl Iterator<Item = (WordId, &'a str)> {
        self.order.iter().map(|&index| {
            let replacement = self.changes.iter().find_map(|change| match change {
                Change::Replace { word, with } if *word == index => Some(&with.form),
                Change::Set { word, attribute: Attribute::Form, value } if *word == index => value.as_ref(),
                _ => None,
            });
            let form = replacement.or(self.added_word(index).map(|new| &new.form));
            (index, form.map_or_else(|| &*sentence.words[index].form, String::as_str))
        })
    }
}
