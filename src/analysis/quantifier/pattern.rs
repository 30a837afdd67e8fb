//! The seven constructions of Table 1.

use crate::analysis::{Context, Expression};
use crate::lexicon::{QuantifierTrait, Syntax, WordClass};
use crate::sentence::{Class, Link, PhraseKind};
use crate::settings::Rules;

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
    let extended = context.rules == Rules::Extended;
    let (pattern, target) = match by_position(context, index, expression) {
        (Pattern::Floating, _) if extended => {
            only_seems_to_float(context, index, expression).unwrap_or((Pattern::Floating, None))
        }
        (pattern, _) if extended && floats_despite_the_tree(context, index, expression, pattern) => {
            (Pattern::Floating, None)
        }
        found => found,
    };
    let possible = match (expression.noun(), pattern) {
        (None, Pattern::Floating) => true,
        (None, _) => !expression.is_label(),
        (Some(noun), Pattern::Floating) => noun.syntax != Syntax::Noun,
        (Some(noun), Pattern::Partitive) => noun.partitive,
        // みんなの is "everyone's".
        (Some(noun), Pattern::Prenominal) => noun.prenominal == Some("="),
        (Some(noun), Pattern::Appositive) => extended && noun.partitive,
        (Some(_), _) => false,
    };
    possible.then_some((pattern, target))
}

/// Parsers join a floating quantifier to the next noun, and some particles hide one.
fn floats_despite_the_tree(
    context: &Context,
    index: usize,
    expression: &Expression,
    pattern: Pattern,
) -> bool {
    let phrases = &context.phrases;
    let follows_argument = index > 0
        && (matches!(phrases[index - 1].case, Some("が" | "を")) || phrases[index - 1].hides_case());
    match pattern {
        Pattern::Attributive => {
            // A topic precedes anything, so it shows little unless the classifier counts it.
            let counts_topic = || {
                expression.count().is_none_or(|count| {
                    context.nominals[index - 1].categories.main().within(count.classifier.counts.main())
                        && !context.nominals[index + 1].categories.main().is_a("action")
                })
            };
            let follows_host = follows_argument && (phrases[index - 1].case.is_some() || counts_topic());
            let starts_phrase =
                context.sentence.words[phrases[index + 1].words.start].starts_phrase == Some(true);

            let never_joins = expression.particle.is_some()
                || expression.additive.is_some()
                || expression.count().is_some_and(|count| count.classifier.word == "つ")
                || expression.noun().is_some_and(|noun| {
                    context.head(index).class == Class::Adverb
                        || noun.prenominal != Some("=")
                        || noun.is(QuantifierTrait::Universal)
                });
            !forms_compound(context, index)
                && !is_modified(context, index)
                && (follows_host || starts_phrase || never_joins)
        }
        // 本を3冊は読む, 一つとして〜ない, 一つでも.
        Pattern::Anaphoric if expression.count().is_some() => {
            let particles = context.sentence.surface(phrases[index].function_words());
            let is_minimal = expression.count().is_some_and(|count| count.value == Some(1.0))
                && particles.starts_with("として");
            let has_own_modifier = phrases[index].children.iter().any(|&child| {
                phrases[child].kind == PhraseKind::Adnominal || phrases[child].link == Some(Link::Relative)
            });
            !has_own_modifier
                && (is_minimal
                    || particles.starts_with("でも")
                    || (phrases[index].hides_case() && follows_argument))
        }
        // In 支店は全国に30軒。 the verb of existence is left out.
        Pattern::Predicative if expression.count().is_some() => {
            let has_copula = context.has_mark(index, Class::Auxiliary);
            let clause = (0..index).rev().take_while(|&phrase| !phrases[phrase].is_predicate());
            !has_copula
                && clause
                    .into_iter()
                    .any(|phrase| phrases[phrase].case == Some("に") || phrases[phrase].focus == Some("も"))
        }
        _ => false,
    }
}

/// A bare quantifier may be the first half of a compound, a noun, or a predicate with no copula.
fn only_seems_to_float(
    context: &Context,
    index: usize,
    expression: &Expression,
) -> Option<(Pattern, Option<usize>)> {
    let phrases = &context.phrases;
    let (phrase, before) = (&phrases[index], index.checked_sub(1));
    let is_pronoun = expression.noun().is_some_and(|noun| noun.is(QuantifierTrait::Pronoun));
    // 兄は3人、姉は2人だ.
    let is_gapped = expression.count().is_some()
        && (phrase.comma || phrases.get(index + 1).is_some_and(|next| next.words.start < next.content.start))
        && {
            let rest = (index + 1..phrases.len())
                .take(8)
                .take_while(|&other| other == index + 1 || !phrases[other - 1].is_predicate());
            let is_subject =
                |phrase: usize| phrases[phrase].hides_case() || phrases[phrase].case == Some("が");
            let mut parallel = rest.filter(|&other| is_subject(other - 1) && other > index + 1).chain(
                (index.saturating_sub(2)..index.saturating_sub(1))
                    .filter(|&other| other > 0 && is_subject(other - 1) && phrases[other].comma),
            );
            before.is_some_and(is_subject)
                && parallel.any(|other| {
                    context.nominals[other].count.is_some_and(|count| {
                        Some(count.classifier.word) == expression.count().map(|own| own.classifier.word)
                    })
                })
        };
    match () {
        _ if forms_compound(context, index) => Some((Pattern::Attributive, Some(index + 1))),
        _ if phrase.words.start < phrase.content.start && context.has_mark(index, Class::Close) => {
            Some((Pattern::Appositive, before.filter(|&noun| phrases[noun].is_nominal())))
        }
        _ if is_pronoun && phrase.focus.is_some() => Some((Pattern::Anaphoric, None)),
        _ if is_modified(context, index) && phrase.comma => Some((Pattern::Partitive, before)),
        _ if is_gapped => Some((Pattern::Predicative, before)),
        _ => None,
    }
}

/// 4人家族.
fn forms_compound(context: &Context, index: usize) -> bool {
    let follows_case = index > 0 && matches!(context.phrases[index - 1].case, Some("が" | "を"));
    let next = context.sentence.words.get(context.phrases[index].content.end);
    context.nominals[index].count.is_some()
        && next.is_some_and(|next| {
            next.class.is_nominal()
                && (next.starts_phrase != Some(true) || !follows_case)
                && context.lexicon.is(next.spelling(), WordClass::CountedCompoundHead)
        })
}

fn is_modified(context: &Context, index: usize) -> bool {
    index > 0 && context.phrases[index - 1].case == Some("の") && !context.phrases[index - 1].comma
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
