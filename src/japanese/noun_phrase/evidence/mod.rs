//! The terms that weigh on a phrase's number and article, under the headings that the hover gives.

mod clause;
pub mod modifier;
mod noun;
pub mod style;

pub(super) use noun::is_relational;

use super::headword::Headword;
use super::{Cue, NounPhrase, Scene, Test, plurality};
use crate::english::{English, Number};
use crate::japanese::phrase::PhraseId;
use crate::japanese::words::weights::probability;
use crate::japanese::words::{FormPoints, Question, Terms};
use crate::lexicon::Lexicon;

pub const HABIT: &str = "the noun's habit";
pub const RELATIONAL: &str = "a unique or relational noun";
pub const RESTRICTIVE: &str = "a restrictive modifier";
pub const DESCRIPTIVE: &str = "a describing modifier";
pub const UNMODIFIED: &str = "no modifier";
pub const SUPERLATIVE: &str = "a superlative or an ordinal";
pub const TOPIC: &str = "a topic";
pub const MENTION: &str = "an earlier mention";
pub const ROLE: &str = "its role in the clause";
pub const STYLE: &str = "the kind of text";

/// A phrase with its English noun chosen.
pub(super) struct Subject<'s, 'a> {
    pub scene: &'s Scene<'s, 'a>,
    pub phrase: PhraseId,
    pub headword: &'s Headword<'a>,
    pub noun: English<'a>,
    pub test: Test,
    pub earlier: &'s [NounPhrase<'a>],
}

#[derive(Debug, Default, Clone)]
pub struct Evidence<'a> {
    pub terms: Terms<'a>,
    /// For each term that is weighed so far.
    points: Vec<FormPoints>,
    /// The signs of number among the terms, with their places.
    signs: Vec<(Cue, usize)>,
}

impl<'a> Evidence<'a> {
    pub(super) fn of(subject: &Subject<'_, 'a>) -> Evidence<'a> {
        const USUAL_COUNT: usize = 48;
        let mut evidence = Evidence { terms: Terms(Vec::with_capacity(USUAL_COUNT)), ..Evidence::default() };
        let terms = &mut evidence.terms;
        noun::add(subject, terms);
        modifier::add(subject, terms);
        clause::add(subject, terms);
        style::add(subject, terms);
        for cue in plurality::in_the_sentence(subject.scene, subject.phrase, subject.earlier) {
            evidence.signs.push((cue, terms.0.len()));
            terms.note("sign", [cue.into()]);
            terms.note("sign-and-preference", [cue.into(), subject.noun.preference.into()]);
            terms.sum_up_as(cue.explain());
        }
        evidence.weigh(subject.scene.context.lexicon);
        evidence
    }

    /// The article depends on the number too.
    pub(super) fn add_number(&mut self, subject: &Subject<'_, 'a>, number: Number) {
        noun::add_in_number(subject, number, &mut self.terms);
        modifier::add_in_number(subject, number, &mut self.terms);
        self.weigh(subject.scene.context.lexicon);
    }

    fn weigh(&mut self, lexicon: &Lexicon) {
        let new = lexicon.form_points(&self.terms.0[self.points.len()..]);
        self.points.extend(new);
    }

    /// Of a yes.
    pub fn probability(&self, question: Question) -> f64 {
        probability(self.points.iter().map(|points| points.on(question)).sum())
    }

    /// Whether this very noun is known to go bare with this particle.
    pub fn has_set_use(&self) -> bool {
        let mut terms = self.terms.0.iter().zip(&self.points);
        terms.any(|(term, points)| term.name == clause::NOUN_IN_ROLE && points.on(Question::Bare) > 0)
    }

    /// The sign that speaks most for a number.
    pub fn sign_of(&self, number: Number) -> Option<Cue> {
        let side = if number == Number::Plural { 1 } else { -1 };
        let signs =
            self.signs.iter().map(|&(cue, place)| (cue, side * self.points[place].on(Question::Plural)));
        signs
            .filter(|&(cue, points)| points > 0 && cue.number() == number)
            .max_by_key(|&(_, points)| points)
            .map(|(cue, _)| cue)
    }

    /// The headings with their points for an answer, the strongest first.
    pub fn reasons(&self, question: Question, answer: bool) -> Vec<(&'static str, i32)> {
        let mut sums: Vec<(&'static str, i32)> = Vec::new();
        for (term, points) in self.terms.0.iter().zip(&self.points) {
            let (heading, points) =
                (term.heading.unwrap_or(HABIT), points.on(question) * if answer { 1 } else { -1 });
            match sums.iter_mut().find(|(other, _)| *other == heading) {
                Some((_, sum)) => *sum += points,
                None => sums.push((heading, points)),
            }
        }
        sums.retain(|&(_, points)| points != 0);
        sums.sort_by_key(|&(_, points)| -points);
        sums
    }
}
