//! The phrases that may be a quantifier's anchor, and the terms for and against each.

use super::clause::Clause;
use super::pair::Pair;
use super::scope::REACH;
use super::{fit, reading};
use crate::japanese::phrase::{Link, PhraseId};
use crate::japanese::quantifier::{Candidate, Quantifier};
use crate::japanese::words::Terms;
use crate::japanese::{Context, describe};
use crate::sentence::IdRange;
use crate::unidic::Particle;

/// How many phrases past the first predicate an anchor may stand.
const REACH_PAST_PREDICATE: usize = 5;
/// How far off a noun with no particle may stand.
const REACH_OF_BARE_NOUN: usize = 3;
/// A candidate that trails the best by more points is not worth showing.
const NOTABLE_MARGIN: i32 = 24;
/// How many candidates are kept to be shown.
const MOST_CANDIDATES: usize = 4;

pub fn candidates<'a>(
    context: &Context<'a>,
    quantifier: &Quantifier<'a>,
    clause: &Clause<'a>,
) -> Vec<Candidate<'a>> {
    let phrases = &context.phrases;
    let end = (clause.frame.predicate + 1 + REACH_PAST_PREDICATE).min(phrases.end());
    let is_argument = |phrase: PhraseId| {
        let own = &phrases[phrase];
        let is_other_quantifier =
            context.expressions[phrase].is_some() && own.case.is_none() && own.focus != Some(Particle::Wa);
        let is_near = phrase.distance(quantifier.phrase) <= REACH_OF_BARE_NOUN;
        // だれでも, 細部まで.
        let is_loosely_marked = own.case.is_none()
            || own.case == Some(Particle::Made)
            || (own.case, own.focus) == (Some(Particle::De), Some(Particle::Mo));
        let is_marked = describe::bearer(context, phrase)
            .is_some_and(|bearer| phrases[bearer].has_core_case() || phrases[bearer].hides_case());
        let heads_clause =
            phrase > clause.frame.predicate && phrases[clause.frame.predicate].link == Some(Link::Relative);
        own.is_nominal()
            && !is_other_quantifier
            && (heads_clause || (!own.is_predicate() && (is_marked || (is_near && is_loosely_marked))))
    };
    let nearby = (quantifier.phrase.back(REACH)..end).ids().filter(|&phrase| phrase != quantifier.phrase);
    let all: Vec<_> =
        nearby.filter(|&phrase| is_argument(phrase) || clause.position(phrase).is_some()).collect();
    let candidate = |&phrase: &PhraseId| {
        let pair = Pair {
            context,
            quantifier,
            clause,
            binding: clause.binding(context, phrase),
            position: clause.position(phrase),
        };
        let blocker = fit::forbidden(context, quantifier, phrase);
        let terms =
            if blocker.is_some() { Terms::default() } else { pair.terms(&all).weighed(context.lexicon) };
        Candidate { head: phrases[phrase].head, binding: pair.binding, terms, blocker }
    };
    all.iter().map(candidate).collect()
}

/// Of sorted candidates, keeps the best, its close rivals, the clause's own phrases and a reviewer's choice.
pub fn keep_notable(context: &Context, quantifier: &mut Quantifier) {
    let best = quantifier.candidates.first().map_or(0, Candidate::score);
    let (decided, predicate) = (quantifier.anchor(), quantifier.predicate);
    let mut kept = 0;
    quantifier.candidates.retain(|candidate| {
        let phrase = &context.phrases[candidate.binding.phrase];
        let is_close = candidate.blocker.is_none() && best - candidate.score() <= NOTABLE_MARGIN;
        let is_notable = kept < MOST_CANDIDATES
            && (is_close || (phrase.parent == predicate && phrase.case.or(phrase.focus).is_some()));
        kept += usize::from(is_notable);
        is_notable || Some(candidate.head) == decided
    });
}

impl<'a> Pair<'_, 'a> {
    fn terms(&self, all: &[PhraseId]) -> Terms<'a> {
        let Pair { context, quantifier, clause, binding, position } = *self;
        let mut terms = Terms::default();
        self.of_the_place(all, &mut terms);
        self.of_a_relative_clause(all, &mut terms);
        terms.sum_up_as(self.place().1);
        self.of_the_tree(&mut terms);
        terms.sum_up_as("the tree");
        self.of_the_case(&mut terms);
        terms.sum_up_as("its role");
        self.of_the_noun(&mut terms);
        fit::terms(context, quantifier, binding.phrase, &mut terms);
        terms.sum_up_as("the noun's meaning");
        for reading in reading::of_candidate(context, quantifier, &clause.frame, &binding, position) {
            terms.add(reading.into(), reading.wording(), []);
        }
        terms
    }
}
