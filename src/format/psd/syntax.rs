//! The brackets of a block, according to the tree-sitter grammar.

use std::borrow::Cow;
use std::sync::LazyLock;

use regex::Regex;
use tree_sitter_language::LanguageFn;

use super::PSD_SYNTAX;
use super::label::Label;
use crate::format::grammar::{self, children};
use crate::format::limits::LIMIT_EXCEEDED;
use crate::format::{Colour, Fault};
use crate::sentence::Span;

unsafe extern "C" {
    fn tree_sitter_psd() -> *const ();
}

// SAFETY: build.rs links the generated parser, whose function returns its static language.
const GRAMMAR: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_psd) };

const MAX_DEPTH: usize = 1_000;

#[derive(Debug, Default)]
pub struct Node<'a> {
    pub label: Label<'a>,
    pub label_span: Span,
    pub span: Span,
    /// The text of a leaf.
    pub text: Option<Span>,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
    is_closed: bool,
}

#[derive(Default)]
pub struct Brackets<'a> {
    /// In the order in which they open.
    pub nodes: Vec<Node<'a>>,
    /// Words and closing brackets that have no place.
    strays: Vec<Span>,
}

fn fault(span: Span, message: &str) -> Fault {
    Fault { code: PSD_SYNTAX, span, message: message.into() }
}

/// A NUL, or brackets past the limit. Neither is worth parsing.
fn refusal(block: &str) -> Option<Fault> {
    let mut depth = 0_usize;
    block.bytes().enumerate().find_map(|(offset, byte)| {
        match byte {
            b'(' => depth += 1,
            b')' => depth = depth.saturating_sub(1),
            0 => return Some(fault(offset..offset + 1, "A tree cannot hold a NUL character.")),
            _ => {}
        }
        (depth > MAX_DEPTH).then(|| Fault {
            code: LIMIT_EXCEEDED,
            span: offset..offset + 1,
            message: format!("The brackets are nested over {MAX_DEPTH} deep, which is the limit."),
        })
    })
}

/// Hides from the grammar a bracket that is a word, as in `(PUL ()` and `(PUR \))`, and the text of a `COMMENT`.
fn without_literal_brackets(block: &str) -> Cow<'_, str> {
    static LITERAL: LazyLock<Option<Regex>> = LazyLock::new(|| {
        Regex::new(
            r"\([^\s()]+ (\(|\\[()])\)|\((?:PU|-RRB-)[^\s()]* (\))\)|\((?:COMMENT|CODE) (\{[^{}]*\})\)",
        )
        .ok()
    });
    let mut bare = Cow::from(block);
    for found in LITERAL.iter().flat_map(|literal| literal.captures_iter(block)) {
        if let Some(word) = found.iter().skip(1).flatten().next() {
            bare.to_mut().replace_range(word.range(), &"x".repeat(word.len()));
        }
    }
    bare
}

/// Blanks out `; …`, `/* … */` and full-width spaces wherever no label or word can stand.
fn without_comments(block: &str) -> String {
    let (mut bare, mut rest) = (String::with_capacity(block.len()), block);
    while !rest.is_empty() {
        let blank = match rest.chars().next() {
            Some(';') => rest.find(['\r', '\n']).unwrap_or(rest.len()),
            Some('/') if rest.starts_with("/*") => rest.find("*/").map_or(rest.len(), |end| end + 2),
            Some(c) if c.is_whitespace() || c == '\u{feff}' => c.len_utf8(),
            _ => 0,
        };
        let (taken, after) =
            rest.split_at(if blank > 0 { blank } else { rest.find(')').map_or(rest.len(), |end| end + 1) });
        if blank > 0 {
            bare.extend(taken.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }));
        } else {
            bare.push_str(taken);
        }
        rest = after;
    }
    bare
}

impl<'a> Brackets<'a> {
    pub fn parse(block: &'a str) -> Result<Brackets<'a>, Fault> {
        let bare = without_comments(&without_literal_brackets(block));
        refusal(&bare).map_or(Ok(()), Err)?;
        let parsed =
            grammar::parse(GRAMMAR, &bare).ok_or_else(|| fault(0..0, "The tree cannot be parsed."))?;
        let mut brackets = Brackets::default();
        let mut pending: Vec<(_, Option<usize>)> =
            children(parsed.root_node()).rev().map(|part| (part, None)).collect();
        while let Some((part, parent)) = pending.pop() {
            let span = part.byte_range();
            let text = block.get(span.clone()).unwrap_or_default();
            let index = brackets.nodes.len();
            match (part.kind(), parent.map(|parent| &mut brackets.nodes[parent])) {
                ("tree" | "constituent", above) => {
                    if let Some(above) = above {
                        above.children.push(index);
                        brackets.strays.extend(above.text.take());
                    }
                    // A tree's first token takes in the line end before it.
                    let start = span.start + text.find('(').unwrap_or(0);
                    let label_span = start + 1..start + 1;
                    brackets.nodes.push(Node {
                        span: start..span.end,
                        label_span,
                        parent,
                        ..Node::default()
                    });
                    pending.extend(children(part).skip(1).rev().map(|part| (part, Some(index))));
                }
                ("label", Some(node)) => (node.label, node.label_span) = (Label(text), span),
                ("word", Some(node)) if node.text.is_none() && node.children.is_empty() => {
                    node.text = Some(span)
                }
                (")", Some(node)) => node.is_closed = true,
                _ => brackets.strays.push(span),
            }
        }
        Ok(brackets)
    }

    /// The first thing that keeps the block from being one tree.
    pub fn fault(&self, block: &str) -> Option<Fault> {
        let opening = |node: &Node| node.span.start..node.label_span.end;
        let stray = self.strays.iter().min_by_key(|span| span.start).cloned();
        if let Some(span) = stray.clone().filter(|span| block.get(span.clone()) != Some(")")) {
            return Some(fault(span, "This word needs brackets and a tag of its own, as in (N 本)."));
        }
        if let Some(open) = self.nodes.iter().rfind(|node| !node.is_closed) {
            let node = self.left_open(block).unwrap_or(open);
            return Some(fault(opening(node), "This bracket is not closed before the next tree."));
        }
        if let Some(span) = stray {
            return Some(fault(
                self.closed_early(block).unwrap_or(span),
                "There is a closing bracket too many.",
            ));
        }
        let second = self.nodes.iter().skip(1).find(|node| node.parent.is_none())?;
        Some(fault(opening(second), "A tree must start at the start of a line."))
    }

    /// The column of each node, and whether it is the first thing on its line.
    fn columns(&self, block: &str) -> Vec<(usize, bool)> {
        let (mut offset, mut column, mut is_first) = (0, 0, true);
        let place = |node: &Node| {
            for c in block.get(offset..node.span.start).unwrap_or_default().chars() {
                match c {
                    '\n' => (column, is_first) = (0, true),
                    '\u{feff}' => {}
                    _ => (column, is_first) = (column + 1, is_first && c.is_whitespace()),
                }
            }
            offset = node.span.start;
            (column, is_first)
        };
        self.nodes.iter().map(place).collect()
    }

    /// Counting blames the outermost bracket; the indentation shows which one was meant to close.
    fn left_open(&self, block: &str) -> Option<&Node<'a>> {
        let columns = self.columns(block);
        self.nodes.iter().zip(&columns).find_map(|(node, &(column, is_first))| {
            node.parent
                .filter(|&parent| is_first && column <= columns[parent].0)
                .map(|parent| &self.nodes[parent])
        })
    }

    /// The bracket before the first node that is indented further than its elder sister.
    fn closed_early(&self, block: &str) -> Option<Span> {
        let columns = self.columns(block);
        let sisters = self.nodes.iter().flat_map(|node| node.children.windows(2));
        let misfits = sisters.filter(|pair| columns[pair[1]].1 && columns[pair[1]].0 > columns[pair[0]].0);
        misfits.map(|pair| self.nodes[pair[0]].span.end).min().map(|end| end - 1..end)
    }
}

impl Node<'_> {
    /// The text of a leaf that is a word: no identifier, and no null element such as `*` or `*pro*`.
    pub fn word(&self, block: &str) -> Option<Span> {
        let span =
            self.text.clone().filter(|_| !matches!(self.label.category(), "ID" | "CODE" | "COMMENT"))?;
        let is_null =
            block[span.clone()].strip_prefix('*').is_some_and(|rest| rest.is_empty() || rest.contains('*'));
        (!is_null || self.label.is_punctuation() || self.label.category() == "SYM").then_some(span)
    }
}

pub fn tokens(block: &str) -> Vec<(Span, Colour)> {
    let mut tokens = Vec::new();
    for node in Brackets::parse(block).unwrap_or_default().nodes {
        let colour = match node.text {
            _ if node.label.0 == "ID" => Colour::Keyword,
            Some(_) => Colour::Type,
            None => Colour::Function,
        };
        let notes = node.label_span.start + node.label.plain().len();
        tokens
            .extend([(node.label_span.start..notes, colour), (notes..node.label_span.end, Colour::Property)]);
        let colour = if node.word(block).is_some() { Colour::String } else { Colour::Comment };
        tokens.extend(node.text.map(|span| (span, colour)));
    }
    tokens.retain(|(span, _)| !span.is_empty());
    tokens
}
