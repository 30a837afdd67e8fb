//! The terms for the noun itself. They are only ever shown as sums, and so have no wording of their own.

use super::{HABIT, MENTION, RELATIONAL, SUPERLATIVE, Subject};
use crate::english::Number;
use crate::japanese::describe::sort;
use crate::japanese::noun_phrase::plurality::MENTION_WINDOW;
use crate::japanese::words::{Category, Terms, WordClass};
use crate::sentence::{Class, is_han};

pub fn add<'a>(subject: &Subject<'_, 'a>, terms: &mut Terms<'a>) {
    let Subject { scene, phrase, headword, noun, .. } = *subject;
    let (context, nominal) = (scene.context, &scene.context.nominals[phrase]);
    let last = &context.sentence.words[headword.last];
    terms.note("any", []);
    terms.note("noun", [headword.word]);
    terms.note("gloss", [noun.singular]);
    terms.note("gloss-head", [noun.singular.rsplit(' ').next().unwrap_or_default()]);
    terms.note("preference", [noun.preference.into(), noun.default_number.into()]);
    terms.note("sort", [sort(context, phrase)]);
    if let Some(category) = nominal.categories.main_category() {
        terms.note("category", [category.into()]);
    }
    if let Some(share) = context.lexicon.plural_share(noun.singular) {
        terms.note("plural-tenths", [tenths(share)]);
        terms.note("style-and-share", [scene.style.name(), tenths(share)]);
    } else {
        terms.note("no-known-plural", [if noun.singular.contains(' ') { "phrase" } else { "word" }]);
    }
    if let Some((cut, _)) = headword.word.char_indices().next_back().filter(|&(cut, c)| cut > 0 && is_han(c))
    {
        terms.note("last-character", [&headword.word[cut..]]);
    }
    if let Some(ending) = noun.singular.len().checked_sub(3).and_then(|cut| noun.singular.get(cut..)) {
        terms.note("gloss-ending", [ending]);
    }
    if let Some(kind) = ["サ変", "副詞可能", "形状詞"].into_iter().find(|kind| last.xpos.contains(kind))
    {
        terms.note("tag", [kind]);
    }
    terms.sum_up_as(HABIT);

    let content = &context.sentence.words[context.phrases[phrase].content.start..headword.last];
    let is_ranked =
        content.iter().any(|word| word.form.starts_with(['最', '第'])) || headword.word.starts_with('最');
    if is_ranked {
        terms.note("ranked", []);
        terms.sum_up_as(SUPERLATIVE);
    }
    if let Some(first) = content.first() {
        let kind = match first.class {
            _ if content.iter().any(|word| word.class == Class::Name) => "name",
            Class::Prefix => "prefix",
            Class::Numeral => "numeral",
            _ => "noun",
        };
        terms.note("first-part", [first.spelling()]);
        terms.note("compound", [kind, sort(context, phrase)]);
        terms.sum_up_as(if kind == "name" { RELATIONAL } else { HABIT });
    }
    if is_relational(subject) {
        terms.note("relational", [sort(context, phrase)]);
        terms.sum_up_as(RELATIONAL);
    }
    if subject.earlier.iter().rev().take(MENTION_WINDOW).any(|other| other.headword.word == headword.word) {
        terms.note("mentioned", []);
        terms.sum_up_as(MENTION);
    }
}

pub fn tenths(percent: u8) -> &'static str {
    ["0", "1", "2", "3", "4", "5", "6", "7", "8"].get(usize::from(percent / 10)).unwrap_or(&"9")
}

/// Kin and parts of the body are someone's.
pub fn is_relational(subject: &Subject) -> bool {
    let context = subject.scene.context;
    context.lexicon.is(subject.headword.word, WordClass::Kin)
        || context.nominals[subject.phrase].categories.main().is_a(&[Category::BodyPart])
}

pub fn add_in_number<'a>(subject: &Subject<'_, 'a>, number: Number, terms: &mut Terms<'a>) {
    let number = number.into();
    terms.note("gloss-as", [subject.noun.singular, number]);
    terms.note("preference-as", [subject.noun.preference.into(), number]);
    terms.note("sort-as", [sort(subject.scene.context, subject.phrase), number]);
    terms.sum_up_as(HABIT);
    if is_relational(subject) {
        // Its habit is then that of a relational noun.
        terms
            .0
            .iter_mut()
            .filter(|term| term.heading == Some(HABIT))
            .for_each(|term| term.heading = Some(RELATIONAL));
    }
}
