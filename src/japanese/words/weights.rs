//! Learned weights: whole points for each named term.

use std::borrow::Cow;

use crate::lexicon::{Cells, Lexicon, kind};

kind!(
    WEIGHTS,
    "term points",
    [
        "ja/weights/floating.tsv",
        "ja/weights/anchor.tsv",
        "ja/weights/move.tsv",
        "ja/weights/double-subject.tsv"
    ],
    |cells| parse(cells).map(drop)
);

/// So many points multiply the odds by e.
const POINTS_PER_LOG_ODDS: f64 = 4.0;

fn parse(cells: &mut Cells) -> Result<i16, String> {
    let (_term, points) = (cells.text(), cells.text());
    points.parse().map_err(|_| format!("'{points}' is not a whole number of points"))
}

pub fn odds(points: i32) -> f64 {
    // Beyond this nothing changes but that the odds overflow.
    const CERTAIN: f64 = 100.0;
    (f64::from(points) / POINTS_PER_LOG_ODDS).min(CERTAIN).exp()
}

/// One piece of evidence.
#[derive(Debug, Clone, PartialEq)]
pub struct Term<'a> {
    pub name: &'static str,
    /// For a reader, with `{}` for each of the words that it is about.
    pub wording: &'static str,
    pub about: Vec<Cow<'a, str>>,
    pub points: i32,
    /// Small terms that tell of one thing are shown as their sum, under this.
    pub heading: Option<&'static str>,
}

impl Term<'_> {
    /// As the tables and the JSON give it: `word-and-predicate:少し:飲む`.
    pub fn key(&self) -> String {
        // A table's first column holds no comma and no tab.
        let plain = |c: char| if c == ',' || c.is_whitespace() { '-' } else { c };
        let mut key = String::from(self.name);
        self.about.iter().for_each(|word| key.extend([':'].into_iter().chain(word.chars().map(plain))));
        key
    }

    pub fn reason(&self) -> String {
        let about = self.about.iter().map(|word| &**word).chain([""]);
        self.wording.split("{}").zip(about).flat_map(<[&str; 2]>::from).collect()
    }
}

/// The evidence on one question.
#[derive(Debug, Default, Clone)]
pub struct Terms<'a>(pub Vec<Term<'a>>);

impl<'a> Terms<'a> {
    pub fn add<const N: usize>(
        &mut self,
        name: &'static str,
        wording: &'static str,
        about: [Cow<'a, str>; N],
    ) {
        self.0.push(Term { name, wording, about: about.into(), points: 0, heading: None });
    }

    pub fn add_if(&mut self, holds: bool, name: &'static str, wording: &'static str) {
        if holds {
            self.add(name, wording, []);
        }
    }

    /// A term that the tables lack has no points.
    pub fn weighed(mut self, lexicon: &Lexicon) -> Terms<'a> {
        for term in &mut self.0 {
            term.points = lexicon.find(&WEIGHTS, &term.key(), parse).unwrap_or_default().into();
        }
        self
    }

    pub fn score(&self) -> i32 {
        self.0.iter().map(|term| term.points).sum()
    }

    pub fn counting(&self) -> impl Iterator<Item = &Term<'a>> {
        self.0.iter().filter(|term| term.points != 0)
    }

    /// Puts the terms that have no heading yet under this one.
    pub fn sum_up_as(&mut self, heading: &'static str) {
        for term in &mut self.0 {
            term.heading.get_or_insert(heading);
        }
    }

    /// The sum under each heading, and the terms that stand alone.
    pub fn summary(&self) -> String {
        let groups = self.0.chunk_by(|one, next| one.heading.is_some() && one.heading == next.heading);
        let describe = |group: &[Term]| {
            let points: i32 = group.iter().map(|term| term.points).sum();
            let reason = || group[0].heading.map_or_else(|| group[0].reason(), String::from);
            (points != 0).then(|| format!("{} {points:+}", reason()))
        };
        groups.filter_map(describe).collect::<Vec<_>>().join(", ")
    }
}
