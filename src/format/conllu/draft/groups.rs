//! All the groups of words in a draft, which are written anew when its words change.

use super::expressions::{self, Expression};
use super::mentions::{self, ENTITY, Mention};
use super::{Node, group};
use crate::format::conllu::row::Id;

#[derive(Debug, Clone)]
pub struct Groups {
    /// `None` where the annotation is broken, and can only be left as it is.
    mentions: Option<Vec<Mention>>,
    expressions: Option<Vec<Expression>>,
    /// The nodes that they were read from, if the draft is still one sentence of the file.
    read_from: Option<Vec<Id>>,
}

impl Groups {
    pub fn of(nodes: &[Node]) -> Groups {
        let read_from = Some(nodes.iter().map(|node| node.id).collect());
        Groups { mentions: mentions::read(nodes), expressions: expressions::read(nodes), read_from }
    }

    fn rename(&mut self, name: impl Fn(Id) -> Id) {
        self.mentions.iter_mut().flatten().for_each(|mention| mention.rename(&name));
        self.expressions.iter_mut().flatten().for_each(|expression| expression.rename(&name));
    }

    /// One word took in another.
    pub fn merge(&mut self, gone: Id, kept: Id) {
        self.rename(|id| if id == gone { kept } else { id });
    }

    /// A word was cut in two.
    pub fn split(&mut self, old: Id, new: Id) {
        self.mentions.iter_mut().flatten().for_each(|mention| mention.extend(old, new));
        self.expressions.iter_mut().flatten().for_each(|expression| expression.extend(old, new));
    }

    /// Adds those of the next sentence, whose nodes get new names.
    pub fn append(&mut self, mut next: Groups, name: impl Fn(Id) -> Id) {
        next.rename(name);
        self.mentions = self.mentions.take().zip(next.mentions).map(|(own, more)| [own, more].concat());
        self.expressions =
            self.expressions.take().zip(next.expressions).map(|(own, more)| [own, more].concat());
        self.read_from = None;
    }

    /// Those of the nodes that become a sentence of their own.
    pub fn split_off(&mut self, later: &[Node]) -> Result<Groups, String> {
        let rows = group::rows(later);
        let mentions = self.mentions.as_mut().map(|all| group::split_off(all, &rows)).transpose();
        let expressions = self.expressions.as_mut().map(|all| group::split_off(all, &rows)).transpose();
        self.read_from = None;
        Ok(Groups {
            mentions: mentions
                .map_err(|label| format!("it would cut a mention of {} in two", label.name()))?,
            expressions: expressions
                .map_err(|category| format!("it would cut a {category} expression in two"))?,
            read_from: None,
        })
    }

    pub fn write(&self, nodes: &mut [Node]) -> Result<(), String> {
        if self.read_from.as_ref().is_some_and(|ids| nodes.iter().map(|node| &node.id).eq(ids)) {
            return Ok(());
        }
        let mentions = self
            .mentions
            .as_ref()
            .ok_or(format!("the brackets of {ENTITY} do not match: mend them first"))?;
        let expressions =
            self.expressions.as_ref().ok_or("a code of PARSEME:MWE is broken: mend it first")?;
        if !mentions.is_empty() {
            mentions::write(nodes, mentions)?;
        }
        expressions::write(nodes, expressions)
    }
}
