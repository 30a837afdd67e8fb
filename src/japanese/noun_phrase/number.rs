//! The number of a phrase in whose sentence the paper's steps find no sign.

use super::environment::Environment;
use super::evidence::{Evidence, Subject};
use super::{Cue, Step};
use crate::english::{English, Number, Preference};
use crate::japanese::words::Question;

/// A user's table makes a noun plural from this share of plural uses, in percent.
const USUALLY_PLURAL: u8 = 50;

pub struct Choice {
    pub step: Step,
    pub environment: Environment,
    /// That it is right, where weights chose it.
    pub probability: Option<f64>,
}

pub fn has_both_numbers(noun: &English) -> bool {
    use Preference::*;
    noun.plural.is_some()
        && matches!(noun.preference, FullyCountable | Collective | StronglyCountable | WeaklyCountable)
}

/// The likelier number, and the other where weights chose between them.
pub(super) fn choose(subject: &Subject, evidence: &Evidence) -> (Choice, Option<Choice>) {
    let (lexicon, noun) = (subject.scene.context.lexicon, &subject.noun);
    let default = Choice { step: Step::Default, environment: Environment::Default, probability: None };
    let usually_plural =
        Choice { step: Step::Cue(Cue::UsuallyPlural), environment: Environment::Several, probability: None };
    match lexicon.users_plural_share(noun.singular) {
        _ if !has_both_numbers(noun) || lexicon.fixed_article(noun.singular).is_some() => {
            return (default, None);
        }
        Some(share) => return (if share >= USUALLY_PLURAL { usually_plural } else { default }, None),
        None if lexicon.is_users_english(noun.singular) => return (default, None),
        None => {}
    }
    let weighed = |choice: Choice, number, probability| Choice {
        step: evidence.sign_of(number).map_or(choice.step, Step::Cue),
        probability: Some(probability),
        ..choice
    };
    let probability = evidence.probability(Question::Plural);
    let plural = weighed(usually_plural, Number::Plural, probability);
    let singular =
        weighed(Choice { environment: Environment::One, ..default }, Number::Singular, 1.0 - probability);
    if probability > 0.5 { (plural, Some(singular)) } else { (singular, Some(plural)) }
}
