//! Tree surgery that the rewrites share.

use std::ops::Range;

use crate::japanese::Context;
use crate::sentence::{Class, IdRange, Revision, WordId};
use crate::unidic::Particle;

/// Frees a run of words from everything outside it that hangs on them, so that they can be
/// attached anywhere without making a cycle. The orphans go to `heir`, which also takes the
/// run's place in the tree if it was below the run.
pub fn release(context: &Context, revision: &mut Revision, run: &Range<WordId>, heir: WordId) {
    let sentence = context.sentence;
    let words = &sentence.words;
    if let Some(top) = sentence.ancestors(heir).filter(|word| run.contains(word)).last() {
        revision.attach(heir, words[top].head, words[top].relation);
    }
    let mut core: Vec<_> = words
        .ids()
        .filter(|word| words[*word].head == Some(heir) && !run.contains(word))
        .map(|word| words[word].base_relation().replace("csubj", "nsubj"))
        .collect();
    for (index, word) in words.entries() {
        if index == heir || run.contains(&index) || !word.head.is_some_and(|head| run.contains(&head)) {
            continue;
        }
        let own = &context.phrases[context.phrases.of_word(index)];
        if own.head != index
            && !run.contains(&own.head)
            && !sentence.ancestors(own.head).any(|above| above == index)
            && !sentence.ancestors(heir).any(|above| above == index)
        {
            revision.attach(index, Some(own.head), word.relation);
            continue;
        }
        let relation = match (word.base_relation(), own.case) {
            _ if word.class.is_mark() || !own.is_nominal() || own.is_predicate() => word.relation,
            (_, Some(Particle::Wo)) => "obj",
            (_, Some(Particle::Ga)) => "nsubj",
            (_, None) if own.hides_case() => "nsubj",
            ("nmod" | "compound" | "nummod", _) => "obl",
            _ => word.relation,
        };
        // A clause has one subject and one object at most.
        let role = relation.replace("csubj", "nsubj");
        let is_second = matches!(&*role, "nsubj" | "obj") && core.contains(&role);
        let relation = if is_second { if relation == "csubj" { "advcl" } else { "obl" } } else { relation };
        core.push(role);
        revision.attach(index, Some(heir), relation);
    }
}

/// Makes `head` the only word of the run that is attached outside it.
pub fn gather(context: &Context, revision: &mut Revision, run: &Range<WordId>, head: WordId) {
    for index in run.ids().filter(|&index| index != head) {
        let word = &context.sentence.words[index];
        let above_head = context.sentence.ancestors(head).any(|above| above == index);
        if above_head || !word.head.is_some_and(|head| run.contains(&head)) {
            let relation = match word.class {
                Class::Numeral => "nummod",
                Class::Particle => "case",
                class if class.is_mark() && word.upos == "PUNCT" => "punct",
                _ if word.upos == "ADV" => "advmod",
                _ => "compound",
            };
            revision.attach(index, Some(head), relation);
        }
    }
}

/// How the Japanese treebanks attach a floating quantifier to its predicate.
pub fn adjunct_relation(context: &Context, word: WordId) -> &'static str {
    if context.sentence.words[word].upos == "ADV" { "advmod" } else { "obl" }
}
