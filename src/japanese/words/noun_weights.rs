//! Learned weights for noun phrases. One row holds all that a term weighs on, so that it is looked up once.

use super::weights::points;
use super::{Term, Terms};
use crate::lexicon::{Cells, Lexicon, kind};
use crate::sentence::Fields;

kind!(FORM_WEIGHTS, "term plural definite possessive bare", ["ja/weights/noun-form.tsv"], |cells| {
    FormPoints::parse(cells).map(drop)
});
kind!(SENSE_WEIGHTS, "clue senses", ["ja/weights/noun-sense.tsv"], |cells| {
    cells.text();
    let has_points = |sense: &str| points(sense.rsplit(' ').next().unwrap_or_default()).map(drop);
    Fields::new(cells.text(), b',').try_for_each(has_points)
});

/// The yes-or-no questions that settle a phrase's form, in the order of the table's columns.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Question {
    Plural,
    Definite,
    /// Of a definite phrase.
    Possessive,
    /// Of an indefinite singular: whether it goes without "a".
    Bare,
}

#[derive(Debug, Default, Clone, Copy)]
pub struct FormPoints([i16; 4]);

impl FormPoints {
    fn parse(cells: &mut Cells) -> Result<FormPoints, String> {
        cells.text();
        let mut next = || points(cells.text());
        Ok(FormPoints([next()?, next()?, next()?, next()?]))
    }

    pub fn on(self, question: Question) -> i32 {
        self.0[question as usize].into()
    }
}

impl Lexicon {
    pub fn form_points<'t>(&'t self, terms: &'t [Term]) -> impl Iterator<Item = FormPoints> + 't {
        let mut key = String::new();
        terms.iter().map(move |term| {
            self.find(&FORM_WEIGHTS, term.key_in(&mut key), FormPoints::parse).unwrap_or_default()
        })
    }

    /// Each clue that speaks of a sense, that sense, and the points.
    pub fn sense_points<'t, 'a>(
        &'t self,
        clues: &'t Terms<'a>,
    ) -> impl Iterator<Item = (&'t Term<'a>, &'t str, i32)> {
        let mut key = String::new();
        clues.0.iter().flat_map(move |clue| {
            let cell = self.find(&SENSE_WEIGHTS, clue.key_in(&mut key), |cells| {
                cells.text();
                Ok(cells.text())
            });
            let senses = cell.into_iter().flat_map(|cell| Fields::new(cell, b','));
            senses.filter_map(move |sense| {
                let (gloss, number) = sense.rsplit_once(' ')?;
                Some((clue, gloss, points(number).ok()?.into()))
            })
        })
    }
}
