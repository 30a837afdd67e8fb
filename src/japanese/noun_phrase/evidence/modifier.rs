//! The terms for what modifies the noun.

use super::{DESCRIPTIVE, RESTRICTIVE, SUPERLATIVE, Subject, UNMODIFIED};
use crate::english::Number;
use crate::japanese::Context;
use crate::japanese::describe::{is_demonstrative, is_plural, sort};
use crate::japanese::phrase::{PhraseId, PhraseKind};
use crate::japanese::words::{Terms, WordClass};
use crate::sentence::IdRange;
use crate::unidic::Particle;

pub fn kind(context: &Context, modifier: PhraseId) -> &'static str {
    let (own, nominal) = (&context.phrases[modifier], &context.nominals[modifier]);
    let ending = context.ending(modifier);
    let ends_in = |words: &[&str]| ending.is_some_and(|word| word.is_any(words));
    match own.kind {
        _ if is_superlative(context, modifier) => "a superlative",
        _ if context.expressions[modifier].is_some() => "a quantity",
        _ if is_demonstrative(context, modifier) => "a demonstrative",
        _ if ends_in(&["いう"]) || context.head(modifier).is_any(&["いう"]) => "a quotation",
        PhraseKind::Verb if ends_in(&["た"]) => "a clause in the past",
        PhraseKind::Verb if ends_in(&["いる"]) => "a clause in progress",
        PhraseKind::Verb => "a clause",
        PhraseKind::Adjective if own.children.is_empty() => "an adjective",
        PhraseKind::Adjective => "an adjective's phrase",
        PhraseKind::Adnominal => "an adnominal",
        _ if context.phrases.joins_list(modifier) => "a member of its list",
        _ if own.case != Some(Particle::No) => "another phrase",
        _ if own.function_words().len() > 1 => "a postposition with の",
        _ if nominal.pronoun => "a pronoun with の",
        _ if nominal.name => "a name with の",
        _ if own.children.is_empty() => "a lone noun with の",
        _ => "a noun phrase with の",
    }
}

/// 最高の, 最も高い, 唯一の, 3番目の.
fn is_superlative(context: &Context, modifier: PhraseId) -> bool {
    let is_listed = |phrase: PhraseId| context.lexicon.is_word(context.head(phrase), WordClass::Superlative);
    let words = &context.sentence.words[context.phrases[modifier].content.clone()];
    let is_graded =
        context.phrases[modifier].kind == PhraseKind::Adjective && modifier.previous().is_some_and(is_listed);
    is_graded
        || is_listed(modifier)
        || words[0].form == "第"
        || (words.len() > 1 && words[words.len() - 1].form == "目")
}

fn heading(kind: &str) -> &'static str {
    match kind {
        "a superlative" => SUPERLATIVE,
        "an adjective" | "an adjective's phrase" | "an adnominal" | "a quantity" | "a member of its list" => {
            DESCRIPTIVE
        }
        _ => RESTRICTIVE,
    }
}

pub fn add<'a>(subject: &Subject<'_, 'a>, terms: &mut Terms<'a>) {
    let Subject { scene, phrase, noun, .. } = *subject;
    let (context, own_sort) = (scene.context, sort(scene.context, phrase));
    let mut modifiers = scene.modifiers(phrase).peekable();
    if modifiers.peek().is_none() {
        terms.note("unmodified", [own_sort]);
        terms.note("gloss-unmodified", [noun.singular]);
        terms.sum_up_as(UNMODIFIED);
    }
    for modifier in modifiers {
        let (kind, own) = (kind(context, modifier), &context.phrases[modifier]);
        terms.note("modifier", [kind]);
        terms.note("modifier-and-sort", [kind, own_sort]);
        terms.note("modifier-and-gloss", [kind, noun.singular]);
        terms.note("modifier-word", [context.lemma(modifier)]);
        if let Some(ending) = context.ending(modifier).filter(|_| own.function_words().len() > 1) {
            let first = &context.sentence.words[own.content.end];
            terms.note("modifier-ending", [first.spelling(), ending.spelling()]);
        }
        if own.is_nominal() {
            terms.note("modifier-sort", [sort(context, modifier), own_sort]);
            if let Some(category) = context.nominals[modifier].categories.main_category() {
                terms.note("modifier-category", [category.into()]);
            }
            if is_plural(context, modifier) {
                terms.note("modifier-plural", [own_sort]);
            }
        }
        for inner in scene.modifiers(modifier) {
            let marker = context.phrases[inner].case.filter(|_| !own.is_nominal());
            terms.note(
                "inner-modifier",
                [
                    marker.map_or(self::kind(context, inner), Into::into),
                    if own.is_nominal() { "noun" } else { "predicate" },
                ],
            );
        }
        terms.sum_up_as(heading(kind));
    }
}

pub fn add_in_number<'a>(subject: &Subject<'_, 'a>, number: Number, terms: &mut Terms<'a>) {
    let Subject { scene, phrase, .. } = *subject;
    for modifier in scene.modifiers(phrase) {
        let kind = kind(scene.context, modifier);
        terms.note("modifier-as", [kind, number.into()]);
        terms.sum_up_as(heading(kind));
    }
}
