//! Where the position misleads, in either direction.

use super::{Pattern, Reading};
use crate::japanese::phrase::{Link, PhraseId, PhraseKind};
use crate::japanese::words::{Category, Prenominal, QuantifierTrait, WordClass};
use crate::japanese::{Context, Count, Expression};
use crate::sentence::{Class, IdRange};
use crate::unidic::Particle;

/// How far ahead a parallel count is looked for, in phrases.
const PARALLEL_REACH: usize = 8;

/// Parsers join a floating quantifier to the next noun, and some particles hide one.
pub fn floats_despite_the_tree(
    context: &Context,
    index: PhraseId,
    expression: &Expression,
    pattern: Pattern,
) -> bool {
    match (pattern, expression.count()) {
        (Pattern::Attributive, _) => is_wrongly_joined(context, index, expression),
        (Pattern::Anaphoric, Some(count)) => has_adverbial_particle(context, index, count),

        _ => false,
    }
}

/// A bare quantifier may be the first half of a compound, a noun, or a predicate with no copula.
pub fn only_seems_to_float(context: &Context, index: PhraseId, expression: &Expression) -> Option<Reading> {
    let (phrase, before) = (&context.phrases[index], index.previous());
    let is_in_brackets = phrase.words.start < phrase.content.start && context.has_mark(index, Class::Close);
    Some(match () {
        _ if forms_compound(context, index) => (Pattern::Attributive, Some(index + 1)),
        _ if is_in_brackets => {
            (Pattern::Appositive, before.filter(|&noun| context.phrases[noun].is_nominal()))
        }
        _ if expression.is(QuantifierTrait::Pronoun) && phrase.focus.is_some() => (Pattern::Anaphoric, None),
        _ if is_modified(context, index) && phrase.comma => (Pattern::Partitive, before),
        _ if expression.count().is_some_and(|count| is_gapped(context, index, count)) => {
            (Pattern::Predicative, before)
        }
        _ => return None,
    })
}

fn follows_argument(context: &Context, index: PhraseId) -> bool {
    index
        .previous()
        .is_some_and(|before| context.phrases[before].has_core_case() || context.phrases[before].hides_case())
}

fn is_wrongly_joined(context: &Context, index: PhraseId, expression: &Expression) -> bool {
    let (phrases, nominals) = (&context.phrases, &context.nominals);
    // A topic precedes anything, so it shows little unless the classifier counts it.
    let counts_topic = |count: &Count| {
        nominals[index - 1].categories.main().within(count.classifier.counts.main())
            && !nominals[index + 1].categories.main().is_a(&[Category::Action])
    };
    let follows_anchor = follows_argument(context, index)
        && (phrases[index - 1].case.is_some() || expression.count().is_none_or(counts_topic));
    let next_starts_phrase =
        context.sentence.words[phrases[index + 1].words.start].starts_phrase == Some(true);
    let stands_apart = follows_anchor || next_starts_phrase || never_joins(context, index, expression);
    stands_apart && !forms_compound(context, index) && !is_modified(context, index)
}

fn never_joins(context: &Context, index: PhraseId, expression: &Expression) -> bool {
    let has_affix = expression.particle.is_some() || expression.additive.is_some();
    let is_free_count = expression
        .count()
        .is_some_and(|count| context.lexicon.is(count.classifier.word, WordClass::FreeClassifier));
    let is_adverbial_noun = expression.noun().is_some_and(|noun| {
        context.head(index).class == Class::Adverb
            || noun.prenominal != Prenominal::Itself
            || noun.is(QuantifierTrait::Universal)
    });
    has_affix || is_free_count || is_adverbial_noun
}

/// 本を3冊は読む, 一つとして〜ない, 一つでも.
fn has_adverbial_particle(context: &Context, index: PhraseId, count: &Count) -> bool {
    let phrases = &context.phrases;
    let particles = context.sentence.surface(phrases[index].function_words());
    let is_minimal =
        (count.is_one() && particles.starts_with("として")) || particles.starts_with(Particle::Demo.as_ref());
    let is_contrasted = phrases[index].hides_case() && follows_argument(context, index);
    let is_modifier = |&child: &PhraseId| {
        phrases[child].kind == PhraseKind::Adnominal || phrases[child].link == Some(Link::Relative)
    };
    (is_minimal || is_contrasted) && !phrases[index].children.iter().any(is_modifier)
}

/// 兄は3人、姉は2人だ.
fn is_gapped(context: &Context, index: PhraseId, count: &Count) -> bool {
    let phrases = &context.phrases;
    let follows_subject =
        |phrase: PhraseId| phrase.previous().is_some_and(|before| phrases[before].may_be_subject());
    let pauses = phrases[index].comma
        || phrases.get(index + 1).is_some_and(|next| next.words.start < next.content.start);
    let ahead = (index + 1..phrases.end())
        .ids()
        .take(PARALLEL_REACH)
        .skip(1)
        .take_while(|&other| !phrases[other - 1].is_predicate());
    let behind = index.preceding().nth(1).filter(|&other| phrases[other].comma);
    let counts_alike = |other: PhraseId| {
        context.nominals[other].count.is_some_and(|other| other.classifier.word == count.classifier.word)
    };
    pauses
        && follows_subject(index)
        && ahead.chain(behind).any(|other| follows_subject(other) && counts_alike(other))
}

/// 4人家族.
fn forms_compound(context: &Context, index: PhraseId) -> bool {
    let follows_case = index.previous().is_some_and(|before| context.phrases[before].has_core_case());
    let Some(next) = context.sentence.words.get(context.phrases[index].content.end) else { return false };
    let is_joined = next.starts_phrase != Some(true) || !follows_case;
    let heads_compound =
        || next.class.is_nominal() && context.lexicon.is(next.spelling(), WordClass::CountedCompoundHead);
    context.nominals[index].count.is_some() && is_joined && heads_compound()
}

fn is_modified(context: &Context, index: PhraseId) -> bool {
    index
        .previous()
        .map(|before| &context.phrases[before])
        .is_some_and(|before| before.case == Some(Particle::No) && !before.comma)
}
