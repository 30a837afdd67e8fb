//! The pattern as the particles and the tree give it.

use super::{FLOATING, Pattern, Reading};
use crate::japanese::phrase::{Link, PhraseId};
use crate::japanese::{Context, Expression};
use crate::sentence::Class;
use crate::unidic::Particle;

pub fn of(context: &Context, index: PhraseId, expression: &Expression) -> Reading {
    let phrases = &context.phrases;
    let phrase = &phrases[index];
    let is_noun = |&other: &PhraseId| {
        other < phrases.end() && phrases[other].is_nominal() && context.expressions[other].is_none()
    };
    let dependent = index.previous().filter(is_noun).filter(|&noun| phrases[noun].parent == Some(index));
    let apposed = dependent
        .filter(|&noun| phrases[noun].function_words().is_empty() && !context.nominals[noun].is_time());
    let whole = dependent.filter(|&noun| phrases[noun].case == Some(Particle::No));
    let modified = phrase.parent.filter(|&parent| parent > index && phrases[parent].is_nominal());

    // 豆腐3丁、はさみ1丁が: a member of a list shares the particle of the last.
    let is_listed = apposed.is_some() && phrase.comma && modified.is_some();
    let is_focused_with_its_noun = phrase.focus.is_some() && apposed.or(whole).is_some();
    let is_argument = is_listed || is_focused_with_its_noun || phrase.case.is_some() || phrase.is_predicate();
    let is_adnominal = phrase.case == Some(Particle::No)
        || (phrase.link == Some(Link::Relative) && expression.noun().is_some());
    let is_bare = !context.has_mark(index, Class::Particle) && !phrase.comma;
    let joins_next_noun = modified == Some(index + 1) && is_bare && !phrases[index + 1].is_predicate();
    let subject =
        || phrase.children.iter().copied().filter(is_noun).rfind(|&child| phrases[child].may_be_subject());
    match () {
        _ if is_argument && apposed.is_some() => (Pattern::Appositive, apposed),
        _ if is_adnominal => (Pattern::Prenominal, modified.or(Some(index + 1).filter(is_noun))),
        _ if is_argument && whole.is_some() => (Pattern::Partitive, whole),
        _ if phrase.is_predicate() => (Pattern::Predicative, subject()),
        _ if is_argument => (Pattern::Anaphoric, None),
        _ if joins_next_noun => (Pattern::Attributive, modified),
        // 3人は is a topic, with the noun left out.
        _ if phrase.focus == Some(Particle::Wa) => (Pattern::Anaphoric, None),
        _ => FLOATING,
    }
}
