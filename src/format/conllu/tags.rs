//! The universal tags and relations, each with a line of explanation.

use std::sync::LazyLock;

/// In alphabetical order.
pub static UPOS: LazyLock<Vec<(&str, &str)>> =
    LazyLock::new(|| read(include_str!("../../../lexicon/ud/upos.tsv")));
pub static RELATIONS: LazyLock<Vec<(&str, &str)>> =
    LazyLock::new(|| read(include_str!("../../../lexicon/ud/relations.tsv")));
/// Each feature, as `Case`, and each of its values, as `Case=Nom`.
pub static FEATURES: LazyLock<Vec<(&str, &str)>> =
    LazyLock::new(|| read(include_str!("../../../lexicon/ud/features.tsv")));

fn read(table: &'static str) -> Vec<(&'static str, &'static str)> {
    table.lines().skip(1).filter_map(|row| row.split_once('\t')).collect()
}

pub fn explain(tags: &[(&str, &'static str)], name: &str) -> Option<&'static str> {
    // Comparing lengths and first letters beats a binary search on lists this short.
    tags.iter()
        .find(|tag| tag.0.as_bytes().first() == name.as_bytes().first() && tag.0 == name)
        .map(|tag| tag.1)
}

/// Such a word is modified by `nmod` and not `obl`. The relation is without its subtype.
pub fn is_nominal_argument(upos: &str, relation: &str) -> bool {
    matches!(upos, "NOUN" | "PRON" | "PROPN")
        && matches!(relation, "dislocated" | "expl" | "iobj" | "nmod" | "nsubj" | "obj" | "obl" | "vocative")
}
