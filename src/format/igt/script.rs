//! Finds the morphemes of a word in Japanese script, where writers put no hyphens.

use unicode_normalization::UnicodeNormalization;

use super::{markup, tag};
use crate::sentence::{Span, is_han};
use crate::unidic::closed_class::ClosedClass;
use crate::unidic::kana::is_kana;

/// The endings that a label may stand for, apart from particles.
const ENDINGS: &[(&[&str], &[&str])] =
    &[(&["COP"], &["でした", "だった", "である", "です", "だ"]), (&["PST", "PAST"], &["た", "だ"])];
const SUFFIXES: &[(&[&str], ClosedClass)] =
    &[(&["HON"], ClosedClass::Honorific), (&["PL", "COL"], ClosedClass::Collectiviser)];
const NUMERALS: &str = "〇一二三四五六七八九十百千万億何数幾";

pub fn is_japanese(text: &str) -> bool {
    text.contains(|c| is_kana(c) || is_han(c))
}

pub fn is_numeral(c: char) -> bool {
    c.is_numeric() || NUMERALS.contains(c)
}

/// The stem, then as many of the last endings as the glosses identify.
pub fn morphemes(block: &str, word: &Span, glosses: &[Span]) -> Vec<Span> {
    let mut stem = word.clone();
    let mut spans = Vec::new();
    for gloss in glosses.iter().skip(1).rev() {
        let text = &block[stem.clone()];
        let Some(rest) = without_ending(text, markup::gloss(&block[gloss.clone()])) else { break };
        if rest.is_empty() || rest == text {
            break;
        }
        spans.push(stem.start + rest.len()..stem.end);
        stem.end = stem.start + rest.len();
    }
    spans.push(stem);
    spans.reverse();
    spans
}

fn without_ending<'a>(text: &'a str, gloss: &str) -> Option<&'a str> {
    let is_one_of = |labels: &[&str]| labels.iter().any(|label| label.eq_ignore_ascii_case(gloss));
    if let Some((_, endings)) = ENDINGS.iter().find(|(labels, _)| is_one_of(labels)) {
        return endings.iter().find_map(|ending| without(text, ending));
    }
    if let Some((_, class)) = SUFFIXES.iter().find(|(labels, _)| is_one_of(labels)) {
        return class.words().find_map(|suffix| without(text, suffix));
    }
    let counter = text.trim_start_matches(is_numeral);
    let numeral = Some(&text[..text.len() - counter.len()]);
    if is_one_of(&["CL", "CLF"]) {
        return numeral;
    }
    let before_particle = tag::particles().filter_map(|particle| without(text, particle));
    // 3回 may be glossed 3-times.
    before_particle.min_by_key(|rest| rest.len()).or(numeral)
}

/// The text may have its kana decomposed.
fn without<'a>(text: &'a str, ending: &str) -> Option<&'a str> {
    text.strip_suffix(ending).or_else(|| text.strip_suffix(&ending.nfd().collect::<String>()))
}
