//! Nouns for which English has no noun phrase: adverbs, formal nouns, and parts of idioms.

use super::headword::{Headword, Meaning};
use crate::japanese::Context;
use crate::japanese::phrase::{PhraseId, PhraseKind};
use crate::japanese::words::{NounSource, SetPhrase, Use};
use crate::sentence::{Class, Fields, IdRange};
use crate::unidic::Particle;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Absence {
    /// The word is never a noun in English.
    NoNoun,
    Used(Use),
}

pub(super) fn of(context: &Context, phrase: PhraseId, headword: &Headword) -> Option<Absence> {
    match headword.meaning {
        Meaning::Gloss(_, NounSource::Project) | Meaning::Name(_) => return None,
        Meaning::Senses(senses) if senses.iter().next().is_none() => return Some(Absence::NoNoun),
        _ => {}
    }
    let content = &context.phrases[phrase].content;
    // A parser may cut a suffix off its stem, or take a verb for a noun.
    let is_fragment = match context.sentence.words[headword.last].class {
        Class::Suffix => content.len() == 1,
        class => matches!(class, Class::Adjective | Class::Verb | Class::Adverb | Class::Particle),
    };
    if is_fragment && headword.meaning == Meaning::Unknown {
        return Some(Absence::NoNoun);
    }
    if headword.is_partial || headword.last + 1 != content.end {
        return None;
    }
    let mut frames = context.lexicon.set_phrases(headword.word);
    frames.find(|frame| fits(context, phrase, frame)).map(|frame| Absence::Used(frame.role))
}

fn fits(context: &Context, phrase: PhraseId, frame: &SetPhrase) -> bool {
    let has = |cell: Option<&str>, holds: &dyn Fn(&str) -> bool| {
        cell.is_none_or(|cell| Fields::new(cell, b',').any(holds))
    };
    // 本当の is an adjective and 自由に an adverb, but 言論の自由に is neither.
    let is_free = frame.after.is_some() || frame.role == Use::Idiom || !is_modified(context, phrase);
    is_free
        && has(frame.after, &|before| follows(context, phrase, before))
        && has(frame.particles, &|particle| is_marked(context, phrase, particle, frame.role))
        && has(frame.predicates, &|predicate| precedes(context, phrase, predicate))
}

fn is_modified(context: &Context, phrase: PhraseId) -> bool {
    phrase.previous().is_some_and(|before| {
        let own = &context.phrases[before];
        own.parent == Some(phrase) && (own.case == Some(Particle::No) || own.kind == PhraseKind::Adnominal)
    })
}

fn follows(context: &Context, phrase: PhraseId, wanted: &str) -> bool {
    let Some(before) = phrase.previous().filter(|&before| !context.phrases[before].comma) else {
        return false;
    };
    let own = &context.phrases[before];
    let last = context.ending(before).unwrap_or(&context.sentence.words[own.content.end - 1]);
    let is_adnominal = last.class != Class::Particle && !context.has_mark(before, Class::FullStop);
    match wanted {
        SetPhrase::VERB if last.is_any(&["いう", "言う"]) => true,
        SetPhrase::VERB => {
            let is_lone_adjective = own.kind == PhraseKind::Adjective
                && own.children.is_empty()
                && own.function_words().len() <= 1;
            is_adnominal && own.is_predicate() && !is_lone_adjective
        }
        SetPhrase::ADJECTIVE => is_adnominal && own.kind == PhraseKind::Adjective,
        word => last.form == word,
    }
}

fn is_marked(context: &Context, phrase: PhraseId, wanted: &str, role: Use) -> bool {
    let own = &context.phrases[phrase];
    let first = context.sentence.words[own.function_words()].iter().find(|word| !word.class.is_mark());
    match (wanted, first) {
        (SetPhrase::BARE, None) => own.comma || !own.is_predicate(),
        (SetPhrase::COPULA, _) => own.is_predicate(),
        (_, None) => false,
        (_, Some(first)) if role == Use::Idiom => {
            // は, も and の stand in for が and を: 気はない, 気の短い.
            let stands_in =
                matches!(wanted, "が" | "を") && first.is_any(&[Particle::Wa, Particle::Mo, Particle::No]);
            first.form == wanted || stands_in
        }
        // The に of 実際について is no adverb's.
        (_, Some(first)) => first.form == wanted && own.case != Some(Particle::Postposition),
    }
}

/// The tree may have joined the predicate to the noun's own phrase.
fn precedes(context: &Context, phrase: PhraseId, predicate: &str) -> bool {
    let (own, words) = (&context.phrases[phrase], &context.sentence.words);
    let mut rest =
        words[own.content.end..words.end()].iter().skip_while(|word| word.class == Class::Particle);
    let is_next = match (rest.next(), rest.next()) {
        // ありません is the polite ない.
        (Some(word), Some(next)) if word.form == "あり" && next.form == "ませ" => {
            predicate == "ない" || predicate == word.lemma
        }
        (Some(word), _) => word.lemma == predicate || (predicate == "ない" && word.lemma == "無い"),
        (None, _) => false,
    };
    let is_near = |parent: PhraseId| (phrase + 1..=phrase + 2).contains(&parent);
    is_next || own.parent.is_some_and(|parent| is_near(parent) && context.lemma(parent) == predicate)
}
