//! The named terms of a score, and the named blocks.

use std::fmt;

use crate::lexicon::Attribute;

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Term {
    Accusative,
    OnTheLeft,
    QuantifiersBetween(i32),
}

impl Term {
    pub fn points(self) -> i32 {
        match self {
            Term::Accusative => 2,
            Term::OnTheLeft => 1,
            Term::QuantifiersBetween(count) => -count,
        }
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let name = match self {
            Term::Accusative => "accusative",
            Term::OnTheLeft => "on the left",
            Term::QuantifiersBetween(1) => "a quantifier in between",
            Term::QuantifiersBetween(_) => "quantifiers in between",
        };
        write!(f, "{name} {:+}", self.points())
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Block {
    SingularPronoun,
    SingularName,
    ForbiddenPair,
    DegreeModifier(Attribute),
    EventMeasure,
    TimeMeasure,
    AgeOrRank,
    Taken,
}

impl Block {
    pub fn explain(self) -> String {
        match self {
            Block::SingularPronoun => "a pronoun with no collectiviser",
            Block::SingularName => "a name with no collectiviser",
            Block::ForbiddenPair => "a forbidden pair of classifier and noun",
            Block::DegreeModifier(attribute) => {
                return format!(
                    "degree modification: the predicate is one of {}",
                    attribute.to_string().replace('-', " ")
                );
            }
            Block::EventMeasure => "it counts how often the event happens",
            Block::TimeMeasure => "it tells a time or a duration",
            Block::AgeOrRank => "it tells an age, a rank or an address",
            Block::Taken => "another quantifier has it",
        }
        .into()
    }
}
