//! Quantifiers and phrases in a word or two, for the terms that are about them.

use std::borrow::Cow;

use crate::japanese::phrase::{Link, PhraseId, PhraseKind, closes_parenthesis, opens_parenthesis};
use crate::japanese::words::{Category, ClassifierKind, QuantifierTrait, Sense, Syntax, WordClass};
use crate::japanese::{Context, Counter, Expression};
use crate::sentence::{Class, IdRange};
use crate::unidic::Particle;

/// The classifier or the noun, in its usual spelling.
pub fn usual_word<'a>(expression: &Expression<'a>) -> &'a str {
    match &expression.counter {
        Counter::Classifier(count) => count.classifier.word,
        Counter::Noun(noun) => noun.word,
    }
}

/// Quantifiers that behave alike, so that a rare one borrows from its family.
pub fn family(expression: &Expression) -> &'static str {
    use QuantifierTrait::*;
    match &expression.counter {
        Counter::Classifier(count) => match count.classifier.kind {
            ClassifierKind::Event => "a count of times",
            ClassifierKind::Currency => "a sum of money",
            ClassifierKind::Extent | ClassifierKind::Ratio => "a measurement",
            ClassifierKind::Amount | ClassifierKind::Portion => "an amount",
            _ => "a count",
        },
        Counter::Noun(noun) if noun.is(Distributive) => "a word for each",
        Counter::Noun(noun) if noun.is(Pronoun) => "a word for everyone",
        Counter::Noun(noun) if noun.is(Almost) => "a word for most",
        Counter::Noun(noun) if noun.syntax == Syntax::Degree => "a word of degree",
        Counter::Noun(noun) if noun.is(Universal) => "a word for all",
        Counter::Noun(noun) if noun.sense == Sense::AllPart => "a word for a part",
        Counter::Noun(_) => "a word for many",
    }
}

/// A noun phrase's particle.
pub fn marker(context: &Context, phrase: PhraseId) -> &'static str {
    let own = &context.phrases[bearer(context, phrase).unwrap_or(phrase)];
    own.case.or(own.focus).map_or("no particle", Into::into)
}

/// The phrase that holds a noun's particle: its own, or the last of an aside, as in 「お（o）」が and 年齢というのは.
pub fn bearer(context: &Context, noun: PhraseId) -> Option<PhraseId> {
    const LONGEST_ASIDE: usize = 24;
    let (phrases, words) = (&context.phrases, &context.sentence.words);
    let own = &phrases[noun];
    let mut later = (noun + 1..phrases.end()).ids().take(LONGEST_ASIDE);
    let text_until =
        |phrase: PhraseId| context.sentence.surface(own.content.end..phrases[phrase].content.end);
    if own.function_words().len() <= 2
        && words.get(own.content.end).is_some_and(|next| next.form == Particle::To)
    {
        return later.take(2).find(|&phrase| text_until(phrase) == "というの").or(Some(noun));
    }
    let opens_aside = own
        .function_words()
        .ids()
        .chain([own.words.end])
        .filter_map(|word| words.get(word))
        .find(|word| !matches!(word.class, Class::Close | Class::Space))
        .is_some_and(opens_parenthesis);
    if opens_aside && own.case.or(own.focus).is_none() {
        return later.find(|&phrase| words[phrases[phrase].words.clone()].iter().any(closes_parenthesis));
    }
    Some(noun)
}

pub fn is_in_parenthesis(context: &Context, phrase: PhraseId) -> bool {
    const LONGEST_IN_WORDS: usize = 100;
    let before = context.phrases[phrase].content.start.preceding().take(LONGEST_IN_WORDS);
    before
        .map(|word| &context.sentence.words[word])
        .find(|word| opens_parenthesis(word) || closes_parenthesis(word))
        .is_some_and(opens_parenthesis)
}

pub fn is_demonstrative(context: &Context, phrase: PhraseId) -> bool {
    [WordClass::NearDemonstrative, WordClass::FarDemonstrative]
        .into_iter()
        .any(|class| context.lexicon.is_word(context.head(phrase), class))
}

/// What a noun denotes, coarsely.
pub fn sort(context: &Context, phrase: PhraseId) -> &'static str {
    let (nominal, main) = (&context.nominals[phrase], context.nominals[phrase].categories.main());
    match () {
        _ if main.is_a(&[Category::Agent]) && is_plural(context, phrase) => "several people",
        _ if nominal.name => "a name",
        _ if main.is_a(&[Category::Agent]) => "a person or a body",
        _ if main.is_a(&[Category::Substance, Category::Food, Category::Money]) => "stuff",
        _ if main.is_a(&[Category::Concrete]) => "a thing",
        _ if main.is_a(&[Category::Time]) => "a time",
        _ if main.is_a(&[Category::Event]) => "an event",
        _ if main.is_a(&[Category::Information]) => "information",
        _ if main.is_empty() => "an unknown noun",
        _ => "an abstraction",
    }
}

/// What a phrase is, as the neighbour of a quantifier.
pub fn neighbour(context: &Context, phrase: PhraseId) -> Cow<'static, str> {
    let own = &context.phrases[phrase];
    match (own.kind, own.link, own.case, own.focus) {
        (PhraseKind::Verb, Some(Link::Relative), ..) => "an adnominal verb".into(),
        (PhraseKind::Verb, ..) => "a verb".into(),
        (PhraseKind::Adjective, Some(Link::Relative), ..) => "an adnominal adjective".into(),
        (PhraseKind::Adjective, Some(_), ..) => "an adjective".into(),
        (_, Some(_), ..) => "a nominal predicate".into(),
        (_, _, Some(case), Some(focus)) => format!("a phrase with {case}{focus}").into(),
        (_, _, Some(particle), None) | (_, _, None, Some(particle)) => {
            format!("a phrase with {particle}").into()
        }
        _ if context.expressions[phrase].is_some() => "a bare quantity".into(),
        (PhraseKind::Nominal, ..) if is_adverbial(context, phrase) => "an adverbial noun".into(),
        (PhraseKind::Nominal, ..) if context.has_mark(phrase, Class::Particle) => {
            "a noun with an adverbial particle".into()
        }
        (PhraseKind::Nominal, ..) => "a bare noun".into(),
        (PhraseKind::Adverb | PhraseKind::Adjective, ..) => "an adverb".into(),
        (PhraseKind::Adnominal, ..) => "an adnominal".into(),
        (PhraseKind::Other, ..) => "a connective".into(),
    }
}

pub fn is_adverbial(context: &Context, phrase: PhraseId) -> bool {
    context.nominals[phrase].is_time() || context.head(phrase).xpos.contains("副詞可能")
}

/// The 1日に of 1日に2個, and the 10人に of 10人に1人.
pub fn is_unit_of_rate(context: &Context, phrase: PhraseId) -> bool {
    let unit = &context.nominals[phrase];
    context.phrases[phrase].case == Some(Particle::Ni)
        && (unit.is_a(&[Category::Time]) || unit.count.is_some())
}

/// Small numbers as they are, and greater ones in bands.
pub fn band(number: usize) -> &'static str {
    ["0", "1", "2", "3 or 4", "3 or 4", "5 to 7", "5 to 7", "5 to 7"].get(number).unwrap_or(&"8 or more")
}

pub fn is_plural(context: &Context, phrase: PhraseId) -> bool {
    let (phrases, nominal) = (&context.phrases, &context.nominals[phrase]);
    let after_mo = phrase > PhraseId::FIRST
        && [phrase - 1, phrase].iter().all(|&member| phrases[member].focus == Some(Particle::Mo));
    let is_counted = nominal.count.is_some_and(|count| !count.is_one())
        || phrases[phrase]
            .children
            .iter()
            .any(|&child| context.expressions[child].is_some() && phrases[child].case == Some(Particle::No));
    let content = context.content(phrase);
    nominal.collectivised
        || after_mo
        || is_counted
        || phrases.ends_list(phrase)
        || content.contains(['々', '・'])
        || context.lexicon.is(&content, WordClass::PluralNoun)
}

/// 一体, 一杯.
pub fn looks_like_an_idiom(context: &Context, expression: &Expression) -> bool {
    expression.count().is_some()
        && context.lexicon.is(&context.sentence.surface(expression.words.clone()), WordClass::FalseNumeral)
}

/// 君より2冊多く: a standard of comparison precedes it in its clause.
pub fn is_compared(context: &Context, quantifier: PhraseId) -> bool {
    const REACH: usize = 3;
    let phrases = &context.phrases;
    let mut clause = quantifier.preceding().take(REACH).take_while(|&phrase| !phrases[phrase].is_predicate());
    clause.any(|phrase| {
        context.sentence.words[phrases[phrase].words.clone()].iter().any(|word| word.form == Particle::Yori)
    })
}

/// The first and the last character of a noun that is long enough for them to be affixes: 全社員, 会員数.
pub fn affixes(noun: &str) -> Option<(&str, &str)> {
    let mut starts = noun.char_indices().map(|(start, _)| start).skip(1);
    let (second, last) = (starts.next()?, starts.last()?);
    Some((&noun[..second], &noun[last..]))
}

/// Whether it names a number or an amount.
pub fn is_measure(context: &Context, phrase: PhraseId) -> bool {
    let noun = context.sentence.words[context.phrases[phrase].content.end - 1].spelling();
    let is_listed = |word| context.lexicon.is(word, WordClass::MeasureNoun);
    is_listed(noun) || affixes(noun).is_some_and(|(_, suffix)| is_listed(suffix))
}
