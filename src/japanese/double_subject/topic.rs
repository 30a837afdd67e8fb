//! Which は phrase an adjective's clause falls under.
//!
//! A topic holds over several clauses, and a tree can hang it on one only, so the tree alone
//! misses half of them. But a topic does not reach into a relative clause or a quotation.

use crate::japanese::Context;
use crate::japanese::phrase::{Link, PhraseId, PhraseKind};
use crate::japanese::valency::Valency;
use crate::japanese::words::{Attribute, WordClass};
use crate::sentence::{Class, IdRange};
use crate::unidic::Particle;

/// How far back a topic is looked for, in phrases.
const MAX_DISTANCE: usize = 40;

#[derive(PartialEq)]
pub enum Reach {
    Sure,
    /// The structure allows it; the meanings of the nouns must confirm it.
    Possible,
}

/// `clause` is the phrase that links the adjective's clause to the rest of the sentence.
pub fn of(context: &Context, adjective: PhraseId, clause: PhraseId, ga: PhraseId) -> Vec<(PhraseId, Reach)> {
    let phrases = &context.phrases;
    let is_topic = |&phrase: &PhraseId| {
        let is_time = context.nominals[phrase].is_time();
        phrases[phrase].is_nominal()
            && phrases[phrase].focus == Some(Particle::Wa)
            && (phrases[phrase].case.is_none() || (is_time && phrases[phrase].case != Some(Particle::Kara)))
    };
    let in_sentence = adjective
        .preceding()
        .take(MAX_DISTANCE)
        .take_while(|&phrase| !context.has_mark(phrase, Class::FullStop));
    let mut topics = in_sentence.filter(is_topic).filter(|&wa| !context.quotation_between(wa, adjective));
    let Some(nearest) = topics.next() else { return Vec::new() };
    // A topic holds on past a time phrase, and past a contrast inside the が phrase.
    let outer =
        topics.next().filter(|_| is_inside(context, nearest, ga) || context.nominals[nearest].is_time());
    let in_order = |&wa: &PhraseId| wa < ga || wa == ga + 1;
    outer
        .into_iter()
        .chain([nearest])
        .filter(in_order)
        .filter_map(|wa| Some((wa, reach(context, wa, adjective, clause, ga)?)))
        .collect()
}

fn is_inside(context: &Context, phrase: PhraseId, ga: PhraseId) -> bool {
    context.phrases.ancestors(phrase).any(|above| above == ga)
}

fn reach(
    context: &Context,
    wa: PhraseId,
    adjective: PhraseId,
    clause: PhraseId,
    ga: PhraseId,
) -> Option<Reach> {
    let phrases = &context.phrases;
    let parent = phrases[wa].parent;
    let standing = standing(context, clause);
    if parent == Some(adjective) || parent == Some(clause) {
        // A parser often hangs the topic on the first predicate, even inside a complement clause.
        let in_complement =
            standing.is_none() && phrases.get(clause + 1).is_some_and(|next| next.case == Some(Particle::Wo));
        return (!in_complement).then_some(Reach::Sure);
    }
    // The のは of a cleft sentence is no noun for an adjective to describe.
    let standing = standing.filter(|_| context.head(wa).class != Class::Particle)?;
    // Clauses between the two, other than those that the が phrase itself holds.
    let mut between = (wa + 1..adjective)
        .ids()
        .filter(|&phrase| phrases[phrase].link == Some(Link::Linked) && !is_inside(context, phrase, ga));
    let describes_topic = |phrase: PhraseId| phrases[phrase].kind != PhraseKind::Verb;
    let changes_subject = between.any(|phrase| !describes_topic(phrase));
    Some(if changes_subject { Reach::Possible } else { standing })
}

/// Whether the topic of the sentence can be the topic of this clause.
fn standing(context: &Context, clause: PhraseId) -> Option<Reach> {
    let phrases = &context.phrases;
    let tail = &context.sentence.words[phrases[clause].function_words()];
    let last = context.ending(clause);
    let next_is_formal = phrases.get(clause + 1).is_some_and(|next| {
        !matches!(next.case, Some(Particle::Ga | Particle::Wo))
            && !next.hides_case()
            && context.lexicon.is(context.head(clause + 1).spelling(), WordClass::FormalNoun)
    });
    let reported = tail.iter().any(|word| word.form == Particle::To)
        && phrases[clause].parent.is_some_and(|parent| {
            phrases[parent].kind != PhraseKind::Verb
                || matches!(
                    Valency::of(context, parent).attribute,
                    Some(
                        Attribute::Thinking
                            | Attribute::MentalTransfer
                            | Attribute::Perception
                            | Attribute::Emotion
                    )
                )
        });
    match phrases[clause].link? {
        Link::Final => Some(Reach::Sure),
        _ if reported => None,
        Link::Relative => next_is_formal.then_some(Reach::Possible),
        Link::Linked
            if last.is_none_or(|word| {
                word.class != Class::Particle
                    || word.is_any(&[
                        Particle::Te,
                        Particle::Shi,
                        Particle::Ga,
                        Particle::Keredo,
                        Particle::Kedo,
                    ])
            }) =>
        {
            Some(Reach::Sure)
        }
        Link::Linked => Some(Reach::Possible),
    }
}
