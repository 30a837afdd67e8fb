//! The MISC labels of the Japanese dialects: bunsetsu, long units, UniDic and GiNZA's own.
//!
//! A label is written only where the neighbouring words have it, so each file keeps its dialect.

use super::Column;
use super::draft::{Draft, Node};
use super::row::Id;
use crate::sentence::{NewWord, items};

/// Fills in a new word with the kinds of label that `model` has.
pub fn spell_new(node: &mut Node, word: &NewWord, model: Option<&Node>) {
    let Some(model) = model else { return respell(node, word) };
    node.set(Column::Xpos, model.get(Column::Xpos));
    for (key, value) in items(model.get(Column::Misc)) {
        let value = match key {
            "BunsetuBILabel" => Some("I"),
            "LUWBILabel" => Some("B"),
            "BunsetuPositionType" | "LUWPOS" | "Reading" | "UnidicInfo" | "ClauseHead" => value,
            "SpaceAfter" => Some("No"),
            _ => None,
        };
        node.set_misc(key, value);
    }
    respell(node, word);
}

pub fn respell(node: &mut Node, word: &NewWord) {
    let form = &word.form;
    let unidic_lemma =
        word.dictionary.as_ref().filter(|_| node.misc("UnidicInfo").is_some()).map(|(lemma, _)| lemma);
    if node.get(Column::Form) != form {
        ["PrevUDLemma", "Translit", "LTranslit"].iter().for_each(|key| node.set_misc(key, None));
    }
    node.set(Column::Form, form);
    node.set(Column::Lemma, unidic_lemma.unwrap_or(form));
    node.set(Column::Upos, word.upos);
    if node.get(Column::Xpos) != "_" {
        node.set(Column::Xpos, word.xpos);
    }
    if node.misc("LUWBILabel") == Some("B") {
        node.update_misc("LUWPOS", word.xpos);
    }
    match &word.dictionary {
        Some((lemma, reading)) => {
            node.update_misc("Reading", reading);
            node.update_misc(
                "UnidicInfo",
                &format!("{reading},{lemma},{form},{form},{reading},,,{reading},{reading},{lemma}"),
            );
        }
        None => {
            node.set_misc("Reading", None);
            node.set_misc("UnidicInfo", None);
        }
    }
}

/// Makes the nodes at `positions` one bunsetsu, in the clause of the word that `head` depends on.
pub fn mark_phrase(draft: &mut Draft, positions: &[usize], head: Id) {
    let Some(head_position) = draft.position(head) else { return };
    let governor = Id::parse(draft.nodes[head_position].get(Column::Head)).and_then(|id| draft.position(id));
    let clause = governor.and_then(|governor| draft.nodes[governor].misc("ClauseHead")).map(String::from);
    let is_particle = |node: &Node| matches!(node.get(Column::Upos), "ADP" | "PART");
    let last_particle = positions.iter().copied().rfind(|&position| is_particle(&draft.nodes[position]));
    for (rank, &position) in positions.iter().enumerate() {
        let node = &mut draft.nodes[position];
        let role = match () {
            _ if position == head_position => "SEM_HEAD",
            _ if Some(position) == last_particle => "SYN_HEAD",
            _ if is_particle(node) => "FUNC",
            _ => "CONT",
        };
        node.update_misc("BunsetuPositionType", role);
        node.update_misc("BunsetuBILabel", "I");
        if rank == 0 {
            begin_phrase(node);
        }
        if let Some(clause) = &clause {
            node.update_misc("ClauseHead", clause);
        }
    }
    // The words on both sides of the old place, and of the new, may have shared a bunsetsu with it.
    let after = positions.last().map_or(0, |last| last + 1);
    let old_end = positions
        .iter()
        .filter_map(|&position| word_number(&draft.nodes[position]))
        .take_while({
            let mut expected = None;
            move |&number| expected.replace(number + 1).is_none_or(|expected| expected == number)
        })
        .last();
    let old_successor = old_end.and_then(|end| {
        (end + 1..end + 3)
            .find_map(|next| draft.position(Id::Word(next)).filter(|position| !positions.contains(position)))
    });
    for position in [Some(after), old_successor].into_iter().flatten() {
        if let Some(node) = draft
            .nodes
            .get_mut(position)
            .filter(|node| !matches!(node.get(Column::Upos), "PUNCT" | "ADP" | "AUX" | "PART"))
        {
            begin_phrase(node);
        }
    }
}

fn word_number(node: &Node) -> Option<usize> {
    match node.id {
        Id::Word(number) => Some(number),
        _ => None,
    }
}

fn begin_phrase(node: &mut Node) {
    node.update_misc("BunsetuBILabel", "B");
    node.update_misc("LUWBILabel", "B");
    let misc: Vec<_> =
        node.get(Column::Misc).split('|').map(|item| if item == "NP_I" { "NP_B" } else { item }).collect();
    node.set(Column::Misc, misc.join("|"));
}
