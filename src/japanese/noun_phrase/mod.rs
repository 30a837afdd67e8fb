//! Bond, Ogura and Ikehara, "Countability and Number in Japanese to English Machine Translation".

mod decision;
mod english;
mod environment;
pub mod explanation;
mod plurality;
pub mod record;
mod referentiality;
mod step;
#[cfg(test)]
mod tests;

pub use environment::Countability;
pub use referentiality::{Referentiality, Test};
pub use step::{Cue, Step};

use super::Context;
use super::phrase::{ByPhrase, PhraseId};
use super::quantifier::Quantifier;
use super::valency::Frame;
use crate::english::{English, Number, Preference};
use crate::sentence::{Class, WordId};

#[derive(Debug, Clone)]
pub struct NounPhrase<'a> {
    pub phrase: PhraseId,

    pub head: WordId,
    /// `None` for a noun that the lexicon lacks, which is then treated as fully countable.
    pub entry: Option<English<'a>>,
    pub test: Test,
    pub step: Step,
    pub countability: Countability,
    pub number: Number,
    pub english: Option<String>,
}

const UNKNOWN: English = English {
    singular: "",
    preference: Preference::FullyCountable,
    plural: None,
    default_number: Number::Singular,
    classifier: None,
};

/// What the tests and the steps look at.
struct Scene<'s, 'a> {
    context: &'s Context<'a>,
    /// For each phrase, the quantifier that is its determiner.
    determiners: ByPhrase<Option<&'s Quantifier<'a>>>,
    /// For each predicate.
    frames: ByPhrase<Option<Frame<'a>>>,
}

impl<'a> Scene<'_, 'a> {
    /// The clause in which a phrase is an argument.
    fn clause_of(&self, phrase: PhraseId) -> Option<&Frame<'a>> {
        self.frames[self.context.phrases[phrase].parent?].as_ref()
    }
}

pub fn analyse<'a>(context: &Context<'a>, quantifiers: &[Quantifier<'a>]) -> Vec<NounPhrase<'a>> {
    let phrases = &context.phrases;
    let frames = phrases
        .ids()
        .map(|phrase| phrases[phrase].is_predicate().then(|| Frame::in_tree(context, phrase)))
        .collect();
    let mut scene = Scene { context, determiners: vec![None; phrases.len()].into(), frames };
    let mut is_determiner = ByPhrase::from(vec![false; phrases.len()]);
    for quantifier in quantifiers {
        let is_unit = quantifier.expression.is_label()
            || quantifier.expression.count().is_some_and(|count| count.classifier.english.is_some());
        is_determiner[quantifier.phrase] = !is_unit && (quantifier.adjunct || quantifier.anchor().is_some());
        if let Some(anchor) = quantifier.anchor() {
            scene.determiners[phrases.of_word(anchor)].get_or_insert(quantifier);
        }
    }
    let mut noun_phrases = Vec::new();
    for phrase in phrases.ids() {
        let nominal = &context.nominals[phrase];
        let is_noun = !matches!(context.sentence.words[nominal.stem].class, Class::Particle | Class::Numeral);
        if phrases[phrase].is_nominal() && is_noun && !is_determiner[phrase] {
            noun_phrases.push(decide(&scene, phrase, &noun_phrases));
        }
    }
    noun_phrases
}

fn decide<'a>(scene: &Scene<'_, 'a>, phrase: PhraseId, earlier: &[NounPhrase]) -> NounPhrase<'a> {
    let context = scene.context;
    let nominal = &context.nominals[phrase];
    let unit = nominal.count.and_then(|count| count.classifier.english);
    let entry =
        unit.or(nominal.entry.map(|noun| noun.gloss)).and_then(|gloss| context.lexicon.english(gloss));
    let test = referentiality::test(scene, phrase);
    let (step, environment) = decision::decide(scene, phrase, test, earlier);
    let noun = entry.unwrap_or(UNKNOWN);
    let (countability, number) = environment.resolve(&noun);
    let english = match (entry, nominal.entry) {
        (_, Some(japanese)) if nominal.pronoun && nominal.collectivised => {
            Some(crate::english::plural_pronoun(japanese.gloss).into())
        }
        (_, Some(japanese)) if nominal.pronoun || (nominal.name && !nominal.collectivised) => {
            Some(japanese.gloss.to_string())
        }
        (Some(entry), _) => Some(english::phrase(scene, phrase, &entry, environment, step)),
        (None, _) => None,
    };
    let head = if nominal.purpose { nominal.stem } else { context.phrases[phrase].head };
    NounPhrase { phrase, head, entry, test, step, countability, number, english }
}
