//! A quantifier with one candidate, of which each term tells something.

use super::clause::Clause;
use super::scope::Position;
use crate::japanese::Context;
use crate::japanese::quantifier::Quantifier;
use crate::japanese::valency::Binding;

pub struct Pair<'s, 'a> {
    pub context: &'s Context<'a>,
    pub quantifier: &'s Quantifier<'a>,
    pub clause: &'s Clause<'a>,
    pub binding: Binding<'a>,
    /// `None` for a phrase that word order puts outside the clause.
    pub position: Option<Position>,
}
