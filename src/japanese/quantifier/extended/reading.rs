//! Readings on which a quantifier measures the event, its time or its degree, and no noun.

use super::clause::Clause;
use super::scope::Position;
use crate::japanese::phrase::PhraseKind;
use crate::japanese::quantifier::paper::time_measure;
use crate::japanese::quantifier::{Blocker, Quantifier};
use crate::japanese::valency::{Binding, Case, Frame};
use crate::japanese::words::Attribute::{self, *};
use crate::japanese::words::{
    Category, ClassifierKind, Environment, PredicateTrait, QuantifierNoun, QuantifierTrait, Role, Syntax,
    WordClass,
};
use crate::japanese::{Context, Counter};
use crate::unidic::Particle;
use crate::unidic::closed_class::ClosedClass;

/// Predicates that tell how much of their subject there is.
const PRESENTING: &[Attribute] = &[Existence, Appearance];
/// Predicates whose object is had, used up or made bit by bit.
const HANDLING: &[Attribute] = &[Consumption, Possession, PossessiveTransfer, Production, Connection];

fn has(frame: &Frame, attributes: &[Attribute]) -> bool {
    frame.valency.attribute.is_some_and(|attribute| attributes.contains(&attribute))
}

/// What speaks against every candidate at once.
pub fn of_quantifier(context: &Context, quantifier: &Quantifier, frame: &Frame) -> Option<Blocker> {
    let phrases = &context.phrases;
    let own = &phrases[quantifier.phrase];
    let next =
        Some(quantifier.phrase + 1).filter(|&next| next < frame.predicate && own.function_words().is_empty());
    // 一つ先, 少し前.
    let measures_next = next.is_some_and(|next| {
        context.nominals[next].categories.main().is_a(&[Category::Position])
            && phrases[next].case == Some(Particle::No)
    });
    let is_distributive = quantifier.expression.particle.is_some();
    let is_stative = phrases[frame.predicate].kind != PhraseKind::Verb
        && !has(frame, &[Existence])
        && frame.predicate != quantifier.phrase;
    let takes_amounts = has(frame, PRESENTING) || has(frame, HANDLING);
    match &quantifier.expression.counter {
        Counter::Classifier(count) => time_measure(&quantifier.expression).or(match count.classifier.kind {
            ClassifierKind::Event if !has(frame, PRESENTING) && !phrases[frame.predicate].passive => {
                Some(Blocker::EventMeasure)
            }
            ClassifierKind::Extent if !has(frame, HANDLING) => Some(Blocker::Distance),
            ClassifierKind::Ratio if !has(frame, HANDLING) => Some(Blocker::Rate),
            ClassifierKind::Currency | ClassifierKind::Amount if !takes_amounts => Some(Blocker::Rate),

            _ if measures_next => Some(Blocker::ModifiesNextWord),
            _ if is_stative && !is_distributive => Some(Blocker::NoEvent),
            _ => None,
        }),
        Counter::Noun(noun) if noun.is(QuantifierTrait::Adverb) => Some(Blocker::Adverb),
        // それぞれ3人 shares out the count that follows.
        Counter::Noun(noun)
            if noun.is(QuantifierTrait::Distributive)
                && next.is_some_and(|next| {
                    context.nominals[next].count.is_some()
                        && phrases[next].case.is_some_and(|case| case != Particle::No)
                }) =>
        {
            Some(Blocker::ModifiesNextWord)
        }
        // 少しも〜ない is "not at all", and 多くなる is the adjective.
        Counter::Noun(noun) if is_gradient(noun) && own.focus == Some(Particle::Mo) => Some(Blocker::Manner),
        Counter::Noun(_)
            if quantifier.expression.spelling.ends_with('く')
                && quantifier.phrase + 1 == frame.predicate
                && frame.valency.is(PredicateTrait::Copular) =>
        {
            Some(Blocker::Manner)
        }
        Counter::Noun(noun) if noun.is(QuantifierTrait::Almost) => {
            // ほとんど同じ, ほとんど毎日: it leans on the next word rather than on a noun.
            let modifies_next = quantifier.phrase + 1 != frame.predicate && !phrases[quantifier.phrase].comma;
            let is_verb = phrases[frame.predicate].kind == PhraseKind::Verb;
            let is_share = noun.partitive
                && is_verb
                && !phrases[frame.predicate].negative
                && (takes_amounts || has(frame, &[Destruction]));
            (modifies_next || !(has(frame, &[Existence]) || is_share)).then_some(Blocker::Almost)
        }
        Counter::Noun(noun)
            if noun.is(QuantifierTrait::Manner)
                && !has(frame, &[Existence, Consumption, PossessiveTransfer]) =>
        {
            Some(Blocker::Manner)
        }
        Counter::Noun(noun) if is_gradient(noun) => {
            let modifies_next = next.is_some_and(|next| {
                matches!(phrases[next].kind, PhraseKind::Adjective | PhraseKind::Adverb)
                    || context.nominals[next].categories.main().is_a(&[Category::Time, Category::Position])
            });
            modifies_next.then_some(Blocker::ModifiesNextWord)
        }
        Counter::Noun(_) => None,
    }
}

/// 少し and 多少 give a degree as readily as an amount.
fn is_gradient(noun: &QuantifierNoun) -> bool {
    noun.syntax == Syntax::Degree && !noun.is(QuantifierTrait::Universal)
}

/// What speaks against one candidate.
pub fn of_candidate(
    context: &Context,
    quantifier: &Quantifier,
    frame: &Frame,
    binding: &Binding,
    position: Option<Position>,
) -> impl Iterator<Item = Blocker> + use<> {
    let position =
        position.unwrap_or(if binding.phrase < quantifier.phrase { Position::Left } else { Position::Right });
    let path = (binding.case == Case::Path).then_some(Blocker::Path);
    let reading = of_pair(context, quantifier, frame, binding, position);
    // 週末はたくさん眠る, but 時間はたっぷりある.
    let sets_time = context.nominals[binding.phrase].is_time()
        && context.phrases[binding.phrase].hides_case()
        && !has(frame, PRESENTING);
    let misfit =
        super::fit::misfit(context, quantifier, binding, position).or(sets_time.then_some(Blocker::NoThing));
    [path, misfit, reading].into_iter().flatten()
}

/// The reading of an adverbial quantifier that has no anchor, where there is a sign of one.
pub fn other(context: &Context, quantifier: &Quantifier, clause: &Clause) -> Option<Blocker> {
    let is_alone = quantifier.candidates.iter().any(|candidate| candidate.blocker == Some(Blocker::Alone));
    let with_nearest = || {
        let &(phrase, position) = clause.places.first().filter(|(_, position)| position.is_in_clause())?;
        of_pair(context, quantifier, &clause.frame, &clause.binding(context, phrase), position)
    };
    of_quantifier(context, quantifier, &clause.frame)
        .or(is_alone.then_some(Blocker::Alone))
        .or_else(with_nearest)
}

fn of_pair(
    context: &Context,
    quantifier: &Quantifier,
    frame: &Frame,
    binding: &Binding,
    position: Position,
) -> Option<Blocker> {
    let nominal = &context.nominals[binding.phrase];
    let predicate = &context.phrases[frame.predicate];
    let attribute = frame.valency.attribute.unwrap_or(Action);
    match &quantifier.expression.counter {
        Counter::Classifier(count) if count.classifier.kind == ClassifierKind::Event => {
            let happens = binding.case == Case::Nominative
                && (has(frame, PRESENTING) || predicate.passive)
                && position == Position::Adjacent;
            (!(happens && nominal.is_a(&[Category::Event]))).then_some(Blocker::EventMeasure)
        }
        // あくびを一つする counts the action.
        Counter::Classifier(count)
            if count.classifier.kind == ClassifierKind::General
                && binding.case == Case::Accusative
                && context.head(frame.predicate).is_in(ClosedClass::LightVerb) =>
        {
            Some(Blocker::EventMeasure)
        }
        Counter::Classifier(_) => None,
        Counter::Noun(noun) if noun.is(QuantifierTrait::Universal) || noun.is(QuantifierTrait::Almost) => {
            None
        }
        Counter::Noun(noun) if is_gradient(noun) => {
            let is_theme = binding.case == Case::Accusative || predicate.passive;
            let changes_its_object = frame.valency.is(PredicateTrait::Gradable)
                || has(frame, &[AttributeTransfer, PhysicalTransfer]);
            let is_stuff =
                nominal.is_a(&[Category::Object, Category::Language]) && !nominal.is_a(&[Category::BodyPart]);
            let is_amount = match position {
                Position::Following => is_stuff && (has(frame, PRESENTING) || has(frame, HANDLING)),
                _ if is_theme => is_stuff && !changes_its_object,
                _ => has(frame, PRESENTING),
            };
            (!is_amount).then_some(Blocker::DegreeModifier(attribute))
        }
        Counter::Noun(noun) => {
            // In 学生がたくさん食べた it is what they ate that is much.
            let is_resultative = predicate.passive
                || context.sentence.words[predicate.function_words()]
                    .iter()
                    .any(|word| context.lexicon.is_word(word, WordClass::Resultative));
            let acts = frame.valency.attribute.is_some()
                && frame.valency.slot(Role::Object).is_some()
                && !is_resultative
                && !has(frame, PRESENTING)
                || has(frame, &[BodilyAction]);
            let is_agent = binding.case != Case::Accusative
                && nominal.is_a(&[Category::Agent, Category::Animal])
                && acts;
            match () {
                _ if noun.environment == Environment::MassUncountable
                    && has(frame, &[AttributeTransfer, BodilyAction])
                    && !nominal.is_a(&[Category::Food, Category::Plant]) =>
                {
                    Some(Blocker::DegreeModifier(attribute))
                }
                _ if is_agent
                    && !noun.prefers.is_a(&[Category::Agent])
                    && noun.environment != Environment::DenumeratedPlural =>
                {
                    Some(Blocker::Agent)
                }
                _ if has(frame, &[Attribute::Attribute, Result]) && !noun.partitive => {
                    Some(Blocker::DegreeModifier(attribute))
                }
                _ => None,
            }
        }
    }
}
