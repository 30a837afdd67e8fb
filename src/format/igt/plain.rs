//! An example with no markup. The tree-sitter grammar finds its lines, and what they hold tells their tiers.

use tree_sitter_language::LanguageFn;

use super::script::is_japanese;
use super::syntax::{Example, Row, extent, tokens};
use super::{markup, romaji, tag};
use crate::format::grammar::{self, children};
use crate::sentence::Span;

unsafe extern "C" {
    fn tree_sitter_igt() -> *const ();
}

// SAFETY: build.rs links the generated parser, whose function returns its static language.
const GRAMMAR: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_igt) };

const QUOTES: [char; 7] = ['\'', '"', '`', '‘', '“', '«', '„'];
/// A header, two spellings and the words.
const MOST_LINES_OVER_GLOSSES: usize = 4;

pub fn parse(block: &str) -> Example {
    let (mut example, mut lines) = by_grammar(block);
    let text = |line: &[Span]| &block[extent(line).unwrap_or_default()];
    let is_labelled = |line: &[Span]| !text(line).starts_with(QUOTES) && tag::has_case_label(text(line));
    let opens_prose = |line: &[Span]| text(line).starts_with(QUOTES) || opens_with_number(text(line));
    let may_gloss =
        |words: &[Span], glosses: &[Span]| words.len() == glosses.len() || is_sentence(block, words);
    let over_glosses = (lines.iter().take(MOST_LINES_OVER_GLOSSES + 1).skip(1))
        .take_while(|line| !opens_prose(line))
        .position(|line| is_labelled(line))
        .map(|index| index + 1)
        .filter(|&index| may_gloss(&lines[index - 1], &lines[index]))
        .unwrap_or(1);
    let headers = lines.iter().take(over_glosses - 1).take_while(|line| !is_sentence(block, line)).count();
    example.prose.extend(lines.drain(..headers).filter_map(|line| extent(&line)));
    if let Some(first) = lines.first_mut().filter(|line| headers > 0 && is_letter(&block[line[0].clone()])) {
        example.numbers.push(first.remove(0));
    }
    let height = over_glosses - headers + 1;
    let continues = |group: &&[Vec<Span>]| match group {
        [.., words, glosses] if group.len() == height && !group.iter().any(|line| opens_prose(line)) => {
            let has_label = glosses.iter().any(|gloss| tag::has_label(&block[gloss.clone()]));
            let is_like = words.len() == glosses.len() && words.iter().all(|word| is_word(block, word));
            !is_labelled(words)
                && (is_like || ((has_label || is_labelled(glosses)) && may_gloss(words, glosses)))
        }
        _ => false,
    };
    let count = 1 + lines.chunks(height).skip(1).take_while(continues).count();
    let rest = lines.split_off(lines.len().min(count * height));
    let unquoted = rest.iter().take_while(|line| !opens_prose(line));
    example.strays.extend(unquoted.filter(|line| is_labelled(line)).filter_map(|line| extent(line)));
    example.prose.extend(rest.iter().filter_map(|line| extent(line)));
    example.rows.extend(lines.chunks(height).map(|group| {
        let (spellings, rest) = group.split_at(height - 2);
        let tier = |index| rest.get(index).cloned().unwrap_or_default();
        Row { spellings: spellings.to_vec(), words: tier(0), glosses: tier(1), tags: Vec::new() }
    }));
    example
}

/// The comments and numbers, and the tokens of each other line.
fn by_grammar(block: &str) -> (Example, Vec<Vec<Span>>) {
    let (mut example, mut lines) = (Example::default(), vec![Vec::new(), Vec::new()]);
    let text = block.trim_end_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    // The grammar ends a translation or a comment at a carriage return, even within a line.
    let text = text.replace("\r\n", "\0\n").replace('\r', " ").replace("\0\n", "\r\n");
    let tree = grammar::parse(GRAMMAR, &text);
    let mut pending = Vec::from_iter(tree.as_ref().map(|tree| tree.root_node()));
    while let Some(node) = pending.pop() {
        let span = Some(node.byte_range()).filter(|span| !span.is_empty());
        match node.kind() {
            "comment" => example.comments.extend(span),
            "number" => example.numbers.extend(span),
            "word" => lines[0].extend(span),
            "gloss" => lines[1].extend(span),
            "translation" => lines.extend(span.map(|span| tokens(block, &span))),
            _ => pending.extend(children(node).rev()),
        }
    }
    lines.retain(|line| !line.is_empty());
    (example, lines)
}

pub fn opens_with_number(line: &str) -> bool {
    let number = line.strip_prefix('(').and_then(|rest| rest.split_once(')'));
    number.is_some_and(|(number, _)| number.starts_with(|c: char| c.is_ascii_digit()))
}

fn is_letter(token: &str) -> bool {
    matches!(token.trim_start_matches('(').as_bytes(), [b'a'..=b'h', b'.' | b')'])
}

fn is_word(block: &str, token: &Span) -> bool {
    let token = &block[token.clone()];
    let (text, is_markup) =
        (markup::spelling(token), markup::is_labelled_bracket(token) || markup::is_silent(token));
    let mut parts = text.split(|c: char| !c.is_alphanumeric()).filter(|part| !part.is_empty());
    is_markup || is_japanese(&text) || parts.all(|part| romaji::to_kana(&romaji::plain(part)).is_some())
}

/// As against a header, such as a language and a source.
fn is_sentence(block: &str, line: &[Span]) -> bool {
    let text = &block[extent(line).unwrap_or_default()];
    let words = line.iter().filter(|token| is_word(block, token)).count();
    let is_header = text.ends_with([':', '：']) || (text.ends_with(')') && text.contains(char::is_numeric));
    !is_header && (is_japanese(text) || (line.len() > 1 && words * 3 > line.len() * 2))
}
