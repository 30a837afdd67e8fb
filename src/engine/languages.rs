//! The languages that have analyses, and which of them a sentence is in.

use std::path::Path;

use crate::language::{self, Analyses, FileLanguage, Profile, Rules, Scripts};
use crate::lexicon::{Kind, Lexicon};
use crate::sentence::Sentence;

/// Each module has a `PROFILE` and an `Analysis`. Of two that claim a sentence, the first has it.
macro_rules! languages {
    ($($name:ident: $module:ident,)+) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        #[derive(strum::VariantArray, strum::IntoStaticStr, strum::EnumMessage)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        #[serde(rename_all = "lowercase")]
        #[strum(serialize_all = "lowercase")]
        pub enum Language {
            $($name,)+
            Other,
        }

        static PROFILES: &[(Language, &Profile)] = &[$((Language::$name, &crate::$module::PROFILE)),+];

        pub enum Analysis<'a> {
            $($name(Box<crate::$module::Analysis<'a>>),)+
            Other,
        }

        impl<'a> Analysis<'a> {
            pub fn of(
                language: Language,
                sentence: &'a Sentence<'a>,
                lexicon: &'a Lexicon,
                rules: Rules,
                wanted: &Analyses,
            ) -> Analysis<'a> {
                match language {
                    $(Language::$name => {
                        Analysis::$name(Box::new(language::Analysis::analyse(sentence, lexicon, rules, wanted)))
                    })+
                    Language::Other => Analysis::Other,
                }
            }

            /// `None` for a language that has no analyses.
            pub fn get(&self) -> Option<&dyn language::Analysis<'a>> {
                match self {
                    $(Analysis::$name(analysis) => Some(&**analysis),)+
                    Analysis::Other => None,
                }
            }
        }
    };
}

languages! {
    Japanese: japanese,
    Chinese: chinese,
}

impl Language {
    pub fn profiles() -> impl Iterator<Item = (Language, &'static Profile)> {
        PROFILES.iter().copied()
    }

    /// Every kind of table that a project may have.
    pub fn tables() -> Vec<&'static Kind> {
        Language::profiles()
            .flat_map(|(_, profile)| profile.tables)
            .chain(crate::english::TABLES)
            .copied()
            .collect()
    }

    /// From a name in the style of UD, such as `ja_gsd.conllu`, or else from the file's beginning.
    pub fn of_file(path: Option<&Path>, beginning: &str) -> Option<Language> {
        let code = path.and_then(|path| path.file_name()?.to_str()?.split_once('_')).map(|(code, _)| code);
        Language::first(|_, profile| code.is_some_and(|code| profile.codes.contains(&code))).or_else(|| {
            let scripts = Scripts::of(beginning);
            Language::first(|_, profile| (profile.claims_file)(&scripts))
                .or(scripts.leading_in_file().map(|_| Language::Other))
        })
    }

    pub fn of(sentence: &Sentence, file: Option<Language>) -> Language {
        let scripts = if sentence.text.is_ascii() { Scripts::default() } else { Scripts::of(&sentence.text) };
        let claims = |language, profile: &Profile| {
            let file = match file {
                None => FileLanguage::Unknown,
                Some(Language::Other) => FileLanguage::Other,
                Some(file) if file == language => FileLanguage::Own,
                Some(_) => FileLanguage::Rival,
            };
            (profile.claims_sentence)(sentence, &scripts, file)
        };
        Language::first(claims).unwrap_or(Language::Other)
    }

    fn first(test: impl Fn(Language, &Profile) -> bool) -> Option<Language> {
        Language::profiles()
            .find(|&(language, profile)| test(language, profile))
            .map(|(language, _)| language)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn language(text: &str, name: &str, file: &str) -> Language {
        let file_language = Language::of_file(Some(Path::new(name)), &format!("{text}{file}"));
        Language::of(&Sentence { text: text.into(), ..Sentence::default() }, file_language)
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

    #[test]
    fn every_embedded_table_is_valid_and_sorted() {
        let kinds = Language::tables();
        for (kind, table) in
            kinds.iter().flat_map(|&kind| kind.embedded.iter().map(move |table| (kind, table)))
        {
            let mut rows = table.text().lines();
            assert!(std::ptr::eq(Kind::with_header(rows.next().unwrap(), &kinds).unwrap(), kind));
            assert!(
                rows.clone().map(|row| row.split('\t').next()).is_sorted(),
                "{} is not sorted",
                kind.header
            );
            for row in rows {
                assert_eq!(kind.clean(row).err(), None, "{row}");
            }
        }
    }
}
