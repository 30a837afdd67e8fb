//! Spells out the English noun phrase.

use super::article::Article;
use super::decision::is_ordinal;
use super::environment::{Countability, Environment};
use super::plurality::plural_demonstrative;
use super::{Cue, Scene, Step, owner};
use crate::english::{
    English, FixedArticle, Number, Preference, amount, indefinite_article, number_word, plural,
};
use crate::japanese::phrase::PhraseId;
use crate::japanese::quantifier::{Pattern, Quantifier};
use crate::japanese::words::{Category, ClassifierKind, WordClass};
use crate::japanese::{Count, Counter};
use crate::language::Rules;

/// A noun in its environment.
#[derive(Clone, Copy)]
pub(super) struct Form<'s, 'a> {
    pub scene: &'s Scene<'s, 'a>,
    pub phrase: PhraseId,
    pub noun: English<'a>,
    pub environment: Environment,
    pub step: Step,
}

#[derive(Clone, Copy)]
pub(super) enum Determiner {
    Article(Article),
    /// A demonstrative, or "each".
    Word(&'static str),
    Quantifier,
}

impl<'a> Form<'_, 'a> {
    pub fn resolve(&self) -> (Countability, Number) {
        self.environment.resolve(&self.noun)
    }

    pub fn by_the_paper(&self) -> String {
        if let Some(count) = &self.scene.context.nominals[self.phrase].count {
            let start =
                if is_ordinal(self.scene, self.phrase) { "the".into() } else { numeral(self.scene, count) };
            return format!("{start} {}", self.body());
        }
        let article = if self.resolve() == (Countability::Countable, Number::Singular) {
            Article::A
        } else {
            Article::None
        };
        self.with(self.own_determiner().map_or(Determiner::Article(article), |(determiner, _)| determiner))
    }

    /// One that the Japanese has a word for, and the reason that it gives for the article.
    pub fn own_determiner(&self) -> Option<(Determiner, &'static str)> {
        let context = self.scene.context;
        let is_extended = context.rules == Rules::Extended;
        // "A little Latin", but no "three Japan".
        let is_language = context.nominals[self.phrase].is_a(&[Category::Language]);
        if is_extended && self.is_used_as_a_name() && !is_language {
            return None;
        }
        if self.quantifier().is_some() && !(is_extended && self.is_plainly_one()) {
            return Some((Determiner::Quantifier, "its quantifier stands in its place"));
        }
        if self.step == Step::Cue(Cue::EachPrefix) {
            return Some((Determiner::Word("each"), "\"each\" stands in its place"));
        }
        let pointing = plural_demonstrative(self.scene, self.phrase).filter(|_| is_extended);
        context.phrases[self.phrase].children.iter().find_map(|&child| {
            let form = &context.head(child).form;
            let [singular, plural] = match () {
                _ if is_extended && form == "その" => {
                    return Some((Determiner::Article(Article::The), "その points to an earlier mention"));
                }
                _ if pointing == Some(child) && form.starts_with('こ') => ["this", "these"],
                _ if pointing == Some(child) => ["that", "those"],
                _ if context.lexicon.is(form, WordClass::NearDemonstrative) => ["this", "these"],
                _ if context.lexicon.is(form, WordClass::FarDemonstrative) => ["that", "those"],
                _ => return None,
            };
            let word = if self.resolve().1 == Number::Singular { singular } else { plural };
            Some((Determiner::Word(word), "a demonstrative stands in its place"))
        })
    }

    pub fn with(&self, determiner: Determiner) -> String {
        let body = self.body();
        match (determiner, self.quantifier()) {
            (Determiner::Quantifier, Some(quantifier)) => {
                let word = self::determiner(self.scene, quantifier, self.resolve().0, self.step);
                if self.step == Step::Determiner && quantifier.expression.is_distributive() {
                    format!("{body}, {word} at a time")
                } else {
                    format!("{word} {body}")
                }
            }
            (Determiner::Word(word), _) => format!("{word} {body}"),
            (Determiner::Article(Article::The), _) => format!("the {body}"),
            (Determiner::Article(Article::A), _) => with_article(&body),
            (Determiner::Article(Article::Possessive), _) => {
                format!("{} {body}", owner::possessive(self.scene, self.phrase))
            }
            (Determiner::Article(Article::None) | Determiner::Quantifier, _) => body,
        }
    }

    /// Whether it is a mass that is counted through a classifier: "a piece of equipment".
    pub fn is_in_pieces(&self) -> bool {
        let is_denumerated = matches!(self.environment, Environment::Denumerated(_))
            && (self.step != Step::ExplicitlyPlural || self.noun.plural.is_none());
        // With no numeral to force it, "a piece of safety" is no English.
        let is_forced = self.scene.context.rules == Rules::Paper
            || (self.step == Step::Determiner && !self.is_used_as_a_name());
        is_denumerated && is_forced && !super::number::has_both_numbers(&self.noun)
    }

    /// Whether nothing has yet settled that the noun is counted, or that it is a mass.
    pub fn is_open_to_mass(&self) -> bool {
        matches!(self.environment, Environment::One | Environment::Default | Environment::Denumerated(_))
            && !self.is_in_pieces()
            && self.quantifier().is_none()
            && !matches!(self.noun.preference, Preference::FullyCountable | Preference::Collective)
    }

    /// 一人の男 is "a man".
    pub fn is_plainly_one(&self) -> bool {
        self.quantifier().is_some_and(|quantifier| {
            let expression = &quantifier.expression;
            let is_one = expression.count().is_some_and(|count| count.is_one() && !count.repeated);
            let is_stressed = expression.particle.is_some()
                || expression.additive.is_some()
                || self.scene.context.phrases[quantifier.phrase].focus.is_some();
            is_one
                && !is_stressed
                && self.step == Step::Determiner
                && quantifier.pattern != Pattern::Partitive
                && !self.is_in_pieces()
        })
    }

    fn is_used_as_a_name(&self) -> bool {
        self.scene.context.rules == Rules::Extended
            && self.scene.context.lexicon.fixed_article(self.noun.singular) == Some(FixedArticle::None)
    }

    fn quantifier(&self) -> Option<&Quantifier<'a>> {
        self.scene.determiners[self.phrase]
            .filter(|_| matches!(self.step, Step::Determiner | Step::Classifier | Step::ExplicitlyPlural))
    }

    fn body(&self) -> String {
        let (_, number) = self.resolve();
        // With no numeral, "various" and "both" tell of kinds.
        let has_numeral = self.quantifier().is_some_and(|quantifier| quantifier.expression.count().is_some());
        let context = self.scene.context;
        let unit = match () {
            _ if context.rules == Rules::Paper => "piece",
            _ if !has_numeral => "kind",
            _ if context.nominals[self.phrase].categories.main().is_a(&[Category::Abstract]) => "instance",
            _ => "piece",
        };
        if self.is_in_pieces() {
            denumerated(self.scene, &self.noun, number, unit)
        } else {
            inflected(&self.noun, number)
        }
    }
}

fn inflected(noun: &English, number: Number) -> String {
    noun.plural.filter(|_| number == Number::Plural).unwrap_or(noun.singular).into()
}

/// A noun that lacks a singular or a plural is counted through a classifier, or a substitute.
fn denumerated(scene: &Scene, noun: &English, number: Number, unit: &str) -> String {
    match (noun.preference, noun.classifier) {
        (Preference::PluraliaTantum, Some(substitute)) => countable_word(scene, substitute, number),
        (Preference::PluraliaTantumPair, classifier) => {
            format!("{} of {}", countable_word(scene, classifier.unwrap_or("pair"), number), noun.singular)
        }
        (Preference::Uncountable | Preference::SemiCountable | Preference::PluraliaTantum, classifier) => {
            format!("{} of {}", countable_word(scene, classifier.unwrap_or(unit), number), noun.singular)
        }
        _ => inflected(noun, number),
    }
}

fn countable_word(scene: &Scene, word: &str, number: Number) -> String {
    if number == Number::Singular { word.into() } else { plural(scene.context.lexicon, word) }
}

fn determiner(scene: &Scene, quantifier: &Quantifier, countability: Countability, step: Step) -> String {
    let is_extended = scene.context.rules == Rules::Extended;
    let word = match &quantifier.expression.counter {
        Counter::Noun(noun) => {
            if countability == Countability::Countable { noun.countable } else { noun.uncountable }
                .unwrap_or("some")
                .into()
        }
        Counter::Classifier(count) => match count.classifier.english.filter(|_| step == Step::Classifier) {
            Some(classifier) if count.is_one() => format!("{} of", with_article(classifier)),
            Some(classifier) => {
                format!("{} {} of", numeral(scene, count), countable_word(scene, classifier, Number::Plural))
            }
            None if let Some(unit) = count
                .classifier
                .english
                .filter(|_| is_extended && count.classifier.kind == ClassifierKind::Ratio) =>
            {
                let unit = if count.is_one() { unit.into() } else { plural(scene.context.lexicon, unit) };
                format!("{} {unit}", numeral(scene, count))
            }
            None if count.classifier.kind == ClassifierKind::Ratio => {
                format!("{}{}", numeral(scene, count), quantifier.expression.spelling)
            }
            None => numeral(scene, count),
        },
    };
    if quantifier.pattern == Pattern::Partitive {
        format!("{} of the", word.trim_end_matches(" the").trim_end_matches(" of"))
    } else {
        word
    }
}

fn numeral(scene: &Scene, count: &Count) -> String {
    match count.value {
        Some(1.0) if count.repeated => "each".into(),
        Some(value) if scene.context.rules == Rules::Paper => number_word(value),
        Some(value) => amount(value),
        None => "several".into(),
    }
}

fn with_article(phrase: &str) -> String {
    format!("{} {phrase}", indefinite_article(phrase))
}
