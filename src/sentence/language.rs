//! Which analyses a sentence gets, from its script and its file.

use std::path::Path;

use super::Sentence;

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize, clap::ValueEnum)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Language {
    Japanese,
    Chinese,
    Other,
}

#[derive(Default)]
struct Scripts {
    kana: usize,
    han: usize,
    /// Letters of any other script.
    other: usize,
    hangul: usize,
}

pub fn is_han(c: char) -> bool {
    matches!(c, '〇' | '㐀'..='䶿' | '一'..='鿿' | '\u{f900}'..='\u{faff}' | '\u{20000}'..='\u{323af}')
}

impl Scripts {
    fn of(text: &str) -> Scripts {
        let mut scripts = Scripts::default();
        for c in text.chars() {
            match c {
                'ぁ'..='ゖ' | 'ァ'..='ヺ' => scripts.kana += 1,
                '가'..='힣' => scripts.hangul += 1,
                _ if is_han(c) => scripts.han += 1,
                _ => scripts.other += usize::from(c.is_alphabetic()),
            }
        }
        scripts
    }

    /// Chinese may quote a Japanese name, and Korean has its hanja.
    fn verdict(&self, han_per_kana: usize) -> Option<Language> {
        match self {
            Scripts { han: 0, kana: 0, .. } => None,
            _ if self.hangul > self.kana && self.hangul * 4 > self.han => Some(Language::Other),
            _ if self.kana * han_per_kana > self.han => Some(Language::Japanese),
            _ => Some(Language::Chinese),
        }
    }
}

impl Language {
    /// From a name in the style of UD, such as `ja_gsd.conllu`, or else from the file's beginning.
    pub fn of_file(path: Option<&Path>, beginning: &str) -> Option<Language> {
        match path.and_then(|path| path.file_name()?.to_str()?.split_once('_')).map(|(code, _)| code) {
            Some("ja") => Some(Language::Japanese),
            Some("zh" | "yue" | "lzh") => Some(Language::Chinese),
            _ => Scripts::of(beginning).verdict(20),
        }
    }

    pub fn of(sentence: &Sentence) -> Language {
        if sentence.text.is_ascii() {
            return Language::Other;
        }
        let scripts = Scripts::of(&sentence.text);
        let has_japanese_tags =
            || sentence.words.iter().any(|word| word.xpos.ends_with('詞') || word.xpos.contains("詞-"));
        // An English sentence may quote a word of either.
        let is_quoted = scripts.other > 8 * (scripts.han + scripts.kana);
        match (scripts.verdict(4), sentence.file_language) {
            (None, _) => Language::Other,
            _ if has_japanese_tags() && sentence.file_language != Some(Language::Chinese) => {
                Language::Japanese
            }
            _ if is_quoted => Language::Other,
            (Some(Language::Chinese), Some(file)) => file,
            (Some(Language::Chinese), None) if scripts.kana > 0 => Language::Japanese,
            (Some(own), _) => own,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn language(text: &str, name: &str, file: &str) -> Language {
        let file_language = Language::of_file(Some(Path::new(name)), &format!("{text}{file}"));
        Language::of(&Sentence { text: text.into(), file_language, ..Sentence::default() })
    }

    #[test]
    fn kanji_alone_go_by_their_file() {
        assert_eq!(language("参加者三名。", "a.txt", "これは日本語の文です。"), Language::Japanese);
        assert_eq!(language("参加者三名。", "ja_a.conllu", ""), Language::Japanese);
        assert_eq!(language("参加者三名。", "a.txt", "他买了三本书。"), Language::Chinese);
    }

    #[test]
    fn other_languages_may_quote_han() {
        assert_eq!(language("The word 三个 means three of something.", "a.txt", ""), Language::Other);
        assert_eq!(language("학생 三名이 왔다.", "a.txt", ""), Language::Other);
        assert_eq!(
            language("他在二〇〇八年写了一本名叫《こころ》的小说，后来又写了三本。", "zh_a.txt", ""),
            Language::Chinese
        );
    }
}
