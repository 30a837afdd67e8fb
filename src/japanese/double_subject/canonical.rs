//! Rewrites a double-subject construction with the particles that は and が stand for.
//!
//! 象は鼻が長い → 象の鼻が長い

use super::{DoubleSubject, Variant};
use crate::japanese::Context;
use crate::japanese::phrase::PhraseId;
use crate::japanese::words::ClassifierKind;
use crate::language::{ActionKind, Proposal};
use crate::sentence::{Change, Class, IdRange, Revision};
use crate::unidic::Particle;

pub fn propose(context: &Context, construction: &DoubleSubject) -> Proposal {
    let mut title = "Rewrite in canonical form".to_string();
    if let Ok(form) = describe(context, construction) {
        title = format!("{title}: {form}");
    }
    Proposal { title, kind: ActionKind::Rewrite, revision: rewrite(context, construction) }
}

/// The two phrases and the predicate, as the rewrite leaves them.
pub fn describe(context: &Context, construction: &DoubleSubject) -> Result<String, String> {
    let (wa, ga) = particles(context, construction)?;
    let predicate = &context.phrases[construction.predicate];
    let end = predicate
        .function_words()
        .ids()
        .find(|&word| context.sentence.words[word].class != Class::Auxiliary)
        .unwrap_or(predicate.words.end);
    Ok(format!(
        "{}{wa}{}{ga}{}",
        context.content(construction.wa),
        context.content(construction.ga),
        context.sentence.surface(predicate.content.start..end)
    ))
}

fn particles(context: &Context, construction: &DoubleSubject) -> Result<(Particle, Particle), String> {
    let is_date = context.expressions[construction.wa]
        .as_ref()
        .is_some_and(|found| found.kind() == Some(ClassifierKind::Date));
    match construction.variant {
        Variant::Oblique(particle) => Ok((particle, Particle::Ga)),
        Variant::Genitive(_) => Ok((Particle::No, Particle::Ga)),
        Variant::Object => Ok((Particle::Ga, Particle::Wo)),
        Variant::Experience => Err("ない cannot take を".into()),
        Variant::Time if is_date && context.phrases[construction.wa].case.is_none() => {
            Ok((Particle::Ni, Particle::Ga))
        }
        Variant::Time => Err("this time phrase is adverbial as it stands".into()),
    }
}

fn rewrite(context: &Context, construction: &DoubleSubject) -> Result<Revision, String> {
    let (wa_particle, ga_particle) = particles(context, construction)?;
    let (words, phrases) = (&context.sentence.words, &context.phrases);
    let (wa, ga) = (&phrases[construction.wa], &phrases[construction.ga]);
    if construction.shared_topic {
        return Err("the topic belongs to another predicate too".into());
    }
    let mut revision = Revision::of(context.sentence);
    let mut respell = |phrase: &crate::japanese::phrase::Phrase, old: Particle, new: Particle| {
        let word =
            phrase.function_words().ids().rfind(|&word| words[word].form == old).filter(|_| old != new);
        revision.changes.extend(word.map(|word| Change::Replace { word, with: new.new_word() }));
    };
    respell(wa, Particle::Wa, wa_particle);
    respell(ga, Particle::Ga, ga_particle);
    let predicate = words[wa.head].head;
    match construction.variant {
        Variant::Genitive(_) => {
            let inside_ga =
                |phrase: PhraseId| phrases.ancestors(phrase).any(|above| above == construction.ga);
            if construction.wa > construction.ga
                || !(construction.wa + 1..construction.ga).ids().all(inside_ga)
                || phrases.ancestors(construction.ga).any(|above| above == construction.wa)
            {
                return Err("other phrases stand between the two nouns".into());
            }
            wa.function_words()
                .ids()
                .filter(|&word| {
                    words[word].class == Class::Comma && words.iter().all(|other| other.head != Some(word))
                })
                .for_each(|comma| revision.delete(comma));
            revision.attach(wa.head, Some(ga.head), "nmod");
        }
        Variant::Object => revision.attach(wa.head, predicate, "nsubj"),
        _ => revision.attach(wa.head, predicate, "obl"),
    }
    // A clause with の before its particle is headed by its verb in the tree.
    if words[ga.head].class != Class::Particle {
        revision.attach(
            ga.head,
            words[ga.head].head,
            if construction.variant == Variant::Object { "obj" } else { "nsubj" },
        );
    }
    Ok(revision)
}

#[cfg(test)]
mod tests {
    use crate::fixture::actions::{apply, check};
    use crate::fixture::conllu;

    const TITLE: &str = "Rewrite in canonical form";

    #[test]
    fn figure_4_gets_a_new_tree() {
        assert_eq!(apply(&conllu("象-は 鼻-が 長い/a"), TITLE), Ok(conllu("象-の 鼻-が 長い/a")));
    }

    #[test]
    fn the_other_types() {
        check("彼/r-は 彼女/r-が 好き/j-だ", TITLE, Ok("彼が彼女を好きだ"));
        check("私/r-の 家-は 学校-が 近い/a", TITLE, Ok("私の家に学校が近い"));
        check("6-月-は 雨-が 多い/a", TITLE, Ok("6月に雨が多い"));
    }

    #[test]
    fn a_shared_topic_stays() {
        check("象-は>5 鼻-が 長く:長い/a-、 草-を 食べる/v", TITLE, Err("another predicate"));
    }
}
