//! Sections 3.2 and 3.3: identify potential anchors, and discard bad combinations.

use super::{Blocker, Candidate, Quantifier};
use crate::japanese::valency::{Binding, Case, Frame};
use crate::japanese::words::{Attribute, Category, ClassifierKind, Terms};
use crate::japanese::{Context, Counter, Expression, Nominal};

pub fn find_candidates<'a>(context: &Context<'a>, quantifier: &mut Quantifier<'a>) {
    quantifier.blocker = time_measure(&quantifier.expression);
    quantifier.predicate =
        context.phrases[quantifier.phrase].parent.filter(|&parent| context.phrases[parent].is_predicate());
    let Some(predicate) = quantifier.predicate else { return };
    let frame = Frame::in_tree(context, predicate);
    for &binding in
        frame.bindings.iter().filter(|binding| matches!(binding.case, Case::Nominative | Case::Accusative))
    {
        let blocker =
            quantifier.blocker.or_else(|| bad_combination(context, &quantifier.expression, &frame, &binding));
        quantifier.candidates.push(Candidate {
            head: context.phrases[binding.phrase].head,
            binding,
            terms: Terms::default(),
            blocker,
        });
    }
}

pub fn time_measure(expression: &Expression) -> Option<Blocker> {
    match expression.kind()? {
        ClassifierKind::Duration | ClassifierKind::Date => Some(Blocker::TimeMeasure),
        ClassifierKind::Age | ClassifierKind::Rank => Some(Blocker::AgeOrRank),
        _ => None,
    }
}

/// Where none applies, the theme reading is the default (section 3.3.3).
fn bad_combination(
    context: &Context,
    expression: &Expression,
    frame: &Frame,
    binding: &Binding,
) -> Option<Blocker> {
    let nominal = &context.nominals[binding.phrase];
    singular_noun_phrase(nominal).or_else(|| match &expression.counter {
        Counter::Classifier(count) if count.classifier.kind == ClassifierKind::Event => {
            (!nominal.is_a(&[Category::Event])).then_some(Blocker::EventMeasure)
        }
        Counter::Classifier(count) => {
            let forbidden = context.lexicon.forbidden_with(&count.classifier);
            nominal.categories.all_within(forbidden).then_some(Blocker::ForbiddenPair)
        }
        Counter::Noun(_) => degree_modification(frame.valency.attribute?, binding.case),
    })
}

pub fn singular_noun_phrase(nominal: &Nominal) -> Option<Blocker> {
    match nominal {
        Nominal { collectivised: true, .. } => None,
        Nominal { pronoun: true, .. } => Some(Blocker::SingularPronoun),
        Nominal { name: true, .. } => Some(Blocker::SingularName),
        _ => None,
    }
}

fn degree_modification(attribute: Attribute, case: Case) -> Option<Blocker> {
    use Attribute::{AttributeTransfer, Existence, PhysicalTransfer, Result};
    let states_a_property = match case {
        Case::Nominative => {
            matches!(attribute, AttributeTransfer | Existence | Attribute::Attribute | Result)
        }
        _ => matches!(attribute, PhysicalTransfer | AttributeTransfer),
    };
    states_a_property.then_some(Blocker::DegreeModifier(attribute))
}
