//! Between kana and the Hepburn and Kunrei romanisations.

use unicode_normalization::UnicodeNormalization;

use crate::unidic::kana::hiragana;

const VOWELS: &str = "aiueo";
const MACRON: char = '\u{304}';
const CIRCUMFLEX: char = '\u{302}';

/// A consonant and its kana before each of the vowels. They spell Kunrei where they come first.
const ROWS: &[(&str, [&str; 5])] = &[
    ("", ["あ", "い", "う", "え", "お"]),
    ("k", ["か", "き", "く", "け", "こ"]),
    ("g", ["が", "ぎ", "ぐ", "げ", "ご"]),
    ("s", ["さ", "し", "す", "せ", "そ"]),
    ("z", ["ざ", "じ", "ず", "ぜ", "ぞ"]),
    ("t", ["た", "ち", "つ", "て", "と"]),
    ("d", ["だ", "ぢ", "づ", "で", "ど"]),
    ("n", ["な", "に", "ぬ", "ね", "の"]),
    ("h", ["は", "ひ", "ふ", "へ", "ほ"]),
    ("b", ["ば", "び", "ぶ", "べ", "ぼ"]),
    ("p", ["ぱ", "ぴ", "ぷ", "ぺ", "ぽ"]),
    ("m", ["ま", "み", "む", "め", "も"]),
    ("y", ["や", "い", "ゆ", "いぇ", "よ"]),
    ("r", ["ら", "り", "る", "れ", "ろ"]),
    ("w", ["わ", "い", "う", "うぇ", "を"]),
    ("sh", ["しゃ", "し", "しゅ", "しぇ", "しょ"]),
    ("ch", ["ちゃ", "ち", "ちゅ", "ちぇ", "ちょ"]),
    ("j", ["じゃ", "じ", "じゅ", "じぇ", "じょ"]),
    ("ts", ["つぁ", "つぃ", "つ", "つぇ", "つぉ"]),
    ("f", ["ふぁ", "ふぃ", "ふ", "ふぇ", "ふぉ"]),
    ("v", ["ゔぁ", "ゔぃ", "ゔ", "ゔぇ", "ゔぉ"]),
];
const BEFORE_GLIDE: [&str; 5] = ["ゃ", "ぃ", "ゅ", "ぇ", "ょ"];
const LENGTHENERS: [&str; 5] = ["あ", "い", "う", "え", "う"];

const KUNREI_AND_HEPBURN: &[(&str, &str)] = &[
    ("si", "shi"),
    ("ti", "chi"),
    ("tu", "tsu"),
    ("hu", "fu"),
    ("zi", "ji"),
    ("sy", "sh"),
    ("ty", "ch"),
    ("zy", "j"),
];

fn row(consonant: &str) -> Option<&'static [&'static str; 5]> {
    ROWS.iter().find(|(other, _)| *other == consonant).map(|(_, row)| row)
}

/// In lower case, with the marks of length apart from their vowels.
pub fn plain(text: &str) -> String {
    text.nfd().flat_map(char::to_lowercase).collect()
}

/// The hiragana for [`plain`] text, if it is romanised Japanese. Digits stay.
pub fn to_kana(text: &str) -> Option<String> {
    let mut kana = String::new();
    let (mut rest, mut last_vowel) = (text, 0);
    while let Some(c) = rest.chars().next() {
        let mut length = c.len_utf8();
        let vowel =
            rest.bytes().take(3).enumerate().find_map(|(at, b)| Some((at, VOWELS.find(char::from(b))?)));
        let syllable = vowel.and_then(|(at, vowel)| {
            let consonant = rest.get(..at)?;
            let glide = || Some([row(consonant.strip_suffix('y')?)?[1], BEFORE_GLIDE[vowel]]);
            Some((at, vowel, row(consonant).map(|row| [row[vowel], ""]).or_else(glide)?))
        });
        let next = rest[length..].chars().next();
        match (c, syllable) {
            (_, Some((at, vowel, parts))) => {
                kana.extend(parts);
                (length, last_vowel) = (at + 1, vowel);
            }
            (MACRON | CIRCUMFLEX, _) => kana.push_str(LENGTHENERS[last_vowel]),
            ('\'' | '’', _) => {}
            ('n', _) => kana.push('ん'),
            ('m', _) if matches!(next, None | Some('b' | 'p' | 'm')) => kana.push('ん'),
            ('t', _) if next == Some('c') => kana.push('っ'),
            ('k' | 's' | 't' | 'p' | 'c', _) if next.is_none() => kana.push('っ'),
            ('a'..='z', _) if next == Some(c) => kana.push('っ'),
            ('0'..='9' | '.' | ',', _) => kana.push(c),
            _ => return None,
        }
        rest = &rest[length..];
    }
    Some(kana).filter(|kana| !kana.is_empty())
}

/// Romanises kana in the way of the words in `sample`.
pub fn from_kana(kana: &str, sample: &str) -> Option<String> {
    let sample = plain(sample);
    let is_doubled = ["aa", "uu", "ee", "oo"].iter().any(|pair| sample.contains(pair));
    let mark = [MACRON, CIRCUMFLEX].into_iter().find(|&mark| sample.contains(mark));
    let mark = mark.or((!is_doubled).then_some(MACRON));
    let mut text = String::new();
    for c in hiragana(kana).chars() {
        let own = c.to_string();
        let vowel_in =
            |row: &[&str; 5]| row.iter().zip(VOWELS.chars()).find(|(kana, _)| **kana == own).map(|(_, v)| v);
        match (text.chars().last(), c) {
            (Some(vowel @ 'o'), 'う' | 'お') | (Some(vowel @ 'u'), 'う') | (Some(vowel), 'ー') => {
                text.push(mark.unwrap_or(vowel))
            }
            (_, 'ん') => text.push('n'),
            (Some('i'), _) if let Some(vowel) = vowel_in(&BEFORE_GLIDE) => {
                text.pop();
                text.extend(['y', vowel]);
            }
            _ => {
                let (consonant, vowel) =
                    ROWS.iter().find_map(|(consonant, row)| Some((consonant, vowel_in(row)?)))?;
                text.extend(consonant.chars().chain([vowel]));
            }
        }
    }
    let without_digraphs = sample.replace("sh", "_").replace("ch", "_");
    let shows_kunrei = KUNREI_AND_HEPBURN.iter().any(|(kunrei, _)| without_digraphs.contains(kunrei));
    if !shows_kunrei {
        for (kunrei, hepburn) in KUNREI_AND_HEPBURN {
            text = text.replace(kunrei, hepburn);
        }
    }
    Some(text.nfc().collect())
}
