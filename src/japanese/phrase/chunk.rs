//! Cuts a Japanese sentence into bunsetsu: content words and the function words after them.
//!
//! Word classes decide, and the file's own bunsetsu labels only settle what classes leave open,
//! because a parser's labels go wrong together with its tree.

use std::ops::Range;

use crate::language::Rules;
use crate::sentence::{Class, IdRange, Word, WordId, Words};
use crate::unidic::Particle;
use crate::unidic::closed_class::ClosedClass;

pub struct Chunk {
    pub words: Range<WordId>,
    pub content: Range<WordId>,
}

/// Each of `units`, which are in order and do not overlap, is the content of a chunk of its own.
pub fn chunks(words: &Words, units: &[Range<WordId>], rules: Rules) -> Vec<Chunk> {
    let mut chunks = Vec::new();
    let mut units = units.iter().peekable();
    let mut next = WordId::FIRST;
    while next < words.end() {
        let start = next;
        let limit = units.peek().map_or(words.end(), |unit| unit.start);
        while next < limit && next + 1 < words.end() && words[next].class.is_mark() {
            next = next + 1;
        }
        let unit = units.next_if(|unit| unit.start == next);
        let content = unit.cloned().unwrap_or_else(|| {
            next..(next + 1..limit).ids().find(|&index| !continues_content(words, index)).unwrap_or(limit)
        });
        let limit = units.peek().map_or(words.end(), |unit| unit.start);
        // KNP may put a quantifier in its verb's bunsetsu, where the verb looks like an auxiliary.
        let is_its_verb = |index: WordId| {
            rules == Rules::Extended
                && unit.is_some()
                && matches!(words[index].class, Class::Verb | Class::Adjective)
                && !words[content.end..index]
                    .iter()
                    .any(|word| word.is_any(&[Particle::To, Particle::Ni, Particle::De]))
        };
        next = (content.end..limit)
            .ids()
            .find(|&index| !is_function_word(words, index) || is_its_verb(index))
            .unwrap_or(limit);
        chunks.push(Chunk { words: start..next, content });
    }
    chunks
}

fn continues_content(words: &Words, index: WordId) -> bool {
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

fn is_function_word(words: &Words, index: WordId) -> bool {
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
        Class::Verb | Class::Adjective if before.form == Particle::Ga || before.class == Class::Adverb => {
            false
        }
        Class::Noun if words.get(index + 1).is_some_and(|next| next.form == Particle::Ga) => false,
        Class::Verb | Class::Adjective => {
            let after_linking_form = before.class == Class::Verb
                || (matches!(before.class, Class::Particle | Class::Auxiliary)
                    && before.is_any(&[Particle::Te]))
                || (before.class == Class::Auxiliary && before.is_any(&[Particle::De]))
                || (before.class == Class::Adjective && word.class == Class::Adjective);
            let light_verb = before.xpos.contains("サ変")
                && before.class.is_nominal()
                && word.is_in(ClosedClass::LightVerb);
            grammaticalised || light_verb || (after_linking_form && word.xpos.contains("非自立"))
        }
        _ => grammaticalised && word.base_relation() == "fixed" && !before.class.is_mark(),
    }
}

/// The の of 泳ぐのが, which heads a noun phrase as こと would.
pub fn is_nominaliser(words: &Words, index: WordId) -> bool {
    let word = &words[index];
    word.form == Particle::No
        && (word.xpos.contains("準体") || word.base_relation() == "mark")
        && words.get(index + 1).is_some_and(|next| {
            next.class == Class::Particle
                && next.is_any(&[Particle::Ga, Particle::Wo, Particle::Wa, Particle::Mo])
        })
}

/// 等 read as the particle など, rather than as the collectiviser ら.
fn is_et_cetera(word: &Word) -> bool {
    word.form == "等" && matches!(word.reading.as_deref(), Some("トウ" | "ナド"))
}
