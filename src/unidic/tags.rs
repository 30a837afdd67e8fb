//! From UniDic and IPAdic tags to word classes.

use crate::sentence::{Class, Word};

/// By their beginnings, the more specific first.
const TAGS: &[(&str, Class)] = &[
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

/// XPOS comes before UPOS: a parser copies it from a dictionary, but predicts UPOS.
pub fn class(form: &str, upos: &str, xpos: &str) -> Class {
    let tagged = || TAGS.iter().find(|(tag, _)| xpos.starts_with(tag)).map(|(_, class)| *class);
    Class::of_mark(form)
        .or_else(|| if xpos.is_ascii() { None } else { tagged() })
        .unwrap_or_else(|| Class::of_tag(upos))
}

impl Word<'_> {
    /// Sets a UniDic tag, and the class that goes with it.
    pub fn tag_as(&mut self, xpos: &'static str) {
        (self.xpos, self.class) = (xpos.into(), class(&self.form, "", xpos));
    }
}
