//! Readings on which a quantifier measures the event, its time or its degree, and no noun.

use super::scope::Position;
use crate::analysis::quantifier::paper::time_measure;
use crate::analysis::quantifier::{Block, Quantifier};
use crate::analysis::valency::{Binding, Case, Frame};
use crate::analysis::{Context, Counter};
use crate::lexicon::Attribute::{self, *};
use crate::lexicon::{
    ClassifierKind, Environment, PredicateTrait, QuantifierNoun, QuantifierTrait, Role, Syntax,
};
use crate::sentence::PhraseKind;

/// Predicates that tell how much of their subject there is.
const PRESENTING: &[Attribute] = &[Existence, Appearance];
/// Predicates whose object is had, used up or made bit by bit.
const HANDLING: &[Attribute] = &[Consumption, Possession, PossessiveTransfer, Production, Connection];

fn has(frame: &Frame, attributes: &[Attribute]) -> bool {
    frame.valency.attribute.is_some_and(|attribute| attributes.contains(&attribute))
}

/// What rules out every host at once.
pub fn of_quantifier(context: &Context, quantifier: &Quantifier, frame: &Frame) -> Option<Block> {
    let phrases = &context.phrases;
    let own = &phrases[quantifier.phrase];
    let next =
        Some(quantifier.phrase + 1).filter(|&next| next < frame.predicate && own.function_words().is_empty());
    // 一つ先, 少し前.
    let measures_next = next.is_some_and(|next| {
        context.nominals[next].categories.main().is_a("position") && phrases[next].case == Some("の")
    });
    let is_distributive = quantifier.expression.particle.is_some();
    let is_stative = phrases[frame.predicate].kind != PhraseKind::Verb
        && !has(frame, &[Existence])
        && frame.predicate != quantifier.phrase;
    let takes_amounts = has(frame, PRESENTING) || has(frame, HANDLING);
    match &quantifier.expression.counter {
        Counter::Classifier(count) => time_measure(&quantifier.expression).or(match count.classifier.kind {
            ClassifierKind::Event if !has(frame, PRESENTING) && !phrases[frame.predicate].passive => {
                Some(Block::EventMeasure)
            }
            ClassifierKind::Extent if !has(frame, HANDLING) => Some(Block::Distance),
            ClassifierKind::Ratio if !has(frame, HANDLING) => Some(Block::Rate),
            ClassifierKind::Currency | ClassifierKind::Amount if !takes_amounts => Some(Block::Rate),

            _ if measures_next => Some(Block::ModifiesNextWord),
            _ if is_stative && !is_distributive => Some(Block::NoEvent),
            _ => None,
        }),
        Counter::Noun(noun) if noun.is(QuantifierTrait::Adverb) => Some(Block::Adverb),
        // それぞれ3人 shares out the count that follows.
        Counter::Noun(noun)
            if noun.is(QuantifierTrait::Distributive)
                && next.is_some_and(|next| {
                    context.nominals[next].count.is_some()
                        && phrases[next].case.is_some_and(|case| case != "の")
                }) =>
        {
            Some(Block::ModifiesNextWord)
        }
        // 少しも〜ない is "not at all", and 多くなる is the adjective.
        Counter::Noun(noun) if is_gradient(noun) && own.focus == Some("も") => Some(Block::Manner),
        Counter::Noun(_)
            if quantifier.expression.spelling.ends_with('く')
                && quantifier.phrase + 1 == frame.predicate
                && frame.valency.is(PredicateTrait::Copular) =>
        {
            Some(Block::Manner)
        }
        Counter::Noun(noun) if noun.is(QuantifierTrait::Almost) => {
            // ほとんど同じ, ほとんど毎日: it leans on the next word rather than on a noun.
            let modifies_next = quantifier.phrase + 1 != frame.predicate && !phrases[quantifier.phrase].comma;
            let is_verb = phrases[frame.predicate].kind == PhraseKind::Verb;
            let is_share = noun.partitive
                && is_verb
                && !phrases[frame.predicate].negative
                && (takes_amounts || has(frame, &[Destruction]));
            (modifies_next || !(has(frame, &[Existence]) || is_share)).then_some(Block::Almost)
        }
        Counter::Noun(noun)
            if noun.is(QuantifierTrait::Manner)
                && !has(frame, &[Existence, Consumption, PossessiveTransfer]) =>
        {
            Some(Block::Manner)
        }
        Counter::Noun(noun) if is_gradient(noun) => {
            let modifies_next = next.is_some_and(|next| {
                matches!(phrases[next].kind, PhraseKind::Adjective | PhraseKind::Adverb)
                    || context.nominals[next].categories.main().is_a("time,position")
            });
            modifies_next.then_some(Block::ModifiesNextWord)
        }
        Counter::Noun(_) => None,
    }
}

/// 少し and 多少 give a degree as readily as an amount.
fn is_gradient(noun: &QuantifierNoun) -> bool {
    noun.syntax == Syntax::Degree && !noun.is(QuantifierTrait::Universal)
}

pub fn of_pair(
    context: &Context,
    quantifier: &Quantifier,
    frame: &Frame,
    binding: &Binding,
    position: Position,
) -> Option<Block> {
    let nominal = &context.nominals[binding.phrase];
    let predicate = &context.phrases[frame.predicate];
    let attribute = frame.valency.attribute.unwrap_or(Action);
    match &quantifier.expression.counter {
        Counter::Classifier(count) if count.classifier.kind == ClassifierKind::Event => {
            let happens = binding.case == Case::Nominative
                && (has(frame, PRESENTING) || predicate.passive)
                && position == Position::Adjacent;
            (!(happens && nominal.is_a("event"))).then_some(Block::EventMeasure)
        }
        // あくびを一つする counts the action.
        Counter::Classifier(count)
            if count.classifier.kind == ClassifierKind::General
                && binding.case == Case::Accusative
                && context.head(frame.predicate).is_any(&["する", "為る"]) =>
        {
            Some(Block::EventMeasure)
        }
        Counter::Classifier(_) => None,
        Counter::Noun(noun) if noun.is(QuantifierTrait::Universal) || noun.is(QuantifierTrait::Almost) => {
            None
        }
        Counter::Noun(noun) if is_gradient(noun) => {
            let is_theme = binding.case == Case::Accusative || predicate.passive;
            let changes_its_object = frame.valency.is(PredicateTrait::Gradable)
                || has(frame, &[AttributeTransfer, PhysicalTransfer]);
            let is_stuff = nominal.is_a("object,language") && !nominal.is_a("body-part");
            let is_amount = match position {
                Position::Following => is_stuff && (has(frame, PRESENTING) || has(frame, HANDLING)),
                _ if is_theme => is_stuff && !changes_its_object,
                _ => has(frame, PRESENTING),
            };
            (!is_amount).then_some(Block::DegreeModifier(attribute))
        }
        Counter::Noun(noun) => {
            // In 学生がたくさん食べた it is what they ate that is much.
            let is_resultative = predicate.passive
                || context.sentence.words[predicate.function_words()]
                    .iter()
                    .any(|word| word.is_any(&["ある", "有る", "てある"]));
            let acts = frame.valency.attribute.is_some()
                && frame.valency.slot(Role::Object).is_some()
                && !is_resultative
                && !has(frame, PRESENTING)
                || has(frame, &[BodilyAction]);
            let is_agent = binding.case != Case::Accusative && nominal.is_a("agent,animal") && acts;
            match () {
                _ if noun.environment == Environment::MassUncountable
                    && has(frame, &[AttributeTransfer, BodilyAction])
                    && !nominal.is_a("food,plant") =>
                {
                    Some(Block::DegreeModifier(attribute))
                }
                _ if is_agent
                    && !noun.prefers.is_a("agent")
                    && noun.environment != Environment::DenumeratedPlural =>
                {
                    Some(Block::Agent)
                }
                _ if has(frame, &[Attribute::Attribute, Result]) && !noun.partitive => {
                    Some(Block::DegreeModifier(attribute))
                }
                _ => None,
            }
        }
    }
}
