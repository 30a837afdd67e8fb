//! Whose a thing is: the word of a possessive.

use super::Scene;
use super::evidence::style::Style;
use crate::japanese::describe::is_plural;
use crate::japanese::phrase::PhraseId;
use crate::japanese::words::{Category, WordClass};
use crate::sentence::{Class, Word};
use crate::unidic::Particle;

/// How many phrases back the subject is looked for.
const REACH: usize = 24;

/// The 私の of 私の本, or 自分の.
pub(super) fn modifier(scene: &Scene, phrase: PhraseId) -> Option<PhraseId> {
    let context = scene.context;
    scene.modifiers(phrase).find(|&modifier| {
        let own = &context.phrases[modifier];
        let is_genitive = own.case == Some(Particle::No) && own.words.end == own.content.end + 1;
        (is_genitive && (of_pronoun(scene, modifier).is_some() || is_reflexive(scene, modifier)))
            || context.head(modifier).is_any(&["我が", "わが"])
    })
}

pub(super) fn possessive(scene: &Scene, phrase: PhraseId) -> &'static str {
    let context = scene.context;
    match modifier(scene, phrase) {
        Some(own) if context.phrases[own].case.is_none() => return "our",
        Some(own) if let Some(word) = of_pronoun(scene, own) => return word,
        _ => {}
    }
    match subject(scene, phrase) {
        _ if is_honoured(scene, phrase) => "your",
        Some(subject) => of_pronoun(scene, subject).unwrap_or_else(|| of_noun(scene, subject)),
        None => without_subject(scene),
    }
}

/// Whether the sentence shows whose it would be.
pub(super) fn is_known(scene: &Scene, phrase: PhraseId) -> bool {
    subject(scene, phrase).is_some()
        || is_honoured(scene, phrase)
        || scene.style == Style::Everyday && addresses(scene)
}

fn subject(scene: &Scene, phrase: PhraseId) -> Option<PhraseId> {
    let context = scene.context;
    phrase.preceding().take(REACH).find(|&other| {
        let (own, nominal) = (&context.phrases[other], &context.nominals[other]);
        let is_animate = nominal.categories.main().is_a(&[Category::Agent, Category::Animal]);
        own.is_nominal() && own.may_be_subject() && is_animate
    })
}

/// ご意見 and お母さん are the hearer's, but お金 is anyone's.
fn is_honoured(scene: &Scene, phrase: PhraseId) -> bool {
    let context = scene.context;
    let first = &context.sentence.words[context.phrases[phrase].content.start];
    let is_polite = first.class == Class::Prefix && first.is_any(&["お", "ご", "御"]);
    is_polite
        && !context.nominals[phrase].is_a(&[Category::Money, Category::Food])
        && subject(scene, phrase).is_none()
}

fn addresses(scene: &Scene) -> bool {
    const ENDINGS: [&str; 8] = ["か", "？", "?", "なさる", "くださる", "下さる", "いけ", "いける"];
    scene.context.sentence.words.iter().rev().take(4).any(|word| word.is_any(&ENDINGS))
}

fn is_reflexive(scene: &Scene, phrase: PhraseId) -> bool {
    scene.context.lexicon.is_word(scene.context.head(phrase), WordClass::Reflexive)
}

fn of_pronoun(scene: &Scene, phrase: PhraseId) -> Option<&'static str> {
    let nominal = &scene.context.nominals[phrase];
    let pronoun = nominal.entry.filter(|_| nominal.pronoun)?.gloss;
    crate::english::possessive(if nominal.collectivised {
        crate::english::plural_pronoun(pronoun)
    } else {
        pronoun
    })
}

/// "Their" also for one person of whom the sentence tells no more.
fn of_noun(scene: &Scene, owner: PhraseId) -> &'static str {
    let (context, nominal) = (scene.context, &scene.context.nominals[owner]);
    let is = |class| context.lexicon.is_word(&context.sentence.words[nominal.stem], class);
    match () {
        _ if is_plural(context, owner) => "their",
        _ if is(WordClass::Male) => "his",
        _ if is(WordClass::Female) => "her",
        _ if nominal.categories.main().is_a(&[Category::Organisation, Category::Place, Category::Animal]) => {
            "its"
        }
        _ => "their",
    }
}

/// Japanese leaves out the speaker in a statement, and the hearer in a question or a request.
fn without_subject(scene: &Scene) -> &'static str {
    let is_polite = |word: &Word| word.class == Class::Auxiliary && word.is_any(&["ます", "です"]);
    match () {
        _ if addresses(scene) => "your",
        _ if scene.style == Style::Everyday || scene.context.sentence.words.iter().any(is_polite) => "my",
        _ => "their",
    }
}
