//! The grammatical roles of a clause's phrases.

use rustc_hash::FxHashMap;

use super::tree::Tree;
use crate::sentence::GivenCase;

pub struct Roles<'a> {
    of_node: Vec<Option<&'a str>>,
    /// By the clause and the role, or the particle.
    bearers: FxHashMap<(usize, &'a str), usize>,
}

/// Keyaki gives a phrase its role with a null element after it: `(NP-SBJ *)`, `(NP-SBJ *が*)`.
pub fn is_pointer(tree: &Tree, node: usize) -> bool {
    let text = tree.text(node);
    tree.heads[node].is_none() && tree.label(node).category() == "NP" && (text == "*" || !text.is_ascii())
}

/// The first particle of a postpositional phrase.
fn particle<'a>(tree: &Tree<'a>, node: usize) -> Option<&'a str> {
    let is_particle = |&&child: &&usize| tree.label(child).category() == "P";
    let child = tree.nodes[node].children.iter().find(is_particle)?;
    Some(tree.text(*child).trim_matches('*')).filter(|_| tree.label(node).category() == "PP")
}

impl<'a> Roles<'a> {
    pub fn of(tree: &Tree<'a>) -> Roles<'a> {
        let mut of_node: Vec<_> = tree.nodes.iter().map(|node| node.label.role()).collect();
        let mut bearers = FxHashMap::default();
        for (parent, node) in tree.nodes.iter().enumerate() {
            let mut phrase = None;
            for &child in &node.children {
                match phrase {
                    Some(phrase) if is_pointer(tree, child) => {
                        let role = of_node[child].take();
                        of_node[phrase] = role.or(of_node[phrase]);
                    }
                    _ if matches!(tree.label(child).category(), "PP" | "NP" | "CP" | "IP") => {
                        phrase = Some(child)
                    }
                    _ => {}
                }
            }
            for &child in &node.children {
                for name in [of_node[child], particle(tree, child)].into_iter().flatten() {
                    bearers.entry((parent, name)).or_insert(child);
                }
            }
        }
        Roles { of_node, bearers }
    }

    pub fn role(&self, node: usize) -> Option<&'a str> {
        self.of_node[node]
    }

    pub fn case(&self, tree: &Tree, node: usize) -> Option<GivenCase> {
        Some(match (self.role(node)?, particle(tree, node)) {
            ("SBJ" | "SBJ2", _) => GivenCase::Nominative,
            ("OB1" | "OB2", Some("に")) => GivenCase::Dative,
            ("OB1" | "OB2", Some("と")) | ("LGS", _) => GivenCase::Other,
            ("OB1", _) | ("OB2", Some("を")) => GivenCase::Accusative,
            ("OB2", _) => GivenCase::Dative,
            _ => return None,
        })
    }

    /// The head word of the phrase that has a role in the clause around a node, if it is overt.
    pub fn bearer(&self, tree: &Tree, node: usize, role: &str) -> Option<usize> {
        for above in tree.upwards(node).skip(1) {
            let label = tree.label(above);
            match self.bearers.get(&(above, role)) {
                // The trace in a relative clause stands for the noun that the clause modifies.
                Some(&bearer) if tree.text(bearer) == "*T*" => {
                    let relative = tree.upwards(above).find(|&clause| tree.label(clause).has(&["REL"]))?;
                    return tree.heads[tree.nodes[relative].parent?];
                }
                Some(&bearer) => return tree.heads[bearer],
                // An adverbial clause with no subject of its own, not even a null one, shares one.
                None if label.is_clause() && !(role == "SBJ" && label.has(&["ADV"])) => return None,
                None => {}
            }
        }
        None
    }
}
