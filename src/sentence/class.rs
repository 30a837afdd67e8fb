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
    /// The stem of a na-adjective.
    AdjectivalNoun,
    Adverb,
    /// この, 大きな.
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

/// UniDic and IPAdic tags by their beginnings, the more specific first.
const JAPANESE_TAGS: &[(&str, Class)] = &[
    ("助詞", Class::Particle),
    ("名詞-普通名詞", Class::Noun),
    ("助動詞", Class::Auxiliary),
    ("動詞-接尾", Class::Auxiliary),
    ("動詞", Class::Verb),
    ("名詞-固有名詞", Class::Name),
    ("名詞-数", Class::Numeral),
    ("名詞-代名詞", Class::Pronoun),
    ("名詞-接尾", Class::Suffix),
    ("名詞-形容動詞語幹", Class::AdjectivalNoun),
    ("名詞-助動詞語幹", Class::Auxiliary),
    ("名詞", Class::Noun),
    ("代名詞", Class::Pronoun),
    ("接頭", Class::Prefix),
    ("接尾辞-形状詞的", Class::AdjectivalNoun),
    ("接尾辞-形容詞的", Class::Auxiliary),
    ("接尾辞-動詞的", Class::Auxiliary),
    ("接尾辞", Class::Suffix),
    ("形容詞", Class::Adjective),
    ("形状詞-助動詞語幹", Class::Auxiliary),
    ("形状詞", Class::AdjectivalNoun),
    ("副詞", Class::Adverb),
    ("連体詞", Class::Adnominal),
    ("接続詞", Class::Connective),
    ("感動詞", Class::Connective),
];

impl Class {
    /// XPOS comes first: a parser copies it from a dictionary, but predicts UPOS.
    pub fn of(form: &str, upos: &str, xpos: &str) -> Class {
        if let Some(class) = Class::of_mark(form) {
            return class;
        }
        if !xpos.is_ascii()
            && let Some((_, class)) = JAPANESE_TAGS.iter().find(|(tag, _)| xpos.starts_with(tag))
        {
            return *class;
        }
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

    fn of_mark(form: &str) -> Option<Class> {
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
