//! Why a floating quantifier cannot become pre-nominal with its meaning intact.

use super::landing;
use crate::japanese::phrase::{Phrase, PhraseId, PhraseKind};
use crate::japanese::quantifier::{Blocker, Quantifier};
use crate::japanese::words::{Prenominal, Sense, WordClass};
use crate::japanese::{Context, Counter, Expression};
use crate::language::Rules;
use crate::sentence::{Class, IdRange, WordId};
use crate::unidic::Particle;

pub fn obstacle(context: &Context, quantifier: &Quantifier, anchor_word: WordId) -> Option<String> {
    let expression = &quantifier.expression;
    let (phrase, anchor) = (&context.phrases[quantifier.phrase], context.phrases.of_word(anchor_word));
    let name = context.content(quantifier.phrase);
    let negative = quantifier.predicate.is_some_and(|predicate| is_denied(context, predicate));
    // 5人も and 何冊も keep their sense before の, but 一人も〜ない does not.
    let emphatic = !negative && expression.count().is_some_and(|count| !count.is_one());
    let nominal = &context.nominals[anchor];
    let is_individual = (nominal.pronoun || nominal.name) && !nominal.collectivised;
    let is_alone = quantifier
        .candidate(anchor_word)
        .is_some_and(|anchor| matches!(anchor.blocker, Some(Blocker::Alone)));
    let mut tail = context.sentence.words[phrase.function_words()].iter();
    let stranded = tail.find(|word| {
        !(matches!(word.class, Class::Comma | Class::Space)
            || (phrase.is_predicate() && (context.rules == Rules::Paper || word.class.is_mark()))
            || (word.form == Particle::Mo && emphatic))
    });
    let reason = if let Some(particle) = expression.particle.as_deref().or(stranded.map(|word| &*word.form)) {
        format!("{particle} cannot come along before の")
    } else if let Some(prefix) = &expression.additive {
        format!("before の, {prefix} would mean \"the other\"")
    } else if quantifier.predicate.is_none_or(|predicate| predicate == quantifier.phrase)
        || phrase.words.start != phrase.content.start
    {
        format!("{name} is not a plain adjunct of a predicate")
    } else if !context.phrases[anchor].is_nominal()
        || anchor == quantifier.phrase
        || context.head(anchor).class == Class::Particle
    {
        format!("{} is not a noun that a modifier can precede", context.name(anchor_word))
    } else if let Some(modifier) = modifier_left_behind(context, quantifier.phrase, anchor) {
        format!("{modifier} modifies it, and would be left behind")
    } else if (context.phrases.ends_list(anchor) && !landing::precedes_list(context, quantifier, anchor))
        || is_in_list_of_mo(context, anchor)
    {
        format!("before {} it would count one member of the list only", context.name(anchor_word))
    } else if context.phrases[anchor].children.iter().any(|&child| {
        context.expressions[child].as_ref().is_some_and(|other| !other.is_label())
            && context.phrases[child].case == Some(Particle::No)
    }) || context.expressions[anchor].is_some()
    {
        format!("{} has a quantifier already", context.name(anchor_word))
    } else {
        match &expression.counter {
            Counter::Noun(noun) if noun.prenominal == Prenominal::Lacking => {
                format!("{name} has no pre-nominal form")
            }
            Counter::Noun(_) if negative => {
                format!("before the noun, {name} would change its scope with the negation")
            }
            Counter::Noun(_) if nominal.pronoun || is_individual => {
                format!("{name} cannot modify a pronoun or a name")
            }
            Counter::Classifier(count) if is_alone || (is_individual && count.is_one()) => {
                format!("here {name} means \"alone\"")
            }
            Counter::Classifier(_) if context.lexicon.is(&expression.spelling, WordClass::PartClassifier) => {
                format!("before の, {name} would give the size of the whole")
            }
            Counter::Noun(_) if substitute(quantifier).is_some() && expression.words.len() > 1 => {
                format!("{name} has no pre-nominal form")
            }
            Counter::Classifier(count) if count.repeated && !count.is_one() => {
                format!("{name} has no pre-nominal form")
            }
            _ => return None,
        }
    };
    Some(reason)
}

/// とても or ほぼ just before the quantifier, which the tree does not let it take along.
fn modifier_left_behind(context: &Context, quantifier: PhraseId, anchor: PhraseId) -> Option<String> {
    let before = &context.phrases[quantifier.previous().filter(|&before| before != anchor)?];
    let text = context.sentence.surface(before.words.clone());
    let stays = first_word(context, quantifier) > before.words.start;
    (stays && context.lexicon.is(&text, WordClass::QuantifierModifier)).then_some(text)
}

/// The ない of an obligation, a guess or a request denies nothing.
fn is_denied(context: &Context, predicate: PhraseId) -> bool {
    const ENDINGS: [&str; 9] = [
        "なければ",
        "なくては",
        "なくちゃ",
        "なきゃ",
        "ねば",
        "かもしれ",
        "かも知れ",
        "ませんか",
        "くれないか",
    ];
    let tail = || context.sentence.surface(context.phrases[predicate].function_words());
    let is_negative = context.phrases[predicate].negative;
    if context.rules == Rules::Paper {
        return is_negative;
    }
    // 全部調べたわけではない.
    let mut later = (predicate + 1..context.phrases.end()).ids().take(2);
    let is_denied_later = later
        .clone()
        .next()
        .is_some_and(|next| context.lexicon.is_word(context.head(next), WordClass::ModalNoun))
        && later.any(|phrase| context.phrases[phrase].negative);
    is_denied_later || (is_negative && !ENDINGS.iter().any(|form| tail().contains(form)))
}

/// 男も女も.
fn is_in_list_of_mo(context: &Context, anchor: PhraseId) -> bool {
    let phrases = &context.phrases;
    let is_member = |phrase: PhraseId| {
        phrases[phrase].focus == Some(Particle::Mo) && context.expressions[phrase].is_none()
    };
    let sisters = phrases[anchor].parent.map_or(&[][..], |parent| &phrases[parent].children);
    let mut others = sisters.iter().chain(&phrases[anchor].children).copied().chain(anchor.previous());
    is_member(anchor)
        && others.any(|other| other != anchor && phrases[other].is_nominal() && is_member(other))
}

/// みんなの means "everyone's" (example 15), so みんな moves as すべて.
pub(super) fn substitute<'a>(quantifier: &Quantifier<'a>) -> Option<&'a str> {
    match quantifier.expression.noun()?.prenominal {
        Prenominal::Substitute(word) => Some(word),
        Prenominal::Itself | Prenominal::Lacking => None,
    }
}

/// A degree word moves with its quantifier: とてもたくさん.
pub(super) fn first_word(context: &Context, quantifier: PhraseId) -> WordId {
    // A parser hangs it on the verb as often.
    let is_gradable = context.rules == Rules::Extended
        && context.expressions[quantifier]
            .as_ref()
            .and_then(Expression::noun)
            .is_some_and(|noun| noun.sense == Sense::Quanta);
    let grades = |before: &Phrase| {
        is_gradable
            && before.kind == PhraseKind::Adverb
            && context
                .lexicon
                .is(&context.sentence.surface(before.words.clone()), WordClass::QuantifierModifier)
    };
    let degree_word = quantifier.previous().map(|before| &context.phrases[before]).filter(|before| {
        (before.parent == Some(quantifier) || grades(before))
            && before.children.is_empty()
            && !before.comma
            && !before.is_predicate()
            && before.focus.is_none()
            && matches!(before.kind, PhraseKind::Adverb | PhraseKind::Adjective | PhraseKind::Adnominal)
    });
    degree_word.unwrap_or(&context.phrases[quantifier]).words.start
}
