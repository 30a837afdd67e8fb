//! Mending the tree and the enhanced graph. Words whose HEAD is not filled in are left so.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::format::conllu::Column;
use crate::format::conllu::draft::{Draft, Node};
use crate::format::conllu::row::Id;
use crate::format::conllu::tags::is_nominal_argument;

/// The guidelines let such a word have few dependents or none.
pub fn is_leaf(node: &Node) -> bool {
    matches!(
        node.relation(),
        "aux" | "case" | "cc" | "clf" | "cop" | "det" | "fixed" | "goeswith" | "mark" | "punct"
    )
}

/// The row of a word, and those of its ancestors. It ends even in a cycle.
pub fn lineage(draft: &Draft, word: usize) -> Vec<usize> {
    let rows: FxHashMap<_, _> = draft.nodes.iter().enumerate().map(|(row, node)| (node.id, row)).collect();
    let head = |&row: &usize| rows.get(&draft.nodes[row].head()?).copied();
    std::iter::successors(Some(word), head).take(draft.nodes.len()).collect()
}

/// The word, or its nearest ancestor that may take a dependent.
pub fn host(draft: &Draft, word: usize) -> Id {
    let host = lineage(draft, word).into_iter().find(|&row| !is_leaf(&draft.nodes[row]));
    draft.nodes[host.unwrap_or(word)].id
}

/// The rows of the words whose head is one of those described.
pub fn dependents(draft: &Draft, is_head: impl Fn(Id) -> bool) -> Vec<usize> {
    (0..draft.nodes.len()).filter(|&row| draft.nodes[row].head().is_some_and(&is_head)).collect()
}

/// The best of some words to head the others: a clause, else a content word, and punctuation last.
pub fn heir(draft: &Draft, words: &[usize]) -> Option<usize> {
    words.iter().copied().min_by_key(|&row| match draft.nodes[row].relation() {
        "conj" | "parataxis" => 0,
        "ccomp" | "xcomp" | "advcl" => 1,
        "punct" => 4,
        _ if is_leaf(&draft.nodes[row]) => 3,
        _ => 2,
    })
}

/// Gives a word a head, or with `None` makes it the root. Its edge in DEPS goes along.
pub fn attach(node: &mut Node, head: Option<Id>, relation: &str) {
    let head = head.map_or("0".into(), |head| head.to_string());
    let mut deps = node.deps();
    for edge in deps.iter_mut().filter(|edge| edge.0 == node.get(Column::Head)) {
        edge.0.clone_from(&head);
        if relation != node.get(Column::Deprel) || head == "0" {
            edge.1 = relation.into();
        }
    }
    node.set_deps(deps);
    node.set(Column::Head, head);
    node.set(Column::Deprel, relation);
}

/// Moves words under a new head. A relation that the guidelines forbid there becomes `dep`.
pub fn adopt(draft: &mut Draft, head: usize, words: &[usize]) {
    let id = draft.nodes[head].id;
    let is_nominal = is_nominal_argument(draft.nodes[head].get(Column::Upos), draft.nodes[head].relation());
    let mut taken: FxHashSet<_> =
        draft.nodes.iter().filter(|node| node.head() == Some(id)).filter_map(sole_role).collect();
    for &word in words.iter().filter(|&&word| word != head) {
        let node = &mut draft.nodes[word];
        let suits = match node.relation() {
            "fixed" | "goeswith" => false,
            "obl" => !is_nominal,
            "appos" | "conj" | "flat" => head < word,
            _ => sole_role(node).is_none_or(|role| taken.insert(role)),
        };
        let relation = if suits { node.get(Column::Deprel) } else { "dep" }.to_owned();
        attach(node, Some(id), &relation);
    }
}

/// A role that a predicate has only one of.
fn sole_role(node: &Node) -> Option<&'static str> {
    match node.relation() {
        "nsubj" | "csubj" if !node.get(Column::Deprel).ends_with(":outer") => Some("subject"),
        "obj" => Some("object"),
        _ => None,
    }
}

/// Points the enhanced edges from nodes that are gone at another node, or with `None` drops them.
pub fn redirect_edges(node: &mut Node, is_gone: impl Fn(Id) -> bool, to: Option<Id>) {
    let old = node.deps();
    let to = to.filter(|to| *to != node.id);
    let follow = |(head, relation): &(String, String)| {
        let head = if Id::parse(head).is_some_and(&is_gone) { to?.to_string() } else { head.clone() };
        Some((head, relation.clone()))
    };
    let new: Vec<_> = old.iter().filter_map(follow).collect();
    if new != old {
        node.set_deps(new);
    }
}

/// Makes every node reachable in the enhanced graph: a word by its edge in the tree, and an empty
/// node from the root.
pub fn reconnect(draft: &mut Draft) {
    let root = draft.nodes.iter().find(|node| node.is_root()).map(|root| root.id.to_string());
    let mend = |node: &mut Node| {
        let (head, relation) = match (node.id, &root) {
            // The enhanced graph has empty nodes in place of `orphan`.
            (Id::Word(_), _) if node.relation() == "orphan" => (node.get(Column::Head), "dep"),
            (Id::Word(_), _) => (node.get(Column::Head), node.get(Column::Deprel)),
            (Id::Empty(..), Some(root)) => (root.as_str(), "dep"),
            _ => return,
        };
        let mut deps = node.deps();
        if head != "_" && deps.iter().all(|edge| edge.0 != head) {
            deps.push((head.into(), relation.into()));
            node.set_deps(deps);
        }
    };
    draft.nodes.iter_mut().filter(|node| node.get(Column::Deps) == "_").for_each(mend);
    for row in unreachable(draft) {
        mend(&mut draft.nodes[row]);
    }
}

fn unreachable(draft: &Draft) -> Vec<usize> {
    let mut children: FxHashMap<Option<Id>, Vec<usize>> = FxHashMap::default();
    for (row, node) in draft.nodes.iter().enumerate() {
        for (head, _) in node.get(Column::Deps).split('|').filter_map(|edge| edge.split_once(':')) {
            children.entry(Id::parse(head)).or_default().push(row);
        }
    }
    let mut reached = vec![false; draft.nodes.len()];
    let mut pending = children.remove(&None).unwrap_or_default();
    while let Some(row) = pending.pop() {
        reached[row] = true;
        pending.extend(children.remove(&Some(draft.nodes[row].id)).unwrap_or_default());
    }
    (0..draft.nodes.len()).filter(|&row| !reached[row]).collect()
}
