//! A tree as a sentence.

use super::roles::Roles;
use super::tree::Tree;
use super::{lemma, marks, relations, tags};
use crate::sentence::{Class, Id, Sentence, Word, WordId};
use crate::unidic;

pub fn sentence<'a>(tree: &Tree<'a>) -> Sentence<'a> {
    let roles = Roles::of(tree);
    let mut words: Vec<_> = (0..tree.leaves.len()).map(|index| word(tree, index)).collect();
    attach(tree, &roles, &mut words);
    mark_bunsetsu(&mut words);
    // Last, so that nothing else can depend on them.
    marks::read(tree, &roles, &mut words);
    let id = (0..tree.nodes.len()).find(|&node| tree.label(node).0 == "ID").map(|node| tree.text(node));
    let text = words.iter().map(|word| &*word.form).collect::<String>().into();
    Sentence { id: id.filter(|id| !id.is_empty()), text, words: words.into(), ..Sentence::default() }
}

fn word<'a>(tree: &Tree<'a>, index: usize) -> Word<'a> {
    let (node, form) = (&tree.nodes[tree.leaves[index]], tree.form(index));
    let (upos, xpos) = tags::of(tree, index);
    let mut lemmas = lemma::candidates(form, tree.tag(index), xpos, tree.form(index + 1)).into_iter();
    Word {
        form: form.into(),
        lemma: lemmas.next().map_or(form.into(), Into::into),
        other_lemmas: lemmas.collect(),
        upos,
        xpos: xpos.into(),
        class: unidic::class(form, upos, xpos),
        relation: "root",
        span: node.text.clone().unwrap_or_default(),
        extent: node.span.clone(),
        ..Word::default()
    }
}

fn attach(tree: &Tree, roles: &Roles, words: &mut [Word]) {
    for (child, node) in tree.nodes.iter().enumerate() {
        let (Some(parent), Some(own)) = (node.parent, tree.heads[child]) else { continue };
        let Some(head) = tree.heads[parent].filter(|&head| head != own) else { continue };
        let is_copula = words[own].is_any(&["だ", "です"])
            && words[head].class.is_nominal()
            && words[head].upos != "VERB";
        words[own].relation =
            match relations::relation(tree, child, parent, roles.role(child), words[own].upos) {
                "aux" if is_copula && tree.tag(own) == "AX" => "cop",
                relation => relation,
            };
        words[own].head = Some(WordId::new(head));
        words[own].given_case = roles.case(tree, child);
    }
}

fn mark_bunsetsu(words: &mut [Word]) {
    let mut is_joined = false;
    for (index, word) in words.iter_mut().enumerate() {
        let is_dependent =
            matches!(word.upos, "ADP" | "SCONJ" | "PART" | "AUX" | "PUNCT") && word.class != Class::Open;
        word.starts_phrase = Some(index == 0 || !(is_joined || is_dependent));
        is_joined = word.class == Class::Open || matches!(word.relation, "compound" | "nummod");
    }
}
