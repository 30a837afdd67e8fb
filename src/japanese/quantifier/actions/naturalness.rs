//! Whether the pre-nominal form is plainly natural. A right anchor does not make it so: 問題は二つある
//! says how many there are, and 二つの問題はある does not.

use super::obstacle::obstacle;
use super::{doubt, landing};
use crate::japanese::Context;
use crate::japanese::describe::{family, is_plural, marker, neighbour, sort, usual_word};
use crate::japanese::phrase::{PhraseId, PhraseKind};
use crate::japanese::quantifier::Quantifier;
use crate::japanese::valency::Valency;
use crate::japanese::words::weights::probability;
use crate::japanese::words::{Category, QuantifierTrait, Terms};
use crate::language::Rules;
use crate::sentence::{Class, IdRange, WordId};
use crate::unidic::Particle;

/// The least probability of a move's being acceptable at which it is safe.
const SAFE: f64 = 0.9;

/// Why a move that can be made may read badly. The paper's rules move all that they can.
pub fn warning(context: &Context, quantifier: &Quantifier, anchor_word: WordId) -> Option<String> {
    if context.rules == Rules::Paper {
        return None;
    }
    let anchor = context.phrases.of_word(anchor_word);
    doubt::of(context, quantifier, anchor).or_else(|| {
        let terms = terms(context, quantifier, anchor).weighed(context.lexicon);

        let worst = terms.0.iter().min_by_key(|term| term.points).filter(|term| term.points < 0);
        let why = worst.map_or("little speaks for it".into(), |term| term.reason());
        (probability(terms.score()) < SAFE).then(|| format!("it may be stilted or change the sense: {why}"))
    })
}

pub fn terms_unless_ruled_out<'a>(
    context: &Context<'a>,
    quantifier: &Quantifier<'a>,
    anchor_word: WordId,
) -> Result<Terms<'a>, String> {
    let anchor = context.phrases.of_word(anchor_word);
    let ruled_out =
        obstacle(context, quantifier, anchor_word).or_else(|| doubt::of(context, quantifier, anchor));
    ruled_out.map_or_else(|| Ok(terms(context, quantifier, anchor)), Err)
}

fn terms<'a>(context: &Context<'a>, quantifier: &Quantifier<'a>, anchor: PhraseId) -> Terms<'a> {
    let (phrases, expression, nominal) =
        (&context.phrases, &quantifier.expression, &context.nominals[anchor]);
    let (word, family, marker) = (usual_word(expression), family(expression), marker(context, anchor));
    let own = &phrases[quantifier.phrase];
    let mut terms = Terms::default();
    terms.add("move", "any move", []);
    terms.add("move-family", "{} before a noun", [family.into()]);
    terms.add("move-word", "{} before a noun", [word.into()]);
    terms.add("move-particle", "the noun has {}", [marker.into()]);
    terms.add("move-family-and-particle", "{} before a noun with {}", [family.into(), marker.into()]);
    terms.add("move-word-and-particle", "{} before a noun with {}", [word.into(), marker.into()]);
    terms.add(
        "move-noun",
        "a quantifier before {}",
        [context.sentence.words[nominal.stem].spelling().into()],
    );
    let lineage = nominal.categories.main_category().into_iter().flat_map(Category::lineage);
    for category in lineage.filter(|&category| category != Category::Thing).map(<&str>::from) {
        terms.add("move-category", "{} before the category {}", [family.into(), category.into()]);
    }
    terms.add_if(nominal.name, "move-name", "the noun is a name");
    terms.add_if(is_plural(context, anchor), "move-plural", "the noun is plural already");
    let tail = &context.sentence.words[phrases[anchor].function_words()];
    if let [first, _, ..] = tail {
        terms.add("move-particles", "{} follows the noun", [first.spelling().into()]);
    }
    if quantifier.expression.is(QuantifierTrait::Universal) && marker == Particle::Wa.as_ref() {
        terms.add("move-general", "all of a topic that is {}", [sort(context, anchor).into()]);
    }
    terms.add(
        "move-modifier",
        "{} after {}",
        [family.into(), landing::describe(context, quantifier, anchor).into()],
    );
    if let Some(genitive) = landing::genitive(context, quantifier, anchor) {
        terms.add(
            "move-between",
            "it parts {} with の from {}",
            [sort(context, genitive).into(), sort(context, anchor).into()],
        );
    }
    let follows_topic = anchor
        .preceding()
        .take_while(|&phrase| !phrases[phrase].is_predicate())
        .any(|phrase| phrases[phrase].focus == Some(Particle::Wa));
    terms.add_if(
        follows_topic && marker == Particle::Wa.as_ref(),
        "move-contrast",
        "the noun is a second topic, in contrast",
    );
    terms.add_if(nominal.entry.is_none(), "move-unknown", "the noun is unknown");
    terms.add_if(
        context.sentence.words[nominal.stem].class == Class::Suffix && phrases[anchor].content.len() == 1,
        "move-fragment",
        "the noun may be a piece of a word",
    );
    terms.add("move-sort", "{} before {}", [word.into(), sort(context, anchor).into()]);
    terms.add(
        "move-sort-and-particle",
        "the noun is {}, with {}",
        [sort(context, anchor).into(), marker.into()],
    );
    let between = anchor.min(quantifier.phrase) + 1..anchor.max(quantifier.phrase);
    terms.add_if(anchor > quantifier.phrase, "move-forwards", "the noun follows it");
    terms.add_if(!between.is_empty(), "move-across", "other phrases stand in between");
    terms.add_if(
        between.ids().any(|phrase| phrases[phrase].is_predicate()),
        "move-across-clause",
        "it would leave its clause",
    );
    terms.add_if(
        anchor + 1 != quantifier.phrase
            && quantifier.phrase.previous().is_some_and(|before| phrases[before].case == Some(Particle::Ni)),
        "move-from-frame",
        "it follows a phrase with に, which it may be measured against",
    );

    terms.add(
        "move-neighbour",
        "it stood before {}",
        [neighbour(context, (quantifier.phrase + 1).min(phrases.end() - 1))],
    );
    terms.add_if(own.comma, "move-pause", "a pause sets it off");
    for suffix in context.sentence.words[expression.counter_word + 1..own.words.end]
        .iter()
        .filter(|word| !word.class.is_mark())
    {
        terms.add("move-suffix", "{} before の", [suffix.spelling().into()]);
    }
    if let Some(count) = expression.count() {
        terms.add_if(count.repeated, "move-repeated", "\"one by one\" before a noun");
        terms.add_if(count.is_one(), "move-one", "\"one\" before a noun");
        terms.add_if(count.value.is_none(), "move-vague", "a vague number before a noun");
    }
    if let Some(predicate) = quantifier.predicate {
        let phrase = &phrases[predicate];
        let lemma = context.lemma(predicate);
        terms.add("move-predicate", "the predicate is {}", [lemma.into()]);
        if let Some(attribute) = Valency::of(context, predicate).attribute {
            terms.add(
                "move-attribute",
                "{} with a predicate of {}",
                [family.into(), <&str>::from(attribute).into()],
            );
        }
        terms.add_if(phrase.kind != PhraseKind::Verb, "move-no-verb", "the predicate is no verb");
        terms.add_if(phrase.negative, "move-negated", "the predicate is negated");
        let is_denied_later =
            (predicate + 1..phrases.end()).ids().take(2).any(|later| phrases[later].negative);
        if is_denied_later {
            terms.add("move-negated-later", "{} in the reach of a later negation", [family.into()]);
        }
        if let Some(ending) = context.ending(predicate) {
            terms.add("move-ending", "its clause ends in {}", [ending.spelling().into()]);
        }
        terms.add_if(phrase.passive, "move-passive", "the predicate is passive");
        terms.add_if(
            predicate != quantifier.phrase + 1,
            "move-far-predicate",
            "it stands apart from its predicate",
        );
        terms.add_if(
            phrases[anchor].parent != Some(predicate),
            "move-shared",
            "the noun belongs to another predicate too",
        );
    }
    terms
}
