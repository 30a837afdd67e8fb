//! A CoNLL-U sentence being edited.
//!
//! While it is a draft, IDs are only names: nodes keep theirs wherever they move, and a new node
//! gets an unused one. [`Draft::finish`] numbers the nodes and follows every reference to them.

mod boundary;
mod expressions;
mod group;
mod groups;
mod mentions;
mod node;

use groups::Groups;
pub use node::{Node, REFERENCES};
use rustc_hash::FxHashMap;

use super::row::Id;
use super::{Column, Columns};
use crate::format::lines;
use crate::sentence::comment_value;

#[derive(Debug, Clone)]
pub struct Draft {
    /// With their line ends.
    pub comments: Vec<String>,
    pub nodes: Vec<Node>,
    /// The line end of the last node, and the blank lines after it.
    pub trailer: String,
    pub newline: &'static str,
    pub groups: Groups,
    columns: Columns,
    original_text: String,
    unused_id: usize,
}

impl Draft {
    pub fn new(block: &str, columns: &Columns) -> Result<Draft, String> {
        let newline = if block.contains("\r\n") { "\r\n" } else { "\n" };
        let mut draft = Draft {
            comments: Vec::new(),
            nodes: Vec::new(),
            trailer: String::new(),
            newline,
            groups: Groups::of(&[]),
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
        draft.groups = Groups::of(&draft.nodes);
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

    pub fn next_word(&self, row: usize) -> Option<usize> {
        (row + 1..self.nodes.len()).find(|&next| self.nodes[next].is_word())
    }

    pub fn previous_word(&self, row: usize) -> Option<usize> {
        self.nodes[..row].iter().rposition(|node| node.is_word())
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

    /// The first comment of the form `# key = value`: its place among the comments, and its value.
    pub fn comment(&self, key: &str) -> Option<(usize, &str)> {
        self.comments.iter().enumerate().find_map(|(index, comment)| {
            Some((index, comment_value(lines(comment).next()?.without_byte_order_mark().text, key)?))
        })
    }

    /// Changes a comment in its place, adds it last, or with `None` removes it.
    pub fn set_comment(&mut self, key: &str, value: Option<&str>) -> Result<(), String> {
        if key.contains('=') || [key].into_iter().chain(value).any(|text| text.contains(['\n', '\r'])) {
            return Err("a comment is one line, with no = in its key".into());
        }
        let place =
            self.comment(key).map_or(self.comments.len()..self.comments.len(), |(index, _)| index..index + 1);
        self.comments.splice(place, value.map(|value| format!("# {key} = {value}{}", self.newline)));
        Ok(())
    }

    fn find_gaps(&mut self) {
        let Some(text) = self.comment("text").map(|(_, text)| text.to_owned()) else { return };
        let mut rest = text.as_str();
        for position in self.tokens() {
            let node = &mut self.nodes[position];
            let Some(after) = rest.strip_prefix(node.get(Column::Form)) else { return };
            rest = if node.space_after() { after.trim_start() } else { after };
            node.gap = Some(after[..after.len() - rest.len()].to_owned()).filter(|gap| !gap.is_empty());
        }
    }

    /// The block, renumbered, with `# text` rewritten if the tokens now spell something else.
    /// The error says which of its groups of words could not be kept.
    pub fn finish(mut self) -> Result<String, String> {
        self.groups.write(&mut self.nodes)?;
        let text = self.text();
        if text != self.original_text
            && let Some((index, _)) = self.comment("text")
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
        Ok(block)
    }

    /// Whether [`Draft::finish`] would leave each ID as it is.
    pub fn is_in_sequence(&self) -> bool {
        let names = self.final_ids();
        names.len() == self.nodes.len() && names.iter().all(|(old, new)| old == new)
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
