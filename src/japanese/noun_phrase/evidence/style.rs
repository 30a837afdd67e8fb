//! What kind of text a sentence seems to come from. Talk, chronicles and news differ in their articles.

use super::{STYLE, Subject};
use crate::japanese::Context;
use crate::japanese::describe::sort;
use crate::japanese::phrase::opens_parenthesis;
use crate::japanese::words::{Category, Terms};
use crate::sentence::{Class, is_han};
use crate::unidic::kana::is_katakana;

/// In phrases.
const LONGEST_SHORT_SENTENCE: usize = 7;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, strum::IntoStaticStr)]
pub enum Style {
    #[default]
    #[strum(serialize = "everyday speech")]
    Everyday,
    #[strum(serialize = "prose")]
    Prose,
    /// Thick with kanji and Japanese names.
    #[strum(serialize = "learned prose")]
    Learned,
    /// With loanwords and foreign names.
    #[strum(serialize = "modern prose")]
    Modern,
}

impl Style {
    pub fn of(context: &Context) -> Style {
        let words = &context.sentence.words;
        let count = |is: fn(char) -> bool| words.iter().filter(|word| word.form.starts_with(is)).count();
        let foreign = count(|c| is_katakana(c) || c.is_ascii_uppercase());
        let has_native_name = words.iter().any(|word| {
            word.class == Class::Name && word.form.starts_with(is_han) && !word.xpos.ends_with('国')
        });
        let is_personal =
            context.nominals.iter().any(|nominal| nominal.pronoun && nominal.is_a(&[Category::Person]));
        let is_short = context.phrases.len() <= LONGEST_SHORT_SENTENCE;
        let kanji = context.sentence.text.chars().filter(|&c| is_han(c)).count();
        let is_dense = 5 * kanji > 2 * context.sentence.text.chars().count();
        match () {
            _ if is_short && is_personal => Style::Everyday,
            _ if has_native_name || words.iter().any(opens_parenthesis) && foreign == 0 => Style::Learned,
            _ if !is_short && foreign >= 2 => Style::Modern,
            _ if is_dense && !is_personal => Style::Learned,
            _ if is_short => Style::Everyday,
            _ => Style::Prose,
        }
    }

    pub fn name(self) -> &'static str {
        self.into()
    }
}

pub fn add<'a>(subject: &Subject<'_, 'a>, terms: &mut Terms<'a>) {
    let (context, style) = (subject.scene.context, subject.scene.style.name());
    terms.note("style", [style, sort(context, subject.phrase)]);
    terms.note("style-and-gloss", [style, subject.noun.singular]);
    if let Some(ending) = context.phrases.end().previous().and_then(|last| context.ending(last)) {
        terms.note("sentence-ending", [ending.spelling()]);
    }
    terms.sum_up_as(STYLE);
}
