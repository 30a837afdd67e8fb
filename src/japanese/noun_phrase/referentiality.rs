//! Figure 1: generic, referential or ascriptive. The first test that holds decides.

use super::{NounPhrase, Scene};
use crate::japanese::phrase::{Link, PhraseId, PhraseKind};
use crate::japanese::valency::Case;
use crate::japanese::words::{Category, PredicateTrait, WordClass};
use crate::sentence::Class;
use crate::unidic::Particle;

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Referentiality {
    Generic,
    Referential,
    Ascriptive,
}

/// With the paper's numbers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display)]
pub enum Test {
    #[strum(to_string = "it is restrictively modified")]
    RestrictivelyModified = 1,
    #[strum(to_string = "its predicate applies to whole classes only")]
    SubjectOfKindPredicate,
    #[strum(to_string = "the copula puts it in a category above its own")]
    DaughterOfComplement,
    #[strum(to_string = "it is what something is aimed at")]
    AimedAt,
    #[strum(to_string = "it is the object of a predicate of liking")]
    ObjectOfLiking,
    #[strum(to_string = "it is the complement of a copula")]
    ComplementOfCopula,
    #[strum(to_string = "it is appositive")]
    Appositive,
    #[strum(to_string = "nothing marks it as generic or ascriptive")]
    Default,
}

impl Test {
    pub fn referentiality(self) -> Referentiality {
        match self {
            Test::RestrictivelyModified | Test::Default => Referentiality::Referential,
            Test::ComplementOfCopula | Test::Appositive => Referentiality::Ascriptive,
            _ => Referentiality::Generic,
        }
    }
}

pub(super) fn test(scene: &Scene, phrase: PhraseId) -> Test {
    let context = scene.context;
    let nominal = &context.nominals[phrase];
    // What is named, pointed at or counted is no class.
    let can_be_generic = !nominal.name && !nominal.pronoun && scene.determiners[phrase].is_none();
    let clause = scene.clause_of(phrase);
    let fills = |case, quality| {
        clause.is_some_and(|frame| {
            frame.valency.is(quality) && frame.binding(phrase).is_some_and(|binding| binding.case == case)
        })
    };
    let purpose_follows = || {
        context.phrases[phrase].case == Some(Particle::No)
            && phrase + 1 < context.phrases.end()
            && context.lexicon.is(context.head(phrase + 1).spelling(), WordClass::PurposeNoun)
    };
    if is_restrictively_modified(scene, phrase) {
        Test::RestrictivelyModified
    } else if can_be_generic && fills(Case::Nominative, PredicateTrait::KindSubject) {
        Test::SubjectOfKindPredicate
    } else if can_be_generic && is_daughter_of_complement(scene, phrase) {
        Test::DaughterOfComplement
    } else if can_be_generic
        && (nominal.purpose || (nominal.is_a(&[Category::Agent, Category::Animal]) && purpose_follows()))
    {
        Test::AimedAt
    } else if can_be_generic && fills(Case::Accusative, PredicateTrait::GenericObject) {
        Test::ObjectOfLiking
    } else if copula_of(scene, phrase).is_some() {
        Test::ComplementOfCopula
    } else if apposed_to(scene, phrase).is_some() {
        Test::Appositive
    } else {
        Test::Default
    }
}

/// A demonstrative, a の phrase or a relative clause; a plain adjective only describes.
fn is_restrictively_modified(scene: &Scene, phrase: PhraseId) -> bool {
    let context = scene.context;
    context.phrases[phrase].children.iter().any(|&child| {
        let modifier = &context.phrases[child];
        child < phrase
            && context.expressions[child].is_none()
            && match modifier.kind {
                PhraseKind::Adnominal => !context.head(child).form.ends_with('な'),
                PhraseKind::Nominal => {
                    modifier.case == Some(Particle::No)
                        && !context.nominals[child].purpose
                        && !context.lexicon.is(&context.content(child), WordClass::SpreadingComplement)
                }
                PhraseKind::Verb => modifier.link == Some(Link::Relative),
                _ => false,
            }
    })
}

fn is_daughter_of_complement(scene: &Scene, phrase: PhraseId) -> bool {
    let context = scene.context;
    let Some(frame) = scene
        .clause_of(phrase)
        .filter(|frame| frame.with_case(Case::Nominative).any(|subject| subject == phrase))
    else {
        return false;
    };
    let (subject, complement) = (context.nominals[phrase].categories, &context.nominals[frame.predicate]);
    // Two nouns of one category, such as student and doctor, are sisters unless one names the category.
    let names_category =
        complement.entry.is_some_and(|noun| context.lexicon.is(noun.word, WordClass::CategoryName));
    subject.within(complement.categories)
        && (names_category
            || (complement.is_a(&[Category::Object]) && !complement.categories.within(subject)))
}

/// The predicate whose complement the phrase is: itself with だ, or なる.
fn copula_of(scene: &Scene, phrase: PhraseId) -> Option<PhraseId> {
    let own = &scene.context.phrases[phrase];
    if own.is_predicate() {
        return scene.frames[phrase]
            .as_ref()
            .filter(|frame| scene.context.has_mark(phrase, Class::Auxiliary) || !frame.bindings.is_empty())
            .map(|_| phrase);
    }
    scene
        .clause_of(phrase)
        .filter(|frame| {
            frame.valency.is(PredicateTrait::Copular) && matches!(own.case, Some(Particle::Ni | Particle::To))
        })
        .map(|frame| frame.predicate)
}

pub(super) fn subject_of_complement<'e, 'a>(
    scene: &Scene,
    phrase: PhraseId,
    earlier: &'e [NounPhrase<'a>],
) -> Option<&'e NounPhrase<'a>> {
    let subject = scene.frames[copula_of(scene, phrase)?].as_ref()?.with_case(Case::Nominative).last()?;
    Some(&earlier[earlier.binary_search_by_key(&subject, |other| other.phrase).ok()?])
}

/// The name that the phrase describes: 電話会社のNTT.
pub(super) fn apposed_to(scene: &Scene, phrase: PhraseId) -> Option<PhraseId> {
    let context = scene.context;
    let (own, nominal) = (&context.phrases[phrase], &context.nominals[phrase]);
    own.parent.filter(|&parent| {
        let other = &context.nominals[parent];
        let describes_name = own.case == Some(Particle::No)
            && other.name
            && !nominal.name
            && !nominal.pronoun
            && nominal.is_a(&[Category::Agent])
            && other.may_be(nominal.categories.main());
        context.head(phrase).base_relation() == "appos" || describes_name
    })
}
