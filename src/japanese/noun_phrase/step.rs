//! The steps of Figure 2, and the signs of number beyond it.

use crate::english::Number;

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Step {
    Generic,
    ExplicitlyPlural,
    Determiner,
    Classifier,
    Complement,
    MatchesSubject,
    Verb,
    Default,
    /// Past the paper.
    Cue(Cue),
}

impl Step {
    /// Its number in Figure 2.
    pub fn number(self) -> Option<usize> {
        let figure = [
            Step::ExplicitlyPlural,
            Step::Determiner,
            Step::Classifier,
            Step::Complement,
            Step::MatchesSubject,
            Step::Verb,
            Step::Default,
        ];
        figure.iter().position(|&step| step == self).map(|index| index + 1)
    }

    pub fn name(self) -> &'static str {
        match self {
            Step::Cue(cue) => cue.into(),
            step => step.into(),
        }
    }

    pub fn explain(self) -> &'static str {
        match self {
            Step::Generic => "a generic phrase is bare, and plural if the noun is fully countable",
            Step::ExplicitlyPlural => "the Japanese is explicitly plural",
            Step::Determiner => "its quantifier is its determiner",
            Step::Classifier => "it is the complement of a classifier",
            Step::Complement => "its complement spreads it over many places or times",
            Step::MatchesSubject => "an ascriptive phrase matches its subject",
            Step::Verb => "the verb needs several objects",
            Step::Default => "the dictionary's default",
            Step::Cue(cue) => cue.explain(),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Cue {
    Reduplication,
    EachPrefix,
    PluralAffix,
    PluralModifier,
    PluralFrame,
    Coordination,
    Exemplified,
    PluralSubject,
    LikeItsSubject,
    EarlierMention,
    Demonstrative,
    OneIndividual,
    UsuallyPlural,
}

impl Cue {
    pub fn number(self) -> Number {
        match self {
            Cue::EachPrefix | Cue::Demonstrative | Cue::OneIndividual => Number::Singular,
            _ => Number::Plural,
        }
    }

    pub fn explain(self) -> &'static str {
        match self {
            Cue::Reduplication => "the noun is reduplicated",
            Cue::EachPrefix => "its prefix means \"each\"",
            Cue::PluralAffix => "its affix implies several",
            Cue::PluralModifier => "its modifier implies several",
            Cue::PluralFrame => "the noun that it modifies implies several",
            Cue::Coordination => "it is one of a list of kinds",
            Cue::Exemplified => "examples of it are given",
            Cue::PluralSubject => "the predicate needs several subjects",
            Cue::LikeItsSubject => "its subject is likely plural",
            Cue::EarlierMention => "it matches an earlier mention",
            Cue::Demonstrative => "a singular demonstrative points at it",
            Cue::OneIndividual => "it gives the role of one person or thing",
            Cue::UsuallyPlural => "English mostly has the plural here",
        }
    }
}
