//! The terms for the phrase's role in its clause, or in a larger noun phrase.

use super::{ROLE, Subject, TOPIC};
use crate::japanese::describe::{marker, sort};
use crate::japanese::phrase::{Link, PhraseId, PhraseKind};
use crate::japanese::words::Terms;
use crate::sentence::IdRange;
use crate::unidic::Particle;

pub const NOUN_IN_ROLE: &str = "role-and-gloss";
/// How many of a predicate's other dependents are looked at.
const MOST_SISTERS: usize = 6;

pub fn add<'a>(subject: &Subject<'_, 'a>, terms: &mut Terms<'a>) {
    let Subject { scene, phrase, noun, .. } = *subject;
    let (context, own) = (scene.context, &scene.context.phrases[phrase]);
    let marker = if own.is_predicate() { "predicate" } else { marker(context, phrase) };
    let is_modified = if scene.modifiers(phrase).next().is_some() { "modified" } else { "unmodified" };
    terms.note("role", [marker, is_modified]);
    terms.note("role-and-sort", [marker, sort(context, phrase)]);
    terms.note(NOUN_IN_ROLE, [marker, noun.singular]);
    terms.note("role-and-style", [marker, scene.style.name()]);
    if let Some(share) = context.lexicon.plural_share(noun.singular) {
        terms.note("role-and-share", [is_modified, super::noun::tenths(share)]);
    }
    if phrase == PhraseId::FIRST {
        terms.note("opens-sentence", [marker]);
    }
    terms.sum_up_as(if own.focus == Some(Particle::Wa) && own.case.is_none() { TOPIC } else { ROLE });

    terms.add("test", "", [(subject.test as u8).to_string().into()]);
    if let [first, second, ..] = &context.sentence.words[own.function_words()] {
        terms.note("particles", [first.spelling(), second.spelling()]);
    }
    match own.parent {
        Some(parent) if context.phrases[parent].is_nominal() && own.case == Some(Particle::No) => {
            terms.note("governing-noun", [context.lemma(parent)]);
            terms.note("governing-sort", [sort(context, parent), sort(context, phrase)]);
            terms.note("gloss-and-governor", [noun.singular, context.lemma(parent)]);
        }
        Some(parent) => of_the_predicate(subject, parent, marker, terms),
        None => {}
    }
    terms.sum_up_as(ROLE);
}

fn of_the_predicate<'a>(
    subject: &Subject<'_, 'a>,
    predicate: PhraseId,
    marker: &'static str,
    terms: &mut Terms<'a>,
) {
    let Subject { scene, phrase, noun, .. } = *subject;
    let (context, own, lemma) =
        (scene.context, &scene.context.phrases[predicate], scene.context.lemma(predicate));
    let tail = &context.sentence.words[own.function_words()];
    let has = |lemmas: &[&str]| tail.iter().any(|word| word.is_any(lemmas));
    let form = match own.kind {
        _ if has(&["た"]) => "past",
        PhraseKind::Verb if has(&["いる"]) => "progressive",
        PhraseKind::Verb if own.link == Some(Link::Linked) => "linked",
        PhraseKind::Verb => "present",
        PhraseKind::Adjective => "adjective",
        _ => "noun",
    };
    terms.note("predicate", [lemma, marker]);
    terms.note("predicate-and-sort", [lemma, sort(context, phrase)]);
    if let Some(ending) = context.ending(predicate) {
        terms.note("clause-ending", [ending.spelling(), marker]);
    }
    terms.note("gloss-and-governor", [noun.singular, lemma]);
    terms.note("tense", [form, marker]);
    terms.note("tense-and-sort", [form, sort(context, phrase)]);
    if own.negative {
        terms.note("negated", [marker]);
    }
    if own.passive {
        terms.note("passive", [marker]);
    }
    if own.link == Some(Link::Relative) {
        terms.note("in-relative-clause", [marker]);
    }
    if predicate == phrase + 1 {
        terms.note("next-to-predicate", [marker]);
    }
    for &sister in own.children.iter().rev().filter(|&&sister| sister != phrase).take(MOST_SISTERS) {
        let other = &context.phrases[sister];
        if other.is_nominal() && other.may_be_subject() {
            let kind = if context.nominals[sister].pronoun { "a pronoun" } else { sort(context, sister) };
            terms.note("subject", [kind, sort(context, phrase)]);
        } else if !other.is_predicate() && other.function_words().len() <= 1 && other.case.is_none() {
            terms.note("adverb", [context.lemma(sister)]);
        }
    }
}
