//! The opposite of the pre-nominal rewrite.
//!
//! 私は3個のケーキを食べた → 私はケーキを3個食べた

use super::tree;
use crate::japanese::Context;
use crate::japanese::phrase::PhraseId;
use crate::japanese::quantifier::{Pattern, Quantifier};
use crate::japanese::valency::{Case, Frame};
use crate::japanese::words::Syntax;
use crate::language::{ActionKind, Proposal};
use crate::sentence::{Change, Class, IdRange, Revision};
use crate::unidic::Particle;

pub fn propose(context: &Context, quantifier: &Quantifier) -> Option<Proposal> {
    let title = format!("Float {} after its noun", context.content(quantifier.phrase));
    Some(Proposal { title, kind: ActionKind::Rewrite, revision: rewrite(context, quantifier)? })
}

/// `None` for a quantifier that is not pre-nominal.
pub fn rewrite(context: &Context, quantifier: &Quantifier) -> Option<Result<Revision, String>> {
    let anchor =
        context.phrases.of_word(quantifier.anchor().filter(|_| quantifier.pattern == Pattern::Prenominal)?);
    Some(build(context, quantifier, anchor))
}

fn build(context: &Context, quantifier: &Quantifier, anchor: PhraseId) -> Result<Revision, String> {
    let (words, phrases) = (&context.sentence.words, &context.phrases);
    let phrase = &phrases[quantifier.phrase];
    let is_core = |&predicate: &PhraseId| {
        Frame::in_tree(context, predicate)
            .binding(anchor)
            .is_some_and(|binding| matches!(binding.case, Case::Nominative | Case::Accusative))
    };
    let predicate = phrases[anchor].parent.filter(|&parent| phrases[parent].is_predicate()).filter(is_core);
    let predicate = predicate.ok_or("a quantifier floats from a subject or an object only")?;
    if quantifier.expression.noun().is_some_and(|noun| noun.syntax == Syntax::Noun) {
        return Err(format!("{} is no adverbial", quantifier.expression.spelling));
    }
    if phrases[predicate].negative || quantifier.expression.additive.is_some() {
        return Err("after the noun it would have another scope".into());
    }
    let first = quantifier.phrase.back(phrase.children.len());
    let plain_modifiers = phrase.children.iter().copied().eq((first..quantifier.phrase).ids())
        && (first..quantifier.phrase).ids().all(|child| {
            !phrases[child].is_nominal()
                && !phrases[child].is_predicate()
                && phrases[child].children.is_empty()
                && context.head(child).upos != "DET"
        });
    let particle = phrase.words.end - 1;
    let hangs_on_particle = words.iter().any(|word| word.head == Some(particle));
    if !plain_modifiers
        || words[particle].form != Particle::No
        || hangs_on_particle
        || anchor < quantifier.phrase
        || words[phrase.words.start].class == Class::Open
            && words[phrase.function_words()].iter().any(|word| word.class == Class::Close)
    {
        return Err("other words depend on the quantifier where it stands".into());
    }
    let moved: Vec<_> = (phrases[first].content.start..particle).ids().collect();
    let mut revision = Revision::of(context.sentence);
    revision.delete(particle);
    revision.place(&moved, phrases[anchor].words.end);
    for bracket in (phrases[first].words.start..phrases[first].content.start)
        .ids()
        .filter(|&bracket| words[bracket].head.is_some_and(|head| moved.contains(&head)))
    {
        revision.attach(bracket, Some(phrases[anchor].head), words[bracket].relation);
    }
    let relation = tree::adjunct_relation(context, quantifier.head);
    revision.attach(quantifier.head, Some(phrases[predicate].head), relation);
    revision.changes.push(Change::Phrase {
        words: (phrase.content.start..particle).ids().collect(),
        head: quantifier.head,
    });
    revision.changes.push(Change::MarkAnchored { word: quantifier.head, anchored: false });
    Ok(revision)
}

#[cfg(test)]
mod tests {
    use crate::fixture::actions::{apply, check};
    use crate::fixture::conllu;

    #[test]
    fn it_undoes_the_rewrite_byte_for_byte() {
        let floating = conllu("私/r-は 赤い/a ケーキ-を 3-個 食べ:食べる/v-た-。");
        let prenominal = apply(&floating, "Rewrite as pre-nominal").unwrap();
        assert_eq!(apply(&prenominal, "Float"), Ok(floating));
    }

    #[test]
    fn only_subjects_and_objects_let_a_quantifier_float() {
        check("3-人-の 学生-が 来る/v", "Float", Ok("学生が3人来る"));
        check("3-人-の 学生-に 会う/v", "Float", Err("subject or an object"));
    }
}
