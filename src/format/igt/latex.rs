//! An example of gb4e, langsci-gb4e, linguex or expex. The rest of the document has no words.

use super::syntax::{Dialect, Example, Row, extent, is_space};
use super::tag;
use crate::format::{Line, lines};
use crate::sentence::Span;

enum Opening {
    /// So many tiers follow, each ended by `\\`.
    Tiers(usize),
    /// Each tier has its own command, and is ended by `//`.
    Expex,
}

/// Where a line's comment starts, or its length.
pub fn code_length(line: &str) -> usize {
    let mut escaped = false;
    let starts_comment = |c| {
        let found = c == '%' && !escaped;
        escaped = c == '\\' && !escaped;
        found
    };
    line.find(starts_comment).unwrap_or(line.len())
}

/// The command that opens an example, and where it ends.
fn opening(line: &str) -> Option<(Opening, usize)> {
    let code = &line[..code_length(line)];
    code.match_indices('\\').find_map(|(start, _)| {
        let rest = &code[start + 1..];
        let name = &rest[..rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len())];
        let end = start + 1 + name.len();
        match name {
            "gll" | "glll" | "gllll" | "glllll" => Some((Opening::Tiers(name.len() - 1), end)),
            "exg" | "ag" | "bg" | "cg" | "dg" | "eg" | "fg" if code[end..].starts_with('.') => {
                Some((Opening::Tiers(2), end + 1))
            }
            "gla" => Some((Opening::Expex, end)),
            _ => None,
        }
    })
}

pub fn starts_block(before: &Line, line: &Line) -> bool {
    opening(line.text).is_some() || (before.is_blank() && !line.is_blank())
}

pub fn has_example(text: &str) -> bool {
    lines(text).any(|line| opening(line.text).is_some())
}

pub fn parse(block: &str) -> Example {
    let mut example = Example { dialect: Dialect::Latex, ..Example::default() };
    let Some((first, (opening, start))) =
        lines(block).next().and_then(|line| Some((line, opening(line.text)?)))
    else {
        return example;
    };
    let mut code = Vec::new();
    for line in lines(block) {
        let end = line.start + code_length(line.text);
        code.push(line.start.max(start)..end);
        example.comments.extend(Some(end..line.span().end).filter(|comment| !comment.is_empty()));
    }
    let text = |token: &Span| &block[token.clone()];
    let ending = if matches!(opening, Opening::Expex) { "//" } else { r"\\" };
    let all: Vec<_> = code.iter().flat_map(|span| tokens(block, span, ending)).collect();
    let mut ended = all.split_inclusive(|token| text(token) == ending).map(|tier| {
        let (last, tokens) = tier.split_last()?;
        (text(last) == ending).then_some(tokens)
    });
    let is_setting = |token: &Span| text(token).starts_with(r"\label{") || text(token) == "{}";
    let content = |tier: &[Span]| tier.iter().filter(|token| !is_setting(token)).cloned().collect::<Vec<_>>();
    let tiers: Option<Vec<_>> = match opening {
        Opening::Tiers(count) => (0..count).map(|_| ended.next().flatten().map(content)).collect(),
        Opening::Expex => ended.next().flatten().map(|words| {
            let has_command =
                |tier: &&[Span]| tier.first().is_some_and(|own| [r"\glb", r"\glc"].contains(&text(own)));
            let later = ended.flatten().take_while(has_command).map(|tier| content(&tier[1..]));
            [content(words)].into_iter().chain(later).collect()
        }),
    };
    let Some(mut tiers) = tiers else {
        example.strays.push(first.span());
        return example;
    };
    let is_labelled = |tier: &Vec<Span>| extent(tier).is_some_and(|span| tag::has_case_label(&block[span]));
    let glosses_at = tiers.iter().position(is_labelled).unwrap_or(tiers.len() - 1).max(1);
    let tags = tiers.split_off(tiers.len().min(glosses_at + 1));
    let glosses = tiers.split_off(glosses_at).pop().unwrap_or_default();
    let words = tiers.pop().unwrap_or_default();
    example.rows.push(Row { spellings: tiers, words, glosses, tags });
    example
}

/// Braces hold a token together, and a tier's ending is a token of its own.
fn tokens(block: &str, code: &Span, ending: &str) -> Vec<Span> {
    let (mut tokens, mut start, mut depth) = (Vec::new(), code.start, 0_usize);
    let mut chars = block[code.clone()].char_indices().map(|(at, c)| (code.start + at, c));
    while let Some((at, c)) = chars.next() {
        match c {
            _ if block[at..code.end].starts_with(ending) => {
                tokens.extend([start..at, at..at + ending.len()]);
                (start, depth) = (at + ending.len(), 0);
                chars.next();
            }
            '\\' => drop(chars.next()),
            '{' => depth += 1,
            '}' => depth = depth.saturating_sub(1),
            _ if depth == 0 && is_space(c) => {
                tokens.push(start..at);
                start = at + c.len_utf8();
            }
            _ => {}
        }
    }
    tokens.push(start..code.end);
    tokens.retain(|token| !token.is_empty());
    tokens
}
