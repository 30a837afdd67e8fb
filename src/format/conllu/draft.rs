//! A CoNLL-U sentence being edited.
//!
//! While it is a draft, IDs are only names: nodes keep theirs wherever they move, and a new node
//! gets an unused one. [`Draft::finish`] numbers the nodes and follows every reference to them.

use rustc_hash::FxHashMap;

use super::row::{Id, comment_value, items};
use super::{Column, Columns};
use crate::format::lines;

/// MISC items whose value is the ID of a node.
const REFERENCES: &[&str] = &["Anchor", "ClauseHead", "CopyOf"];

#[derive(Debug, Clone)]
pub struct Node {
    pub id: Id,
    /// The white space that `# text` has after the token.
    gap: Option<String>,
    cells: Vec<String>,
    columns: Columns,
    ending: String,
}

#[derive(Debug, Clone)]
pub struct Draft {
    /// With their line ends.
    pub comments: Vec<String>,
    pub nodes: Vec<Node>,
    /// The line end of the last node, and the blank lines after it.
    pub trailer: String,
    pub newline: &'static str,
    columns: Columns,
    original_text: String,
    unused_id: usize,
}

impl Node {
    pub fn get(&self, column: Column) -> &str {
        self.columns.position(column).map_or("_", |position| &self.cells[position])
    }

    /// Does nothing in a file without the column.
    pub fn set(&mut self, column: Column, value: impl Into<String>) {
        if let Some(position) = self.columns.position(column) {
            self.cells[position] = value.into();
        }
    }

    /// Empty for an item with no value.
    pub fn misc(&self, key: &str) -> Option<&str> {
        items(self.get(Column::Misc)).find(|item| item.0 == key).map(|(_, value)| value.unwrap_or_default())
    }

    /// Changes an item in its place, adds it, or with `None` removes it. Sorted items stay sorted.
    pub fn set_misc(&mut self, key: &str, value: Option<&str>) {
        let cell = self.get(Column::Misc);
        let mut all: Vec<_> = cell.split('|').filter(|_| cell != "_").map(String::from).collect();
        match (items(cell).position(|item| item.0 == key), value) {
            (Some(position), Some(value)) => all[position] = format!("{key}={value}"),
            (None, Some(value)) => {
                let keys: Vec<_> = items(cell).map(|item| item.0).collect();
                let position = if keys.len() > 1 && keys.is_sorted() {
                    keys.partition_point(|other| *other < key)
                } else {
                    keys.len()
                };
                all.insert(position, format!("{key}={value}"));
            }
            (Some(position), None) => drop(all.remove(position)),
            (None, None) => return,
        }
        self.set(Column::Misc, if all.is_empty() { "_".into() } else { all.join("|") });
    }

    /// Changes an item only in a file that uses it.
    pub fn update_misc(&mut self, key: &str, value: &str) {
        if self.misc(key).is_some() {
            self.set_misc(key, Some(value));
        }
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
        let rank = |head: &str| match Id::parse(head) {
            Some(Id::Word(word)) => (word, 0),
            Some(Id::Empty(word, rank)) => (word, rank),
            _ => (0, 0),
        };
        deps.sort_by(|a, b| (rank(&a.0), &a.1).cmp(&(rank(&b.0), &b.1)));
        deps.dedup();
        let edges: Vec<_> = deps.iter().map(|(head, relation)| format!("{head}:{relation}")).collect();
        self.set(Column::Deps, if edges.is_empty() { "_".into() } else { edges.join("|") });
    }

    fn follow(&mut self, names: &FxHashMap<Id, Id>) {
        let renamed = |name: &str| Id::parse(name).and_then(|id| names.get(&id)).map(Id::to_string);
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

impl Draft {
    pub fn new(block: &str, columns: &Columns) -> Result<Draft, String> {
        let newline = if block.contains("\r\n") { "\r\n" } else { "\n" };
        let mut draft = Draft {
            comments: Vec::new(),
            nodes: Vec::new(),
            trailer: String::new(),
            newline,
            columns: *columns,
            original_text: String::new(),
            unused_id: 1,
        };
        let id_position = columns.position(Column::Id).ok_or("the file has no ID column")?;
        for line in lines(block) {
            let bare = line.without_byte_order_mark();
            if line.is_blank() && !draft.nodes.is_empty() {
                draft.trailer.extend([line.text, line.ending]);
            } else if line.is_blank() || bare.text.starts_with('#') {
                if !draft.nodes.is_empty() {
                    return Err("a comment stands between the words".into());
                }
                draft.comments.push([line.text, line.ending].concat());
            } else {
                if bare.start > line.start {
                    draft.comments.push(line.text[..bare.start - line.start].into());
                }
                let cells: Vec<String> = bare.text.split('\t').map(String::from).collect();
                let id = cells
                    .get(id_position)
                    .and_then(|id| Id::parse(id))
                    .filter(|_| cells.len() == columns.count());
                let id = id.ok_or("a line of the sentence is broken")?;
                if let Id::Word(word) = id {
                    draft.unused_id = draft.unused_id.max(word + 1);
                }
                draft.trailer = line.ending.into();
                let ending = if line.ending.is_empty() { newline } else { line.ending }.into();
                draft.nodes.push(Node { id, gap: None, cells, columns: *columns, ending });
            }
        }
        draft.find_gaps();
        draft.original_text = draft.text();
        Ok(draft)
    }

    /// A word with an unused ID and `_` in every column, for the caller to put in place.
    pub fn new_word(&mut self) -> Node {
        self.unused_id += 1;
        let cells = vec!["_".to_string(); self.columns.count()];
        Node {
            id: Id::Word(self.unused_id - 1),
            gap: None,
            cells,
            columns: self.columns,
            ending: self.newline.into(),
        }
    }

    pub fn position(&self, id: Id) -> Option<usize> {
        self.nodes.iter().position(|node| node.id == id)
    }

    pub fn has_column(&self, column: Column) -> bool {
        self.columns.position(column).is_some()
    }

    pub fn has_enhanced_graph(&self) -> bool {
        self.nodes.iter().any(|node| node.get(Column::Deps) != "_")
    }

    /// The positions of the nodes that appear in the text: ranges, and words outside them.
    pub fn tokens(&self) -> Vec<usize> {
        let mut covered_until = None;
        let is_token = |&position: &usize| match self.nodes[position].id {
            Id::Range(_, last) => {
                covered_until = Some(last);
                true
            }
            Id::Word(word) => {
                let inside = covered_until.is_some();
                covered_until.take_if(|last| *last == word);
                !inside
            }
            Id::Empty(..) => false,
        };
        (0..self.nodes.len()).filter(is_token).collect()
    }

    /// The text that the tokens spell.
    pub fn text(&self) -> String {
        let tokens = self.tokens();
        let mut text = String::new();
        for (rank, &position) in tokens.iter().enumerate() {
            let node = &self.nodes[position];
            text.push_str(node.get(Column::Form));
            if node.space_after() && rank + 1 < tokens.len() {
                text.push_str(node.gap.as_deref().unwrap_or(" "));
            }
        }
        text
    }

    fn stated_text(&self) -> Option<(usize, &str)> {
        self.comments.iter().enumerate().find_map(|(index, comment)| {
            Some((index, comment_value(lines(comment).next()?.without_byte_order_mark().text, "text")?))
        })
    }

    fn find_gaps(&mut self) {
        let Some(text) = self.stated_text().map(|(_, text)| text.to_owned()) else { return };
        let mut rest = text.as_str();
        for position in self.tokens() {
            let node = &mut self.nodes[position];
            let Some(after) = rest.strip_prefix(node.get(Column::Form)) else { return };
            rest = if node.space_after() { after.trim_start() } else { after };
            node.gap = Some(after[..after.len() - rest.len()].to_owned()).filter(|gap| !gap.is_empty());
        }
    }

    /// The block, renumbered, with `# text` rewritten if the tokens now spell something else.
    pub fn finish(mut self) -> String {
        let text = self.text();
        if text != self.original_text
            && let Some((index, _)) = self.stated_text()
        {
            let comment = &self.comments[index];
            let key = comment.split('=').next().unwrap_or_default();
            self.comments[index] =
                format!("{key}= {text}{}", lines(comment).next().map_or("", |line| line.ending));
        }
        let names = self.final_ids();
        let mut block = self.comments.concat();
        let count = self.nodes.len();
        for (position, mut node) in self.nodes.into_iter().enumerate() {
            node.follow(&names);
            node.set(Column::Id, names.get(&node.id).unwrap_or(&node.id).to_string());
            block.push_str(&node.cells.join("\t"));
            block.push_str(if position + 1 < count { &node.ending } else { &self.trailer });
        }
        block
    }

    fn final_ids(&self) -> FxHashMap<Id, Id> {
        let mut names = FxHashMap::default();
        let (mut word, mut rank) = (0, 0);
        for node in &self.nodes {
            match node.id {
                Id::Word(_) => {
                    (word, rank) = (word + 1, 0);
                    names.insert(node.id, Id::Word(word));
                }
                Id::Empty(..) => {
                    rank += 1;
                    names.insert(node.id, Id::Empty(word, rank));
                }
                Id::Range(..) => {}
            }
        }
        for node in &self.nodes {
            if let Id::Range(first, last) = node.id
                && let (Some(&Id::Word(first)), Some(&Id::Word(last))) =
                    (names.get(&Id::Word(first)), names.get(&Id::Word(last)))
            {
                names.insert(node.id, Id::Range(first, last));
            }
        }
        names
    }
}
