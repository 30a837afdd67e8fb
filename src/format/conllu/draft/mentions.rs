//! CorefUD's mentions, which `Entity` in MISC opens and closes: `(e1-animal-3` … `e1)`.

use std::cmp::Reverse;

use super::Node;
use super::group::{self, Group};
use crate::format::conllu::row::Id;

pub const ENTITY: &str = "Entity";
/// These stand where a mention of the entity after their `<` opens.
const LINKS: [&str; 2] = ["Bridge", "SplitAnte"];
/// CorefUD prescribes the first three fields: the entity, its type and the head's place in the mention.
const HEAD_FIELD: usize = 2;

pub type Mention = Group<Label>;

#[derive(Debug, Clone)]
pub struct Label {
    fields: Vec<String>,
    links: Vec<(&'static str, String)>,
    /// Its first and last node as it was read.
    extent: [Id; 2],
}

impl Label {
    /// With the `[1/2]` of a discontinuous mention.
    pub fn name(&self) -> &str {
        &self.fields[0]
    }

    fn entity(&self) -> &str {
        self.name().split('[').next().unwrap_or_default()
    }

    fn is_part(&self) -> bool {
        self.name().contains('[')
    }
}

/// `None` if a bracket lacks its partner in the sentence.
pub fn read(nodes: &[Node]) -> Option<Vec<Mention>> {
    // Some treebanks keep other labels under this key.
    if nodes.iter().all(|node| node.misc(ENTITY).is_none_or(|value| !value.contains(['(', ')']))) {
        return Some(Vec::new());
    }
    let (mut mentions, mut open): (Vec<Mention>, Vec<usize>) = Default::default();
    for node in nodes.iter().filter(|node| !matches!(node.id, Id::Range(..))) {
        for &index in &open {
            mentions[index].members.push(node.id);
            mentions[index].label.extent[1] = node.id;
        }
        let (first_new, mut rest) = (mentions.len(), node.misc(ENTITY).unwrap_or_default());
        while !rest.is_empty() {
            if let Some(opened) = rest.strip_prefix('(') {
                let (fields, after) = opened.split_at(opened.find(['(', ')']).unwrap_or(opened.len()));
                open.extend((!after.starts_with(')')).then_some(mentions.len()));
                let label = Label {
                    fields: fields.split('-').map(String::from).collect(),
                    links: Vec::new(),
                    extent: [node.id; 2],
                };
                mentions.push(Mention { members: vec![node.id], head: None, label });
                rest = after.strip_prefix(')').unwrap_or(after);
            } else {
                let (name, after) = rest.split_once(')')?;
                open.remove(open.iter().rposition(|&index| mentions[index].label.name() == name)?);
                rest = after;
            }
        }
        for key in LINKS {
            for link in node.misc(key).into_iter().flat_map(|links| links.split(',')) {
                let target = link.split_once('<')?.1.split(':').next();
                let owner = mentions[first_new..]
                    .iter_mut()
                    .find(|mention| Some(mention.label.entity()) == target)?;
                owner.label.links.push((key, link.into()));
            }
        }
    }
    for mention in mentions.iter_mut().filter(|mention| !mention.label.is_part()) {
        let place = mention.label.fields.get(HEAD_FIELD).and_then(|place| place.parse::<usize>().ok());
        mention.head = place.and_then(|place| mention.members.get(place.checked_sub(1)?)).copied();
    }
    open.is_empty().then_some(mentions)
}

/// A mention in its new place.
struct Placed<'m> {
    label: &'m Label,
    first: usize,
    last: usize,
    opening: String,
}

pub fn write(nodes: &mut [Node], mentions: &[Mention]) -> Result<(), String> {
    let rows = group::rows(nodes);
    let mut placed =
        mentions.iter().map(|mention| place(nodes, &rows, mention)).collect::<Result<Vec<_>, _>>()?;
    placed.sort_by_key(|mention| (mention.first, Reverse(mention.last)));
    for (index, one) in placed.iter().enumerate() {
        for other in placed[index + 1..].iter().take_while(|other| other.first <= one.last) {
            let is_twin =
                (one.first, one.last) == (other.first, other.last) && one.label.extent != other.label.extent;
            if is_twin || (other.last > one.last && one.label.entity() == other.label.entity()) {
                return Err(format!(
                    "a mention of {} would run into one of {}",
                    one.label.entity(),
                    other.label.entity()
                ));
            }
        }
    }
    for (row, node) in nodes.iter_mut().enumerate() {
        let starting = || placed.iter().filter(|mention| mention.first == row);
        let opening: String =
            starting().filter(|mention| mention.last > row).map(|mention| &*mention.opening).collect();
        let single: String = starting()
            .filter(|mention| mention.last == row)
            .flat_map(|mention| [&*mention.opening, ")"])
            .collect();
        let ending = placed.iter().rev().filter(|mention| mention.last == row && mention.first < row);
        let closing: String = ending.flat_map(|mention| [mention.label.name(), ")"]).collect();
        let brackets = if opening.is_empty() { single + &closing } else { closing + &opening + &single };
        set(node, ENTITY, &brackets);
        for key in LINKS {
            let links = starting().flat_map(|mention| &mention.label.links).filter(|link| link.0 == key);
            set(node, key, &links.map(|link| &*link.1).collect::<Vec<_>>().join(","));
        }
    }
    Ok(())
}

fn set(node: &mut Node, key: &str, value: &str) {
    if node.misc(key).unwrap_or_default() != value {
        node.set_misc(key, Some(value).filter(|value| !value.is_empty()));
    }
}

fn place<'m>(nodes: &[Node], rows: &group::Rows, mention: &'m Mention) -> Result<Placed<'m>, String> {
    let (label, left) = (&mention.label, mention.rows(rows));
    let entity = label.entity();
    let (Some(&first), Some(&last)) = (left.first(), left.last()) else {
        return Err(format!("it is the whole of a mention of {entity}: remove that from {ENTITY} first"));
    };
    let span: Vec<_> = nodes[first..=last].iter().filter(|node| !matches!(node.id, Id::Range(..))).collect();
    // The head of a discontinuous mention is counted through all its parts.
    if label.is_part() && !span.iter().map(|node| &node.id).eq(&mention.members) {
        return Err(format!("it would change a discontinuous mention of {entity}"));
    }
    let in_old_order: Vec<_> = mention.members.iter().filter_map(|id| rows.get(id)).collect();
    if !in_old_order.is_sorted() && span.len() > left.len() + 1 && in_old_order[0] != &first {
        return Err(format!("it would take a word out of a mention of {entity}"));
    }
    let mut fields = label.fields.clone();
    if let Some(head) = mention.head {
        let is_top = |node: &&Node| node.is_word() && span.iter().all(|other| Some(other.id) != node.head());
        let place = span.iter().position(|node| node.id == head).or_else(|| span.iter().position(is_top));
        fields[HEAD_FIELD] = (place.unwrap_or_default() + 1).to_string();
    }
    Ok(Placed { label, first, last, opening: format!("({}", fields.join("-")) })
}
