//! The parts of an example, according to the tree-sitter grammar.

use tree_sitter_language::LanguageFn;

use crate::format::grammar::{self, children};
use crate::sentence::Span;

unsafe extern "C" {
    fn tree_sitter_igt() -> *const ();
}

// SAFETY: build.rs links the generated parser, whose function returns its static language.
const GRAMMAR: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_igt) };

/// What linguists put before a sentence to say how acceptable it is.
const JUDGEMENTS: [char; 5] = ['*', '?', '%', '＊', '？'];

#[derive(Default)]
pub struct Example {
    pub comments: Vec<Span>,
    pub numbers: Vec<Span>,
    pub words: Vec<Span>,
    pub glosses: Vec<Span>,
    pub translations: Vec<Span>,
}

impl Example {
    pub fn parse(block: &str) -> Example {
        let mut example = Example::default();
        let text = block.trim_end_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        // The grammar ends a translation or a comment at a carriage return, even within a line.
        let text = text.replace("\r\n", "\0\n").replace('\r', " ").replace("\0\n", "\r\n");
        let Some(tree) = grammar::parse(GRAMMAR, &text) else { return example };
        let mut pending = vec![tree.root_node()];
        while let Some(node) = pending.pop() {
            let spans = match node.kind() {
                "comment" => &mut example.comments,
                "number" => &mut example.numbers,
                "word" => &mut example.words,
                "gloss" => &mut example.glosses,
                "translation" => &mut example.translations,
                _ => {
                    pending.extend(children(node).rev());
                    continue;
                }
            };
            spans.extend(Some(node.byte_range()).filter(|span| !span.is_empty()));
        }
        if let Some(first) = example.words.first_mut() {
            first.start = first.end - block[first.clone()].trim_start_matches(JUDGEMENTS).len();
        }
        example.words.retain(|word| !word.is_empty());
        example
    }
}
