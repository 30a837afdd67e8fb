//! An edit to a sentence, in terms that each format can write in its own notation.

use super::kana::katakana;
use super::{Decision, Sentence};

/// Words keep the indices they had before the edit; added words are numbered on from the last.
#[derive(Debug, Clone)]
pub struct Revision {
    /// The words of the new sentence. One that is left out is deleted.
    pub order: Vec<usize>,
    pub added: Vec<NewWord>,
    pub changes: Vec<Change>,
    original_len: usize,
}

#[derive(Debug, Clone)]
pub struct NewWord {
    pub form: String,
    /// UniDic's spelling of the lemma, and the reading in katakana, where they are known.
    pub dictionary: Option<(String, String)>,
    /// In English, where it differs from that of the word that is replaced.
    pub gloss: Option<String>,
    pub upos: &'static str,
    /// A UniDic tag.
    pub xpos: &'static str,
}

#[derive(Debug, Clone)]
pub enum Change {
    /// A `head` of `None` makes the word the root.
    Attach {
        word: usize,
        head: Option<usize>,
        relation: String,
    },
    Replace {
        word: usize,
        with: NewWord,
    },
    Decide {
        word: usize,
        decision: Option<Decision>,
    },
    MarkAnchored {
        word: usize,
        anchored: bool,
    },
    /// These words, which are neighbours in the new order, are a bunsetsu of their own.
    Phrase {
        words: Vec<usize>,
        head: usize,
    },
}

impl NewWord {
    pub fn case_particle(form: &str) -> NewWord {
        NewWord {
            form: form.into(),
            dictionary: Some((form.into(), katakana(form))),
            gloss: None,
            upos: "ADP",
            xpos: "助詞-格助詞",
        }
    }
}

impl Revision {
    pub fn of(sentence: &Sentence) -> Revision {
        let original_len = sentence.words.len();
        Revision { order: (0..original_len).collect(), added: Vec::new(), changes: Vec::new(), original_len }
    }

    /// Gives the new word its index. It has no place until [`Revision::place`] gives it one.
    pub fn add(&mut self, word: NewWord) -> usize {
        self.added.push(word);
        self.original_len + self.added.len() - 1
    }

    pub fn added_word(&self, word: usize) -> Option<&NewWord> {
        self.added.get(word.checked_sub(self.original_len)?)
    }

    /// Puts words where the original word `before` stood, ahead of it.
    pub fn place(&mut self, words: &[usize], before: usize) {
        self.order.retain(|word| !words.contains(word));
        let follows = |&word: &usize| word >= before && word < self.original_len;
        let position = self.order.iter().position(follows).unwrap_or(self.order.len());
        self.order.splice(position..position, words.iter().copied());
    }

    pub fn delete(&mut self, word: usize) {
        self.order.retain(|&other| other != word);
    }

    pub fn attach(&mut self, word: usize, head: Option<usize>, relation: &str) {
        self.changes.push(Change::Attach { word, head, relation: relation.into() });
    }

    /// The forms of the new sentence's words, with their indices.
    pub fn forms<'a>(&'a self, sentence: &'a Sentence) -> impl Iterator<Item = (usize, &'a str)> {
        self.order.iter().map(|&index| {
            let replacement = self.changes.iter().find_map(|change| match change {
                Change::Replace { word, with } if *word == index => Some(with),
                _ => None,
            });
            (
                index,
                replacement
                    .or(self.added_word(index))
                    .map_or_else(|| &*sentence.words[index].form, |new| &new.form),
            )
        })
    }
}
