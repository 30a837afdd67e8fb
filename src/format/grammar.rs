//! Parsing with the tree-sitter grammars that build.rs links in.

use std::cell::RefCell;

use tree_sitter::{Node, Parser, Tree};
use tree_sitter_language::LanguageFn;

thread_local! {
    static PARSER: RefCell<Parser> = RefCell::new(Parser::new());
}

pub fn parse(language: LanguageFn, text: &str) -> Option<Tree> {
    PARSER.with_borrow_mut(|parser| {
        parser.set_language(&language.into()).ok()?;
        // To tree-sitter's lexer, a null character is the end of the text.
        if text.contains('\0') {
            parser.parse(text.replace('\0', "\u{1}"), None)
        } else {
            parser.parse(text, None)
        }
    })
}

pub fn children(node: Node<'_>) -> std::vec::IntoIter<Node<'_>> {
    node.children(&mut node.walk()).collect::<Vec<_>>().into_iter()
}
