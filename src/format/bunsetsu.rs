//! A UD tree of words from a tree of bunsetsu, for the formats that have only the latter.

use std::ops::Range;

use crate::sentence::{Class, Id, Word, WordId};
use crate::unidic::Particle;

pub struct Bunsetsu {
    /// Not empty.
    pub words: Range<usize>,
    /// The index of the bunsetsu that it modifies; the last without one is the root.
    pub parent: Option<usize>,
    /// Whether it is a conjunct of its parent.
    pub is_parallel: bool,
}

/// The word that UD makes the head: the last of the first run of content words.
pub fn head(words: &[Word], range: Range<usize>) -> usize {
    let is_content =
        |word: &Word| !word.class.is_mark() && !matches!(word.class, Class::Particle | Class::Auxiliary);
    let Some(first) = range.clone().find(|&word| is_content(&words[word])) else {
        return range.clone().find(|&word| !words[word].class.is_mark()).unwrap_or(range.start);
    };
    let continues = |word: usize| {
        let is_helper = matches!(words[word].class, Class::Verb | Class::Adjective)
            && (words[word].xpos.contains("非自立") || words[word].makes_verb())
            && words[word - 1].class != Class::Prefix;
        let is_inner_mark =
            words[word].class == Class::Symbol && word + 1 < range.end && words[word + 1].class.is_nominal();
        (is_content(&words[word]) && !is_helper) || is_inner_mark
    };
    (first + 1..range.end).take_while(|&word| continues(word)).last().unwrap_or(first)
}

/// Sets the head, relation, UPOS and bunsetsu label of every word, from its class. Whatever the
/// parents are, the result is a tree.
pub fn attach(words: &mut [Word], all: &[Bunsetsu]) {
    let heads: Vec<_> = all.iter().map(|bunsetsu| head(words, bunsetsu.words.clone())).collect();
    let parents = acyclic(all);
    for (index, bunsetsu) in all.iter().enumerate() {
        let own = heads[index];
        for word in bunsetsu.words.clone() {
            let after_head = word > own;
            let (upos, relation) = match words[word].class {
                Class::Particle
                    if words[word].xpos.contains("接続助詞") || words[word].xpos.contains("準体") =>
                {
                    ("SCONJ", "mark")
                }
                Class::Particle if words[word].xpos.contains("終助詞") => ("PART", "mark"),
                Class::Particle => ("ADP", "case"),
                Class::Auxiliary => ("AUX", "aux"),
                Class::Verb | Class::Adjective if after_head => ("AUX", "aux"),
                Class::Symbol | Class::Space => ("SYM", "dep"),
                class if class.is_mark() => ("PUNCT", "punct"),
                Class::Numeral => ("NUM", if after_head { "dep" } else { "nummod" }),
                class => (upos(class), if after_head { "dep" } else { "compound" }),
            };
            let word_itself = &mut words[word];
            (word_itself.upos, word_itself.relation, word_itself.head) =
                (upos, relation, Some(WordId::new(own)));
            word_itself.starts_phrase = Some(word == bunsetsu.words.start);
        }
        if words[own].upos == "NOUN"
            && words[own + 1..bunsetsu.words.end].first().is_some_and(|next| next.class == Class::Verb)
        {
            words[own].upos = "VERB";
        }
    }
    for (index, bunsetsu) in all.iter().enumerate() {
        let parent = parents[index].map(|parent| heads[parent]);
        let relation = parent.map_or("root", |parent| relation(words, bunsetsu, heads[index], parent));
        (words[heads[index]].head, words[heads[index]].relation) = (parent.map(WordId::new), relation);
    }
}

fn upos(class: Class) -> &'static str {
    match class {
        Class::Name => "PROPN",
        Class::Pronoun => "PRON",
        Class::Verb => "VERB",
        Class::Adjective | Class::AdjectivalNoun => "ADJ",
        Class::Adverb => "ADV",
        Class::Adnominal => "DET",
        Class::Connective => "CCONJ",
        _ => "NOUN",
    }
}

fn relation(words: &[Word], bunsetsu: &Bunsetsu, head: usize, parent: usize) -> &'static str {
    let tail = &words[head + 1..bunsetsu.words.end];
    let last = tail.iter().rfind(|word| !word.class.is_mark());
    let is_clause =
        matches!(words[head].upos, "VERB" | "ADJ") || tail.iter().any(|word| word.class == Class::Auxiliary);
    let modifies_noun = matches!(words[parent].upos, "NOUN" | "PROPN" | "PRON" | "NUM");
    let is_adnominal = last.is_none_or(|word| {
        if word.class == Class::Particle { word.form == Particle::No } else { word.form != Particle::De }
    });
    let is_bare = tail.iter().filter(|word| word.class == Class::Particle).count() == 1;
    match (
        words[head].upos,
        last.filter(|word| word.class == Class::Particle).and_then(|word| word.form.parse().ok()),
    ) {
        ("PUNCT", _) => "punct",
        ("CCONJ", _) => "cc",
        ("DET", _) => "det",
        (_, Some(Particle::Ga)) if last.is_some_and(|word| word.upos == "ADP") => {
            if is_clause {
                "csubj"
            } else {
                "nsubj"
            }
        }
        (_, Some(Particle::Wo)) => "obj",
        ("ADV", _) => "advmod",
        _ if is_clause && is_adnominal && modifies_noun && !bunsetsu.is_parallel => "acl",
        _ if is_clause => "advcl",
        (_, Some(Particle::Wa | Particle::Mo)) if is_bare => "nsubj",
        _ if modifies_noun => "nmod",
        _ => "obl",
    }
}

/// Other roots, parents that do not exist and cycles all hang on the root.
fn acyclic(all: &[Bunsetsu]) -> Vec<Option<usize>> {
    let root =
        all.iter().rposition(|bunsetsu| bunsetsu.parent.is_none()).unwrap_or(all.len().saturating_sub(1));
    let mut parents: Vec<_> = all
        .iter()
        .enumerate()
        .map(|(index, bunsetsu)| {
            (index != root).then(|| bunsetsu.parent.filter(|&parent| parent < all.len()).unwrap_or(root))
        })
        .collect();
    let mut first_walk = vec![None; all.len()];
    for start in 0..all.len() {
        let mut current = start;
        while first_walk[current].is_none() {
            first_walk[current] = Some(start);
            let Some(parent) = parents[current] else { break };
            if first_walk[parent] == Some(start) {
                parents[current] = Some(root);
            }
            current = parent;
        }
    }
    parents
}
