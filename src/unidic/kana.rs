//! The two syllabaries.

const DISTANCE: u32 = 'ア' as u32 - 'あ' as u32;

pub fn katakana(text: &str) -> String {
    let shift = |c| char::from_u32(c as u32 + DISTANCE).filter(|_| is_hiragana(c));
    text.chars().map(|c| shift(c).unwrap_or(c)).collect()
}

pub fn hiragana(text: &str) -> String {
    let shift = |c| char::from_u32((c as u32).checked_sub(DISTANCE)?).filter(|&c| is_hiragana(c));
    text.chars().map(|c| shift(c).unwrap_or(c)).collect()
}

pub fn is_hiragana(c: char) -> bool {
    matches!(c, 'ぁ'..='ゖ')
}

pub fn is_katakana(c: char) -> bool {
    matches!(c, 'ァ'..='ヺ')
}

/// A letter of either syllabary.
pub fn is_syllable(c: char) -> bool {
    is_hiragana(c) || is_katakana(c)
}

/// A syllable, or the mark that lengthens one.
pub fn is_kana(c: char) -> bool {
    is_syllable(c) || c == 'ー'
}
