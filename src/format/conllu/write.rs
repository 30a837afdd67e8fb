//! A sentence of any format as CoNLL-U.

use std::fmt::Write;

use unicode_normalization::UnicodeNormalization;

use crate::sentence::{Decision, Sentence};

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
    for (index, word) in sentence.words.iter().enumerate() {
        let is_last = index + 1 == sentence.words.len();
        let misc = [
            word.decision.map(|decision| {
                if let Decision::Anchor(anchor) = decision {
                    format!("Anchor={}", anchor + 1)
                } else {
                    "Anchor=None".into()
                }
            }),
            word.anchored.then(|| "Anchored=Yes".into()),
            word.starts_phrase.map(|starts| format!("BunsetuBILabel={}", if starts { "B" } else { "I" })),
            word.reading.as_ref().map(|reading| format!("Reading={}", cell(&reading.replace('|', "")))),
            (!word.space_after && !is_last).then(|| "SpaceAfter=No".into()),
        ];
        let misc = cell(&misc.into_iter().flatten().collect::<Vec<_>>().join("|"));
        let [form, lemma, upos, xpos, relation] =
            [&*word.form, &word.lemma, word.upos, &word.xpos, word.relation].map(cell);
        let head = word.head.map_or(0, |head| head + 1);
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
