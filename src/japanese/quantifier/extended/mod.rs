//! The rules that real text needs beyond the paper's, which answer its "further work".

mod fit;
mod reading;
mod scope;
#[cfg(test)]
mod tests;

use super::{Blocker, Candidate, Pattern, Quantifier, Term};
use crate::japanese::Context;
use crate::japanese::phrase::{PhraseId, PhraseKind};
use crate::japanese::valency::{Binding, Case, Frame};
use crate::japanese::words::{Attribute, Category, ClassifierKind, QuantifierTrait};
use crate::unidic::Particle;
pub use fit::fitting_classifier;
use scope::Position;

/// A candidate with less than this has more against it than for it.
const LEAST_SCORE: i32 = 1;
/// In phrases.
const NEARBY: usize = 3;

pub fn find_candidates<'a>(context: &Context<'a>, quantifier: &mut Quantifier<'a>) {
    quantifier.predicate = scope::predicate(context, quantifier.phrase);
    let Some(predicate) = quantifier.predicate else {
        quantifier.blocker = super::paper::time_measure(&quantifier.expression);
        return;
    };
    let anchors = scope::anchors(context, quantifier.phrase, predicate);
    let mut members: Vec<_> =
        anchors.iter().filter(|(_, position)| position.is_in_clause()).map(|&(phrase, _)| phrase).collect();
    members.sort_unstable();
    let frame = Frame::bind(context, predicate, &members);
    quantifier.blocker = reading::of_quantifier(context, quantifier, &frame);
    for (phrase, position) in anchors {
        let binding = match position {
            Position::RelativeHead => frame.gap(context, phrase),
            Position::EarlierClause => Some(Binding { phrase, case: Case::Nominative, slot: None }),
            Position::EarlierObject => frame.gap(context, phrase).filter(|gap| gap.case == Case::Accusative),
            _ if context.phrases[phrase].case == Some(Particle::No) => {
                Some(Binding { phrase, case: Case::Nominative, slot: None })
            }
            _ => frame.binding(phrase).copied(),
        };
        let Some(binding) = binding.filter(|binding| {
            matches!(binding.case, Case::Nominative | Case::Accusative | Case::Topic | Case::Path)
        }) else {
            continue;
        };
        let blocker = quantifier
            .blocker
            .or((binding.case == Case::Path).then_some(Blocker::Path))
            .or_else(|| fit::blocker(context, quantifier, &binding, position))
            .or_else(|| too_far(context, quantifier, &frame, phrase, position))
            .or_else(|| reading::of_pair(context, quantifier, &frame, &binding, position));
        let mut terms = Vec::from_iter(position.term());
        terms.extend(fit::terms(context, quantifier, &binding, position));
        quantifier.candidates.push(Candidate { head: context.phrases[phrase].head, binding, terms, blocker });
    }
}

/// An anchor outside the clause, or after the quantifier, needs the quantifier to point at it plainly.
fn too_far(
    context: &Context,
    quantifier: &Quantifier,
    frame: &Frame,
    anchor: PhraseId,
    position: Position,
) -> Option<Blocker> {
    let phrase = &context.phrases[quantifier.phrase];
    let before_its_verb = quantifier.phrase + 1 == frame.predicate
        && !phrase.comma
        && context.phrases[frame.predicate].kind == PhraseKind::Verb;
    let is_selective = quantifier.expression.count().is_some_and(|count| {
        count.classifier.kind != ClassifierKind::General
            && context.nominals[anchor].categories.within(count.classifier.counts)
    });
    let is = |quality| quantifier.expression.noun().is_some_and(|noun| noun.is(quality));
    let presents = matches!(frame.valency.attribute, Some(Attribute::Existence | Attribute::Appearance));
    let points_plainly = before_its_verb && is_selective && phrase.focus.is_none();
    let is_within_reach = match position {
        // A verb with a subject of its own leaves the topic outside its clause.
        Position::Adjacent | Position::Nearest | Position::Left => {
            frame.binding(anchor).is_none_or(|binding| binding.case != Case::Topic)
                || context.phrases[frame.predicate].kind != PhraseKind::Verb
                || frame.with_case(Case::Nominative).all(|subject| subject < quantifier.phrase)
        }
        Position::Following => {
            (presents || !is(QuantifierTrait::Universal))
                && (!phrase.comma || is_selective || presents)
                && anchor.distance(quantifier.phrase) <= NEARBY
        }
        // 3冊、私は本を買った: scrambled to the front.
        Position::Right => {
            is_selective
                && quantifier.phrase == PhraseId::FIRST
                && anchor.distance(quantifier.phrase) < NEARBY
        }
        Position::Topic => is(QuantifierTrait::Distributive) || (before_its_verb && presents),
        Position::EarlierClause => points_plainly,
        Position::EarlierObject => {
            points_plainly
                && anchor.distance(quantifier.phrase) <= NEARBY + 1
                && context.nominals[anchor].categories.main().is_a(&[Category::Object])
        }
        // すべて罪を犯す者.
        Position::RelativeHead => {
            points_plainly
                || (is(QuantifierTrait::Universal) && context.phrases[anchor].focus == Some(Particle::Wa))
        }
    };
    (!is_within_reach).then_some(Blocker::TooFar)
}

pub fn discard_weak(quantifier: &mut Quantifier) {
    for candidate in quantifier.candidates.iter_mut().filter(|candidate| candidate.score() < LEAST_SCORE) {
        candidate.blocker.get_or_insert(Blocker::TooWeak);
    }
}

/// With no anchor in the sentence, a quantifier counts something mentioned before it.
pub fn settle_pattern(context: &Context, quantifier: &mut Quantifier) {
    let cannot_be_anchor = |candidate: &Candidate| {
        quantifier
            .expression
            .count()
            .is_some_and(|count| !fit::may_count(context, &count.classifier, candidate.binding.phrase))
            || matches!(
                candidate.blocker,
                Some(
                    Blocker::NotPeople
                        | Blocker::TooWeak
                        | Blocker::TooFar
                        | Blocker::Path
                        | Blocker::Taken
                        | Blocker::PronounUse
                        | Blocker::NoThing
                )
            )
    };
    if quantifier.anchor().is_none()
        && quantifier.blocker.is_none()
        && quantifier.candidates.iter().all(cannot_be_anchor)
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
