//! Why a floating quantifier cannot become pre-nominal with its meaning intact.

use super::prenominal::{first_word, substitute};
use crate::analysis::quantifier::{Block, Quantifier};
use crate::analysis::{Context, Counter};
use crate::lexicon::WordClass;
use crate::sentence::Class;

pub fn obstacle(context: &Context, quantifier: &Quantifier, anchor: usize) -> Option<String> {
    let expression = &quantifier.expression;
    let (phrase, host) = (&context.phrases[quantifier.phrase], context.phrases.of_word(anchor));
    let name = context.content(quantifier.phrase);
    let negative = quantifier.predicate.is_some_and(|predicate| context.phrases[predicate].negative);
    // 5人も and 何冊も keep their sense before の, but 一人も〜ない does not.
    let emphatic = !negative && expression.count().is_some_and(|count| count.value != Some(1.0));
    let nominal = &context.nominals[host];
    let is_individual = (nominal.pronoun || nominal.name) && !nominal.collectivised;
    let is_alone = quantifier.candidate(anchor).is_some_and(|host| matches!(host.block, Some(Block::Alone)));
    let mut tail = context.sentence.words[phrase.function_words()].iter();
    let stranded = tail.find(|word| {
        !(matches!(word.class, Class::Comma | Class::Space)
            || phrase.is_predicate()
            || (word.form == "も" && emphatic))
    });
    let reason = if let Some(particle) = expression.particle.as_deref().or(stranded.map(|word| &*word.form)) {
        format!("{particle} cannot come along before の")
    } else if let Some(prefix) = &expression.additive {
        format!("before の, {prefix} would mean \"the other\"")
    } else if quantifier.predicate.is_none_or(|predicate| predicate == quantifier.phrase)
        || phrase.words.start != phrase.content.start
    {
        format!("{name} is not a plain adjunct of a predicate")
    } else if !context.phrases[host].is_nominal()
        || host == quantifier.phrase
        || context.head(host).class == Class::Particle
    {
        format!("{} is not a noun that a modifier can precede", context.name(anchor))
    } else if let Some(modifier) = modifier_left_behind(context, quantifier.phrase, host) {
        format!("{modifier} modifies it, and would be left behind")
    } else if context.phrases.ends_list(host) || is_in_list_of_mo(context, host) {
        format!("before {} it would count one member of the list only", context.name(anchor))
    } else if context.phrases[host].children.iter().any(|&child| {
        context.expressions[child].as_ref().is_some_and(|other| !other.is_label())
            && context.phrases[child].case == Some("の")
    }) || context.expressions[host].is_some()
    {
        format!("{} has a quantifier already", context.name(anchor))
    } else {
        match &expression.counter {
            Counter::Noun(noun) if noun.prenominal.is_none() => format!("{name} has no pre-nominal form"),
            Counter::Noun(_) if negative => {
                format!("before the noun, {name} would change its scope with the negation")
            }
            Counter::Noun(_) if nominal.pronoun || is_individual => {
                format!("{name} cannot modify a pronoun or a name")
            }
            Counter::Classifier(count) if is_alone || (is_individual && count.value == Some(1.0)) => {
                format!("here {name} means \"alone\"")
            }
            Counter::Classifier(_) if context.lexicon.is(&expression.spelling, WordClass::PartClassifier) => {
                format!("before の, {name} would give the size of the whole")
            }
            Counter::Noun(_) if substitute(quantifier).is_some() && expression.words.len() > 1 => {
                format!("{name} has no pre-nominal form")
            }
            Counter::Classifier(count) if count.repeated && count.value != Some(1.0) => {
                format!("{name} has no pre-nominal form")
            }
            _ => return None,
        }
    };
    Some(reason)
}

/// とても or ほぼ just before the quantifier, which the tree does not let it take along.
fn modifier_left_behind(context: &Context, quantifier: usize, host: usize) -> Option<String> {
    let before = &context.phrases[quantifier.checked_sub(1).filter(|&before| before != host)?];
    let text = context.sentence.surface(before.words.clone());
    let stays = first_word(context, quantifier) > before.words.start;
    (stays && context.lexicon.is(&text, WordClass::QuantifierModifier)).then_some(text)
}

/// 男も女も.
fn is_in_list_of_mo(context: &Context, host: usize) -> bool {
    let phrases = &context.phrases;
    let is_member =
        |phrase: usize| phrases[phrase].focus == Some("も") && context.expressions[phrase].is_none();
    let sisters = phrases[host].parent.map_or(&[][..], |parent| &phrases[parent].children);
    let mut others = sisters.iter().chain(&phrases[host].children).copied().chain(host.checked_sub(1));
    is_member(host) && others.any(|other| other != host && phrases[other].is_nominal() && is_member(other))
}
