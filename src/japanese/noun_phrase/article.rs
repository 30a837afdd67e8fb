//! The choice among "the", "a", a possessive and nothing.

use super::evidence::{self, Evidence, HABIT, Subject};
use super::{Referentiality, owner};
use crate::english::{FixedArticle, Number, Preference};
use crate::japanese::words::{Question, WordClass};
use crate::sentence::Class;
use crate::unidic::Particle;

/// A noun that is always counted goes bare only where that is a set use: "by train", "to school".
const BARE_IS_SET: f64 = 0.7;

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Article {
    The,
    /// Or "an".
    A,
    Possessive,
    None,
}

impl Article {
    pub fn at_start_of(phrase: &str) -> Article {
        match phrase.split(' ').next() {
            Some("the") => Article::The,
            Some("a" | "an") => Article::A,
            _ => Article::None,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Reason {
    Rule(&'static str),
    /// The terms' answer to this question.
    Weighed(Question, bool),
}

#[derive(Debug, Clone, Copy)]
pub struct Choice {
    pub article: Article,
    pub reason: Reason,

    /// Another that is nearly as likely.
    pub rival: Option<Article>,
}

impl Choice {
    /// The strongest, in words.
    pub fn why(&self, evidence: &Evidence) -> &'static str {
        match self.reason {
            Reason::Rule(reason) => reason,
            Reason::Weighed(question, answer) => {
                evidence.reasons(question, answer).first().map_or(HABIT, |reason| reason.0)
            }
        }
    }

    pub fn by_rule(article: Article, reason: &'static str) -> Choice {
        Choice { article, reason: Reason::Rule(reason), rival: None }
    }
}

pub(super) fn by_rule(subject: &Subject) -> Option<Choice> {
    let (article, reason) = match subject.scene.context.lexicon.fixed_article(subject.noun.singular) {
        Some(FixedArticle::None) => (Article::None, "English uses it as a name"),
        _ if owner::modifier(subject.scene, subject.phrase).is_some() => {
            (Article::Possessive, "its owner is a pronoun")
        }
        Some(FixedArticle::The) => (Article::The, "a unique noun"),
        None if is_named(subject) => (Article::The, "a name singles it out"),
        None if is_the_one_at_hand(subject) => (Article::The, "its prefix points to the one at hand"),
        None if subject.test.referentiality() == Referentiality::Generic => {
            (Article::None, "a generic phrase is bare")
        }
        None => return None,
    };
    Some(Choice::by_rule(article, reason))
}

/// 仙台市 is "the city".
fn is_named(subject: &Subject) -> bool {
    let word = &subject.scene.context.sentence.words[subject.headword.last];
    word.class == Class::Name && word.upos != "NOUN"
}

/// 同社, 本製品.
fn is_the_one_at_hand(subject: &Subject) -> bool {
    let context = subject.scene.context;
    let first = context.phrases[subject.phrase].content.start;
    first < subject.headword.last
        && context.lexicon.is(&context.sentence.words[first].form, WordClass::PointingPrefix)
}

pub(super) fn by_weight(subject: &Subject, evidence: &Evidence, number: Number, is_counted: bool) -> Choice {
    let definite = evidence.probability(Question::Definite);
    let is_owned = is_owned(subject, evidence);
    let bare = if is_counted { 0.0 } else { bare(subject, evidence, number) };
    let mut options = [
        if is_owned {
            (Article::Possessive, definite, Reason::Weighed(Question::Possessive, true))
        } else {
            (Article::The, definite, Reason::Weighed(Question::Definite, true))
        },
        (Article::A, (1.0 - definite) * (1.0 - bare), Reason::Weighed(Question::Definite, false)),
        (Article::None, (1.0 - definite) * bare, Reason::Weighed(Question::Definite, false)),
    ];
    options.sort_by(|one, other| other.1.total_cmp(&one.1));
    let [(article, best, reason), (rival, next, _), _] = options;
    Choice { article, reason, rival: super::is_close(best / (best + next)).then_some(rival) }
}

/// A wrong possessive misleads more than a needless "the", so it needs an owner.
fn is_owned(subject: &Subject, evidence: &Evidence) -> bool {
    let (scene, phrase) = (subject.scene, subject.phrase);
    let probability = evidence.probability(Question::Possessive);
    let has_genitive =
        scene.modifiers(phrase).any(|modifier| scene.context.phrases[modifier].case == Some(Particle::No));
    let has_owner = || evidence::is_relational(subject) || owner::is_known(scene, phrase);
    probability > 0.5 && !has_genitive && has_owner()
}

/// A means, a goal or an office.
fn may_go_bare(subject: &Subject) -> bool {
    let own = &subject.scene.context.phrases[subject.phrase];
    matches!(own.case, Some(Particle::De | Particle::Ni | Particle::He | Particle::To))
}

/// The probability that it has no "a" when it is indefinite.
pub(super) fn bare(subject: &Subject, evidence: &Evidence, number: Number) -> f64 {
    use Preference::*;
    let weighed = evidence.probability(Question::Bare);
    let is_users = subject.scene.context.lexicon.is_users_english(subject.noun.singular);
    match subject.noun.preference {
        _ if number == Number::Plural => 1.0,
        Uncountable | PluraliaTantum | PluraliaTantumPair => 1.0,
        WeaklyCountable | SemiCountable if is_users => 1.0,
        _ if is_users => 0.0,
        FullyCountable | Collective | StronglyCountable if subject.noun.singular.contains(' ') => 0.0,
        FullyCountable | Collective
            if weighed < BARE_IS_SET || !evidence.has_set_use() || !may_go_bare(subject) =>
        {
            0.0
        }
        _ => weighed,
    }
}
