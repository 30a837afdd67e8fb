//! What the tests, the steps and the terms look at.

use super::evidence::style::Style;
use crate::japanese::Context;
use crate::japanese::phrase::{ByPhrase, PhraseId};
use crate::japanese::quantifier::Quantifier;
use crate::japanese::valency::Frame;
use crate::sentence::Class;

/// Only a broken tree gives a noun more.
const MOST_MODIFIERS: usize = 4;

pub(super) struct Scene<'s, 'a> {
    pub context: &'s Context<'a>,
    /// For each phrase, the quantifier that is its determiner.
    pub determiners: ByPhrase<Option<&'s Quantifier<'a>>>,
    is_determiner: ByPhrase<bool>,
    /// For each predicate.
    pub frames: ByPhrase<Option<Frame<'a>>>,
    pub style: Style,
}

impl<'s, 'a> Scene<'s, 'a> {
    pub fn of(context: &'s Context<'a>, quantifiers: &'s [Quantifier<'a>]) -> Scene<'s, 'a> {
        let phrases = &context.phrases;
        let frame =
            |phrase: PhraseId| phrases[phrase].is_predicate().then(|| Frame::in_tree(context, phrase));
        let mut scene = Scene {
            context,
            determiners: vec![None; phrases.len()].into(),
            is_determiner: vec![false; phrases.len()].into(),
            frames: phrases.ids().map(frame).collect(),
            style: Style::of(context),
        };
        for quantifier in quantifiers {
            let is_unit = quantifier.expression.is_label()
                || quantifier.expression.count().is_some_and(|count| count.classifier.english.is_some());
            scene.is_determiner[quantifier.phrase] =
                !is_unit && (quantifier.adjunct || quantifier.anchor().is_some());
            if let Some(anchor) = quantifier.anchor() {
                scene.determiners[phrases.of_word(anchor)].get_or_insert(quantifier);
            }
        }
        scene
    }

    pub fn noun_phrases(&self) -> impl Iterator<Item = PhraseId> {
        let context = self.context;
        context.phrases.ids().filter(move |&phrase| {
            let stem = &context.sentence.words[context.nominals[phrase].stem];
            context.phrases[phrase].is_nominal()
                && !matches!(stem.class, Class::Particle | Class::Numeral)
                && !self.is_determiner[phrase]
        })
    }

    /// The clause in which a phrase is an argument.
    pub fn clause_of(&self, phrase: PhraseId) -> Option<&Frame<'a>> {
        self.frames[self.context.phrases[phrase].parent?].as_ref()
    }

    /// The nearest first. The subject of a nominal predicate is none.
    pub fn modifiers(&self, phrase: PhraseId) -> impl Iterator<Item = PhraseId> {
        let phrases = &self.context.phrases;
        let is_argument = move |child: PhraseId| {
            phrases[phrase].is_nominal()
                && phrases[phrase].is_predicate()
                && (phrases[child].may_be_subject() || phrases[child].comma)
        };
        let earlier = phrases[phrase]
            .children
            .iter()
            .rev()
            .copied()
            .filter(move |&child| child < phrase && !is_argument(child));
        earlier.take(MOST_MODIFIERS)
    }
}
