//! The clause that a quantifier would float in.

use super::scope::{self, Position};
use crate::japanese::Context;
use crate::japanese::phrase::PhraseId;
use crate::japanese::valency::{Binding, Case, Frame};
use crate::unidic::Particle;

pub struct Clause<'a> {
    pub frame: Frame<'a>,
    /// The noun phrases that word order puts within its reach.
    pub places: Vec<(PhraseId, Position)>,
}

impl<'a> Clause<'a> {
    /// `None` if no predicate follows.
    pub fn around(context: &Context<'a>, quantifier: PhraseId) -> Option<Clause<'a>> {
        let predicate = scope::predicate(context, quantifier)?;
        let places = scope::anchors(context, quantifier, predicate);
        let mut members: Vec<_> = places
            .iter()
            .filter(|(_, position)| position.is_in_clause())
            .map(|&(phrase, _)| phrase)
            .collect();
        members.sort_unstable();
        Some(Clause { frame: Frame::bind(context, predicate, &members), places })
    }

    pub fn position(&self, phrase: PhraseId) -> Option<Position> {
        self.places.iter().find(|(other, _)| *other == phrase).map(|&(_, position)| position)
    }

    /// The case that a phrase has in the clause, or would have if it were shared with it.
    pub fn binding(&self, context: &Context, phrase: PhraseId) -> Binding<'a> {
        let shared = |case| Binding { phrase, case, slot: None };
        let by_particle = || match context.phrases[phrase].case {
            Some(Particle::Ga | Particle::No) => shared(Case::Nominative),
            Some(Particle::Wo) => shared(Case::Accusative),
            _ => shared(Case::Topic),
        };
        let bound = match self.position(phrase) {
            Some(Position::RelativeHead) => self.frame.gap(context, phrase).or(Some(shared(Case::Topic))),
            Some(Position::EarlierObject) => {
                self.frame.gap(context, phrase).filter(|gap| gap.case == Case::Accusative)
            }
            _ => self.frame.binding(phrase).copied(),
        };
        bound.unwrap_or_else(by_particle)
    }
}
