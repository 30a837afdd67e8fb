//! PARSEME's multiword expressions: `1:VID` on the first word of each, `1` on its others, and `*` on the rest.

use super::Node;
use super::group::{self, Group};

const NONE: &str = "*";
/// The sentence is not annotated.
const UNKNOWN: &str = "_";

/// Its label is its category.
pub type Expression = Group<String>;

/// `None` if a code cannot be read.
pub fn read(nodes: &[Node]) -> Option<Vec<Expression>> {
    let mut found: Vec<(usize, Expression)> = Vec::new();
    for node in nodes {
        let cell = node.expressions().filter(|cell| ![NONE, UNKNOWN].contains(cell));
        for code in cell.into_iter().flat_map(|cell| cell.split(';')) {
            let (number, category) =
                code.split_once(':').map_or((code, None), |(number, category)| (number, Some(category)));
            let number = number.parse().ok()?;
            match found.iter_mut().find(|(other, _)| *other == number) {
                Some((_, expression)) if category.is_none() => expression.members.push(node.id),
                Some(_) => return None,
                None => found.push((
                    number,
                    Expression { members: vec![node.id], head: None, label: category?.into() },
                )),
            }
        }
    }
    found.sort_by_key(|&(number, _)| number);
    Some(found.into_iter().map(|(_, expression)| expression).collect())
}

pub fn write(nodes: &mut [Node], expressions: &[Expression]) -> Result<(), String> {
    let rows = group::rows(nodes);
    let mut codes = vec![Vec::new(); nodes.len()];
    for (expression, number) in expressions.iter().zip(1..) {
        let (category, left) = (&expression.label, expression.rows(&rows));
        let (&first, others) = left
            .split_first()
            .ok_or(format!("it is the whole of a {category} expression: remove that first"))?;
        codes[first].push(format!("{number}:{category}"));
        others.iter().for_each(|&row| codes[row].push(number.to_string()));
    }
    let is_annotated = nodes.iter().any(|node| node.expressions().is_some_and(|cell| cell != UNKNOWN));
    for (node, codes) in nodes.iter_mut().zip(codes).filter(|_| is_annotated) {
        node.set_expressions(if codes.is_empty() { NONE.into() } else { codes.join(";") });
    }
    Ok(())
}
