//! Binds the phrases of a clause to the slots of its predicate: those with a case particle first,
//! then those whose case は or も hides.

use super::Valency;
use crate::japanese::Context;
use crate::japanese::phrase::PhraseId;
use crate::japanese::words::{Category, Role, Slot};
use crate::sentence::GivenCase;
use crate::unidic::Particle;

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, strum::Display)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Case {
    Nominative,
    Accusative,
    Dative,
    Oblique,
    Path,
    Time,
    /// A は or も phrase for which no slot is left.
    Topic,
}

#[derive(Debug, Clone, Copy)]
pub struct Binding<'a> {
    pub phrase: PhraseId,
    pub case: Case,
    pub slot: Option<Slot<'a>>,
}

#[derive(Debug, Clone)]
pub struct Frame<'a> {
    pub predicate: PhraseId,
    pub valency: Valency<'a>,
    pub bindings: Vec<Binding<'a>>,
}

impl<'a> Frame<'a> {
    /// The clause as the tree has it.
    pub fn in_tree(context: &Context<'a>, predicate: PhraseId) -> Frame<'a> {
        let has_particle =
            |&child: &PhraseId| context.phrases[child].case.or(context.phrases[child].focus).is_some();
        Frame::bind(
            context,
            predicate,
            &context.phrases[predicate].children.iter().copied().filter(has_particle).collect::<Vec<_>>(),
        )
    }

    /// `members` are phrases of the clause, in order. A noun with no particle hides its case too.
    pub fn bind(context: &Context<'a>, predicate: PhraseId, members: &[PhraseId]) -> Frame<'a> {
        let mut frame = Frame { predicate, valency: Valency::of(context, predicate), bindings: Vec::new() };
        let phrases = &context.phrases;
        let nominals = || {
            members
                .iter()
                .copied()
                .filter(|&member| phrases[member].is_nominal() && !phrases[member].is_predicate())
        };
        // A quantifier with も is adverbial: 一人も.
        let hidden: Vec<_> = nominals()
            .filter(|&member| {
                phrases[member].case.is_none()
                    && (phrases[member].focus == Some(Particle::Wa)
                        || context.expressions[member].as_ref().is_none_or(|found| found.is_label()))
            })
            .collect();
        let topic_can_be_subject = frame.valency.slot(Role::Subject).is_some_and(|subject| {
            hidden.iter().any(|&member| {
                !context.nominals[member].is_time() && context.nominals[member].may_be(subject.categories)
            })
        });
        let given = |member: PhraseId| {
            context.head(member).given_case.filter(|_| phrases[member].parent == Some(predicate))
        };
        for member in nominals() {
            if let Some(case) = given(member) {
                frame.bind_given(member, case);
            } else if let Some(marker) = phrases[member].case {
                frame.bind_marked(context, member, marker, topic_can_be_subject);
            }
        }
        for &member in hidden.iter().filter(|&&member| given(member).is_none()) {
            frame.bind_hidden(context, member);
        }
        frame.bindings.sort_by_key(|binding| binding.phrase);
        frame
    }

    pub fn binding(&self, phrase: PhraseId) -> Option<&Binding<'a>> {
        self.bindings.iter().find(|binding| binding.phrase == phrase)
    }

    /// The case that the head of a relative clause would have inside it, if a core slot is free.
    pub fn gap(&self, context: &Context, head: PhraseId) -> Option<Binding<'a>> {
        let mut frame = self.clone();
        frame.bind_hidden(context, head);
        frame
            .bindings
            .pop()
            .filter(|binding| binding.slot.is_some_and(|slot| context.nominals[head].may_be(slot.categories)))
    }

    pub fn with_case(&self, case: Case) -> impl Iterator<Item = PhraseId> {
        self.bindings.iter().filter(move |binding| binding.case == case).map(|binding| binding.phrase)
    }

    fn bind_given(&mut self, phrase: PhraseId, given: GivenCase) {
        let (case, role) = match given {
            GivenCase::Nominative => (Case::Nominative, Role::Subject),
            GivenCase::Accusative => (Case::Accusative, Role::Object),
            GivenCase::Dative => (Case::Dative, Role::Oblique),
            GivenCase::Other => (Case::Oblique, Role::Path),
        };
        self.bindings.push(Binding { phrase, case, slot: self.valency.slot(role).copied() });
    }

    fn bind_marked(
        &mut self,
        context: &Context,
        phrase: PhraseId,
        marker: Particle,
        topic_can_be_subject: bool,
    ) {
        let nominal = &context.nominals[phrase];
        let slot = |role| self.valency.slot(role).copied().filter(|slot| slot.takes(marker));
        let fits = |slot: &Slot| nominal.may_be(slot.categories);
        let (case, slot) = match marker {
            Particle::Ga => match slot(Role::Object).filter(|_| {
                topic_can_be_subject || !slot(Role::Subject).is_some_and(|subject| fits(&subject))
            }) {
                Some(object) => (Case::Accusative, Some(object)),
                None => (Case::Nominative, slot(Role::Subject)),
            },
            Particle::Wo => match slot(Role::Path)
                .filter(|_| slot(Role::Object).is_none() || nominal.is_a(&[Category::Place]))
            {
                Some(path) => (Case::Path, Some(path)),
                None => (Case::Accusative, slot(Role::Object)),
            },
            Particle::No | Particle::Ya => return,
            _ => {
                let slot = self
                    .valency
                    .slots
                    .iter()
                    .copied()
                    .find(|slot| slot.role == Role::Oblique && slot.takes(marker) && fits(slot));
                (if marker == Particle::Ni { Case::Dative } else { Case::Oblique }, slot)
            }
        };
        self.bindings.push(Binding { phrase, case, slot });
    }

    fn bind_hidden(&mut self, context: &Context, phrase: PhraseId) {
        let nominal = &context.nominals[phrase];
        // In AもBも the members share a slot.
        let listed = self.bindings.last().filter(|last| {
            last.phrase + 1 == phrase
                && [last.phrase, phrase].iter().all(|&member| {
                    context.phrases[member].focus == Some(Particle::Mo)
                        && context.phrases[member].hides_case()
                })
        });
        if let Some(&last) = listed {
            return self.bindings.push(Binding { phrase, ..last });
        }
        let passive = context.phrases[self.predicate].passive;
        let free = || {
            self.valency.slots.iter().copied().filter(|slot| {
                let taken = self.bindings.iter().any(|binding| {
                    binding.slot.is_some_and(|other| {
                        other.role == slot.role
                            && (slot.role != Role::Oblique || other.markers == slot.markers)
                    })
                });
                !(taken || passive && slot.role == Role::Object)
            })
        };
        let fitting = |slot: &Slot| {
            nominal.may_be(slot.categories)
                && (slot.role != Role::Oblique
                    || nominal.is_a(&[Category::Place])
                    || (!slot.categories.iter().eq([Category::Thing]) && !nominal.categories.is_empty()))
        };
        let core = |role| free().find(|slot| slot.role == role);
        let slot = free()
            .find(|slot| slot.role != Role::Oblique && fitting(slot))
            .or_else(|| core(Role::Object))
            .or_else(|| free().find(fitting))
            .or_else(|| core(Role::Subject));
        let is_adverbial = nominal.is_time()
            && (slot.is_none_or(|slot| slot.role == Role::Oblique)
                || context.phrases[phrase].children.is_empty());
        let (case, slot) = match slot {
            _ if is_adverbial => (Case::Time, None),
            None => (Case::Topic, None),
            Some(slot) => {
                let case = match slot.role {
                    Role::Subject => Case::Nominative,
                    Role::Object => Case::Accusative,
                    Role::Path => Case::Path,
                    Role::Oblique if slot.usual_marker() == Particle::Ni.as_ref() => Case::Dative,
                    Role::Oblique => Case::Oblique,
                };
                (case, Some(slot))
            }
        };
        self.bindings.push(Binding { phrase, case, slot });
    }
}

impl Binding<'_> {
    /// The particle as a reader sees it: を, or は for が.
    pub fn marker(&self, context: &Context) -> String {
        let phrase = &context.phrases[self.phrase];
        match (phrase.case, phrase.focus, self.slot) {
            (Some(Particle::Ga), ..) if self.case == Case::Accusative => "が for を".into(),
            (Some(case), ..) => case.to_string(),
            (None, Some(focus), Some(_)) if self.case == Case::Accusative => format!("{focus} for を"),
            (None, Some(focus), Some(slot)) => format!("{focus} for {}", slot.usual_marker()),
            (None, focus, _) => focus.map_or("no particle", Into::into).into(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixture::with_analysis;
    use crate::language::Rules;

    #[track_caller]
    fn check(notation: &str, expected: &str) {
        with_analysis(notation, Rules::Extended, |analysis| {
            let context = &analysis.context;
            let frame = Frame::in_tree(context, context.phrases.end() - 1);
            let cases: Vec<_> = frame
                .bindings
                .iter()
                .map(|binding| format!("{} {}", context.content(binding.phrase), binding.case))
                .collect();
            assert_eq!(cases.join(", "), expected);
        });
    }

    #[test]
    fn figures_1_and_3_bind_the_topic_last() {
        check("彼/r-は 私/r-に 彼/r-の 妹-を 紹介-し:する/x-た", "彼 nominative, 私 dative, 妹 accusative");
    }

    #[test]
    fn a_topic_takes_the_slot_that_its_meaning_fits() {
        check("ケーキ-は 食べ:食べる/v-た", "ケーキ accusative");
        check("猫-も 食べ:食べる/v-た", "猫 nominative");
        check("今日-は 本-も 読む/v", "今日 time, 本 accusative");
    }

    #[test]
    fn a_route_is_no_object() {
        check("学生-が 道-を 歩く/v", "学生 nominative, 道 path");
    }

    #[test]
    fn a_passive_subject_need_not_be_an_agent() {
        check("ケーキ-は 食べ:食べる/v-られ:られる/x-た", "ケーキ nominative");
    }
}
