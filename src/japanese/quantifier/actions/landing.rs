//! Where among a noun's modifiers its quantifier goes.

use crate::japanese::Context;
use crate::japanese::describe::{is_adverbial, is_demonstrative, sort};
use crate::japanese::phrase::{PhraseId, PhraseKind};
use crate::japanese::quantifier::Quantifier;
use crate::japanese::words::{Category, QuantifierTrait, Sense, WordClass};
use crate::language::Rules;
use crate::sentence::{Class, IdRange, WordId};
use crate::unidic::Particle;

/// The word before which it lands.
pub fn site(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> WordId {
    let phrases = &context.phrases;
    // An opening bracket that closes after the noun phrase stays in front.
    let first = &phrases[first_phrase(context, quantifier, anchor)];
    let closes_here = context.sentence.words[first.content.start..phrases[anchor].words.end]
        .iter()
        .any(|word| word.class == Class::Close);
    if closes_here { first.words.start } else { first.content.start }
}

/// Before the noun and what only describes it, but after a demonstrative, a relative clause or an
/// owner, which the quantifier would otherwise seem to count.
fn first_phrase(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> PhraseId {
    let phrases = &context.phrases;
    let is_moved = |phrase: PhraseId| {
        phrase == quantifier.phrase
            || (phrase + 1 == quantifier.phrase && phrases[phrase].parent == Some(quantifier.phrase))
    };
    let is_extended = context.rules == Rules::Extended;
    let passes = |&before: &PhraseId| {
        let (phrase, form) = (&phrases[before], &context.head(before).form);
        let is_plain = match phrase.kind {
            PhraseKind::Adjective => phrase
                .children
                .iter()
                .all(|&child| matches!(phrases[child].kind, PhraseKind::Adverb | PhraseKind::Adjective)),
            // 大きな, but not こんな.
            PhraseKind::Adnominal => form.ends_with('な') && !form.ends_with("んな"),
            PhraseKind::Adverb => phrase.parent != Some(anchor),
            PhraseKind::Nominal => is_extended && (describes(context, before) || phrases.joins_list(before)),
            _ => false,
        };
        // 少なくとも欠点が4つある.
        let bounds_the_count = is_extended
            && phrase.kind == PhraseKind::Adjective
            && context
                .lexicon
                .is(&context.sentence.surface(phrase.words.clone()), WordClass::QuantifierModifier);
        is_plain
            && !bounds_the_count
            && !is_moved(before)
            && phrase.parent.is_some_and(|parent| (before + 1..=anchor).contains(&parent))
    };
    anchor.preceding().take_while(passes).last().unwrap_or(anchor)
}

/// A の phrase that tells a material, a kind or a subject: 木の椅子, 英語の本.
fn describes(context: &Context, phrase: PhraseId) -> bool {
    use Category::*;
    let (own, nominal) = (&context.phrases[phrase], &context.nominals[phrase]);
    let is_bare =
        own.children.is_empty() && own.function_words().len() == 1 && own.case == Some(Particle::No);
    let refers = nominal.pronoun
        || nominal.name
        || context.expressions[phrase].is_some()
        || context.lexicon.is(context.head(phrase).spelling(), WordClass::AdverbialNoun);
    is_bare
        && !refers
        && nominal.categories.main().is_a(&[
            Substance,
            Plant,
            Food,
            Language,
            Attribute,
            System,
            Event,
            Action,
            Information,
        ])
}

/// 多くの本や雑誌: a vague amount goes before a whole list, if nothing but its members is in the way.
pub fn precedes_list(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> bool {
    let is_vague = quantifier.expression.noun().is_some_and(|noun| noun.sense == Sense::Quanta);
    let members = context.phrases.list_ending_in(anchor);
    let first = first_phrase(context, quantifier, anchor);
    let is_open = |&member: &PhraseId| {
        !context.nominals[member].name
            && (member == anchor || context.phrases[member].case != Some(Particle::To))
    };
    context.rules == Rules::Extended
        && is_vague
        && members.iter().all(|member| *member >= first && is_open(member))
}

/// The modifier that it would land after.
fn passed(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> Option<PhraseId> {
    let (phrases, first) = (&context.phrases, first_phrase(context, quantifier, anchor));
    let is_modifier = |&before: &PhraseId| {
        phrases[before].case == Some(Particle::No)
            || phrases[before].parent.is_some_and(|parent| (first..=anchor).contains(&parent))
    };
    first.previous().filter(|&before| before != quantifier.phrase).filter(is_modifier)
}

/// The noun of the の phrase that it would land after.
pub fn genitive(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> Option<PhraseId> {
    passed(context, quantifier, anchor)
        .filter(|&modifier| context.phrases[modifier].case == Some(Particle::No))
}

pub fn describe(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> &'static str {
    let Some(modifier) = passed(context, quantifier, anchor) else { return "nothing" };
    match context.phrases[modifier].kind {
        _ if is_demonstrative(context, modifier) => "a demonstrative",

        PhraseKind::Verb | PhraseKind::Adjective => "a relative clause",
        _ if context.nominals[modifier].is_a(&[Category::Agent]) => "an owner",
        _ if context.phrases[modifier].case == Some(Particle::No) => "a の phrase",
        _ => "another modifier",
    }
}

/// The 試験の of 英語の試験の問題 tells a kind, where an owner, a place or a time would set a frame.
fn is_classifying(context: &Context, modifier: PhraseId) -> bool {
    let (own, nominal) = (&context.phrases[modifier], &context.nominals[modifier]);
    let sets_frame =
        nominal.name || nominal.pronoun || nominal.is_time() || nominal.is_a(&[Category::Concrete]);
    own.case == Some(Particle::No) && own.function_words().len() == 1 && own.is_nominal() && !sets_frame
}

/// 読む本, する仕事: a lone verb in its dictionary form leans on its noun.
fn tells_purpose(context: &Context, modifier: PhraseId) -> bool {
    let (own, verb) = (&context.phrases[modifier], context.head(modifier));
    own.kind == PhraseKind::Verb
        && own.words.len() == 1
        && verb.form == verb.lemma
        && own.children.iter().all(|&child| context.phrases[child].focus.is_some())
}

/// Whether the quantifier would stand before all of the noun's modifiers.
pub fn is_first(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> bool {
    passed(context, quantifier, anchor).is_none()
}

/// In 犬と猫が2匹いる a parser may hang 犬と on the verb. Nouns of one sort are most likely a list.
fn unnoticed_list_member(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> Option<PhraseId> {
    first_phrase(context, quantifier, anchor).previous().filter(|&before| {
        let own = &context.phrases[before];
        let is_alike = || {
            sort(context, before) == sort(context, anchor)
                || context.nominals[anchor].categories.is_empty()
                || context.nominals[before].categories.is_empty()
        };
        let is_joined = own.is_nominal()
            && own.focus.is_none()
            && (own.case == Some(Particle::Ya) || (own.case == Some(Particle::To) && is_alike()));
        is_joined
            || context.lexicon.is_word(&context.sentence.words[own.words.end - 1], WordClass::ListConjunction)
    })
}

/// A parser may cut 消しゴム in two, and the quantifier would land in the cut.
fn piece_of_compound(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> Option<PhraseId> {
    let first = first_phrase(context, quantifier, anchor);
    let before = first.previous().filter(|&before| before != quantifier.phrase)?;
    let (phrase, words) = (&context.phrases[before], &context.sentence.words);
    let last = &words[phrase.words.end - 1];
    let is_stem = match last.class {
        Class::Verb => last.form != last.lemma,
        Class::Prefix | Class::Symbol => true,
        // 「文学界」同人.
        Class::Close => phrase.is_nominal() && phrase.case.or(phrase.focus).is_none(),
        class => class.is_nominal() && !is_adverbial(context, before),
    };
    let touches = !last.space_after && !words[context.phrases[first].words.start].class.is_mark();
    (is_stem && touches).then_some(before)
}

/// Why the place reads badly.
pub fn doubt(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> Option<String> {
    if let Some(piece) = piece_of_compound(context, quantifier, anchor) {
        return Some(format!("it might land inside a compound, after {}", context.content(piece)));
    }
    if let Some(member) = unnoticed_list_member(context, quantifier, anchor) {
        let is_noun = |&phrase: &PhraseId| context.phrases[phrase].is_nominal();
        let noun = [member].into_iter().chain(member.previous()).find(is_noun).unwrap_or(member);
        return Some(format!("it may count {} too", context.content(noun)));
    }
    let modifier = passed(context, quantifier, anchor)?;
    let text = context.sentence.surface(context.phrases[modifier].words.clone());
    let is_universal = quantifier.expression.is(QuantifierTrait::Universal);
    let asks = quantifier.expression.count().is_some()
        && context.lexicon.is(
            context.sentence.words[quantifier.expression.words.start].spelling(),
            WordClass::Indeterminate,
        )
        && quantifier.expression.counter_word + 1 == context.phrases[quantifier.phrase].words.end;
    let parts_a_phrase = (asks && context.phrases[modifier].case == Some(Particle::No))
        || (!is_universal && (is_classifying(context, modifier) || tells_purpose(context, modifier)));
    match () {
        _ if is_demonstrative(context, modifier) && !is_universal => {
            Some(format!("after {text} it would count particular ones"))
        }
        _ if parts_a_phrase => Some(format!("it would part {text} from its noun")),
        _ => None,
    }
}
