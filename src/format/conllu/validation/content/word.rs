//! A row as the content tests read it.

use crate::format::conllu::Column;
use crate::format::conllu::row::Row;
use crate::format::conllu::tags::{self, UPOS};
use crate::format::conllu::validation::tree::Tree;
use crate::sentence::{Span, items};

/// A relation without its subtype.
pub fn universal(relation: &str) -> &str {
    &relation[..relation.bytes().position(|byte| byte == b':').unwrap_or(relation.len())]
}

pub struct Word<'a> {
    pub row: &'a Row<'a>,
    /// Among the words of the sentence, from 0.
    pub index: usize,
    pub is_empty_node: bool,
    pub tag: &'a str,
    /// Without its subtype.
    pub relation: &'a str,
}

impl<'a> Word<'a> {
    pub fn new(row: &'a Row<'a>, index: usize, is_empty_node: bool) -> Word<'a> {
        Word {
            row,
            index,
            is_empty_node,
            tag: row.get(Column::Upos),
            relation: universal(row.get(Column::Deprel)),
        }
    }

    pub fn form(&self) -> &'a str {
        self.row.get(Column::Form)
    }

    pub fn span(&self, column: Column) -> Span {
        self.row.span(column)
    }

    pub fn is_annotated(&self) -> bool {
        self.tag != "_" && (self.is_empty_node || self.relation != "_")
    }

    pub fn has_universal_tag(&self) -> bool {
        tags::explain(&UPOS, self.tag).is_some()
    }

    /// The part of speech that the word has towards its head, and the column that gives it.
    pub fn external_tag(&self) -> (&'a str, Column) {
        let external = self.feature("ExtPos").and_then(|tags| tags.split(',').next());
        external.map_or((self.tag, Column::Upos), |tag| (tag, Column::Feats))
    }

    pub fn feature(&self, name: &str) -> Option<&'a str> {
        self.value(Column::Feats, name)
    }

    pub fn misc(&self, name: &str) -> Option<&'a str> {
        self.value(Column::Misc, name)
    }

    fn value(&self, column: Column, name: &str) -> Option<&'a str> {
        let cell = Some(self.row.get(column)).filter(|cell| cell.len() > name.len())?;
        cell.split('|').find_map(|item| item.strip_prefix(name)?.strip_prefix('='))
    }

    /// False when FEATS does not read, since the feature may be there but misspelt.
    pub fn lacks(&self, name: &str) -> bool {
        self.feature(name).is_none() && self.has_readable_features()
    }

    pub fn has_readable_features(&self) -> bool {
        let is_name = |text: &str| {
            text.starts_with(|first: char| first.is_ascii_uppercase() || first.is_ascii_digit())
                && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"[],".contains(&byte))
        };
        items(self.row.get(Column::Feats)).all(|(name, values)| is_name(name) && values.is_some_and(is_name))
    }

    /// The items of a cell that have two halves, each with its span.
    pub fn pairs(&self, column: Column, separator: char) -> impl Iterator<Item = (&'a str, &'a str, Span)> {
        let mut start = self.span(column).start;
        let cell = Some(self.row.get(column)).filter(|&cell| cell != "_");
        cell.into_iter().flat_map(|cell| cell.split('|')).filter_map(move |item| {
            let span = start..start + item.len();
            start = span.end + 1;
            item.split_once(separator).map(|(left, right)| (left, right, span))
        })
    }

    /// The heads and relations in DEPS.
    pub fn edges(&self) -> impl Iterator<Item = (&'a str, &'a str, Span)> {
        self.pairs(Column::Deps, ':')
    }
}

pub struct Sentence<'a> {
    pub tree: &'a Tree<'a, 'a>,
    pub words: Vec<Word<'a>>,
}

impl<'a> Sentence<'a> {
    pub fn new(tree: &'a Tree<'a, 'a>) -> Sentence<'a> {
        Sentence {
            tree,
            words: tree.rows().enumerate().map(|(index, row)| Word::new(row, index, false)).collect(),
        }
    }

    pub fn head(&self, word: &Word) -> Option<&Word<'a>> {
        self.tree.head(word.index).map(|head| &self.words[head])
    }

    pub fn children(&self, word: &Word) -> impl Iterator<Item = &Word<'a>> {
        self.tree.children(word.index).map(|child| &self.words[child])
    }

    pub fn dependents(&self, word: &Word, relation: &str) -> impl Iterator<Item = &Word<'a>> {
        self.children(word).filter(move |child| child.relation == relation)
    }
}
