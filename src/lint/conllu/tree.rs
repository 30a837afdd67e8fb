//! A sentence whose IDs and heads make a tree, whatever else is wrong with it.

use crate::format::conllu::row::{Row, number};
use crate::format::conllu::{Column, Table};

/// Words are indexed from 0.
pub struct Tree<'t, 'a> {
    pub words: Vec<&'t Row<'a>>,
    /// `None` for a root.
    pub heads: Vec<Option<usize>>,
    /// In order.
    pub children: Vec<Vec<usize>>,
}

impl<'t, 'a> Tree<'t, 'a> {
    pub fn of(table: &'t Table<'a>) -> Option<Tree<'t, 'a>> {
        let words: Vec<_> = table.words().collect();
        let mut children = vec![Vec::new(); words.len()];
        let (mut heads, mut reached) = (Vec::with_capacity(words.len()), Vec::with_capacity(words.len()));
        for (index, row) in words.iter().enumerate() {
            if row.width != table.columns.count() || number(row.get(Column::Id)) != Some(index + 1) {
                return None;
            }
            let head = number(row.get(Column::Head))?.checked_sub(1);
            match head {
                Some(head) => children.get_mut(head)?.push(index),
                None => reached.push(index),
            }
            heads.push(head);
        }
        let mut next = 0;
        while let Some(&word) = reached.get(next) {
            reached.extend(&children[word]);
            next += 1;
        }
        (reached.len() == words.len()).then_some(Tree { words, heads, children })
    }
}
