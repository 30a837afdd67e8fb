//! A well-formed tree, with its words and the head word of each node.

use std::ops::Range;

use super::label::Label;
use super::syntax::{Brackets, Node};
use crate::format::Fault;

pub struct Tree<'a> {
    pub block: &'a str,
    /// A parent comes before its children.
    pub nodes: Vec<Node<'a>>,
    /// The node of each word.
    pub leaves: Vec<usize>,
    /// The words under each node.
    pub words: Vec<Range<usize>>,
    /// The head word of each node that has words.
    pub heads: Vec<Option<usize>>,
}

impl<'a> Tree<'a> {
    pub fn parse(block: &'a str) -> Result<Tree<'a>, Fault> {
        let brackets = Brackets::parse(block)?;
        brackets.fault(block).map_or(Ok(()), Err)?;
        let (nodes, mut leaves, mut words, mut heads) = (brackets.nodes, Vec::new(), Vec::new(), Vec::new());
        for (index, node) in nodes.iter().enumerate() {
            let word = node.word(block).map(|_| leaves.len());
            let first = leaves.len();
            leaves.extend(word.map(|_| index));
            words.push(first..leaves.len());
            heads.push(word);
        }
        let mut tree = Tree { block, nodes, leaves, words, heads };
        for node in (0..tree.nodes.len()).rev() {
            if let Some(&last) = tree.nodes[node].children.last() {
                tree.words[node].end = tree.words[last].end;
                tree.heads[node] = head_child(&tree, node).and_then(|child| tree.heads[child]);
            }
        }
        Ok(tree)
    }

    pub fn label(&self, node: usize) -> Label<'a> {
        self.nodes[node].label
    }

    /// That of a leaf, be it a word or not.
    pub fn text(&self, node: usize) -> &'a str {
        self.nodes[node].text.clone().map_or("", |span| &self.block[span])
    }

    pub fn tag(&self, word: usize) -> &'a str {
        self.leaves.get(word).map_or("", |&leaf| self.label(leaf).category())
    }

    pub fn form(&self, word: usize) -> &'a str {
        match self.leaves.get(word).map_or("", |&leaf| self.text(leaf)) {
            "-LRB-" | "\\(" => "(",
            "-RRB-" | "\\)" => ")",
            "-LSB-" => "[",
            "-RSB-" => "]",
            "-LCB-" => "{",
            "-RCB-" => "}",
            form => form,
        }
    }

    /// The node itself, its parent, and so on.
    pub fn upwards(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| self.nodes[node].parent)
    }

    /// The nodes that a word heads, from its leaf up.
    pub fn projections(&self, word: usize) -> impl Iterator<Item = usize> {
        self.upwards(self.leaves[word]).take_while(move |&node| self.heads[node] == Some(word))
    }

    /// The largest node short of a clause that a word heads.
    pub fn phrase(&self, word: usize) -> usize {
        let phrases = self.projections(word).take_while(|&node| !self.label(node).is_clause());
        phrases.last().unwrap_or(self.leaves[word])
    }

    /// The sisters before a node, and those after it.
    pub fn sisters(&self, node: usize) -> (&[usize], &[usize]) {
        let all = self.nodes[node].parent.map_or(&[][..], |parent| &self.nodes[parent].children);
        all.binary_search(&node).map_or((&[], &[]), |position| (&all[..position], &all[position + 1..]))
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Punctuation,
    FunctionWord,
    Aside,
    Content,
    Predicate,
}

/// The last child of the highest rank, since Japanese is head-final; but the first function word.
fn head_child(tree: &Tree, node: usize) -> Option<usize> {
    let is_clause = tree.label(node).is_clause();
    let rank = |child: usize| {
        let label = tree.label(child);
        match label.category() {
            _ if label.is_punctuation() => Rank::Punctuation,
            _ if label.is_function_word() => Rank::FunctionWord,
            "PRN" | "SYM" | "CONJ" | "INTJ" | "INTJP" | "LST" | "META" | "FS" => Rank::Aside,
            "VB" | "ADJI" | "ADJN" if is_clause => Rank::Predicate,
            _ if is_clause && label.has(&["PRD"]) => Rank::Predicate,
            _ => Rank::Content,
        }
    };
    let overt = || tree.nodes[node].children.iter().copied().filter(|&child| tree.heads[child].is_some());
    let last = overt().max_by_key(|&child| rank(child))?;
    // Where the verb is left out, its auxiliary heads the clause rather than an argument.
    let helper = || overt().find(|&child| matches!(tree.label(child).category(), "VB0" | "VB2"));
    match rank(last) {
        Rank::FunctionWord => overt().find(|&child| rank(child) == Rank::FunctionWord),
        Rank::Content if is_clause => helper().or(Some(last)),
        _ => Some(last),
    }
}
