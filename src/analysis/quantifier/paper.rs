//! Sections 3.2 and 3.3: identify potential anchors, and discard bad combinations.

use super::{Block, Candidate, Quantifier};
use crate::analysis::valency::{Binding, Case, Frame};
use crate::analysis::{Context, Counter, Expression, Nominal};
use crate::lexicon::{Attribute, ClassifierKind};

pub fn find_candidates<'a>(context: &Context<'a>, quantifier: &mut Quantifier<'a>) {
    quantifier.block = time_measure(&quantifier.expression);
    quantifier.predicate =
        context.phrases[quantifier.phrase].parent.filter(|&parent| context.phrases[parent].is_predicate());
    let Some(predicate) = quantifier.predicate else { return };
    let frame = Frame::in_tree(context, predicate);
    for &binding in
        frame.bindings.iter().filter(|binding| matches!(binding.case, Case::Nominative | Case::Accusative))
    {
        let block =
            quantifier.block.or_else(|| bad_combination(context, &quantifier.expression, &frame, &binding));
        quantifier.candidates.push(Candidate {
            head: context.phrases[binding.phrase].head,
            binding,
            terms: Vec::new(),
            block,
        });
    }
}

pub fn time_measure(expression: &Expression) -> Option<Block> {
    match expression.kind()? {
        ClassifierKind::Duration | ClassifierKind::Date => Some(Block::TimeMeasure),
        ClassifierKind::Age | ClassifierKind::Rank => Some(Block::AgeOrRank),
        _ => None,
    }
}

/// Where none applies, the theme reading is the default (section 3.3.3).
fn bad_combination(
    context: &Context,
    expression: &Expression,
    frame: &Frame,
    binding: &Binding,
) -> Option<Block> {
    let nominal = &context.nominals[binding.phrase];
    singular_noun_phrase(nominal).or_else(|| match &expression.counter {
        Counter::Classifier(count) if count.classifier.kind == ClassifierKind::Event => {
            (!nominal.is_a("event")).then_some(Block::EventMeasure)
        }
        Counter::Classifier(count) => {
            let forbidden = context.lexicon.forbidden_with(&count.classifier);
            (!nominal.categories.is_empty()
                && nominal.categories.iter().all(|category| category.within(forbidden)))
            .then_some(Block::ForbiddenPair)
        }
        Counter::Noun(_) => degree_modification(frame.valency.attribute?, binding.case),
    })
}

pub fn singular_noun_phrase(nominal: &Nominal) -> Option<Block> {
    match nominal {
        Nominal { collectivised: true, .. } => None,
        Nominal { pronoun: true, .. } => Some(Block::SingularPronoun),
        Nominal { name: true, .. } => Some(Block::SingularName),
        _ => None,
    }
}

fn degree_modification(attribute: Attribute, case: Case) -> Option<Block> {
    use Attribute::{AttributeTransfer, Existence, PhysicalTransfer, Result};
    let states_a_property = match case {
        Case::Nominative => {
            matches!(attribute, AttributeTransfer | Existence | Attribute::Attribute | Result)
        }
        _ => matches!(attribute, PhysicalTransfer | AttributeTransfer),
    };
    states_a_property.then_some(Block::DegreeModifier(attribute))
}
