//! Annotation that holds several words together: CorefUD's mentions and PARSEME's expressions.

use rustc_hash::FxHashMap;

use super::Node;
use crate::format::conllu::row::Id;

#[derive(Debug, Clone)]
pub struct Group<T> {
    pub members: Vec<Id>,
    /// One of them, where the annotation names a head.
    pub head: Option<Id>,
    pub label: T,
}

impl<T> Group<T> {
    pub fn rename(&mut self, name: impl Fn(Id) -> Id) {
        self.members.iter_mut().chain(&mut self.head).for_each(|id| *id = name(*id));
    }

    /// A word was cut in two.
    pub fn extend(&mut self, old: Id, new: Id) {
        if self.members.contains(&old) {
            self.members.push(new);
        }
    }

    /// The rows of the members that are left, in order.
    pub fn rows(&self, rows: &Rows) -> Vec<usize> {
        let mut left: Vec<_> = self.members.iter().filter_map(|id| rows.get(id).copied()).collect();
        left.sort_unstable();
        left.dedup();
        left
    }
}

pub type Rows = FxHashMap<Id, usize>;

pub fn rows(nodes: &[Node]) -> Rows {
    nodes.iter().enumerate().map(|(row, node)| (node.id, row)).collect()
}

/// Takes out those that lie wholly in `later`. The error is one that has members on both sides.
pub fn split_off<T: Clone>(groups: &mut Vec<Group<T>>, later: &Rows) -> Result<Vec<Group<T>>, T> {
    let count = |group: &Group<T>| group.members.iter().filter(|id| later.contains_key(id)).count();
    match groups.iter().find(|group| (1..group.members.len()).contains(&count(group))) {
        Some(cut) => Err(cut.label.clone()),
        None => Ok(groups.extract_if(.., |group| count(group) > 0).collect()),
    }
}
