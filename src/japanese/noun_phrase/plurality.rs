//! Signs of number that the paper does not use.

use super::environment::Environment;
use super::{Cue, NounPhrase, Scene, Step};
use crate::english::Number;
use crate::japanese::phrase::PhraseId;
use crate::japanese::quantifier::Quantifier;
use crate::japanese::valency::Case;
use crate::japanese::words::{Category, ClassifierKind, PredicateTrait, QuantifierNoun, WordClass};
use crate::sentence::{Class, IdRange, Word};
use crate::unidic::Particle;

/// Shares of plural use in English, in percent. The weaker the sign, the higher the share must be.
const SHARE_WITH_EXAMPLES: u8 = 10;
const SHARE_WITH_A_SIGN: u8 = 25;
const SHARE_FOR_PEOPLE: u8 = 40;
const SHARE_FOR_BARE_NOUNS: u8 = 50;
const SHARE_FOR_ANY_NOUN: u8 = 68;
/// How many noun phrases back an earlier mention is looked for.
const MENTION_WINDOW: usize = 50;
/// In characters.
const LONGEST_EXEMPLIFIER: usize = 6;

/// Signs in the noun and its modifiers, which outrank the paper's steps 4 to 6.
pub(super) fn in_the_phrase(scene: &Scene, phrase: PhraseId) -> Option<(Cue, Environment)> {
    let context = scene.context;
    let (own, lexicon, nominal) = (&context.phrases[phrase], context.lexicon, &context.nominals[phrase]);
    let stem = context.sentence.words[nominal.stem].spelling();
    let first = &context.sentence.words[own.content.start];
    // A long unit holds its prefix; then the lexicon knows only the rest.
    let prefix = if own.content.len() > 1 {
        Some(&*first.form)
    } else {
        first.form.get(..'各'.len_utf8()).filter(|_| nominal.partial_entry)
    };
    let has_prefix = |class| prefix.is_some_and(|prefix| lexicon.is(prefix, class));
    let modifiers = || own.children.iter().copied().filter(|&child| child < phrase);
    let implies_several = |child: PhraseId| {
        let word = context.head(child);
        (context.nominals[child].pronoun
            && context.nominals[child].collectivised
            && !context.nominals[child].is_a(&[Category::Person])
            && context.phrases[child].case == Some(Particle::No))
            || (context.phrases[child].children.is_empty()
                && [word.spelling(), &word.lemma]
                    .iter()
                    .any(|word| lexicon.is(word, WordClass::PluralModifier)))
    };
    if stem.contains('々') && !nominal.is_a(&[Category::Attribute, Category::State, Category::Quantity]) {
        Some((Cue::Reduplication, Environment::MassCountable))
    } else if has_prefix(WordClass::EachPrefix) {
        Some((Cue::EachPrefix, Environment::Denumerated(Number::Singular)))
    } else if nominal.plural_suffix
        || (has_prefix(WordClass::PluralPrefix) && !nominal.is_a(&[Category::Region]))
        || [stem, &first.form].iter().any(|word| {
            lexicon.is(word.get(..'諸'.len_utf8()).unwrap_or_default(), WordClass::CollectivePrefix)
        })
    {
        Some((Cue::PluralAffix, Environment::MassCountable))
    } else if modifiers().any(implies_several) {
        Some((Cue::PluralModifier, Environment::MassCountable))
    } else {
        None
    }
}

/// Weaker signs, which outrank only the dictionary's default.
pub(super) fn in_the_sentence(
    scene: &Scene,
    phrase: PhraseId,
    earlier: &[NounPhrase],
) -> Option<(Cue, Environment)> {
    let context = scene.context;
    let (phrases, nominal) = (&context.phrases, &context.nominals[phrase]);
    let own = &phrases[phrase];
    let several = |cue| Some((cue, Environment::MassCountable));
    // In そのベルギーの画家, the demonstrative passes over the name.
    let modifiers = own.children.iter().flat_map(|child| {
        std::iter::once(child)
            .chain(phrases[*child].children.iter().filter(|_| context.nominals[*child].name))
    });
    let points = |word: &Word| {
        [WordClass::NearDemonstrative, WordClass::FarDemonstrative]
            .into_iter()
            .any(|class| context.lexicon.is_word(word, class))
    };
    if modifiers.into_iter().any(|&child| points(context.head(child))) {
        return Some((Cue::Demonstrative, Environment::One));
    }
    let frames_a_set = |next: PhraseId| {
        let picks_members = context.nominals[next].count.is_some_and(|count| {
            matches!(count.classifier.kind, ClassifierKind::General | ClassifierKind::Sortal)
        }) && phrases[next].case != Some(Particle::No);
        let is_among = context.lexicon.is(context.head(next).spelling(), WordClass::Inside)
            && nominal.categories.main().is_a(&[Category::Person, Category::Animal]);
        picks_members
            || is_among
            || (context.lexicon.is(context.head(next).spelling(), WordClass::PluralFrame)
                && phrases[next].content.len() == 1)
    };
    if own.case == Some(Particle::No)
        && phrase + 1 < phrases.end()
        && frames_a_set(phrase + 1)
        && !nominal.is_a(&[Category::Time, Category::Event])
        && !phrases.ends_list(phrase)
    {
        return several(Cue::PluralFrame);
    }
    let needs_several = scene.clause_of(phrase).is_some_and(|frame| {
        frame.valency.is(PredicateTrait::PluralSubject)
            && frame.with_case(Case::Nominative).any(|subject| subject == phrase)
    });
    if needs_several
        && !nominal.is_a(&[Category::Quantity, Category::Attribute, Category::Money, Category::State])
        && !phrases.ends_list(phrase)
    {
        return several(Cue::PluralSubject);
    }
    let share = nominal.entry.and_then(|noun| context.lexicon.plural_share(noun.gloss));
    let can_lean = share.is_none_or(|share| share >= SHARE_WITH_A_SIGN);
    if has_examples(scene, phrase) && share.is_none_or(|share| share >= SHARE_WITH_EXAMPLES) {
        return several(Cue::Exemplified);
    }
    if can_lean && is_in_list(scene, phrase) {
        return several(Cue::Coordination);
    }
    let same_noun = |other: &&NounPhrase| {
        context.sentence.words[context.nominals[other.phrase].stem].lemma
            == context.sentence.words[nominal.stem].lemma
    };
    if let Some(mention) = earlier
        .iter()
        .rev()
        .take(MENTION_WINDOW)
        .find(same_noun)
        .filter(|mention| mention.step != Step::Default && mention.number == Number::Plural)
    {
        return Some((
            Cue::EarlierMention,
            if mention.entry.is_some() {
                Environment::MassCountable
            } else {
                Environment::Denumerated(Number::Plural)
            },
        ));
    }
    if has_one_bearer(scene, phrase) {
        return Some((Cue::OneIndividual, Environment::One));
    }
    let needed = match () {
        _ if nominal.categories.main().is_a(&[Category::Person, Category::Animal]) => SHARE_FOR_PEOPLE,
        _ if nominal.categories.main().is_a(&[Category::Action]) => return None,
        _ if own.children.is_empty() && !own.comma => SHARE_FOR_BARE_NOUNS,
        _ => SHARE_FOR_ANY_NOUN,
    };
    let is_formal = context.lexicon.is(context.head(phrase).spelling(), WordClass::FormalNoun);
    (share? >= needed && !is_formal).then_some((Cue::UsuallyPlural, Environment::MassCountable))
}

/// 犬や猫, 犬など, or three or more members; 犬と猫 alone may be one of each.
fn is_in_list(scene: &Scene, phrase: PhraseId) -> bool {
    let (words, phrases) = (&scene.context.sentence.words, &scene.context.phrases);
    let is_open = |member: PhraseId| {
        phrases[member].case == Some(Particle::Ya)
            || words[phrases[member].function_words()]
                .iter()
                .any(|word| word.class == Class::Particle && word.is_any(&[Particle::Nado, Particle::Toka]))
    };
    let last = std::iter::once(phrase)
        .chain(phrases.ancestors(phrase))
        .find(|&member| !phrases.joins_list(member))
        .unwrap_or(phrase);
    let members = phrases.list_ending_in(last);
    members.len() >= 3 || members.into_iter().any(is_open)
}

/// 肥満などの問題, 洪水といった災害, こうした例.
fn has_examples(scene: &Scene, phrase: PhraseId) -> bool {
    let context = scene.context;
    let modifiers = context.phrases[phrase].children.iter().filter(|&&child| child < phrase);
    modifiers
        .map(|&child| {
            context
                .sentence
                .surface(context.phrases[child].words.start.back(1)..context.phrases[child].words.end)
        })
        .any(|modifier| {
            let mut endings =
                modifier.char_indices().rev().take(LONGEST_EXEMPLIFIER).map(|(cut, _)| &modifier[cut..]);
            endings.any(|ending| context.lexicon.is(ending, WordClass::Exemplifier))
        })
}

/// 同社, or a role before a name (作家、山田), before として, or as a predicate (作家で).
fn has_one_bearer(scene: &Scene, phrase: PhraseId) -> bool {
    let context = scene.context;
    let own = &context.phrases[phrase];
    let introduces_name = matches!(own.case, None | Some(Particle::No))
        && own.focus.is_none()
        && context.nominals.get(phrase + 1).is_some_and(|next| next.name);
    let is_role = context.sentence.surface(own.function_words()).starts_with("として");
    let is_this_one = own.content.len() > 1
        && context.lexicon.is(&context.sentence.words[own.content.start].form, WordClass::SingularPrefix);
    is_this_one
        || (context.nominals[phrase].is_a(&[Category::Person])
            && (introduces_name || is_role || own.is_predicate() || own.case == Some(Particle::De)))
}

/// Whether "most of", "half of" and the like pick some of several, rather than a part of one.
pub(super) fn is_partitioned_by(scene: &Scene, quantifier: &Quantifier, noun: &QuantifierNoun) -> bool {
    let whole =
        quantifier.anchor().map(|anchor| &scene.context.nominals[scene.context.phrases.of_word(anchor)]);
    noun.countable == Some("many")
        || noun.environment != crate::japanese::words::Environment::MassCountable
        || whole.is_some_and(|whole| {
            whole.is_a(&[Category::Agent, Category::Animal, Category::Artifact]) && !whole.name
        })
}
