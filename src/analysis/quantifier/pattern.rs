//! The seven constructions of Table 1.

use crate::analysis::{Context, Expression};
use crate::lexicon::Syntax;
use crate::sentence::{Class, Link};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Pattern {
    /// Q-no T-m
    Prenominal,
    /// TQ-m
    Appositive,
    /// T-m Q, Q T-m
    Floating,
    /// T-no Q-m
    Partitive,
    /// QT-m
    Attributive,
    /// Q-m
    Anaphoric,
    /// T-wa Q-da
    Predicative,
}

/// The pattern, and the quantified phrase where the pattern itself tells it.
pub fn of(context: &Context, index: usize, expression: &Expression) -> Option<(Pattern, Option<usize>)> {
    let (pattern, target) = by_position(context, index, expression);
    let possible = match (expression.noun(), pattern) {
        (None, Pattern::Floating) => true,
        (None, _) => !expression.is_label(),
        (Some(noun), Pattern::Floating) => noun.syntax != Syntax::Noun,
        (Some(noun), Pattern::Partitive) => noun.partitive,
        // みんなの is "everyone's".
        (Some(noun), Pattern::Prenominal) => noun.prenominal == Some("="),
        (Some(_), _) => false,
    };
    possible.then_some((pattern, target))
}

fn by_position(context: &Context, index: usize, expression: &Expression) -> (Pattern, Option<usize>) {
    let phrases = &context.phrases;
    let phrase = &phrases[index];
    let is_noun = |&other: &usize| phrases[other].is_nominal() && context.expressions[other].is_none();
    let before = index.checked_sub(1).filter(is_noun);
    let depends = |&other: &usize| phrases[other].parent == Some(index);
    let apposed = before
        .filter(|&noun| phrases[noun].function_words().is_empty() && !context.nominals[noun].is_time())
        .filter(depends);
    let whole = before.filter(|&noun| phrases[noun].case == Some("の")).filter(depends);
    let modified = phrase.parent.filter(|&parent| parent > index && phrases[parent].is_nominal());
    let has_particle =
        context.sentence.words[phrase.function_words()].iter().any(|word| word.class == Class::Particle);
    // 豆腐3丁、はさみ1丁が: a member of a list shares the particle of the last.
    let is_listed = apposed.is_some() && phrase.comma && modified.is_some();
    let is_argument = is_listed
        || phrase.case.is_some()
        || phrase.is_predicate()
        || (phrase.focus.is_some() && (apposed.is_some() || whole.is_some()));
    match (apposed, whole) {
        (Some(noun), _) if is_argument => (Pattern::Appositive, Some(noun)),
        _ if phrase.case == Some("の")
            || (phrase.link == Some(Link::Relative) && expression.noun().is_some()) =>
        {
            (
                Pattern::Prenominal,
                modified.or(Some(index + 1).filter(|&next| next < phrases.len()).filter(is_noun)),
            )
        }
        (_, Some(noun)) if is_argument => (Pattern::Partitive, Some(noun)),
        _ if phrase.is_predicate() => {
            let subject = phrase
                .children
                .iter()
                .copied()
                .filter(is_noun)
                .rfind(|&child| phrases[child].hides_case() || phrases[child].case == Some("が"));
            (Pattern::Predicative, subject)
        }
        _ if is_argument => (Pattern::Anaphoric, None),
        _ if modified == Some(index + 1)
            && !has_particle
            && !phrase.comma
            && !phrases[index + 1].is_predicate() =>
        {
            (Pattern::Attributive, modified)
        }
        // 3人は is a topic, with the noun left out.
        _ if phrase.focus == Some("は") => (Pattern::Anaphoric, None),
        _ => (Pattern::Floating, None),
    }
}
