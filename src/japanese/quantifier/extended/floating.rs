//! The terms for and against an expression's floating at all.

use super::clause::Clause;
use super::reading;
use crate::japanese::Context;
use crate::japanese::describe::{
    band, family, is_adverbial, is_compared, is_unit_of_rate, looks_like_an_idiom, marker, neighbour, sort,
    usual_word,
};
use crate::japanese::phrase::{Link, PhraseId, PhraseKind};
use crate::japanese::quantifier::Quantifier;
use crate::japanese::quantifier::pattern::Reading;
use crate::japanese::words::{Role, Terms, WordClass};
use crate::sentence::{Class, IdRange};

/// How far ahead the last of a series of counts is looked for, in phrases.
const SERIES_REACH: usize = 16;

pub fn terms<'a>(
    context: &Context<'a>,
    quantifier: &Quantifier<'a>,
    clause: &Clause<'a>,
    by_position: Option<Reading>,
) -> Terms<'a> {
    let mut terms = Terms::default();
    of_its_own(context, quantifier, &mut terms);
    terms.sum_up_as("the word itself");
    let pattern = by_position.map_or("no quantifier".into(), |(pattern, _)| pattern.to_string());
    terms.add("position", "by its position it is {}", [pattern.into()]);
    of_what_precedes(context, quantifier, &mut terms);
    of_what_follows(context, quantifier, &mut terms);
    terms.sum_up_as("its neighbours");
    of_the_predicate(context, quantifier, clause, &mut terms);
    terms.sum_up_as("its predicate");
    if let Some(reading) = reading::of_quantifier(context, quantifier, &clause.frame) {
        terms.add(reading.into(), reading.wording(), []);
    }
    of_compounds(context, quantifier, &mut terms);
    terms
}

fn of_its_own<'a>(context: &Context<'a>, quantifier: &Quantifier<'a>, terms: &mut Terms<'a>) {
    let (expression, own) = (&quantifier.expression, &context.phrases[quantifier.phrase]);
    let (word, family) = (usual_word(expression), family(expression));
    let words = &context.sentence.words;
    terms.add("family", "it is {}", [family.into()]);
    terms.add("word", "the habit of {}", [word.into()]);
    for suffix in
        words[expression.counter_word + 1..own.words.end].iter().filter(|word| !word.class.is_mark())
    {
        terms.add("suffix", "it has {}", [suffix.spelling().into()]);
        terms.add("family-with-suffix", "{} with {}", [family.into(), suffix.spelling().into()]);
    }
    if own.comma {
        terms.add("family-with-comma", "{} before a comma", [family.into()]);
        terms.add("word-with-comma", "{} before a comma", [word.into()]);
    }
    if let Some(count) = expression.count() {
        if count.is_one() {
            terms.add("one", "one with {}", [word.into()]);
        }
        terms.add_if(count.value.is_none(), "vague-number", "a vague number");
        terms.add_if(looks_like_an_idiom(context, expression), "look-alike", "the same letters are an idiom");
        terms.add_if(expression.additive.is_some(), "additive", "it means \"more\"");
        terms.add_if(
            expression.counter_word == expression.words.start,
            "single-word",
            "numeral and classifier are one word",
        );
    }
    terms.add_if(own.words.start < own.content.start, "after-bracket", "a bracket or a sign opens before it");
    terms.add_if(
        context.has_mark(quantifier.phrase, Class::Close),
        "before-bracket",
        "a bracket closes after it",
    );
    terms.add("relation", "the tree makes it {}", [words[quantifier.head].base_relation().into()]);
    let parent = own.parent.map(|parent| context.phrases[parent].is_predicate());
    terms.add_if(parent == Some(false), "under-a-noun", "the tree hangs it on a noun");
}

fn of_what_precedes<'a>(context: &Context<'a>, quantifier: &Quantifier<'a>, terms: &mut Terms<'a>) {
    let (word, family) = (usual_word(&quantifier.expression), family(&quantifier.expression));
    let Some(before) = quantifier.phrase.previous() else {
        return terms.add("opens-sentence", "{} opens the sentence", [family.into()]);
    };
    let phrase = &context.phrases[before];
    let what = neighbour(context, before);
    if phrase.comma {
        terms.add("after-comma", "it follows {} and a comma", [what.clone()]);
    } else {
        terms.add("after", "it follows {}", [what.clone()]);
    }
    terms.add("family-after", "{} after {}", [family.into(), what.clone()]);
    terms.add("word-after", "{} after {}", [word.into(), what]);
    if phrase.case.or(phrase.focus).is_none() && !phrase.is_predicate() {
        terms.add("after-word", "it follows {}", [context.head(before).spelling().into()]);
    }
    if phrase.function_words().is_empty() && phrase.is_nominal() && !is_adverbial(context, before) {
        terms.add("after-bare-noun", "{} touches the noun before it", [family.into()]);
    }
    if is_unit_of_rate(context, before) {
        terms.add("rate", "{} for each unit of time or number", [family.into()]);
    }
    let last = &context.sentence.words[phrase.words.end - 1];
    terms.add_if(
        context.lexicon.is(&context.sentence.surface(phrase.words.clone()), WordClass::QuantifierModifier),
        "modified",
        "a word of degree or total modifies it",
    );
    terms.add_if(
        matches!(last.class, Class::Symbol | Class::Space),
        "after-sign",
        "a sign or a space precedes it",
    );
    terms.add_if(
        phrase.parent == Some(quantifier.phrase) && phrase.is_nominal(),
        "heads-a-noun",
        "the tree hangs the noun before on it",
    );
}

/// 複数言語 is one noun; in 子供が三人りんごを五個買った the next noun has a count of its own.
fn of_compounds(context: &Context, quantifier: &Quantifier, terms: &mut Terms) {
    let (phrases, own) = (&context.phrases, quantifier.phrase);
    let first = &context.sentence.words[phrases[own + 1].words.start];
    if !phrases[own].function_words().is_empty()
        || !first.class.is_nominal()
        || !phrases[own + 1].is_nominal()
    {
        return;
    }
    let follows_case = own.previous().is_some_and(|before| phrases[before].has_core_case());
    let is_compound =
        !follows_case && first.starts_phrase == Some(false) && !phrases[own + 1].has_core_case();
    terms.add_if(is_compound, "opens-compound", "it opens a compound");
    let is_counted =
        context.expressions.get(own + 2).is_some_and(Option::is_some) && phrases[own + 1].has_core_case();
    terms.add_if(
        follows_case && is_counted,
        "before-counted-noun",
        "the next noun has a quantifier of its own",
    );
}

fn of_what_follows<'a>(context: &Context<'a>, quantifier: &Quantifier<'a>, terms: &mut Terms<'a>) {
    let (word, family) = (usual_word(&quantifier.expression), family(&quantifier.expression));
    let (own, next) = (&context.phrases[quantifier.phrase], quantifier.phrase + 1);
    let what = neighbour(context, next);
    let first = &context.sentence.words[context.phrases[next].words.start];
    if !own.comma {
        terms.add("before", "it precedes {}", [what.clone()]);
        terms.add("family-before", "{} before {}", [family.into(), what.clone()]);
        terms.add("word-before", "{} before {}", [word.into(), what]);
        let lemma = if context.phrases[next].content.len() == 1 && !first.class.is_mark() {
            context.lemma(next)
        } else {
            &first.lemma
        };
        terms.add("before-word", "it precedes {}", [lemma.into()]);
        terms.add("word-before-word", "{} before {}", [word.into(), lemma.into()]);
    }
    if context.expressions[next].is_some() && own.function_words().is_empty() {
        terms.add("before-quantity", "{} just before another quantity", [family.into()]);
    }
    // ほとんど空になる, すべて木製だ: it may lean on the word in between.
    if context.phrases[next].is_nominal() {
        terms.add("before-sort", "{} before {}", [family.into(), sort(context, next).into()]);
    }
    let touches_noun = own.function_words().is_empty() && first.class.is_nominal();
    if touches_noun && context.phrases[next].kind == PhraseKind::Nominal {
        terms.add("touches-noun", "{} may begin a compound", [word.into()]);
        terms.add_if(
            first.starts_phrase == Some(false),
            "joined-to-noun",
            "the file joins it to the next noun",
        );
    }
    terms.add_if(first.class == Class::Open, "before-parenthesis", "a bracket opens after it");
    if let Some(last) = last_of_series(context, quantifier.phrase) {
        let phrase = &context.phrases[last];
        let ending = match () {
            _ if phrase.is_predicate() => "a predicate",
            _ if phrase.case.is_some() => "a noun phrase",
            _ if context.phrases.get(last + 1).is_some_and(|next| next.kind == PhraseKind::Verb) => {
                "a floating count"
            }
            _ => "a bare count",
        };
        terms.add("series", "it is one of a series that ends in {}", [ending.into()]);
    }
}

/// 馬が1頭、羊が2頭いる: only the last of parallel counts shows what they all are.
fn last_of_series(context: &Context, quantifier: PhraseId) -> Option<PhraseId> {
    let phrases = &context.phrases;
    context.nominals[quantifier].count?;
    let ahead = (quantifier + 1..phrases.end()).ids().take(SERIES_REACH);
    let in_clause = ahead.take_while(|&other| other == quantifier + 1 || !phrases[other - 1].is_predicate());
    in_clause
        .filter(|&other| {
            context.expressions[other]
                .as_ref()
                .is_some_and(|other| other.count().is_some() && !other.is_label())
        })
        .last()
}

fn of_the_predicate<'a>(
    context: &Context<'a>,
    quantifier: &Quantifier<'a>,
    clause: &Clause<'a>,
    terms: &mut Terms<'a>,
) {
    let (word, family) = (usual_word(&quantifier.expression), family(&quantifier.expression));
    let (valency, predicate) = (&clause.frame.valency, &context.phrases[clause.frame.predicate]);
    let lemma = || context.lemma(clause.frame.predicate).into();
    terms.add("predicate", "the habit of {}", [lemma()]);
    terms.add("family-and-predicate", "{} with {}", [family.into(), lemma()]);
    terms.add("word-and-predicate", "{} with {}", [word.into(), lemma()]);
    let kind = match predicate.kind {
        PhraseKind::Verb if predicate.passive => "a passive verb",
        PhraseKind::Verb if valency.slot(Role::Object).is_some() => "a transitive verb",
        PhraseKind::Verb => "an intransitive verb",
        PhraseKind::Adjective => "an adjective",
        _ => "a nominal predicate",
    };
    terms.add("family-and-kind", "{} with {}", [family.into(), kind.into()]);
    terms.add("word-and-kind", "{} with {}", [word.into(), kind.into()]);
    if let Some(attribute) = valency.attribute {
        terms.add("attribute", "a predicate of {}", [<&str>::from(attribute).into()]);
        terms.add(
            "family-and-attribute",
            "{} with a predicate of {}",
            [family.into(), <&str>::from(attribute).into()],
        );
    }
    terms.add_if(is_compared(context, quantifier.phrase), "compared", "it may tell the size of a difference");
    if predicate.link == Some(Link::Relative) {
        terms.add("in-relative-clause", "{} in a relative clause", [family.into()]);
    }
    if predicate.negative {
        terms.add("negated", "{} under negation", [word.into()]);
        terms.add(
            "family-negated",
            "{} with {} under negation",
            [family.into(), marker(context, quantifier.phrase).into()],
        );
    }
    let next_is_predicate =
        quantifier.phrase + 1 == clause.frame.predicate && !context.phrases[quantifier.phrase].comma;
    if let Some(before) = quantifier.phrase.previous().filter(|_| next_is_predicate) {
        terms.add(
            "between",
            "{} between {} and {}",
            [family.into(), neighbour(context, before), kind.into()],
        );
    }
    let between = quantifier.phrase.distance(clause.frame.predicate) - 1;
    terms.add(
        "from-predicate",
        "{} phrases part {} from its predicate",
        [band(between).into(), family.into()],
    );
}
