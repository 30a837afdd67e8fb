//! Cutting a draft in two, and putting two together.

use rustc_hash::FxHashMap;

use super::Draft;
use crate::format::conllu::row::Id;

impl Draft {
    /// The nodes from `position` on, as the next sentence. References across the cut are left to the caller.
    pub fn split_off(&mut self, position: usize, sent_id: Option<&str>) -> Result<Draft, String> {
        let groups = self.groups.split_off(&self.nodes[position..])?;
        let sent_id = sent_id.map(|id| format!("# sent_id = {id}{}", self.newline));
        let text = self.comment("text").map(|_| format!("# text = {}", self.newline));
        // PARSEME asks for it in every sentence.
        let source = self
            .comment("source_sent_id")
            .map(|(index, _)| self.comments[index].trim_start_matches('\u{feff}').into());
        Ok(Draft {
            groups,
            comments: source.into_iter().chain(sent_id).chain(text).collect(),
            nodes: self.nodes.split_off(position),
            trailer: std::mem::replace(&mut self.trailer, self.newline.repeat(2)),
            original_text: String::new(),
            ..*self
        })
    }

    /// Adds the comments and nodes of the next sentence, under IDs that are unused here.
    pub fn append(&mut self, next: Draft) {
        let offset = self.unused_id;
        let shifted = |id| match id {
            Id::Word(word) => Id::Word(word + offset),
            Id::Range(first, last) => Id::Range(first + offset, last + offset),
            Id::Empty(word, rank) => Id::Empty(word + offset, rank),
        };
        let names: FxHashMap<_, _> = next.nodes.iter().map(|node| (node.id, shifted(node.id))).collect();
        self.groups.append(next.groups, shifted);
        for mut node in next.nodes {
            node.follow(&names);
            node.id = shifted(node.id);
            self.nodes.push(node);
        }
        self.comments
            .extend(next.comments.iter().map(|comment| comment.trim_start_matches('\u{feff}').into()));
        self.unused_id += next.unused_id;
        self.trailer = next.trailer;
    }
}
