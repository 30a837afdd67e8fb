//! The two syllabaries.

const DISTANCE: u32 = 'ア' as u32 - 'あ' as u32;

pub fn katakana(text: &str) -> String {
    let shift = |c| if matches!(c, 'ぁ'..='ゖ') { char::from_u32(c as u32 + DISTANCE) } else { None };
    text.chars().map(|c| shift(c).unwrap_or(c)).collect()
}

pub fn hiragana(text: &str) -> String {
    let shift = |c| if matches!(c, 'ァ'..='ヶ') { char::from_u32(c as u32 - DISTANCE) } else { None };
    text.chars().map(|c| shift(c).unwrap_or(c)).collect()
}

pub fn is_kana(c: char) -> bool {
    matches!(c, 'ぁ'..='ゖ' | 'ァ'..='ヶ' | 'ー')
}
