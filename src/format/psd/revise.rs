//! Writes a revision into a tree: spellings, deletions, one move, then the marks. The text is read
//! anew after each step, and refused unless it ends as the revision asks.

use rustc_hash::{FxHashMap, FxHashSet};

use super::layout::{self, Edit};
use super::roles::{Roles, is_pointer};
use super::tree::Tree;
use super::{marks, movement, read};
use crate::sentence::{Change, Id, IdVec, Revision, Sentence, WordId};

/// Where each of a revision's words stands in some version of the tree.
struct Places(FxHashMap<WordId, usize>);

impl Places {
    fn new(order: impl Iterator<Item = WordId>) -> Places {
        Places(order.enumerate().map(|(place, word)| (word, place)).collect())
    }

    fn of(&self, word: WordId) -> Result<usize, String> {
        self.0.get(&word).copied().ok_or_else(|| format!("word {word} is missing"))
    }
}

fn parse(block: &str) -> Result<Tree<'_>, String> {
    Tree::parse(block).map_err(|_| "the brackets would not make a tree".into())
}

pub fn revise(block: &str, revision: &Revision) -> Result<String, String> {
    let original = parse(block)?;
    let before = read::sentence(&original);
    let places = Places::new(revision.order.iter().copied());
    let kept: Vec<_> = before.words.ids().filter(|word| places.0.contains_key(word)).collect();
    let mut text = layout::apply(block, respellings(&original, revision, &places)?)?;
    let mut moved = None;
    let is_in_place = kept == revision.order;
    if let Some((word, head)) = new_attachment(revision)
        && (!is_in_place || kept.len() < before.words.len())
    {
        text = relocate(&parse(&text)?, revision, &Places::new(kept.into_iter()), word, head)?;
        moved = Some(word);
    }
    let tree = parse(&text)?;
    let after = read::sentence(&tree);
    if !revision.forms(&before).map(|(_, form)| form).eq(after.words.iter().map(|word| &*word.form)) {
        return Err("the words to move are not one constituent of the tree".into());
    }
    check_attachments(revision, &places, &after, moved, text != block)?;
    let edits = new_marks(&tree, revision, &places, &before, &after, moved)?;
    layout::apply(&text, edits)
}

/// The edits for the words that are replaced or deleted.
fn respellings(tree: &Tree, revision: &Revision, places: &Places) -> Result<Vec<Edit>, String> {
    let mut edits = Vec::new();
    for change in &revision.changes {
        let Change::Replace { word, with } = change else { continue };
        let leaf = *tree.leaves.get(word.index()).ok_or("the word to replace is missing")?;
        edits.extend(tree.nodes[leaf].text.clone().map(|span| (span, with.form.clone())));
        // (NP-OB1 *が*) repeats the particle of the phrase before it.
        let next = tree.nodes[leaf].parent.and_then(|parent| tree.sisters(parent).1.first().copied());
        let pointer = next
            .filter(|&next| is_pointer(tree, next) && tree.text(next).trim_matches('*') == tree.text(leaf));
        edits.extend(
            pointer
                .and_then(|node| tree.nodes[node].text.clone())
                .map(|span| (span, format!("*{}*", with.form))),
        );
    }
    let gone: FxHashSet<_> = (0..tree.leaves.len())
        .filter(|word| !places.0.contains_key(&WordId::new(*word)))
        .map(|word| tree.leaves[word])
        .collect();
    for &leaf in &gone {
        edits.push(layout::removal(tree, leaf, |node| gone.contains(&node))?);
    }
    Ok(edits)
}

/// The head word of the revision's new phrase, and the word that it attaches to.
fn new_attachment(revision: &Revision) -> Option<(WordId, WordId)> {
    let own = revision.changes.iter().find_map(|change| match change {
        Change::Phrase { head, .. } => Some(*head),
        _ => None,
    })?;
    revision.changes.iter().rev().find_map(|change| match change {
        Change::Attach { word, head, .. } if *word == own => Some((own, (*head)?)),
        _ => None,
    })
}

fn relocate(
    tree: &Tree,
    revision: &Revision,
    places: &Places,
    word: WordId,
    head: WordId,
) -> Result<String, String> {
    let (word, head) = (places.of(word)?, places.of(head)?);
    let mut neighbours = revision.order.windows(2);
    if revision.added.is_empty() {
        let first = tree.words[tree.phrase(word)].start;
        let pair =
            neighbours.find(|pair| places.of(pair[1]) == Ok(first)).ok_or("nothing would precede it")?;
        movement::into_clause(tree, word, head, places.of(pair[0])?)
    } else {
        let (particle, next) = neighbours
            .find_map(|pair| Some((revision.added_word(pair[0])?, pair[1])))
            .ok_or("nothing would follow it")?;
        movement::into_noun_phrase(tree, word, &particle.form, head, places.of(next)?)
    }
}

/// Heads and relations follow from the brackets, so they can only be checked. A moved phrase takes
/// its own words along, whatever the revision says of them.
fn check_attachments(
    revision: &Revision,
    places: &Places,
    after: &Sentence,
    moved: Option<WordId>,
    is_changed: bool,
) -> Result<(), String> {
    let mut seen = FxHashSet::default();
    for change in revision.changes.iter().rev() {
        let Change::Attach { word, head, relation } = change else { continue };
        if !seen.insert(word) || moved.is_some_and(|moved| moved != *word) {
            continue;
        }
        let found = &after.words[WordId::new(places.of(*word)?)];
        if found.head.map(WordId::index) != head.map(|head| places.of(head)).transpose()?
            || (!is_changed && found.relation != relation)
        {
            return Err(format!("the brackets around {} would have to be redrawn by hand", found.form));
        }
    }
    Ok(())
}

/// Rewrites each mark that does not say what it should, which a word's new number may cause too.
fn new_marks(
    tree: &Tree,
    revision: &Revision,
    places: &Places,
    before: &Sentence,
    after: &Sentence,
    moved: Option<WordId>,
) -> Result<Vec<Edit>, String> {
    let mut wanted: IdVec<WordId, _> =
        before.words.iter().map(|word| (word.decision, word.anchored)).collect();
    wanted.extend(revision.added.iter().map(|_| (None, false)));
    for change in &revision.changes {
        match *change {
            Change::Decide { word, decision } if word < wanted.end() => wanted[word].0 = decision,
            Change::MarkAnchored { word, anchored } if word < wanted.end() => wanted[word].1 = anchored,
            _ => {}
        }
    }
    let roles = Roles::of(tree);
    let mut edits = Vec::new();
    for (place, &word) in revision.order.iter().enumerate() {
        let (decision, anchored) = wanted[word];
        let decision = decision
            .map(|decision| decision.following(|anchor| places.of(anchor).map(WordId::new)))
            .transpose()?;
        let written = &after.words[WordId::new(place)];
        if (decision, anchored) == (written.decision, written.anchored) {
            continue;
        }
        let mut marked = tree.projections(place).filter(|&node| marks::holder(tree, node).is_some());
        let node = marked.next().unwrap_or_else(|| tree.phrase(place));
        let label = marks::label_with(tree, &roles, node, decision, anchored);
        let span = tree.nodes[node].span.clone();
        // The lines of a moved phrase are new anyway, so they are lined up under the label.
        edits.push(if moved == Some(word) {
            (span.clone(), layout::relabelled(tree, node, &label, &layout::indent(tree.block, span.start)))
        } else {
            (tree.nodes[node].label_span.clone(), label)
        });
        edits.extend(marked.map(|other| {
            (tree.nodes[other].label_span.clone(), marks::label_with(tree, &roles, other, None, false))
        }));
    }
    Ok(edits)
}
