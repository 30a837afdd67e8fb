//! A sentence whose IDs and heads make a tree, whatever else is wrong with it.

use crate::format::conllu::row::{Id, Row, number};
use crate::format::conllu::{Column, Table};

/// Words are indexed from 0. There may be several roots.
pub struct Tree<'t, 'a> {
    nodes: Vec<Node<'t, 'a>>,
    roots: usize,
    projective: bool,
}

struct Node<'t, 'a> {
    row: &'t Row<'a>,
    head: Option<usize>,
    first_child: Option<usize>,
    next_sibling: Option<usize>,
    /// The word's place in a walk that visits a head and then its subtrees.
    rank: usize,
    /// The words of the subtree: how many, the first and the last.
    size: usize,
    extent: (usize, usize),
}

impl<'t, 'a> Tree<'t, 'a> {
    pub fn of(table: &'t Table<'a>) -> Option<Tree<'t, 'a>> {
        let mut nodes = Vec::with_capacity(table.rows.len());
        for (id, row) in &table.rows {
            let Id::Word(id) = (*id)? else { continue };
            let index = nodes.len();
            if row.width != table.columns.count() || id != index + 1 {
                return None;
            }
            let head = number(row.get(Column::Head))?.checked_sub(1);
            nodes.push(Node {
                row,
                head,
                first_child: None,
                next_sibling: None,
                rank: 0,
                size: 1,
                extent: (index, index),
            });
        }
        let mut top_down = Vec::with_capacity(nodes.len());
        for word in (0..nodes.len()).rev() {
            match nodes[word].head {
                Some(head) => nodes[word].next_sibling = nodes.get_mut(head)?.first_child.replace(word),
                None => top_down.push(word),
            }
        }
        let mut tree = Tree { nodes, roots: top_down.len(), projective: true };
        let mut next = 0;
        while let Some(&word) = top_down.get(next) {
            top_down.extend(tree.children(word));
            next += 1;
        }
        // The words of a cycle are never reached.
        (top_down.len() == tree.nodes.len()).then(|| {
            tree.measure(&top_down);
            tree
        })
    }

    fn measure(&mut self, top_down: &[usize]) {
        let mut ranked = 0;
        for &word in top_down.iter().rev() {
            let Node { head, size, extent: (first, last), .. } = self.nodes[word];
            self.projective &= last - first + 1 == size;
            // For now, the rank is counted from the head's.
            self.nodes[word].rank = match head {
                Some(head) => {
                    let head = &mut self.nodes[head];
                    head.extent = (head.extent.0.min(first), head.extent.1.max(last));
                    head.size += size;
                    head.size - size
                }
                None => {
                    ranked += size;
                    ranked - size
                }
            };
        }
        for &word in top_down {
            self.nodes[word].rank += self.head(word).map_or(0, |head| self.nodes[head].rank);
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = &'t Row<'a>> {
        self.nodes.iter().map(|node| node.row)
    }

    /// `None` for a root.
    pub fn head(&self, word: usize) -> Option<usize> {
        self.nodes[word].head
    }

    /// In order.
    pub fn children(&self, word: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.nodes[word].first_child, |&child| self.nodes[child].next_sibling)
    }

    /// A word dominates itself.
    pub fn dominates(&self, ancestor: usize, word: usize) -> bool {
        let Node { rank, size, .. } = self.nodes[ancestor];
        (rank..rank + size).contains(&self.nodes[word].rank)
    }

    pub fn has_one_root(&self) -> bool {
        self.roots == 1
    }

    /// Whether every subtree is an unbroken run of words.
    pub fn is_projective(&self) -> bool {
        self.projective
    }
}
