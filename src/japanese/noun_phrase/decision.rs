//! Figure 2: the environment of a noun phrase. The first step that applies decides.

use super::environment::Environment;
use super::referentiality::{apposed_to, subject_of_complement};
use super::{Countability, Cue, NounPhrase, Referentiality, Scene, Step, Test, plurality};
use crate::english::Number;
use crate::japanese::Counter;
use crate::japanese::phrase::PhraseId;
use crate::japanese::quantifier::{Pattern, Quantifier};
use crate::japanese::valency::Case;
use crate::japanese::words::{ClassifierKind, PredicateTrait, WordClass};
use crate::language::Rules;
use crate::sentence::is_han;
use crate::unidic::Particle;

/// A greater number of years is a date.
pub const LONGEST_DURATION: f64 = 300.0;

pub(super) fn decide(
    scene: &Scene,
    phrase: PhraseId,
    test: Test,
    earlier: &[NounPhrase],
) -> (Step, Environment) {
    let context = scene.context;
    let nominal = &context.nominals[phrase];
    let past_the_paper = |found: Option<(Cue, Environment)>| {
        found
            .filter(|_| context.rules == Rules::Extended)
            .map(|(cue, environment)| (Step::Cue(cue), environment))
    };
    let explicitly_plural = || {
        // The lexicon has 子供たち as one word.
        let holds_suffix = context.rules == Rules::Extended
            && context.sentence.words[nominal.stem]
                .form
                .strip_suffix("たち")
                .is_some_and(|stem| stem.ends_with(is_han));
        (nominal.collectivised || holds_suffix)
            .then_some((Step::ExplicitlyPlural, Environment::Denumerated(Number::Plural)))
    };
    let generic = || {
        (test.referentiality() == Referentiality::Generic).then_some((Step::Generic, Environment::GENERIC))
    };
    let complement = || {
        let spreads = |&child: &PhraseId| {
            context.phrases[child].case == Some(Particle::No)
                && context.lexicon.is(&context.content(child), WordClass::SpreadingComplement)
        };
        context.phrases[phrase]
            .children
            .iter()
            .any(spreads)
            .then_some((Step::Complement, Environment::MassCountable))
    };
    let verb = || {
        let frame = scene.clause_of(phrase).filter(|frame| frame.valency.is(PredicateTrait::PluralObject))?;
        let case = if context.phrases[frame.predicate].passive { Case::Nominative } else { Case::Accusative };
        frame
            .with_case(case)
            .any(|object| object == phrase)
            .then_some((Step::Verb, Environment::MassCountable))
    };
    let is_individual = nominal.name || nominal.pronoun;
    let own_numeral = nominal.count.map(|count| {
        let is_one = count.is_one() || is_ordinal(scene, phrase);
        (Step::Determiner, Environment::Denumerated(if is_one { Number::Singular } else { Number::Plural }))
    });
    own_numeral
        .or_else(explicitly_plural)
        .or_else(generic)
        .or_else(|| quantified(scene, scene.determiners[phrase]?))
        .or_else(|| is_individual.then_some((Step::Default, Environment::Default)))
        .or_else(|| past_the_paper(plurality::in_the_phrase(scene, phrase)))
        .or_else(complement)
        .or_else(|| matches_subject(scene, phrase, test, earlier))
        .or_else(verb)
        .unwrap_or((Step::Default, Environment::Default))
}

/// Whether a phrase's own numeral names one of a series: 第3回, 13世紀, 1998年.
pub(super) fn is_ordinal(scene: &Scene, phrase: PhraseId) -> bool {
    let context = scene.context;
    context.nominals[phrase].count.is_some_and(|count| {
        let is_year = count.classifier.kind == ClassifierKind::Duration
            && count.value.is_some_and(|value| value > LONGEST_DURATION);
        is_year
            || context.expressions[phrase].is_none()
            || matches!(count.classifier.kind, ClassifierKind::Date | ClassifierKind::Rank)
    })
}

/// Steps 2 and 3.
fn quantified(scene: &Scene, quantifier: &Quantifier) -> Option<(Step, Environment)> {
    let partitive = quantifier.pattern == Pattern::Partitive;
    let count = match &quantifier.expression.counter {
        // 都市の一部 may be a part of one city.
        Counter::Noun(noun) if partitive && !plurality::is_partitioned_by(scene, quantifier, noun) => {
            return None;
        }
        Counter::Noun(noun)
            if noun.countable == Some("the whole") && scene.context.rules == Rules::Extended =>
        {
            return Some((Step::Determiner, Environment::One));
        }
        Counter::Noun(_) if partitive => return Some((Step::Determiner, Environment::MassCountable)),
        Counter::Noun(noun) => return Some((Step::Determiner, noun.environment.into())),
        Counter::Classifier(count) => count,
    };
    let classifier = &count.classifier;
    // 4人家族 is one family, and 3キロの道 one road.
    let describes = quantifier.pattern == Pattern::Attributive
        || match classifier.kind {
            ClassifierKind::Ratio => !partitive,
            ClassifierKind::Extent | ClassifierKind::Currency => !quantifier.adjunct,
            _ => quantifier.expression.is_label(),
        };
    let counts_the_noun = classifier.english.is_none() || classifier.kind == ClassifierKind::Event;
    Some(match count.value {
        _ if describes => return None,
        // "One of the joys", where the paper's Table 3 has the mass.
        _ if partitive && counts_the_noun && scene.context.rules == Rules::Extended => {
            (Step::Determiner, Environment::Several)
        }
        _ if partitive => (Step::Determiner, Environment::MassCountable),
        _ if scene.context.lexicon.is(classifier.word, WordClass::SlicingClassifier) => {
            (Step::Classifier, Environment::Sliced)
        }
        _ if !counts_the_noun => (Step::Classifier, Environment::MassCountable),
        Some(1.0) if !quantifier.expression.is_distributive() => {
            (Step::Determiner, Environment::Denumerated(Number::Singular))
        }
        _ => (Step::Determiner, Environment::Denumerated(Number::Plural)),
    })
}

/// Step 5.
fn matches_subject(
    scene: &Scene,
    phrase: PhraseId,
    test: Test,
    earlier: &[NounPhrase],
) -> Option<(Step, Environment)> {
    let number = match test {
        Test::Appositive => {
            if scene.context.nominals[apposed_to(scene, phrase)?].collectivised {
                Number::Plural
            } else {
                Number::Singular
            }
        }
        Test::ComplementOfCopula => {
            let subject = subject_of_complement(scene, phrase, earlier)?;
            // A number that weights chose is no sign: it is weighed again.
            let is_certain = subject.probability.is_none() || subject.entry.is_none();
            (subject.countability == Countability::Countable && is_certain).then_some(subject.number)?
        }
        _ => return None,
    };
    Some((Step::MatchesSubject, Environment::Denumerated(number)))
}
