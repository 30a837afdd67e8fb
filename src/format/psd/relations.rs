//! The UD relation of a child to its parent's head.

use super::tree::Tree;

/// Of a child with words that is not its parent's head. `upos` is that of the child's head word.
pub fn relation(tree: &Tree, child: usize, parent: usize, role: Option<&str>, upos: &str) -> &'static str {
    let (label, above) = (tree.label(child), tree.label(parent));
    let in_noun_phrase = matches!(above.category(), "NP" | "NML" | "NUMCLP" | "PRN" | "CONJP");
    let is_leaf = tree.nodes[child].text.is_some();
    let is_clausal = label.is_clause() || matches!(upos, "VERB" | "ADJ");
    match (label.category(), role, upos) {
        (_, _, "PUNCT") => "punct",
        (_, _, "ADP") if is_leaf => "case",
        (_, _, "SCONJ" | "PART") if is_leaf => "mark",
        (_, _, "AUX") if is_leaf => "aux",
        (_, Some("SBJ" | "SBJ2"), _) if is_clausal => "csubj",
        (_, Some("SBJ" | "SBJ2"), _) => "nsubj",
        (_, Some("OB1"), _) if is_clausal => "ccomp",
        (_, Some("OB1"), _) => "obj",
        (_, Some("VOC"), _) => "vocative",
        (_, _, "CCONJ") => "cc",
        (_, _, "INTJ") => "discourse",
        (_, _, "DET") => "det",
        (_, _, "ADV") => "advmod",
        ("SYM" | "LST" | "META" | "FS", ..) => "dep",
        ("PRN", ..) if in_noun_phrase => "appos",
        ("PRN", ..) => "parataxis",
        _ if above.category() == "multi" => "parataxis",
        ("NUM" | "WNUM", ..) if in_noun_phrase => "nummod",
        ("VB", ..) if !in_noun_phrase => "compound",
        ("N" | "NPR" | "PRO" | "Q" | "QN" | "CL" | "FW" | "NML" | "NUMCLP", ..) if in_noun_phrase => {
            "compound"
        }
        _ if in_noun_phrase && is_clausal => "acl",
        _ if in_noun_phrase => "nmod",
        ("CP", ..) if label.has(&["THT"]) => "ccomp",
        _ if is_clausal => "advcl",
        _ => "obl",
    }
}
