//! Settles by weights what the paper's steps leave open: the number, and then the article.

use super::article::{self, Article};
use super::english::{Determiner, Form};
use super::evidence::{Evidence, Subject};
use super::{Countability, Step, is_close, number};
use crate::english::Number;

/// One way to put the phrase.
pub(super) struct Wording<'s, 'a> {
    pub form: Form<'s, 'a>,
    determiner: Determiner,
    pub article: article::Choice,
    /// That its number is right, where weights chose it.
    pub probability: Option<f64>,
    pub evidence: Evidence<'a>,
}

/// The best wording, and the English of another that is nearly as likely.
pub(super) fn best<'s, 'a>(
    subject: &Subject<'_, 'a>,
    form: Form<'s, 'a>,
) -> (Wording<'s, 'a>, Option<String>) {
    let evidence = Evidence::of(subject);
    let in_number = |choice: number::Choice, evidence| {
        let form = Form { step: choice.step, environment: choice.environment, ..form };
        Wording::of(subject, form, choice.probability, evidence)
    };
    let (best, other) = match (form.step == Step::Default).then(|| number::choose(subject, &evidence)) {
        None => (Wording::of(subject, form, None, evidence), None),
        Some((first, second)) => {
            let second = second.filter(|_| first.probability.is_some_and(is_close));
            let other = second.map(|second| in_number(second, evidence.clone()));
            (in_number(first, evidence), other)
        }
    };
    let other_article = || best.article.rival.map(|rival| best.form.with(Determiner::Article(rival)));
    let alternative = other.map(|other| other.english()).or_else(other_article);
    (best, alternative)
}

impl<'s, 'a> Wording<'s, 'a> {
    fn of(
        subject: &Subject<'_, 'a>,
        form: Form<'s, 'a>,
        probability: Option<f64>,
        mut evidence: Evidence<'a>,
    ) -> Self {
        let (_, number) = form.resolve();
        evidence.add_number(subject, number);
        let (determiner, article) = match form.own_determiner() {
            Some((Determiner::Article(article), reason)) => {
                (Determiner::Article(article), article::Choice::by_rule(article, reason))
            }
            Some((other, reason)) => (other, article::Choice::by_rule(Article::None, reason)),
            None => {
                let choice = article::by_rule(subject)
                    .unwrap_or_else(|| article::by_weight(subject, &evidence, number, form.is_plainly_one()));
                (Determiner::Article(choice.article), choice)
            }
        };
        Wording { form, determiner, article, probability, evidence }
    }

    pub fn english(&self) -> String {
        self.form.with(self.determiner)
    }

    /// The article tells a mass from a count, and after "the" what the article would have been.
    pub fn countability(&self, subject: &Subject) -> Countability {
        let (countability, number) = self.form.resolve();
        match self.determiner {
            _ if number == Number::Plural || !self.form.is_open_to_mass() => countability,
            Determiner::Article(Article::A) => Countability::Countable,
            Determiner::Article(Article::None) => Countability::Uncountable,
            _ if article::bare(subject, &self.evidence, number) > 0.5 => Countability::Uncountable,
            _ => Countability::Countable,
        }
    }
}
