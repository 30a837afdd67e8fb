//! Cuts a Japanese sentence into bunsetsu: content words and the function words after them.
//!
//! Word classes decide, and the file's own bunsetsu labels only settle what classes leave open,
//! because a parser's labels go wrong together with its tree.

use std::ops::Range;

use super::{Class, Word};

pub struct Chunk {
    pub words: Range<usize>,
    pub content: Range<usize>,
}

/// Each of `units`, which are in order and do not overlap, is the content of a chunk of its own.
pub fn chunks(words: &[Word], units: &[Range<usize>]) -> Vec<Chunk> {
    let mut chunks = Vec::new();
    let mut units = units.iter().peekable();
    let mut next = 0;
    while next < words.len() {
        let start = next;
        let limit = units.peek().map_or(words.len(), |unit| unit.start);
        while next < limit && next + 1 < words.len() && words[next].class.is_mark() {
            next += 1;
        }
        let content = units.next_if(|unit| unit.start == next).cloned().unwrap_or_else(|| {
            next..(next + 1..limit).find(|&index| !continues_content(words, index)).unwrap_or(limit)
        });
        let limit = units.peek().map_or(words.len(), |unit| unit.start);
        next = (content.end..limit).find(|&index| !is_function_word(words, index)).unwrap_or(limit);
        chunks.push(Chunk { words: start..next, content });
    }
    chunks
}

fn continues_content(words: &[Word], index: usize) -> bool {
    let (before, word) = (&words[index - 1], &words[index]);
    let joined = || {
        word.starts_phrase.map_or_else(
            || matches!(before.base_relation(), "compound" | "nummod" | "flat"),
            |starts| !starts,
        )
    };
    match (before.class, word.class) {
        (_, Class::Particle | Class::Auxiliary) => false,
        (Class::Prefix, class) => !class.is_mark(),
        (Class::Particle | Class::Auxiliary, _) => false,
        (_, Class::Suffix) => !is_et_cetera(word),
        (_, Class::AdjectivalNoun) if word.xpos.starts_with("接尾辞") => true,
        (Class::Verb, Class::Verb) => joined() && !word.xpos.contains("非自立"),
        (Class::Pronoun, _) => false,
        (_, Class::Noun | Class::Name)
            if before.xpos.contains("副詞可能") && before.base_relation() != "compound" =>
        {
            false
        }
        (left, Class::Symbol) => {
            left.is_nominal()
                && words.get(index + 1).is_some_and(|after| after.class.is_nominal())
                && joined()
        }
        (left, Class::Noun | Class::Name | Class::Numeral | Class::Prefix | Class::AdjectivalNoun) => {
            (left.is_nominal() || matches!(left, Class::Symbol | Class::AdjectivalNoun)) && joined()
        }
        _ => false,
    }
}

fn is_function_word(words: &[Word], index: usize) -> bool {
    let (before, word) = (&words[index - 1], &words[index]);
    let grammaticalised =
        matches!(word.base_relation(), "fixed" | "aux" | "cop") && word.head.is_some_and(|head| head < index);
    match word.class {
        Class::Open => false,
        Class::Particle => !is_nominaliser(words, index),
        Class::Auxiliary => true,
        Class::Suffix if is_et_cetera(word) => true,
        class if class.is_mark() => true,
        // The tree may join ことがない to its verb, but it is a clause with a subject.
        Class::Verb | Class::Adjective if before.form == "が" || before.class == Class::Adverb => false,
        Class::Noun if words.get(index + 1).is_some_and(|next| next.form == "が") => false,
        Class::Verb | Class::Adjective => {
            let after_linking_form = before.class == Class::Verb
                || (matches!(before.class, Class::Particle | Class::Auxiliary) && before.is_any(&["て"]))
                || (before.class == Class::Auxiliary && before.is_any(&["で"]))
                || (before.class == Class::Adjective && word.class == Class::Adjective);
            let light_verb =
                before.xpos.contains("サ変") && before.class.is_nominal() && word.is_any(&["する", "為る"]);
            grammaticalised || light_verb || (after_linking_form && word.xpos.contains("非自立"))
        }
        _ => grammaticalised && word.base_relation() == "fixed" && !before.class.is_mark(),
    }
}

/// The の of 泳ぐのが, which heads a noun phrase as こと would.
pub fn is_nominaliser(words: &[Word], index: usize) -> bool {
    let word = &words[index];
    word.form == "の"
        && (word.xpos.contains("準体") || word.base_relation() == "mark")
        && words
            .get(index + 1)
            .is_some_and(|next| next.class == Class::Particle && next.is_any(&["が", "を", "は", "も"]))
}

/// 等 read as the particle など, rather than as the collectiviser ら.
fn is_et_cetera(word: &Word) -> bool {
    word.form == "等" && matches!(word.reading.as_deref(), Some("トウ" | "ナド"))
}
