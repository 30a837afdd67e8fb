//! What each stretch of a block is, according to the tree-sitter grammar.

use tree_sitter_language::LanguageFn;

use super::{Column, Columns};
use crate::format::grammar::{self, children};
use crate::sentence::Span;

unsafe extern "C" {
    fn tree_sitter_conllu() -> *const ();
}

// SAFETY: build.rs links the generated parser, whose function returns its static language.
const GRAMMAR: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_conllu) };

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Token {
    Comment,
    /// The key of `# key = value`.
    CommentKey,
    CommentValue,
    /// `None` for a project's own column.
    Cell(Option<Column>),
}

/// The tokens of a block, in order. None of them spans lines.
pub fn tokens(block: &str, columns: &Columns) -> Vec<(Span, Token)> {
    let Some(tree) = grammar::parse(GRAMMAR, block) else {
        return Vec::new();
    };
    let mut tokens = Vec::new();
    for line in children(tree.root_node()).flat_map(children) {
        match line.kind() {
            "comment" => tokens.extend(children(line).map(|part| {
                let token = match part.kind() {
                    "key" => Token::CommentKey,
                    "value" => Token::CommentValue,
                    _ => Token::Comment,
                };
                let text = block.get(part.byte_range()).unwrap_or_default();
                let start = part.end_byte() - text.trim_start().len();
                (start..start + text.trim().len(), token)
            })),
            "row" => {
                let mut position = 0;
                for part in children(line) {
                    if part.is_named() {
                        tokens.push((part.byte_range(), Token::Cell(columns.at(position))));
                    } else {
                        position += 1;
                    }
                }
            }
            _ => {}
        }
    }
    tokens.retain(|(span, _)| {
        block.get(span.clone()).is_some_and(|text| !text.is_empty() && !text.contains(['\r', '\n']))
    });
    tokens
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::row::cell_spans;
    use super::*;
    use crate::format::lines;

    proptest! {
        #![proptest_config(crate::fixture::seeded(256))]
        #[test]
        fn grammar_and_splitter_find_the_same_columns(block in "(# [a= ]{0,5}\n)?([1-9](\t[a#_= あ𠮷　]{0,3}){0,12}\r?\n){1,4}\n?") {
            let columns = Columns::default();
            let rows = lines(&block).filter(|line| !line.text.starts_with('#'));
            let split: Vec<_> = rows
                .flat_map(|line| cell_spans(line).enumerate().map(|(position, span)| (span, Token::Cell(columns.at(position)))))
                .filter(|(span, _)| !span.is_empty())
                .collect();
            let parsed: Vec<_> = tokens(&block, &columns).into_iter().filter(|(_, token)| matches!(token, Token::Cell(_))).collect();
            prop_assert_eq!(parsed, split);
        }
    }
}
