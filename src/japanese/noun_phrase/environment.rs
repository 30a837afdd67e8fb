//! Tables 2 and 3: what an environment makes of each countability preference.

use crate::english::{English, Number, Preference};
use crate::japanese::words;

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Countability {
    Countable,
    Uncountable,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Environment {
    Denumerated(Number),
    MassCountable,
    MassUncountable,
    /// After "a slice of", where even an elephant is stuff.
    Sliced,
    /// Singular, if the noun can be.
    One,
    /// Plural, if the noun has one.
    Several,
    /// Step 7.
    Default,
}

impl From<words::Environment> for Environment {
    fn from(environment: words::Environment) -> Environment {
        match environment {
            words::Environment::DenumeratedSingular => Environment::Denumerated(Number::Singular),
            words::Environment::DenumeratedPlural => Environment::Denumerated(Number::Plural),
            words::Environment::MassCountable => Environment::MassCountable,
            words::Environment::MassUncountable => Environment::MassUncountable,
        }
    }
}

impl Environment {
    /// The bare generic phrase of Table 2 has the same forms as Table 3's last column.
    pub const GENERIC: Environment = Environment::MassUncountable;

    pub fn resolve(self, noun: &English) -> (Countability, Number) {
        use Preference::*;
        let plural = (Countability::Countable, Number::Plural);
        match (self, noun.preference) {
            (Environment::Denumerated(number), _) => (Countability::Countable, number),
            (_, PluraliaTantum | PluraliaTantumPair) => plural,
            (Environment::MassCountable, FullyCountable | Collective | StronglyCountable) => plural,
            (Environment::Several, FullyCountable | Collective | StronglyCountable | WeaklyCountable) => {
                plural
            }
            (Environment::MassUncountable, FullyCountable | Collective) => plural,
            (Environment::Default, FullyCountable | Collective | StronglyCountable) => {
                (Countability::Countable, noun.default_number)
            }
            (Environment::One, FullyCountable | Collective | StronglyCountable) => {
                (Countability::Countable, Number::Singular)
            }
            _ => (Countability::Uncountable, Number::Singular),
        }
    }
}
