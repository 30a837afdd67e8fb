//! A word with all its attributes.

use std::borrow::Cow;

use super::attributes::{Edge, edges, items};
use super::{Class, Decision, Span, WordId};

#[derive(Debug, Default, Clone)]
pub struct Word<'a> {
    pub form: Cow<'a, str>,
    pub lemma: Cow<'a, str>,
    /// Where the lemma is a guess from the form, the other guesses.
    pub other_lemmas: Vec<String>,
    pub upos: &'a str,
    pub xpos: Cow<'a, str>,
    pub class: Class,
    /// How it sounds, in the script that the lexicon uses for that.
    pub reading: Option<Cow<'a, str>>,
    /// In English, or a label such as ACC. A sentence with glosses has only guesses for its spellings,
    /// classes and tree until the lexicon has identified its words.
    pub gloss: Option<&'a str>,
    /// `None` for the root, and for a word that is not attached yet.
    pub head: Option<WordId>,
    pub relation: &'a str,
    /// FEATS, DEPS and MISC as CoNLL-U writes them, so that only those who ask pay for the splitting.
    pub features: &'a str,
    pub deps: &'a str,
    pub misc: &'a str,
    /// The case that the file itself gives a head word, in the clause of its own head.
    pub given_case: Option<GivenCase>,
    pub space_after: bool,
    /// Whether the file marks the word as the first of a bunsetsu, if it marks bunsetsu.
    pub starts_phrase: Option<bool>,
    pub decision: Option<Decision>,
    /// Whether the rewrite moved this quantifier.
    pub anchored: bool,
    /// The form.
    pub span: Span,
    /// All of the word's annotation: its line, in a format with one word a line.
    pub extent: Span,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum GivenCase {
    Nominative,
    Accusative,
    Dative,
    Other,
}

impl Word<'_> {
    /// The form without a reading that a text adds in brackets: 疋（ひき） is 疋.
    pub fn spelling(&self) -> &str {
        match self.form.strip_suffix('）').and_then(|rest| rest.split_once('（')) {
            Some((spelling, _)) if !spelling.is_empty() => spelling,
            _ => &self.form,
        }
    }

    /// The relation without its subtype.
    pub fn base_relation(&self) -> &str {
        self.relation.split(':').next().unwrap_or_default()
    }

    /// Takes in an item such as `Anchor=3`, if it is one that ikari stores.
    pub fn read_stored(&mut self, key: &str, value: Option<&str>) {
        match (key, value) {
            (Decision::ANCHORED, Some("Yes")) => self.anchored = true,
            (Decision::KEY, value) => self.decision = Some(Decision::parse(value.unwrap_or_default())),
            _ => {}
        }
    }

    /// Whether one of these is a part of the gloss, as PST is of `eat.PST`.
    pub fn is_glossed(&self, labels: &[&str]) -> bool {
        let mut parts = self.gloss.into_iter().flat_map(|gloss| gloss.split(['.', '-', '=', '_', ':']));
        parts.any(|part| labels.iter().any(|label| label.eq_ignore_ascii_case(part)))
    }

    /// By its form or its lemma.
    pub fn is_any(&self, words: &[impl AsRef<str>]) -> bool {
        words.iter().map(AsRef::as_ref).any(|word| word == self.form || word == self.lemma)
    }
}

impl<'a> Word<'a> {
    pub fn feature(&self, name: &str) -> Option<&'a str> {
        items(self.features).find(|item| item.0 == name)?.1
    }

    /// Empty for an item with no value.
    pub fn misc(&self, key: &str) -> Option<&'a str> {
        items(self.misc).find(|item| item.0 == key).map(|item| item.1.unwrap_or_default())
    }

    /// Its incoming edges in the enhanced graph.
    pub fn edges(&self) -> impl Iterator<Item = Edge<'a>> + use<'a> {
        edges(self.deps)
    }
}
