//! Signs of number that the paper does not use.

use super::environment::Environment;
use super::referentiality::subject_of_complement;
use super::{Cue, NounPhrase, Scene, Step};
use crate::english::Number;
use crate::japanese::describe::is_demonstrative;
use crate::japanese::phrase::PhraseId;
use crate::japanese::quantifier::Quantifier;
use crate::japanese::valency::Case;
use crate::japanese::words::{Category, ClassifierKind, PredicateTrait, QuantifierNoun, WordClass};
use crate::sentence::{Class, IdRange};
use crate::unidic::Particle;

/// How many noun phrases back an earlier mention is looked for.
pub const MENTION_WINDOW: usize = 50;
/// In characters.
const LONGEST_EXEMPLIFIER: usize = 6;

/// Sure signs, which outrank the paper's steps 4 to 6.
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
    } else if plural_demonstrative(scene, phrase).is_some() {
        Some((Cue::PluralModifier, Environment::Several))
    } else {
        None
    }
}

/// Weaker signs, which are weighed against the noun's habit.
pub(super) fn in_the_sentence(
    scene: &Scene,
    phrase: PhraseId,
    earlier: &[NounPhrase],
) -> impl Iterator<Item = Cue> + use<> {
    let signs = [
        (is_pointed_at(scene, phrase), Cue::Demonstrative),
        (has_plural_modifier(scene, phrase), Cue::PluralModifier),
        (has_plural_subject(scene, phrase, earlier), Cue::LikeItsSubject),
        (is_framed_as_a_set(scene, phrase), Cue::PluralFrame),
        (is_subject_of_several(scene, phrase), Cue::PluralSubject),
        (has_examples(scene, phrase), Cue::Exemplified),
        (is_in_list(scene, phrase), Cue::Coordination),
        (was_plural(scene, phrase, earlier), Cue::EarlierMention),
        (has_one_bearer(scene, phrase), Cue::OneIndividual),
    ];
    signs.into_iter().filter_map(|(holds, cue)| holds.then_some(cue))
}

/// The これらの of これらの本.
pub(super) fn plural_demonstrative(scene: &Scene, phrase: PhraseId) -> Option<PhraseId> {
    scene.modifiers(phrase).find(|&modifier| {
        let nominal = &scene.context.nominals[modifier];
        nominal.pronoun
            && nominal.collectivised
            && !nominal.is_a(&[Category::Person])
            && scene.context.phrases[modifier].case == Some(Particle::No)
    })
}

/// あらゆる本, 主な理由.
fn has_plural_modifier(scene: &Scene, phrase: PhraseId) -> bool {
    let context = scene.context;
    scene.modifiers(phrase).any(|modifier| {
        context.phrases[modifier].children.is_empty()
            && context.lexicon.is_word(context.head(modifier), WordClass::PluralModifier)
    })
}

/// 参加者は学生だ, where the subject's own number was weighed.
fn has_plural_subject(scene: &Scene, phrase: PhraseId, earlier: &[NounPhrase]) -> bool {
    subject_of_complement(scene, phrase, earlier).is_some_and(|subject| subject.number == Number::Plural)
}

fn is_pointed_at(scene: &Scene, phrase: PhraseId) -> bool {
    let (context, phrases) = (scene.context, &scene.context.phrases);
    // In そのベルギーの画家, the demonstrative passes over the name.
    let mut modifiers = phrases[phrase].children.iter().flat_map(|child| {
        std::iter::once(child)
            .chain(phrases[*child].children.iter().filter(|_| context.nominals[*child].name))
    });
    modifiers.any(|&child| is_demonstrative(context, child))
}

/// 医者の数, 医者の一人.
fn is_framed_as_a_set(scene: &Scene, phrase: PhraseId) -> bool {
    let (context, phrases) = (scene.context, &scene.context.phrases);
    let nominal = &context.nominals[phrase];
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

    phrases[phrase].case == Some(Particle::No)
        && phrase + 1 < phrases.end()
        && frames_a_set(phrase + 1)
        && !nominal.is_a(&[Category::Time, Category::Event])
        && !phrases.ends_list(phrase)
}

/// 鳥が集まる.
fn is_subject_of_several(scene: &Scene, phrase: PhraseId) -> bool {
    let needs_several = scene.clause_of(phrase).is_some_and(|frame| {
        frame.valency.is(PredicateTrait::PluralSubject)
            && frame.with_case(Case::Nominative).any(|subject| subject == phrase)
    });

    let is_mass = scene.context.nominals[phrase].is_a(&[
        Category::Quantity,
        Category::Attribute,
        Category::Money,
        Category::State,
    ]);
    needs_several && !is_mass && !scene.context.phrases.ends_list(phrase)
}

fn was_plural(scene: &Scene, phrase: PhraseId, earlier: &[NounPhrase]) -> bool {
    let lemma = |phrase: PhraseId| &scene.context.sentence.words[scene.context.nominals[phrase].stem].lemma;
    let mention =
        earlier.iter().rev().take(MENTION_WINDOW).find(|other| lemma(other.phrase) == lemma(phrase));
    mention.is_some_and(|mention| {
        mention.probability.is_none() && mention.step != Step::Default && mention.number == Number::Plural
    })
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
