//! The scripts of a text, from which its language is told.

use crate::sentence::is_han;
use crate::unidic::kana::is_syllable;

/// Chinese may quote a Japanese name. So many Han characters outweigh one kana.
const HAN_PER_KANA_IN_A_FILE: usize = 20;
const HAN_PER_KANA_IN_A_SENTENCE: usize = 4;
/// Korean has its hanja.
const HAN_PER_HANGUL: usize = 4;
/// An English sentence may quote a word of Chinese or Japanese.
const LETTERS_PER_QUOTED_CHARACTER: usize = 8;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Script {
    Kana,
    Han,
    Hangul,
}

#[derive(Debug, Default)]
pub struct Scripts {
    kana: usize,
    han: usize,
    hangul: usize,
    /// Letters of any other script.
    other: usize,
}

impl Scripts {
    pub fn of(text: &str) -> Scripts {
        let mut scripts = Scripts::default();
        for c in text.chars() {
            match c {
                '가'..='힣' => scripts.hangul += 1,
                _ if is_syllable(c) => scripts.kana += 1,
                _ if is_han(c) => scripts.han += 1,
                _ => scripts.other += usize::from(c.is_alphabetic()),
            }
        }
        scripts
    }

    /// `None` for a text with neither Han nor kana.
    pub fn leading_in_file(&self) -> Option<Script> {
        self.leading(HAN_PER_KANA_IN_A_FILE)
    }

    pub fn leading_in_sentence(&self) -> Option<Script> {
        self.leading(HAN_PER_KANA_IN_A_SENTENCE)
    }

    pub fn has_kana(&self) -> bool {
        self.kana > 0
    }

    pub fn only_quotes(&self) -> bool {
        self.other > LETTERS_PER_QUOTED_CHARACTER * (self.han + self.kana)
    }

    fn leading(&self, han_per_kana: usize) -> Option<Script> {
        match self {
            Scripts { han: 0, kana: 0, .. } => None,
            _ if self.hangul > self.kana && self.hangul * HAN_PER_HANGUL > self.han => Some(Script::Hangul),
            _ if self.kana * han_per_kana > self.han => Some(Script::Kana),
            _ => Some(Script::Han),
        }
    }
}
