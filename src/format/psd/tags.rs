//! The trees' tags as UPOS and UniDic tags.

use super::tree::Tree;
use crate::unidic::closed_class::ClosedClass;

const ADVERBIAL_NOUN: &str = "名詞-普通名詞-副詞可能";

pub fn of(tree: &Tree, word: usize) -> (&'static str, &'static str) {
    let (leaf, form) = (tree.leaves[word], tree.form(word));
    let label = tree.label(leaf);
    let parent = tree.nodes[leaf].parent.unwrap_or(leaf);
    let follows_sister = tree.sisters(leaf).0.last().is_some_and(|&sister| tree.nodes[sister].text.is_some());
    let is_head = tree.heads[parent] == Some(word);
    match (label.category(), form) {
        _ if label.is_punctuation() => ("PUNCT", "補助記号-一般"),
        ("SYM" | "LS", _) => ("SYM", "補助記号-一般"),
        ("P", _) => particle(tree, leaf, parent),
        ("N", "の" | "ん") | ("FN", _) => ("SCONJ", "助詞-準体助詞"),
        ("AX", "の" | "と") => ("ADP", "助詞-格助詞"),
        ("VB", _) if takes_light_verb(tree, word) => ("VERB", "名詞-普通名詞-サ変可能"),
        ("VB", _) => ("VERB", "動詞-一般"),
        ("VB2", "れ" | "れる" | "られ" | "られる" | "せ" | "せる" | "させ" | "させる") => {
            ("AUX", "助動詞")
        }
        ("VB0" | "VB2" | "VB3", _) => (if is_head { "VERB" } else { "AUX" }, "動詞-非自立可能"),
        _ if label.is_auxiliary() => ("AUX", "助動詞"),
        ("ADJI", _) => ("ADJ", "形容詞-一般"),
        ("ADJN", _) if form.ends_with('な') => ("ADJ", "連体詞"),
        ("ADJN", _) => ("ADJ", "形状詞-一般"),
        ("PNL", _) => ("ADJ", "連体詞"),
        ("D" | "WD", _) => ("DET", "連体詞"),
        ("ADV" | "WADV", _) => ("ADV", "副詞"),
        ("CONJ", _) => ("CCONJ", "接続詞"),
        ("INTJ", _) => ("INTJ", "感動詞-一般"),
        ("NUM" | "WNUM", _) => ("NUM", "名詞-数詞"),
        ("CL", _) => ("NOUN", "接尾辞-名詞的-助数詞"),
        ("NPR", _) => ("PROPN", "名詞-固有名詞-一般"),
        ("PRO" | "WPRO", _) => ("PRON", "代名詞"),
        ("N", _) if follows_sister && ClosedClass::UntaggedSuffix.has(form) => ("NOUN", "接尾辞-名詞的-一般"),
        ("Q", _) => ("NOUN", ADVERBIAL_NOUN),
        _ if is_head && tree.label(parent).has(&["TMP", "ADV", "MSR"]) => ("NOUN", ADVERBIAL_NOUN),
        _ => ("NOUN", "名詞-普通名詞-一般"),
    }
}

fn takes_light_verb(tree: &Tree, word: usize) -> bool {
    tree.tag(word + 1) == "VB0" || (tree.tag(word + 1) == "P" && tree.tag(word + 2) == "VB0")
}

fn particle(tree: &Tree, leaf: usize, parent: usize) -> (&'static str, &'static str) {
    let (form, above) = (tree.text(leaf), tree.label(parent));
    let follows_predicate = tree.heads[parent]
        .is_some_and(|head| matches!(tree.tag(head), "VB" | "ADJI" | "ADJN"))
        || tree.sisters(leaf).0.first().is_some_and(|&sister| tree.label(sister).is_clause());
    match form {
        "は" | "も" | "こそ" => ("ADP", "助詞-係助詞"),
        _ if tree.label(leaf).has(&["FINAL"]) || above.has(&["FINAL", "QUE", "EXL"]) => {
            ("PART", "助詞-終助詞")
        }
        _ if follows_predicate => ("SCONJ", "助詞-接続助詞"),
        "とも" | "とか" | "でも" | "のみ" => ("ADP", "助詞-副助詞"),
        "から" | "まで" | "より" => ("ADP", "助詞-格助詞"),
        // Complex postpositions, such as について and として, are one word here.
        _ if form.starts_with(['が', 'を', 'に', 'の', 'へ', 'と', 'で']) => ("ADP", "助詞-格助詞"),
        _ => ("ADP", "助詞-副助詞"),
    }
}
