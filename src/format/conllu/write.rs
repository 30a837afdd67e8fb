//! A sentence of any format as CoNLL-U.

use std::borrow::Cow;
use std::fmt::Write;

use rustc_hash::FxHashSet;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use crate::sentence::{Decision, Id, Sentence, Word, WordId, Words};

/// One that is not empty, with single spaces at most.
fn cell(text: &str) -> Cow<'_, str> {
    match text.trim() {
        "" => "_".into(),
        text if text.contains(char::is_whitespace) => {
            text.split_whitespace().collect::<Vec<_>>().join(" ").into()
        }
        text => text.into(),
    }
}

/// `id` must be unique in the file.
pub fn write(sentence: &Sentence, id: &str) -> String {
    let (mut text, mut rows, words) = (String::new(), String::new(), &sentence.words);
    let heads: FxHashSet<_> = words.iter().filter_map(|word| word.head).collect();
    // A FORM cannot be white space, so such a word becomes the space between its neighbours.
    let is_gap =
        |id: WordId| words[id].form.trim().is_empty() && words[id].head.is_some() && !heads.contains(&id);
    let kept: Vec<_> = words.ids().filter(|&id| !is_gap(id)).collect();
    let renumbered = |id: WordId| WordId::new(kept.partition_point(|&other| other < id));
    let relations = relations(words);
    for (index, &own) in kept.iter().enumerate() {
        let (word, relation) = (&words[own], relations[own.number() - 1]);
        let gap: String = kept
            .get(index + 1)
            .map_or(&[][..], |&next| &words[own + 1..next])
            .iter()
            .map(|gap| &*gap.form)
            .collect();
        let is_last = index + 1 == kept.len();
        // Nor can a FORM start or end with a space.
        let next = kept.get(index + 1).map(|&next| &words[next].form);
        let is_spaced =
            next.is_some_and(|next| word.space_after || word.form.ends_with(' ') || next.starts_with(' '));
        let gap = if gap.is_empty() && is_spaced { " " } else { &gap };
        let decision = word.decision.map(|decision| match decision {
            Decision::Anchor(anchor) => Decision::Anchor(renumbered(anchor)),
            other => other,
        });
        let misc = [
            decision.map(|decision| format!("{}={}", Decision::KEY, decision.value())),
            word.anchored.then(|| format!("{}=Yes", Decision::ANCHORED)),
            word.starts_phrase.map(|starts| format!("BunsetuBILabel={}", if starts { "B" } else { "I" })),
            word.reading.as_ref().map(|reading| format!("Reading={}", cell(&reading.replace('|', "")))),
            (gap.is_empty() && !is_last).then(|| "SpaceAfter=No".into()),
        ];
        let misc = misc.into_iter().flatten().collect::<Vec<_>>().join("|");
        let misc = cell(&misc);
        let [form, lemma, upos, xpos, relation] =
            [&*word.form, &word.lemma, word.upos, &word.xpos, relation].map(cell);
        let head = word.head.map_or(0, |head| renumbered(head).number());
        text.extend([&*form, gap]);
        writeln!(
            rows,
            "{}\t{form}\t{lemma}\t{upos}\t{}\t_\t{head}\t{relation}\t_\t{misc}",
            index + 1,
            xpos.replace(' ', "")
        )
        .ok();
    }
    let block = format!("# sent_id = {}\n# text = {text}\n{rows}\n", cell(id).replace([' ', '/'], "_"));
    if is_nfc_quick(block.chars()) == IsNormalized::Yes { block } else { block.nfc().collect() }
}

/// As UD wants them: a predicate has one subject and one object, the nearest, and `appos` points left.
fn relations<'a>(words: &Words<'a>) -> Vec<&'a str> {
    let mut taken = FxHashSet::default();
    let is_argument = |head: WordId| {
        matches!(words[head].upos, "NOUN" | "PROPN" | "PRON")
            && matches!(
                words[head].relation,
                "nsubj" | "obj" | "iobj" | "obl" | "nmod" | "appos" | "vocative"
            )
    };
    let conforming = |(index, word): (WordId, &Word<'a>)| match word.relation {
        "nsubj" if !taken.insert((word.head, "subject")) => "nsubj:outer",
        "csubj" if !taken.insert((word.head, "subject")) => "csubj:outer",
        "obj" if !taken.insert((word.head, "object")) => "iobj",
        "appos" if word.head > Some(index) => "nmod",
        "obl" if word.head.is_some_and(is_argument) => "nmod",
        relation => relation,
    };
    let mut relations: Vec<_> = words.entries().rev().map(conforming).collect();
    relations.reverse();
    relations
}
