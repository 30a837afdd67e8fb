//! The named terms of a score, and the named blocks.

use std::fmt;

use crate::japanese::words::Attribute;

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Term {
    Accusative,
    OnTheLeft,
    QuantifiersBetween(i32),
    // Beyond the paper.
    Adjacent,
    Nearest,
    Following,
    TopicOfEarlierClause,
    SubjectOfEarlierClause,
    ObjectOfEarlierClause,
    RelativeHead,
    ClassifierFits,
    PrefersPeople,
    #[strum(serialize = "plural-host")]
    PluralAnchor,
    NotMarkedPlural,
}

impl Term {
    pub fn points(self) -> i32 {
        match self {
            Term::Accusative => 2,
            Term::OnTheLeft => 1,
            Term::QuantifiersBetween(count) => -count,
            Term::Adjacent | Term::PrefersPeople | Term::PluralAnchor => 3,
            Term::Nearest | Term::ClassifierFits => 2,
            Term::Following | Term::RelativeHead => 1,
            Term::TopicOfEarlierClause => 0,
            Term::SubjectOfEarlierClause => -1,
            Term::ObjectOfEarlierClause => -2,
            Term::NotMarkedPlural => -3,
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
            Term::Adjacent => "side by side",
            Term::Nearest => "the nearest before it",
            Term::Following => "the next noun",
            Term::TopicOfEarlierClause => "a topic from an earlier clause",
            Term::SubjectOfEarlierClause => "the subject of an earlier clause",
            Term::ObjectOfEarlierClause => "the object of an earlier clause",
            Term::RelativeHead => "the head of the relative clause",
            Term::ClassifierFits => "the classifier fits",
            Term::PrefersPeople => "people preferred",
            Term::PluralAnchor => "a plural to distribute over",
            Term::NotMarkedPlural => "no sign of a plural",
        };
        write!(f, "{name} {:+}", self.points())
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Blocker {
    SingularPronoun,
    SingularName,
    ForbiddenPair,
    DegreeModifier(Attribute),
    EventMeasure,
    TimeMeasure,
    AgeOrRank,
    Taken,
    // Beyond the paper.
    Mismatch,
    NotPeople,
    NoThing,
    PronounUse,
    Path,
    Agent,
    Alone,
    Almost,
    Manner,
    ModifiesNextWord,
    Distance,
    Rate,
    Adverb,
    NoEvent,
    TooFar,
    TooWeak,
}

impl Blocker {
    pub fn explain(self) -> String {
        match self {
            Blocker::SingularPronoun => "a pronoun with no collectiviser",
            Blocker::SingularName => "a name with no collectiviser",
            Blocker::ForbiddenPair => "a forbidden pair of classifier and noun",
            Blocker::DegreeModifier(attribute) => {
                return format!(
                    "degree modification: the predicate is one of {}",
                    attribute.to_string().replace('-', " ")
                );
            }
            Blocker::EventMeasure => "it counts how often the event happens",
            Blocker::TimeMeasure => "it tells a time or a duration",
            Blocker::AgeOrRank => "it tells an age, a rank or an address",
            Blocker::Taken => "another quantifier has it",
            Blocker::Mismatch => "the classifier does not count such things",
            Blocker::NotPeople => "the quantifier counts people only",
            Blocker::NoThing => "the noun only links a clause or sets a scene",
            Blocker::PronounUse => "here the quantifier is a pronoun, \"everyone\"",
            Blocker::Path => "を marks a path here",
            Blocker::Agent => "the amount is of what is done, not of who does it",
            Blocker::Alone => "with one person it means \"alone\"",
            Blocker::Almost => "here it means \"almost\" or \"mostly\"",
            Blocker::Manner => "it tells the manner or the degree of the action",
            Blocker::ModifiesNextWord => "it gives the degree of the next word",
            Blocker::Distance => "it tells a distance or an extent",
            Blocker::Rate => "it tells a rate, or the size of a change",
            Blocker::Adverb => "it is an adverb of completeness or manner",
            Blocker::NoEvent => "a count floats only to a verb or a predicate of existence",
            Blocker::TooFar => "it stands too far off, with nothing to point at it",
            Blocker::TooWeak => "too little speaks for it",
        }
        .into()
    }
}
