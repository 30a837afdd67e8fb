//! Word classes that mean the same in every tag set.

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Class {
    #[default]
    Noun,
    Name,
    Pronoun,
    Numeral,
    Prefix,
    /// A suffix that makes a noun.
    Suffix,
    Verb,
    Adjective,
    /// An adjective that takes a copula, as a noun does.
    AdjectivalNoun,
    Adverb,
    /// A word that only ever modifies a noun.
    Adnominal,
    /// A conjunction or an interjection.
    Connective,
    Particle,
    Auxiliary,
    Comma,
    FullStop,
    Open,
    Close,
    Symbol,
    Space,
}

impl Class {
    pub fn of(form: &str, upos: &str) -> Class {
        Class::of_mark(form).unwrap_or_else(|| Class::of_tag(upos))
    }

    pub fn of_tag(upos: &str) -> Class {
        match upos {
            "PROPN" => Class::Name,
            "PRON" => Class::Pronoun,
            "NUM" => Class::Numeral,
            "VERB" => Class::Verb,
            "ADJ" => Class::Adjective,
            "ADV" => Class::Adverb,
            "DET" => Class::Adnominal,
            "CCONJ" | "INTJ" => Class::Connective,
            "ADP" | "SCONJ" | "PART" => Class::Particle,
            "AUX" => Class::Auxiliary,
            "PUNCT" | "SYM" => Class::Symbol,
            _ => Class::Noun,
        }
    }

    pub fn of_mark(form: &str) -> Option<Class> {
        Some(match form {
            "、" | "，" | "," => Class::Comma,
            "。" | "．" | "." | "！" | "!" | "？" | "?" => Class::FullStop,
            "「" | "『" | "（" | "(" | "“" | "〈" | "《" | "【" | "［" | "[" => Class::Open,
            "」" | "』" | "）" | ")" | "”" | "〉" | "》" | "】" | "］" | "]" => Class::Close,
            _ if form.chars().all(char::is_whitespace) => Class::Space,
            _ => return None,
        })
    }

    pub fn is_nominal(self) -> bool {
        matches!(self, Class::Noun | Class::Name | Class::Pronoun | Class::Numeral | Class::Suffix)
    }

    pub fn is_mark(self) -> bool {
        matches!(
            self,
            Class::Comma | Class::FullStop | Class::Open | Class::Close | Class::Symbol | Class::Space
        )
    }
}
