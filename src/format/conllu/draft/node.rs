//! One row of a draft.

use rustc_hash::FxHashMap;

use crate::format::conllu::row::{Id, with_item};
use crate::format::conllu::{Column, Columns};
use crate::sentence::{Decision, items};

/// MISC items whose value is the ID of a node.
pub const REFERENCES: &[&str] = &[Decision::KEY, "ClauseHead", "CopyOf"];

#[derive(Debug, Clone)]
pub struct Node {
    pub id: Id,
    /// The white space that `# text` has after the token.
    pub(super) gap: Option<String>,
    pub(super) cells: Vec<String>,
    pub(super) columns: Columns,
    pub(super) ending: String,
}

impl Node {
    pub fn get(&self, column: Column) -> &str {
        self.columns.position(column).map_or("_", |position| &self.cells[position])
    }

    pub fn has_column(&self, column: Column) -> bool {
        self.columns.position(column).is_some()
    }

    /// Does nothing in a file without the column.
    pub fn set(&mut self, column: Column, value: impl Into<String>) {
        if let Some(position) = self.columns.position(column) {
            self.cells[position] = value.into();
        }
    }

    pub(super) fn expressions(&self) -> Option<&str> {
        Some(&self.cells[self.columns.expressions()?])
    }

    pub(super) fn set_expressions(&mut self, codes: String) {
        if let Some(position) = self.columns.expressions() {
            self.cells[position] = codes;
        }
    }

    /// Empty for an item with no value.
    pub fn misc(&self, key: &str) -> Option<&str> {
        items(self.get(Column::Misc)).find(|item| item.0 == key).map(|(_, value)| value.unwrap_or_default())
    }

    /// Changes an item in its place, adds it, or with `None` removes it. Sorted items stay sorted.
    pub fn set_misc(&mut self, key: &str, value: Option<&str>) {
        if value.is_some() || items(self.get(Column::Misc)).any(|item| item.0 == key) {
            self.set(Column::Misc, with_item(self.get(Column::Misc), key, value));
        }
    }

    /// Features are in alphabetical order, whatever their case.
    pub fn set_feature(&mut self, name: &str, value: Option<&str>) {
        let cell = with_item(self.get(Column::Feats), name, value);
        let mut features: Vec<_> = cell.split('|').collect();
        features.sort_by_cached_key(|feature| feature.to_lowercase());
        self.set(Column::Feats, features.join("|"));
    }

    /// Changes an item only in a file that uses it.
    pub fn update_misc(&mut self, key: &str, value: &str) {
        if self.misc(key).is_some() {
            self.set_misc(key, Some(value));
        }
    }

    pub fn is_word(&self) -> bool {
        matches!(self.id, Id::Word(_))
    }

    /// `None` for a root, and where HEAD is not filled in.
    pub fn head(&self) -> Option<Id> {
        Id::parse(self.get(Column::Head))
    }

    pub fn is_root(&self) -> bool {
        self.get(Column::Head) == "0"
    }

    /// DEPREL without its subtype.
    pub fn relation(&self) -> &str {
        self.get(Column::Deprel).split(':').next().unwrap_or_default()
    }

    pub fn space_after(&self) -> bool {
        self.misc("SpaceAfter") != Some("No")
    }

    /// Takes over the spacing of another node.
    pub fn space_like(&mut self, other: &Node) {
        self.set_misc("SpaceAfter", other.misc("SpaceAfter"));
        self.set_misc("SpacesAfter", other.misc("SpacesAfter"));
        self.gap.clone_from(&other.gap);
    }

    pub fn set_space_after(&mut self, space: bool) {
        self.set_misc("SpaceAfter", (!space).then_some("No"));
        if !space {
            self.set_misc("SpacesAfter", None);
        }
    }

    /// Heads and relations of the enhanced graph.
    pub fn deps(&self) -> Vec<(String, String)> {
        let edges = self.get(Column::Deps).split('|').filter_map(|edge| edge.split_once(':'));
        edges.map(|(head, relation)| (head.into(), relation.into())).collect()
    }

    pub fn set_deps(&mut self, mut deps: Vec<(String, String)>) {
        let rank = |head: &str| Id::place_of_head(head).unwrap_or_default();
        deps.sort_by(|a, b| (rank(&a.0), &a.1).cmp(&(rank(&b.0), &b.1)));
        deps.dedup();
        let edges: Vec<_> = deps.iter().map(|(head, relation)| format!("{head}:{relation}")).collect();
        self.set(Column::Deps, if edges.is_empty() { "_".into() } else { edges.join("|") });
    }

    pub(super) fn follow(&mut self, names: &FxHashMap<Id, Id>) {
        let renamed = |name: &str| {
            Id::parse(name).and_then(|id| names.get(&id).filter(|new| **new != id)).map(Id::to_string)
        };
        if let Some(head) = renamed(self.get(Column::Head)) {
            self.set(Column::Head, head);
        }
        let old = self.deps();
        let new: Vec<_> = old
            .iter()
            .map(|(head, relation)| (renamed(head).unwrap_or_else(|| head.clone()), relation.clone()))
            .collect();
        if new != old {
            self.set_deps(new);
        }
        for key in REFERENCES {
            if let Some(target) = self.misc(key).and_then(renamed) {
                self.set_misc(key, Some(&target));
            }
        }
    }
}
