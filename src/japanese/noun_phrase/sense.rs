//! Which of a noun's senses a translator would choose in this sentence.

use super::Scene;
use super::headword::Headword;
use crate::japanese::describe::{marker, sort};
use crate::japanese::phrase::PhraseId;
use crate::japanese::words::{Term, Terms};
use crate::sentence::IdRange;

/// What a sense starts from, by its place in the lexicon's list.
const POINTS_BY_RANK: [i32; 4] = [0, -6, -8, -9];
/// In phrases, on either side.
const NEARBY: usize = 8;

#[derive(Debug, Clone)]
pub struct Sense<'a> {
    pub gloss: &'a str,
    pub points: i32,
    /// The word of the sentence that speaks for it most.
    pub clue: Option<Term<'a>>,
}

pub fn before_any_clue(rank: usize) -> i32 {
    POINTS_BY_RANK[rank.min(POINTS_BY_RANK.len() - 1)]
}

/// The best first.
pub(super) fn ranked<'a>(scene: &Scene<'_, 'a>, phrase: PhraseId, headword: &Headword<'a>) -> Vec<Sense<'a>> {
    let listed = headword.glosses().enumerate();
    let mut senses: Vec<_> =
        listed.map(|(rank, gloss)| Sense { gloss, points: before_any_clue(rank), clue: None }).collect();
    if senses.len() > 1 {
        let clues = clues(scene, phrase, headword);
        for (clue, gloss, points) in scene.context.lexicon.sense_points(&clues) {
            let Some(sense) = senses.iter_mut().find(|sense| sense.gloss == gloss) else { continue };
            sense.points += points;
            if clue.heading.is_none() && points > sense.clue.as_ref().map_or(0, |best| best.points) {
                sense.clue = Some(Term { points, ..clue.clone() });
            }
        }
        senses.sort_by_key(|sense| -sense.points);
    }
    senses
}

/// Each is about the noun first.
pub(super) fn clues<'a>(scene: &Scene<'_, 'a>, phrase: PhraseId, headword: &Headword<'a>) -> Terms<'a> {
    let (context, phrases) = (scene.context, &scene.context.phrases);
    let (word, marker) = (|| headword.word.into(), marker(context, phrase));
    let mut clues = Terms::default();
    clues.add("habit", "{} in general", [word()]);
    clues.add("particle", "{} with {}", [word(), marker.into()]);
    clues.add("style", "{} in {}", [word(), scene.style.name().into()]);
    if let Some(reading) = context.sentence.words[headword.last]
        .reading
        .as_deref()
        .filter(|_| headword.word.chars().count() == 1)
    {
        clues.add("reading", "{} read {}", [word(), reading.into()]);
    }
    if headword.is_partial {
        clues.add("ending", "{} at the end of a compound", [word()]);
    }
    clues.sum_up_as("how translators render it");
    if let Some(before) = headword.last.previous().filter(|_| headword.is_partial) {
        clues.add("compound", "{} after {}", [word(), context.sentence.words[before].spelling().into()]);
    }
    for modifier in scene.modifiers(phrase) {
        clues.add("modifier", "{} after {}", [word(), context.lemma(modifier).into()]);
        let kind = if phrases[modifier].is_nominal() {
            sort(context, modifier)
        } else {
            super::evidence::modifier::kind(context, modifier)
        };
        clues.add("modifier-kind", "{} after {}", [word(), kind.into()]);
    }
    if let Some(parent) = phrases[phrase].parent {
        clues.add("governor", "{} with {}", [word(), context.lemma(parent).into()]);
    }
    let nearby = phrase.preceding().take(NEARBY).chain((phrase + 1..phrases.end()).ids().take(NEARBY));
    let mut lemmas: Vec<_> = nearby.map(|other| context.lemma(other)).collect();
    lemmas.sort_unstable();
    lemmas.dedup();
    for lemma in lemmas {
        clues.add("near", "{} near {}", [word(), lemma.into()]);
    }
    clues
}
