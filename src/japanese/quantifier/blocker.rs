//! Why a phrase is no anchor. The paper's rules take each as final; the extended ones weigh most of them.

use crate::japanese::words::Attribute;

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
}

impl Blocker {
    pub fn explain(self) -> String {
        match self {
            Blocker::DegreeModifier(attribute) => format!(
                "{}: the predicate is one of {}",
                self.wording(),
                attribute.to_string().replace('-', " ")
            ),
            _ => self.wording().into(),
        }
    }

    pub fn wording(self) -> &'static str {
        match self {
            Blocker::SingularPronoun => "a pronoun with no collectiviser",
            Blocker::SingularName => "a name with no collectiviser",
            Blocker::ForbiddenPair => "a forbidden pair of classifier and noun",
            Blocker::DegreeModifier(_) => "degree modification",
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
        }
    }
}
