//! Encoding, Unicode normalisation and line ends.

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::{error, parts};
use crate::finding::{Finding, Rule};
use crate::format::conllu::Table;
use crate::format::lines;
use crate::sentence::Span;

pub static RULES: &[&Rule] = &[&INVALID_UTF8, &UNICODE_NORMALIZATION, &NON_UNIX_NEWLINE];

static INVALID_UTF8: Rule = error(
    crate::format::INVALID_ENCODING,
    1,
    "A CoNLL-U file is UTF-8. Bytes in another encoding cannot be read as text.",
    "",
);

static UNICODE_NORMALIZATION: Rule = error(
    "unicode-normalization",
    1,
    "Text must be in Unicode's composed form, NFC. Otherwise two words that look alike differ to a \
     search.",
    "1 cafe\u{301} café NOUN _ _ 0 root _ _",
);

static NON_UNIX_NEWLINE: Rule = error(
    "non-unix-newline",
    1,
    "Lines end with a line feed alone. Many tools take a carriage return for part of the last column.",
    "1 Go go VERB _ _ 0 root _ _␍",
);

pub fn check(table: &Table, findings: &mut Vec<Finding>) {
    let block = table.block;
    if let Some(at) = memchr::memchr(b'\r', block.as_bytes()) {
        let message = "This line ends with a carriage return; CoNLL-U takes a line feed alone.";
        findings.push(NON_UNIX_NEWLINE.at(at..at + 1, message));
    }
    if !may_need_composing(block) {
        return;
    }
    for line in lines(block).filter(|line| may_need_composing(line.text)) {
        for (span, cell) in parts(line.text, line.start, b'\t').filter(|(_, cell)| !is_nfc(cell)) {
            let changed = changed_by_composing(cell);
            let span = span.start + changed.start..span.start + changed.end;
            findings
                .push(UNICODE_NORMALIZATION.at(span, "This text is not in Unicode's composed form (NFC)."));
        }
    }
}

fn changed_by_composing(text: &str) -> Span {
    let composed: String = text.nfc().collect();
    let same = |(a, b): &(char, char)| a == b;
    let width = |(c, _): (char, char)| c.len_utf8();
    let start: usize = text.chars().zip(composed.chars()).take_while(same).map(width).sum();
    let from_the_end = text[start..].chars().rev().zip(composed[start..].chars().rev());
    start..text.len() - from_the_end.take_while(same).map(width).sum::<usize>()
}

/// The validator's white space, which takes in four control characters.
pub fn is_space(c: char) -> bool {
    c.is_whitespace() || ('\x1c'..='\x1f').contains(&c)
}

/// Never false for a line with white space other than tabs, and seldom true for another.
pub fn may_have_space(line: &str) -> bool {
    any_bytes(line, |a, b, c| {
        ((a <= b' ') & (a != b'\t'))
            | (a == 0xc2)
            | ((a == 0xe1) & (b == 0x9a))
            | ((a == 0xe2) & (b <= 0x81))
            | ((a == 0xe3) & (b == 0x80) & (c == 0x80))
    })
}

/// False for Latin letters, kana, ideographs, Hangul syllables and full-width forms.
fn may_need_composing(text: &str) -> bool {
    any_bytes(text, |a, b, c| {
        let tone_mark = (b == 0x80) & (c.wrapping_sub(0xaa) <= 5);
        let voicing_mark = (b == 0x82) & (c.wrapping_sub(0x99) <= 1);
        let quote_or_dash = (a == 0xe2) & (b == 0x80) & (c >= 0x90);
        ((a.wrapping_sub(0xcc) <= 0xe2 - 0xcc) & !quote_or_dash)
            | ((a == 0xe3) & (tone_mark | voicing_mark))
            | (a == 0xea)
            | ((a == 0xef) & (b < 0xbc))
            | (a >= 0xf0)
    })
}

/// Tests each byte with the two after it. Nothing branches, so the compiler takes many at a time.
fn any_bytes(text: &str, test: impl Fn(u8, u8, u8) -> bool) -> bool {
    let bytes = text.as_bytes();
    match *bytes {
        [] => false,
        [only] => test(only, 0, 0),
        [.., before, last] => {
            let triples = bytes.iter().zip(&bytes[1..]).zip(&bytes[2..]);
            triples.fold(test(before, last, 0) | test(last, 0, 0), |any, ((&a, &b), &c)| any | test(a, b, c))
        }
    }
}

#[cfg(test)]
mod tests {
    use unicode_normalization::char::canonical_combining_class;
    use unicode_normalization::{IsNormalized, is_nfc_quick};

    use super::*;

    #[test]
    fn the_fast_paths_pass_over_nothing() {
        for c in '\0'..='\u{ffff}' {
            let text = c.to_string();
            let stable = is_nfc_quick(text.chars()) == IsNormalized::Yes && canonical_combining_class(c) == 0;
            assert!(stable || may_need_composing(&text), "{c:?}");
            assert!(!is_space(c) || c == '\t' || may_have_space(&text), "{c:?}");
        }
    }
}
