//! The rules that real text needs beyond the paper's, which answer its "further work".

pub mod confidence;
mod fit;
mod reading;
mod scope;
#[cfg(test)]
mod tests;

use super::{Block, Candidate, Pattern, Quantifier, Term};
use crate::analysis::Context;
use crate::analysis::valency::{Binding, Case, Frame};
use crate::lexicon::{Attribute, ClassifierKind, QuantifierTrait};
use crate::sentence::PhraseKind;
pub use fit::fitting_classifier;
use scope::Position;

/// A candidate with less than this has more against it than for it.
const LEAST_SCORE: i32 = 1;

pub fn find_candidates<'a>(context: &Context<'a>, quantifier: &mut Quantifier<'a>) {
    quantifier.predicate = scope::predicate(context, quantifier.phrase);
    let Some(predicate) = quantifier.predicate else {
        quantifier.block = super::paper::time_measure(&quantifier.expression);
        return;
    };
    let hosts = scope::hosts(context, quantifier.phrase, predicate);
    let mut members: Vec<_> =
        hosts.iter().filter(|(_, position)| position.is_in_clause()).map(|&(phrase, _)| phrase).collect();
    members.sort_unstable();
    let frame = Frame::bind(context, predicate, &members);
    quantifier.block = reading::of_quantifier(context, quantifier, &frame);
    for (phrase, position) in hosts {
        let binding = match position {
            Position::RelativeHead => frame.gap(context, phrase),
            Position::EarlierClause => Some(Binding { phrase, case: Case::Nominative, slot: None }),
            Position::EarlierObject => frame.gap(context, phrase).filter(|gap| gap.case == Case::Accusative),
            _ if context.phrases[phrase].case == Some("の") => {
                Some(Binding { phrase, case: Case::Nominative, slot: None })
            }
            _ => frame.binding(phrase).copied(),
        };
        let Some(binding) = binding.filter(|binding| {
            matches!(binding.case, Case::Nominative | Case::Accusative | Case::Topic | Case::Path)
        }) else {
            continue;
        };
        let block = quantifier
            .block
            .or((binding.case == Case::Path).then_some(Block::Path))
            .or_else(|| fit::block(context, quantifier, &binding, position))
            .or_else(|| too_far(context, quantifier, &frame, phrase, position))
            .or_else(|| reading::of_pair(context, quantifier, &frame, &binding, position));
        let mut terms = Vec::from_iter(position.term());
        terms.extend(fit::terms(context, quantifier, &binding, position));
        quantifier.candidates.push(Candidate { head: context.phrases[phrase].head, binding, terms, block });
    }
}

/// A host outside the clause, or after the quantifier, needs the quantifier to point at it plainly.
fn too_far(
    context: &Context,
    quantifier: &Quantifier,
    frame: &Frame,
    host: usize,
    position: Position,
) -> Option<Block> {
    let phrase = &context.phrases[quantifier.phrase];
    let before_its_verb = quantifier.phrase + 1 == frame.predicate
        && !phrase.comma
        && context.phrases[frame.predicate].kind == PhraseKind::Verb;
    let is_selective = quantifier.expression.count().is_some_and(|count| {
        count.classifier.kind != ClassifierKind::General
            && context.nominals[host].categories.within(count.classifier.counts)
    });
    let is = |quality| quantifier.expression.noun().is_some_and(|noun| noun.is(quality));
    let presents = matches!(frame.valency.attribute, Some(Attribute::Existence | Attribute::Appearance));
    let points_plainly = before_its_verb && is_selective && phrase.focus.is_none();
    let is_within_reach = match position {
        // A verb with a subject of its own leaves the topic outside its clause.
        Position::Adjacent | Position::Nearest | Position::Left => {
            frame.binding(host).is_none_or(|binding| binding.case != Case::Topic)
                || context.phrases[frame.predicate].kind != PhraseKind::Verb
                || frame.with_case(Case::Nominative).all(|subject| subject < quantifier.phrase)
        }
        Position::Following => {
            (presents || !is(QuantifierTrait::Universal))
                && (!phrase.comma || is_selective || presents)
                && host - quantifier.phrase <= 3
        }
        // 3冊、私は本を買った: scrambled to the front.
        Position::Right => is_selective && quantifier.phrase == 0 && host <= 2,
        Position::Topic => is(QuantifierTrait::Distributive) || (before_its_verb && presents),
        Position::EarlierClause => points_plainly,
        Position::EarlierObject => {
            points_plainly
                && quantifier.phrase - host <= 4
                && context.nominals[host].categories.main().is_a("object")
        }
        // すべて罪を犯す者.
        Position::RelativeHead => {
            points_plainly || (is(QuantifierTrait::Universal) && context.phrases[host].focus == Some("は"))
        }
    };
    (!is_within_reach).then_some(Block::TooFar)
}

pub fn discard_weak(quantifier: &mut Quantifier) {
    for candidate in quantifier.candidates.iter_mut().filter(|candidate| candidate.score() < LEAST_SCORE) {
        candidate.block.get_or_insert(Block::TooWeak);
    }
}

/// With no host in the sentence, a quantifier counts something mentioned before it.
pub fn settle_pattern(context: &Context, quantifier: &mut Quantifier) {
    let cannot_be_host = |candidate: &Candidate| {
        quantifier
            .expression
            .count()
            .is_some_and(|count| !fit::may_count(context, &count.classifier, candidate.binding.phrase))
            || matches!(
                candidate.block,
                Some(
                    Block::NotPeople
                        | Block::TooWeak
                        | Block::TooFar
                        | Block::Path
                        | Block::Taken
                        | Block::PronounUse
                        | Block::NoThing
                )
            )
    };
    if quantifier.anchor().is_none()
        && quantifier.block.is_none()
        && quantifier.candidates.iter().all(cannot_be_host)
    {
        quantifier.pattern = Pattern::Anaphoric;
    }
}

impl Position {
    fn term(self) -> Option<Term> {
        match self {
            Position::Adjacent => Some(Term::Adjacent),
            Position::Nearest => Some(Term::Nearest),
            Position::Following => Some(Term::Following),
            Position::Left | Position::Right => None,
            Position::Topic => Some(Term::TopicOfEarlierClause),
            Position::EarlierClause => Some(Term::SubjectOfEarlierClause),
            Position::EarlierObject => Some(Term::ObjectOfEarlierClause),
            Position::RelativeHead => Some(Term::RelativeHead),
        }
    }
}
