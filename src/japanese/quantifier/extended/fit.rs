//! Whether a quantifier can count a noun: what its classifier counts, or whom it prefers.

use super::scope::Position;
use crate::japanese::phrase::PhraseId;
use crate::japanese::quantifier::paper::singular_noun_phrase;
use crate::japanese::quantifier::{Blocker, Quantifier, Term};
use crate::japanese::valency::Binding;
use crate::japanese::words::{
    Categories, Category, Classifier, ClassifierKind, NounSource, QuantifierTrait, WordClass,
};
use crate::japanese::{Context, Counter, Nominal};
use crate::sentence::Class;
use crate::unidic::Particle;

pub fn blocker(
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

pub fn terms(context: &Context, quantifier: &Quantifier, binding: &Binding, position: Position) -> Vec<Term> {
    let nominal = &context.nominals[binding.phrase];
    let mut terms = Vec::new();
    match &quantifier.expression.counter {
        Counter::Classifier(count) => {
            let is_selective =
                !matches!(count.classifier.kind, ClassifierKind::General | ClassifierKind::Kind);
            terms.extend(
                (is_selective && nominal.categories.within(count.classifier.counts))
                    .then_some(Term::ClassifierFits),
            );
        }
        Counter::Noun(noun) => {
            let prefers_people = noun.prefers.is_a(&[Category::Agent]);
            terms.extend(
                (prefers_people && is_people(nominal) && !position.is_after()).then_some(Term::PrefersPeople),
            );
            if noun.is(QuantifierTrait::Distributive) {
                terms.push(if is_plural(context, binding.phrase) {
                    Term::PluralAnchor
                } else {
                    Term::NotMarkedPlural
                });
            }
        }
    }
    terms
}

fn is_people(nominal: &Nominal) -> bool {
    nominal.is_a(&[Category::Person]) || nominal.categories.main().is_a(&[Category::Organisation])
}

fn is_plural(context: &Context, phrase: PhraseId) -> bool {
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

/// の, もの and それ stand for a noun of any category.
fn is_vague(context: &Context, phrase: PhraseId) -> bool {
    let (head, nominal) = (context.head(phrase), &context.nominals[phrase]);
    head.class == Class::Particle
        || (nominal.pronoun && !nominal.is_a(&[Category::Person]))
        || context.lexicon.is(head.spelling(), WordClass::ProForm)
}

pub fn may_count(context: &Context, classifier: &Classifier, phrase: PhraseId) -> bool {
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
