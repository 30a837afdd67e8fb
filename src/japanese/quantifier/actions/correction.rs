//! Mends what anchoring found wrong. These are judgements, and never run in bulk.

use super::tree;
use crate::japanese::Context;
use crate::japanese::quantifier::Quantifier;
use crate::japanese::quantifier::findings::{CLASSIFIER_CLASH, MISATTACHED_QUANTIFIER};
use crate::japanese::valency::Case;
use crate::language::{ActionKind, Proposal};
use crate::sentence::{Change, IdRange, NewWord, Revision};

pub fn attachment(context: &Context, quantifier: &Quantifier) -> Option<Proposal> {
    let found = quantifier.misattachments(context);
    let predicate = found.first()?.predicate;
    let (phrase, verb) = (&context.phrases[quantifier.phrase], context.phrases[predicate].head);
    let mut revision = Revision::of(context.sentence);
    tree::release(context, &mut revision, &phrase.words, verb);
    tree::gather(context, &mut revision, &phrase.words, quantifier.head);
    revision.attach(quantifier.head, Some(verb), tree::adjunct_relation(context, quantifier.head));
    revision.changes.push(Change::Phrase { words: phrase.words.ids().collect(), head: quantifier.head });
    // An anchor that hung on the quantifier has moved with the release.
    for anchor in found.iter().filter(|found| {
        found.case == Some(Case::Accusative)
            && context.phrases[found.phrase].parent != Some(quantifier.phrase)
    }) {
        let head = context.phrases[anchor.phrase].head;
        if context.sentence.ancestors(verb).all(|above| above != head) {
            revision.attach(head, Some(verb), "obj");
        }
    }
    let names: Vec<_> = found.iter().map(|found| context.content(found.phrase)).collect();
    let title = format!("Attach {} to {}", names.join(" and "), context.content(predicate));
    Some(Proposal { title, kind: ActionKind::QuickFix(MISATTACHED_QUANTIFIER), revision: Ok(revision) })
}

pub fn classifier(context: &Context, quantifier: &Quantifier) -> Option<Proposal> {
    let (fitting, expression) = (quantifier.clash(context)?.fitting, &quantifier.expression);
    let word = &context.sentence.words[expression.counter_word];
    let form = word
        .spelling()
        .contains(&expression.spelling)
        .then(|| word.spelling().replacen(&expression.spelling, fitting, 1))
        .filter(|_| context.lexicon.classifier(&expression.spelling).is_some())?;
    let (upos, xpos) =
        if form == fitting { ("NOUN", "接尾辞-名詞的-助数詞") } else { ("NUM", "名詞-数詞") };
    let mut revision = Revision::of(context.sentence);
    revision.changes.push(Change::Replace {
        word: expression.counter_word,
        with: NewWord { dictionary: context.lexicon.dictionary_form(&form), form, gloss: None, upos, xpos },
    });
    Some(Proposal {
        title: format!("Change {} to {fitting}", expression.spelling),
        kind: ActionKind::QuickFix(CLASSIFIER_CLASH),
        revision: Ok(revision),
    })
}

#[cfg(test)]
mod tests {
    use crate::fixture::actions::{apply, check};
    use crate::fixture::conllu;

    #[test]
    fn the_attachment_is_corrected() {
        for parsed in [
            "本-を 3-冊>3=compound 棚-に 置く/v",
            "本-を>2=nmod 3-冊>4=obj 棚-に 置く/v",
            "本-を>2 3-冊>0=root 棚-に 置く/v>2=dep",
        ] {
            assert_eq!(apply(&conllu(parsed), "Attach"), Ok(conllu("本-を 3-冊 棚-に 置く/v")), "{parsed}");
        }
        check("本-を 3-冊 棚-に 置く/v", "Attach", Err("not offered"));
    }

    #[test]
    fn the_classifier_is_replaced_in_short_and_long_units() {
        check("本-を 3-匹 買う/v", "Change 匹 to 冊", Ok("本を3冊買う"));
        check("本-を 3匹 買う/v", "Change 匹 to 冊", Ok("本を3冊買う"));
    }
}
