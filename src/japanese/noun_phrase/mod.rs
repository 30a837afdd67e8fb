//! Bond, Ogura and Ikehara, "Countability and Number in Japanese to English Machine Translation", and
//! under the extended rules the choice of noun and article.

mod absence;
mod article;
mod counted;
mod decision;
mod english;
mod environment;
mod evidence;
pub mod explanation;
mod headword;
mod name;
mod number;
mod owner;
mod plurality;
pub mod record;
mod referentiality;
mod scene;
mod sense;
mod step;
#[cfg(test)]
mod tests;
pub mod training;
mod weighing;

pub use environment::Countability;
pub use referentiality::{Referentiality, Test};
pub use step::{Cue, Step};

use super::Context;
use super::phrase::PhraseId;
use super::quantifier::Quantifier;
use crate::english::{English, Number, Preference};
use crate::language::Rules;
use crate::sentence::WordId;
use absence::Absence;
use article::Article;
use counted::Counted;
use english::Form;
use evidence::{Evidence, Subject};
use headword::{Headword, Meaning};
use scene::Scene;
use sense::Sense;

/// Up to this probability, the other answer is given too.
const CLOSE: f64 = 0.6;

#[derive(Debug, Default)]
pub struct NounPhrases<'a> {
    pub found: Vec<NounPhrase<'a>>,
    /// The Japanese nouns for which English has none.
    absent: Vec<(PhraseId, Absence)>,
}

#[derive(Debug, Clone)]
pub struct NounPhrase<'a> {
    pub phrase: PhraseId,
    pub head: WordId,
    headword: Headword<'a>,
    /// The chosen one first.
    senses: Vec<Sense<'a>>,
    /// `None` for a noun that the lexicon lacks, which is then treated as fully countable.
    pub entry: Option<English<'a>>,
    pub test: Test,
    pub step: Step,
    pub countability: Countability,
    pub number: Number,
    article: article::Choice,
    pub english: Option<String>,
    /// The runner-up, where the choice is close.
    alternative: Option<String>,
    /// That its number is right, where weights chose it.
    probability: Option<f64>,
    evidence: Evidence<'a>,
}

const UNKNOWN: English = English {
    singular: "",
    preference: Preference::FullyCountable,
    plural: None,
    default_number: Number::Singular,
    classifier: None,
};

fn is_close(probability: f64) -> bool {
    probability <= CLOSE
}

pub fn analyse<'a>(context: &Context<'a>, quantifiers: &[Quantifier<'a>]) -> NounPhrases<'a> {
    let (scene, mut all) = (Scene::of(context, quantifiers), NounPhrases::default());
    for phrase in scene.noun_phrases() {
        let headword = Headword::of(context, phrase);
        match (context.rules == Rules::Extended).then(|| absence::of(context, phrase, &headword)).flatten() {
            Some(absence) => all.absent.push((phrase, absence)),
            None => all.found.push(decide(&scene, phrase, headword, &all.found)),
        }
    }
    all
}

fn decide<'a>(
    scene: &Scene<'_, 'a>,
    phrase: PhraseId,
    headword: Headword<'a>,
    earlier: &[NounPhrase<'a>],
) -> NounPhrase<'a> {
    let (context, nominal) = (scene.context, &scene.context.nominals[phrase]);
    let senses = sense::ranked(scene, phrase, &headword);
    let gloss = senses.first().map(|sense| sense.gloss);
    let unit = nominal.count.and_then(|count| count.classifier.english);
    let entry = unit.or(gloss).and_then(|gloss| context.lexicon.english(gloss));
    let test = referentiality::test(scene, phrase);
    let (step, environment) = decision::decide(scene, phrase, test, earlier);
    let (countability, number) = environment.resolve(&entry.unwrap_or(UNKNOWN));
    let mut found = NounPhrase {
        phrase,
        head: if nominal.purpose { nominal.stem } else { context.phrases[phrase].head },
        headword,
        senses,
        entry,
        test,
        step,
        countability,
        number,
        article: article::Choice::by_rule(Article::None, "a name or a pronoun takes none"),
        english: None,
        alternative: None,
        probability: None,
        evidence: Evidence::default(),
    };
    let is_extended = context.rules == Rules::Extended;
    match (gloss, entry) {
        (Some(gloss), _) if nominal.pronoun && nominal.collectivised => {
            found.english = Some(crate::english::plural_pronoun(gloss).into());
        }
        (Some(gloss), _) if nominal.pronoun || (!is_extended && nominal.name && !nominal.collectivised) => {
            found.english = Some(gloss.into());
        }
        _ if let Meaning::Name(name) = &found.headword.meaning => found.english = name.clone(),
        _ if let Some(counted) =
            is_extended.then(|| Counted::of(context, phrase, &found.headword, gloss)).flatten() =>
        {
            let (english, number) = counted.english();
            (found.step, found.countability, found.number) =
                (Step::Determiner, Countability::Countable, number);
            found.spell_by_rule(english, "its numeral settles it");
        }
        (_, Some(noun)) if is_extended => {
            found.weigh(Form { scene, phrase, noun, environment, step }, earlier)
        }
        (_, Some(noun)) => {
            let form = Form { scene, phrase, noun, environment, step };
            found.spell_by_rule(form.by_the_paper(), "the paper does not choose \"the\"");
        }
        (_, None) => {}
    }
    found
}

impl<'a> NounPhrase<'a> {
    fn spell_by_rule(&mut self, english: String, reason: &'static str) {
        self.article = article::Choice::by_rule(Article::at_start_of(&english), reason);
        self.english = Some(english);
    }

    fn weigh(&mut self, form: Form<'_, 'a>, earlier: &[NounPhrase<'a>]) {
        let Form { scene, phrase, noun, .. } = form;
        let subject = Subject { scene, phrase, headword: &self.headword, noun, test: self.test, earlier };
        let (best, alternative) = weighing::best(&subject, form);
        let english = best.english();
        (self.countability, self.number) = (best.countability(&subject), best.form.resolve().1);
        (self.step, self.article, self.probability) = (best.form.step, best.article, best.probability);
        self.alternative = alternative.filter(|other| *other != english);
        (self.english, self.evidence) = (Some(english), best.evidence);
    }
}
