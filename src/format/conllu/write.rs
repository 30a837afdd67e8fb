//! A sentence of any format as CoNLL-U.

use std::fmt::Write;

use rustc_hash::FxHashSet;
use unicode_normalization::UnicodeNormalization;

use crate::sentence::{Decision, Sentence, Word, WordId, Words};

/// `id` must be unique in the file.
pub fn write(sentence: &Sentence, id: &str) -> String {
    let cell = |text: &str| {
        if text.trim().is_empty() {
            "_".into()
        } else {
            text.split_whitespace().collect::<Vec<_>>().join(" ")
        }
    };
    let (mut text, mut rows) = (String::new(), String::new());
    for (index, (word, relation)) in sentence.words.iter().zip(relations(&sentence.words)).enumerate() {
        let is_last = index + 1 == sentence.words.len();
        let misc = [
            word.decision.map(|decision| format!("{}={}", Decision::KEY, decision.value())),
            word.anchored.then(|| format!("{}=Yes", Decision::ANCHORED)),
            word.starts_phrase.map(|starts| format!("BunsetuBILabel={}", if starts { "B" } else { "I" })),
            word.reading.as_ref().map(|reading| format!("Reading={}", cell(&reading.replace('|', "")))),
            (!word.space_after && !is_last).then(|| "SpaceAfter=No".into()),
        ];
        let misc = cell(&misc.into_iter().flatten().collect::<Vec<_>>().join("|"));
        let [form, lemma, upos, xpos, relation] =
            [&*word.form, &word.lemma, word.upos, &word.xpos, relation].map(cell);
        let head = word.head.map_or(0, WordId::number);
        text.extend([form.as_str(), if word.space_after && !is_last { " " } else { "" }]);
        writeln!(
            rows,
            "{}\t{form}\t{lemma}\t{upos}\t{}\t_\t{head}\t{relation}\t_\t{misc}",
            index + 1,
            xpos.replace(' ', "")
        )
        .ok();
    }
    format!("# sent_id = {}\n# text = {text}\n{rows}\n", cell(id).replace([' ', '/'], "_")).nfc().collect()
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
