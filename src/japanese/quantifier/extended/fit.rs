//! Whether a quantifier can count a noun: what its classifier counts, or whom it prefers.

use super::scope::Position;
use crate::japanese::describe::{is_measure, is_plural};
use crate::japanese::phrase::PhraseId;
use crate::japanese::quantifier::paper::singular_noun_phrase;
use crate::japanese::quantifier::{Blocker, Quantifier};
use crate::japanese::valency::Binding;
use crate::japanese::words::{
    Categories, Category, Classifier, ClassifierKind, NounSource, QuantifierTrait, Terms, WordClass,
};
use crate::japanese::{Context, Count, Counter, Nominal};
use crate::sentence::Class;

/// What grammar forbids: several of one person, and a quantifier on a thing that it cannot count.
pub fn forbidden(context: &Context, quantifier: &Quantifier, phrase: PhraseId) -> Option<Blocker> {
    let nominal = &context.nominals[phrase];
    let is_one_person = nominal.is_a(&[Category::Person])
        && (nominal.pronoun || nominal.titled)
        && !context.lexicon.is(context.head(phrase).spelling(), WordClass::Indeterminate);
    let clashes = |count: &Count| {
        fitting_classifier(context, &count.classifier, phrase).is_some()
            && nominal.categories.main().is_a(&[Category::Animal, Category::Book, Category::Person])
    };
    let weighs_person = |count: &Count| {
        count.classifier.kind == ClassifierKind::Amount && is_plainly(context, phrase, &[Category::Person])
    };
    let counts_people = |count: &Count| count.classifier.counts.main().is_a(&[Category::Person]);
    // 店舗数は120軒ある.
    let states_number =
        |count: &Count| count.classifier.kind == ClassifierKind::Sortal && is_measure(context, phrase);
    let is_lifeless =
        is_plainly(context, phrase, &[Category::Book, Category::Food, Category::Plant, Category::Substance]);
    let mismatch = match &quantifier.expression.counter {
        Counter::Classifier(count) => (clashes(count)
            || states_number(count)
            || weighs_person(count)
            || (counts_people(count) && is_lifeless))
            .then_some(Blocker::Mismatch),
        Counter::Noun(noun) => {
            (noun.is(QuantifierTrait::OnlyPeople) && is_lifeless).then_some(Blocker::NotPeople)
        }
    };
    singular(context, quantifier, phrase).filter(|_| is_one_person).or(mismatch)
}

/// Whether a written entry gives the whole noun these categories and no others.
fn is_plainly(context: &Context, phrase: PhraseId, categories: &'static [Category]) -> bool {
    let nominal = &context.nominals[phrase];
    is_certain(nominal)
        && !nominal.partial_entry
        && !is_vague(context, phrase)
        && !nominal.categories.is_empty()
        && nominal.categories.all_within(Categories::Named(categories))
}

/// What only speaks against a noun.
pub fn misfit(
    context: &Context,
    quantifier: &Quantifier,
    binding: &Binding,
    position: Position,
) -> Option<Blocker> {
    let nominal = &context.nominals[binding.phrase];
    let word = context.head(binding.phrase).spelling();
    let is_connective = context.head(binding.phrase).class == Class::Particle
        && binding.phrase > PhraseId::FIRST
        && context
            .sentence
            .surface(
                context.phrases[binding.phrase.back(2)].words.start
                    ..context.phrases[binding.phrase].words.start,
            )
            .ends_with("という");
    if is_connective
        || context.lexicon.is(word, WordClass::AdverbialNoun)
        || (position == Position::RelativeHead && context.lexicon.is(word, WordClass::Nominaliser))
    {
        return Some(Blocker::NoThing);
    }
    let mismatch = match &quantifier.expression.counter {
        Counter::Classifier(count) => {
            (!may_count(context, &count.classifier, binding.phrase)).then_some(Blocker::Mismatch)
        }
        Counter::Noun(noun)
            if noun.is(QuantifierTrait::OnlyPeople)
                && !is_vague(context, binding.phrase)
                && !nominal.may_be(Categories::Named(&[Category::Agent, Category::Animal])) =>
        {
            Some(Blocker::NotPeople)
        }
        // In みんな本を読んだ, みんな is the subject itself.
        Counter::Noun(noun)
            if noun.is(QuantifierTrait::Pronoun)
                && (position.is_after() || position == Position::EarlierClause && !is_people(nominal)) =>
        {
            Some(Blocker::PronounUse)
        }
        Counter::Noun(_) => None,
    };
    singular(context, quantifier, binding.phrase)
        .filter(|&blocker| blocker != Blocker::Alone || mismatch.is_none())
        .or(mismatch)
}

/// Only one person is singular: それ is neutral, and so are a list and the name of a product.
fn singular(context: &Context, quantifier: &Quantifier, phrase: PhraseId) -> Option<Blocker> {
    let nominal = &context.nominals[phrase];
    let is_individual = nominal.is_a(&[Category::Person, Category::Region])
        || context.lexicon.is(context.head(phrase).spelling(), WordClass::Indeterminate);
    let blocker = singular_noun_phrase(nominal).filter(|_| is_individual && !is_plural(context, phrase))?;
    let is_one_person = quantifier
        .expression
        .count()
        .is_some_and(|count| count.is_one() && count.classifier.counts.main().is_a(&[Category::Person]));
    Some(if is_one_person && context.phrases[quantifier.phrase].focus.is_none() {
        Blocker::Alone
    } else {
        blocker
    })
}

pub fn terms(context: &Context, quantifier: &Quantifier, phrase: PhraseId, terms: &mut Terms) {
    let nominal = &context.nominals[phrase];
    match &quantifier.expression.counter {
        Counter::Classifier(count) => {
            let is_selective =
                !matches!(count.classifier.kind, ClassifierKind::General | ClassifierKind::Kind);
            terms.add_if(
                is_selective && nominal.categories.within(count.classifier.counts),
                "classifier-fits",
                "the classifier fits",
            );
            let is_guess = nominal.partial_entry || !is_certain(nominal);
            terms.add_if(
                is_guess && !may_count(context, &count.classifier, phrase),
                "category-guessed",
                "its category is only a guess",
            );
        }
        Counter::Noun(noun) => {
            terms.add_if(
                noun.prefers.is_a(&[Category::Agent]) && is_people(nominal),
                "prefers-people",
                "people preferred",
            );
        }
    }
}

fn is_people(nominal: &Nominal) -> bool {
    nominal.is_a(&[Category::Person]) || nominal.categories.main().is_a(&[Category::Organisation])
}

/// の, もの and それ stand for a noun of any category.
fn is_vague(context: &Context, phrase: PhraseId) -> bool {
    let (head, nominal) = (context.head(phrase), &context.nominals[phrase]);
    head.class == Class::Particle
        || (nominal.pronoun && !nominal.is_a(&[Category::Person]))
        || context.lexicon.is(head.spelling(), WordClass::ProForm)
}

fn may_count(context: &Context, classifier: &Classifier, phrase: PhraseId) -> bool {
    let nominal = &context.nominals[phrase];
    let is_person = nominal.categories.main().is_a(&[Category::Person]);
    if is_vague(context, phrase)
        || (nominal.may_be(classifier.counts) && !(is_person && classifier.kind == ClassifierKind::General))
    {
        return true;
    }
    // Categories are coarse and usage is loose, so only beings and the narrow classifiers are strict.
    let counts_beings = classifier.counts.is_empty()
        || classifier.counts.all_within(Categories::Named(&[Category::Agent, Category::Animal]));
    match classifier.kind {
        ClassifierKind::Event | ClassifierKind::Currency | ClassifierKind::Extent => false,
        _ if nominal.name => false,
        _ if counts_beings => !is_certain(nominal),
        _ if fitting_classifier(context, classifier, phrase).is_some() => false,
        ClassifierKind::General => !nominal.categories.main().is_a(&[Category::Person, Category::Time]),
        _ => !nominal.categories.main().is_a(&[Category::Agent, Category::Animal, Category::Time]),
    }
}

fn is_certain(nominal: &Nominal) -> bool {
    nominal.pronoun || nominal.name || nominal.entry.is_some_and(|noun| noun.source != NounSource::Wordnet)
}

/// The classifier that a noun takes, if the one it has is certainly wrong for it: 本を3匹.
pub fn fitting_classifier<'a>(
    context: &Context<'a>,
    classifier: &Classifier,
    phrase: PhraseId,
) -> Option<&'a str> {
    let nominal = &context.nominals[phrase];
    let is_narrow = context.lexicon.is(classifier.word, WordClass::NarrowClassifier);
    let is_plain_noun =
        !nominal.pronoun && !nominal.name && !nominal.partial_entry && !is_vague(context, phrase);
    // 匹 for a demon or a scoundrel is a choice of style.
    let is_figurative = classifier.counts.is_a(&[Category::Animal]) && nominal.is_a(&[Category::Person]);
    let clashes = is_narrow
        && is_plain_noun
        && is_certain(nominal)
        && !nominal.may_be(classifier.counts)
        && !is_figurative;
    clashes.then(|| context.lexicon.usual_classifier(nominal.categories.main())).flatten()
}
