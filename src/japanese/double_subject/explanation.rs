//! Why a double-subject construction has its type.

use super::{DoubleSubject, Variant, canonical};
use crate::japanese::Context;
use crate::japanese::phrase::PhraseId;
use crate::japanese::words::Role;
use crate::language::card::{Card, Text};

pub fn card(context: &Context, construction: &DoubleSubject) -> Card {
    let DoubleSubject { wa, ga, predicate, valency, variant, .. } = construction;
    let headline =
        Text::bold(format!("{}は {}が", context.content(*wa), context.content(*ga))).plain(format!(
            " {} · double subject, type {}: {}",
            context.content(*predicate),
            variant.number(),
            variant.explain()
        ));
    let phrase = |phrase: PhraseId| Text::from(context.content(phrase));
    let (subject, object) = if variant.number() == 3 { (*wa, Some(*ga)) } else { (*ga, None) };
    let mut rows = Vec::new();
    for slot in &valency.slots {
        let filler = match (slot.role, variant) {
            (Role::Subject, Variant::Genitive(_)) => {
                format!("{}の{}", context.content(*wa), context.content(*ga)).into()
            }
            (Role::Subject, _) => phrase(subject),
            (Role::Object, _) => object.map(phrase).unwrap_or_default(),
            (Role::Oblique, Variant::Oblique(marker)) if slot.takes(*marker) => phrase(*wa),
            _ => Text::default(),
        };
        rows.push(vec![
            format!("{} ({})", slot.role, slot.markers.replace(',', ", ")).into(),
            slot.categories.to_string().into(),
            filler,
        ]);
    }
    let category = |phrase: PhraseId| {
        Some(context.nominals[phrase].categories)
            .filter(|categories| !categories.is_empty())
            .map_or("unknown".into(), |categories| categories.to_string())
    };
    let reason = match variant {
        Variant::Time => format!("{} is a time", context.content(*wa)),
        Variant::Object => format!("{} has a subject and an object slot", valency.lemma),
        Variant::Experience => {
            format!("{} after a clause takes the experiencer as its subject", valency.lemma)
        }
        Variant::Oblique(_) => {
            format!("{} ({}) is where the predicate holds", context.content(*wa), category(*wa))
        }
        Variant::Genitive(relation) => {
            let relation = relation.map_or("neither has-a nor is-a".into(), |relation| relation.to_string());
            format!(
                "no slot is left for {}; {} to {} is {relation}",
                context.content(*wa),
                category(*wa),
                category(*ga)
            )
        }
    };
    let mut notes = vec![format!("Why: {reason}. The slots are {}.", valency.source).into()];
    let terms = &construction.terms;
    if terms.counting().next().is_some() {
        notes.push(format!("That the two belong together, {:+}: {}.", terms.score(), terms.summary()).into());
    }
    notes.extend(
        canonical::describe(context, construction).ok().map(|form| format!("Canonical form: {form}").into()),
    );
    Card { headline, columns: &["Slot", "Takes", "Phrase"], rows, notes }
}

pub fn hint(construction: &DoubleSubject) -> String {
    format!("type {}: {}", construction.variant.number(), construction.variant.explain())
}
