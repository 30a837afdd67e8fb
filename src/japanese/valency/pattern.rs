//! The valency pattern of a predicate: from the dictionary, or a default from its transitivity.

use crate::japanese::Context;
use crate::japanese::phrase::{PhraseId, PhraseKind};
use crate::japanese::words::{Attribute, Categories, Category, PredicateTrait, Role, Slot, Transitivity};
use crate::unidic::Particle;

const ANY_SUBJECT: Slot =
    Slot { role: Role::Subject, markers: "が", categories: Categories::One(Category::Thing) };
const AGENT_SUBJECT: Slot = Slot {
    role: Role::Subject,
    markers: "が",
    categories: Categories::Named(&[Category::Agent, Category::Animal]),
};
const ANY_OBJECT: Slot =
    Slot { role: Role::Object, markers: "を", categories: Categories::One(Category::Thing) };

#[derive(Debug, Clone)]
pub struct Valency<'a> {
    pub lemma: String,
    pub slots: Vec<Slot<'a>>,
    /// `None` for a verb that the dictionary does not have.
    pub attribute: Option<Attribute>,
    pub traits: Vec<PredicateTrait>,
    pub source: PatternSource,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display)]
pub enum PatternSource {
    #[strum(to_string = "from the valency dictionary")]
    Dictionary,
    #[strum(to_string = "a default from its transitivity")]
    Transitivity,
    #[strum(to_string = "a default, as the word is not in the dictionary")]
    Default,
}

impl<'a> Valency<'a> {
    pub fn of(context: &Context<'a>, predicate: PhraseId) -> Valency<'a> {
        let phrase = &context.phrases[predicate];
        let words = &context.sentence.words[phrase.content.clone()];
        let lemma = context.lemma(predicate);
        let whole: String =
            words[..words.len() - 1].iter().map(|word| word.spelling()).chain([lemma]).collect();
        let stem = |lemma: &'_ str| -> String {
            ["する", "だ"]
                .iter()
                .find_map(|ending| lemma.strip_suffix(ending).filter(|stem| !stem.is_empty()))
                .unwrap_or(lemma)
                .into()
        };
        let lemmas = [whole.clone(), stem(&whole), lemma.to_string(), stem(lemma)];
        let mut valency = Valency {
            lemma: whole,
            slots: vec![ANY_SUBJECT],
            attribute: None,
            traits: Vec::new(),
            source: PatternSource::Default,
        };
        let listed = lemmas.iter().find_map(|lemma| context.lexicon.predicate(lemma));
        let is_verb = phrase.kind == PhraseKind::Verb;
        // 心配だ takes が for its object as an adjective does; 紹介だ is a plain noun.
        match listed.filter(|entry| {
            is_verb
                || phrase.kind == PhraseKind::Adjective
                || entry.slots.iter().all(|slot| slot.takes(Particle::Ga) || slot.role == Role::Oblique)
        }) {
            Some(entry) => {
                (valency.slots, valency.attribute, valency.traits, valency.source) =
                    (entry.slots, Some(entry.attribute), entry.traits, PatternSource::Dictionary)
            }
            None if is_verb => {
                let transitivity = lemmas.iter().find_map(|lemma| context.lexicon.transitivity(lemma));
                if transitivity != Some(Transitivity::Intransitive) {
                    valency.slots = vec![AGENT_SUBJECT, ANY_OBJECT];
                }
                if transitivity.is_some() {
                    valency.source = PatternSource::Transitivity;
                }
            }
            None => valency.attribute = Some(Attribute::Attribute),
        }
        if phrase.passive {
            valency.slots.retain(|slot| slot.role != Role::Subject);
            valency.slots.insert(0, ANY_SUBJECT);
        }
        valency
    }

    pub fn slot(&self, role: Role) -> Option<&Slot<'a>> {
        self.slots.iter().find(|slot| slot.role == role)
    }

    pub fn is(&self, quality: PredicateTrait) -> bool {
        self.traits.contains(&quality)
    }
}
