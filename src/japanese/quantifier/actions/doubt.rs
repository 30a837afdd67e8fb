//! Moves that can be made, but that so often read badly that no weight makes them safe.

use crate::japanese::Context;
use crate::japanese::describe::{
    affixes, is_compared, is_in_parenthesis, is_measure, is_unit_of_rate, looks_like_an_idiom,
};
use crate::japanese::phrase::{Link, PhraseId, PhraseKind, opens_parenthesis};
use crate::japanese::quantifier::Quantifier;
use crate::japanese::valency::Valency;
use crate::japanese::words::{Attribute, Category, QuantifierTrait, WordClass};
use crate::language::Rules;
use crate::sentence::{Class, IdRange, WordId};
use crate::unidic::Particle;

pub fn of(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> Option<String> {
    let is_asserted = topic_of_existence(context, quantifier, anchor).is_some();
    is_asserted
        .then(|| format!("with {}は, the number is what the sentence asserts", context.content(anchor)))
        .or_else(|| besides_the_topic(context, quantifier, anchor))
}

/// The は of 問題は二つある, if 二つの問題がある would do.
pub fn topic_that_may_be_subject(
    context: &Context,
    quantifier: &Quantifier,
    anchor: PhraseId,
) -> Option<WordId> {
    let (phrases, wa) = (&context.phrases, topic_of_existence(context, quantifier, anchor)?);
    let has_subject =
        (anchor..quantifier.predicate?).ids().any(|other| phrases[other].case == Some(Particle::Ga));
    let is_plain = wa == phrases[anchor].content.end
        && phrases[anchor].parent.is_some_and(|parent| parent <= quantifier.predicate.unwrap_or(anchor))
        && !is_measure(context, anchor);
    (context.rules == Rules::Extended
        && is_plain
        && !has_subject
        && besides_the_topic(context, quantifier, anchor).is_none())
    .then_some(wa)
}

fn besides_the_topic(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> Option<String> {
    let name = context.content(anchor);
    Some(match () {
        _ if context.nominals[anchor].pronoun => format!("{name} is a pronoun"),
        _ if is_formal(context, quantifier, anchor) => format!("{name} is a formal noun"),
        _ if is_example(context, anchor) => format!("{name} is only an example of what it counts"),
        _ if has_numeral(context, anchor) => format!("{name} has a numeral of its own"),
        _ if may_be_a_cupful(context, quantifier, anchor) => format!("it may mean one cup of {name}"),
        _ if looks_like_an_idiom(context, &quantifier.expression) => {
            "it may be an idiom, and no count".into()
        }
        _ if loses_its_colour(quantifier) => "its pre-nominal word says less".into(),
        _ if is_compared(context, quantifier.phrase) => "it may tell the size of a difference".into(),
        _ if is_rate(context, quantifier, anchor) => "it may tell how many in so many".into(),
        _ if has_parallel(context, quantifier, anchor) => "it is one of parallel quantifiers".into(),
        _ if let Some(rest) = remainder(context, quantifier) => {
            format!("{rest} may belong to it, and would be left behind")
        }
        _ if meets_parenthesis(context, quantifier, anchor) => {
            "a parenthesis goes with it where it stands".into()
        }
        _ => return super::landing::doubt(context, quantifier, anchor),
    })
}

fn topic_of_existence(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> Option<WordId> {
    let phrase = &context.phrases[anchor];
    let exists = || {
        quantifier
            .predicate
            .is_some_and(|predicate| Valency::of(context, predicate).attribute == Some(Attribute::Existence))
    };
    let wa = phrase.function_words().ids().rfind(|&word| context.sentence.words[word].form == Particle::Wa);
    wa.filter(|_| phrase.hides_case() && exists())
}

fn is_formal(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> bool {
    let noun = context.content(anchor);
    let is = |class| context.lexicon.is(&noun, class);
    // With が or を, もの is a thing like any other, unless a modifier leans on it.
    let phrase = &context.phrases[anchor];

    let is_thing = is(WordClass::ProForm)
        && phrase.has_core_case()
        && super::landing::is_first(context, quantifier, anchor);
    (is(WordClass::FormalNoun) || is(WordClass::ProForm)) && !is_thing
}

/// 仏像などが多数ある.
fn is_example(context: &Context, anchor: PhraseId) -> bool {
    context.sentence.words[context.phrases[anchor].function_words()]
        .iter()
        .any(|word| word.is_any(&["など", "等"]))
}

/// 卵を1日に2個食べる, 左利きは10人に1人いる.
fn is_rate(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> bool {
    quantifier.expression.count().is_some()
        && quantifier
            .phrase
            .previous()
            .is_some_and(|before| before > anchor && is_unit_of_rate(context, before))
}

/// The 近く of 三十人近く and the または of 3枚または5枚, which a parser may give a phrase of their own.
fn remainder(context: &Context, quantifier: &Quantifier) -> Option<String> {
    let next = context.sentence.words.get(context.phrases[quantifier.phrase].words.end)?;
    let continues = matches!(next.class, Class::Particle | Class::Suffix)
        || [WordClass::ListConjunction, WordClass::NumeralSuffix]
            .into_iter()
            .any(|class| context.lexicon.is(&next.form, class));
    continues.then(|| next.form.to_string())
}

/// いっぱい is "plenty", and also 一杯 "one cup".
fn may_be_a_cupful(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> bool {
    quantifier.expression.spelling == "いっぱい"
        && context.nominals[anchor].is_a(&[Category::Drink, Category::Liquid])
}

/// うようよ and 軒並み tell a manner too, which たくさん and すべて do not.
fn loses_its_colour(quantifier: &Quantifier) -> bool {
    let has_colour = [QuantifierTrait::Manner, QuantifierTrait::Adverb]
        .into_iter()
        .any(|quality| quantifier.expression.is(quality));
    has_colour && super::obstacle::substitute(quantifier).is_some()
}

/// 三条件, 二つの箱, 全学生.
fn has_numeral(context: &Context, anchor: PhraseId) -> bool {
    let words = &context.sentence.words[context.phrases[anchor].content.clone()];
    let noun = context.content(anchor);
    let is_prefix = |class| affixes(&noun).is_some_and(|(prefix, _)| context.lexicon.is(prefix, class));
    let is_quantified = is_prefix(WordClass::EachPrefix) || is_prefix(WordClass::PluralPrefix);
    words[0].class == Class::Numeral || is_quantified || context.nominals[anchor].count.is_some()
}

/// 馬が1頭、羊が2頭いる: the two must move together or not at all.
fn has_parallel(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> bool {
    let (phrases, own) = (&context.phrases, quantifier.phrase);
    // The 10円 of 10円切手 is none.
    let opens_compound = |phrase: PhraseId| {
        phrases[phrase].function_words().is_empty()
            && context
                .sentence
                .words
                .get(phrases[phrase].words.end)
                .is_some_and(|next| next.class.is_nominal() && next.starts_phrase == Some(false))
            && phrase.previous().is_none_or(|before| !phrases[before].has_core_case())
    };
    let is_bare_count = |phrase: PhraseId| {
        matches!(phrases[phrase].case, None | Some(Particle::To))
            && !opens_compound(phrase)
            && context.expressions[phrase]
                .as_ref()
                .is_some_and(|other| other.count().is_some() && !other.is_label())
    };
    let ends_clause = |phrase: PhraseId| {
        phrases[phrase].is_predicate()
            && (phrases[phrase].kind, phrases[phrase].link) != (PhraseKind::Adjective, Some(Link::Relative))
    };
    let mut earlier = own.preceding().take_while(|&phrase| !ends_clause(phrase));
    // In 子供が三人りんごを五個買った the later count is of another argument, and can follow in its turn.
    let counts_other_argument = |phrase: PhraseId| {
        [phrase - 1, anchor].iter().all(|&noun| phrases[noun].has_core_case())
            && phrases[phrase - 1].case != phrases[anchor].case
    };
    let mut later =
        (own + 1..quantifier.predicate.unwrap_or(own)).ids().filter(|&phrase| !counts_other_argument(phrase));
    quantifier.expression.count().is_some() && (earlier.any(is_bare_count) || later.any(is_bare_count))
}

fn meets_parenthesis(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> bool {
    let (words, own) = (&context.sentence.words, &context.phrases[quantifier.phrase]);
    let opens_after = words.get(own.words.end).is_some_and(opens_parenthesis);
    let is_aside = is_in_parenthesis(context, anchor) != is_in_parenthesis(context, quantifier.phrase);
    opens_after
        || is_aside
        || context.quotation_between(anchor.min(quantifier.phrase), anchor.max(quantifier.phrase))
}
