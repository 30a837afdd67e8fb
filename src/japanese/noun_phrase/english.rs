//! Spells out the English noun phrase.

use super::decision::is_ordinal;
use super::environment::{Countability, Environment};
use super::{Cue, Scene, Step};
use crate::english::{English, Number, Preference, indefinite_article, number_word, plural};
use crate::japanese::phrase::PhraseId;
use crate::japanese::quantifier::{Pattern, Quantifier};
use crate::japanese::words::{ClassifierKind, WordClass};
use crate::japanese::{Count, Counter};

pub(super) fn phrase(
    scene: &Scene,
    phrase: PhraseId,
    noun: &English,
    environment: Environment,
    step: Step,
) -> String {
    let context = scene.context;
    let (countability, number) = environment.resolve(noun);
    let body = match environment {
        Environment::Denumerated(_) if step != Step::ExplicitlyPlural || noun.plural.is_none() => {
            denumerated(scene, noun, number)
        }
        _ => inflected(noun, number),
    };
    let quantifier = scene.determiners[phrase]
        .filter(|_| matches!(step, Step::Determiner | Step::Classifier | Step::ExplicitlyPlural));
    let demonstrative = context.phrases[phrase].children.iter().find_map(|&child| {
        let is = |class| context.lexicon.is(&context.head(child).form, class);
        let [singular, plural] = match () {
            _ if is(WordClass::NearDemonstrative) => ["this", "these"],
            _ if is(WordClass::FarDemonstrative) => ["that", "those"],
            _ => return None,
        };
        Some(if number == Number::Singular { singular } else { plural })
    });
    if let Some(count) = &context.nominals[phrase].count {
        return if is_ordinal(scene, phrase) {
            format!("the {body}")
        } else {
            format!("{} {body}", numeral(count))
        };
    }
    match (quantifier, demonstrative) {
        (Some(quantifier), _) if step == Step::Determiner && quantifier.expression.is_distributive() => {
            format!("{body}, {} at a time", determiner(scene, quantifier, countability, step))
        }
        (Some(quantifier), _) => format!("{} {body}", determiner(scene, quantifier, countability, step)),
        _ if step == Step::Cue(Cue::EachPrefix) => format!("each {body}"),
        (None, Some(demonstrative)) => format!("{demonstrative} {body}"),
        _ if (countability, number) == (Countability::Countable, Number::Singular) => with_article(&body),
        _ => body,
    }
}

fn inflected(noun: &English, number: Number) -> String {
    noun.plural.filter(|_| number == Number::Plural).unwrap_or(noun.singular).into()
}

/// A noun that lacks a singular or a plural is counted through a classifier, or a substitute.
fn denumerated(scene: &Scene, noun: &English, number: Number) -> String {
    match (noun.preference, noun.classifier) {
        (Preference::PluraliaTantum, Some(substitute)) => countable_word(scene, substitute, number),
        (Preference::PluraliaTantumPair, classifier) => {
            format!("{} of {}", countable_word(scene, classifier.unwrap_or("pair"), number), noun.singular)
        }
        (Preference::Uncountable | Preference::SemiCountable | Preference::PluraliaTantum, classifier) => {
            format!("{} of {}", countable_word(scene, classifier.unwrap_or("piece"), number), noun.singular)
        }
        _ => inflected(noun, number),
    }
}

fn countable_word(scene: &Scene, word: &str, number: Number) -> String {
    if number == Number::Singular { word.into() } else { plural(scene.context.lexicon, word) }
}

fn determiner(scene: &Scene, quantifier: &Quantifier, countability: Countability, step: Step) -> String {
    let word = match &quantifier.expression.counter {
        Counter::Noun(noun) => {
            if countability == Countability::Countable { noun.countable } else { noun.uncountable }
                .unwrap_or("some")
                .into()
        }
        Counter::Classifier(count) => match count.classifier.english.filter(|_| step == Step::Classifier) {
            Some(classifier) if count.is_one() => format!("{} of", with_article(classifier)),
            Some(classifier) => {
                format!("{} {} of", numeral(count), countable_word(scene, classifier, Number::Plural))
            }
            None if count.classifier.kind == ClassifierKind::Ratio => {
                format!("{}{}", numeral(count), quantifier.expression.spelling)
            }
            None => numeral(count),
        },
    };
    if quantifier.pattern == Pattern::Partitive {
        format!("{} of the", word.trim_end_matches(" the").trim_end_matches(" of"))
    } else {
        word
    }
}

fn numeral(count: &Count) -> String {
    match count.value {
        Some(1.0) if count.repeated => "each".into(),
        Some(value) => number_word(value),
        None => "several".into(),
    }
}

fn with_article(phrase: &str) -> String {
    format!("{} {phrase}", indefinite_article(phrase))
}
