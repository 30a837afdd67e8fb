//! Learned weights: whole points for each named term.

use std::borrow::Cow;

use arrayvec::ArrayVec;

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
    cells.text();
    points(cells.text())
}

pub(super) fn points(cell: &str) -> Result<i16, String> {
    cell.parse().map_err(|_| format!("'{cell}' is not a whole number of points"))
}

pub fn odds(points: i32) -> f64 {
    // Beyond this nothing changes but that the odds overflow.
    const CERTAIN: f64 = 100.0;
    (f64::from(points) / POINTS_PER_LOG_ODDS).min(CERTAIN).exp()
}

/// Of a yes, against a no that has no points.
pub fn probability(points: i32) -> f64 {
    odds(points) / (1.0 + odds(points))
}

/// That a term is about.
const MOST_WORDS: usize = 3;

/// One piece of evidence.
#[derive(Debug, Clone, PartialEq)]
pub struct Term<'a> {
    pub name: &'static str,
    /// For a reader, with `{}` for each of the words that it is about.
    pub wording: &'static str,
    pub about: ArrayVec<Cow<'a, str>, MOST_WORDS>,
    pub points: i32,
    /// Small terms that tell of one thing are shown as their sum, under this.
    pub heading: Option<&'static str>,
}

impl Term<'_> {
    /// As the tables and the JSON give it: `word-and-predicate:少し:飲む`.
    pub fn key(&self) -> String {
        let mut key = String::new();
        self.key_in(&mut key);
        key
    }

    /// In a buffer that serves many look-ups.
    pub fn key_in<'k>(&self, key: &'k mut String) -> &'k str {
        // A table's first column holds no comma and no tab.
        let plain = |c: char| if c == ',' || c.is_whitespace() { '-' } else { c };
        key.clear();
        key.push_str(self.name);
        for word in &self.about {
            key.push(':');
            if word.contains(|c| plain(c) != c) {
                key.extend(word.chars().map(plain))
            } else {
                key.push_str(word)
            }
        }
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
        const { assert!(N <= MOST_WORDS) };
        self.0.push(Term { name, wording, about: about.into_iter().collect(), points: 0, heading: None });
    }

    /// A term that is only ever shown in a sum.
    pub fn note<const N: usize>(&mut self, name: &'static str, about: [&'a str; N]) {
        self.add(name, "", about.map(Cow::Borrowed));
    }

    pub fn add_if(&mut self, holds: bool, name: &'static str, wording: &'static str) {
        if holds {
            self.add(name, wording, []);
        }
    }

    /// A term that the tables lack has no points.
    pub fn weighed(mut self, lexicon: &Lexicon) -> Terms<'a> {
        let mut key = String::new();
        for term in &mut self.0 {
            term.points = lexicon.find(&WEIGHTS, term.key_in(&mut key), parse).unwrap_or_default().into();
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
