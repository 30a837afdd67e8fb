//! The bunsetsu and basic phrases of a revised sentence, and their dependencies.

use std::ops::Range;

use super::tree::{Tree, Unit};
use crate::format::bunsetsu;
use crate::sentence::{Change, Class, Id, IdVec, Revision, Word, WordId};

/// The new bunsetsu, or the new basic phrases.
#[derive(Default)]
pub struct Level {
    pub groups: Vec<Group>,
    /// For each old unit, the group that takes over its line and whatever pointed at it.
    pub heirs: Vec<usize>,
    /// The group at each place of the new order.
    pub at: Vec<usize>,
}

pub struct Group {
    pub places: Range<usize>,
    /// The old unit that it is, or is a piece of.
    pub source: usize,
    pub parent: Option<usize>,
}

pub struct Layout {
    pub bunsetsu: Level,
    pub phrases: Level,
    /// Each word's place in the new order.
    pub places: IdVec<WordId, Option<usize>>,
}

impl Layout {
    pub fn new(tree: &Tree, words: &[Word], revision: &Revision) -> Result<Layout, String> {
        let mut places = IdVec::from(vec![None; words.len() + revision.added.len()]);
        for (place, &word) in revision.order.iter().enumerate() {
            *places.get_mut(word).ok_or("a word is missing")? = Some(place);
        }
        let owners = owners(words, &revision.order.iter().map(|word| word.index()).collect::<Vec<_>>())?;
        let mut cuts = vec![false; owners.len() + 1];
        for change in &revision.changes {
            if let Change::Phrase { words: own, .. } = change {
                let place = |word: Option<&WordId>| *places.get(*word?)?;
                let Some((first, last)) = place(own.first()).zip(place(own.last())) else { continue };
                let before =
                    first.checked_sub(1).and_then(|before| words.get(revision.order[before].index()));
                cuts[first] |= before.is_none_or(|before| before.class != Class::Open);
                cuts[last + 1] = true;
            }
        }
        let mut bunsetsu = Level::cut(owners.iter().map(|&owner| tree.leaves[owner].bunsetsu), &cuts);
        bunsetsu.groups.iter().for_each(|group| cuts[group.places.start] = true);
        let mut phrases = Level::cut(owners.iter().map(|&owner| tree.leaves[owner].phrase), &cuts);
        bunsetsu.inherit(&tree.bunsetsu, words, &places)?;
        phrases.inherit(&tree.phrases, words, &places)?;
        let mut layout = Layout { bunsetsu, phrases, places };
        layout.follow_splits(tree);
        for change in &revision.changes {
            if let Change::Attach { word, head, .. } = change {
                let head = head.map(|head| layout.place(head)).transpose()?;
                layout.attach(layout.place(*word)?, head);
            }
        }
        if layout.bunsetsu.has_cycle() || layout.phrases.has_cycle() {
            return Err("the phrases would depend on each other in a circle".into());
        }
        Ok(layout)
    }

    pub fn place(&self, word: WordId) -> Result<usize, String> {
        let place = self.places.get(word).copied().flatten();
        place.ok_or_else(|| "other annotation depends on a word that it would delete".into())
    }

    fn last_phrase(&self, bunsetsu: usize) -> usize {
        self.phrases.at[self.bunsetsu.groups[bunsetsu].places.end - 1]
    }

    /// Where a bunsetsu was split, the basic phrases tell which piece depends on which.
    fn follow_splits(&mut self, tree: &Tree) {
        let mut pieces = vec![0; tree.bunsetsu.len()];
        self.bunsetsu.groups.iter().for_each(|group| pieces[group.source] += 1);
        for index in 0..self.bunsetsu.groups.len() {
            let source = self.bunsetsu.groups[index].source;
            let old_parent = tree.bunsetsu[source].dependency.parent;
            if pieces[source] > 1 || old_parent.is_some_and(|parent| pieces[parent] > 1) {
                let parent = self.phrases.groups[self.last_phrase(index)].parent;
                self.bunsetsu.groups[index].parent =
                    parent.map(|parent| self.bunsetsu.at[self.phrases.groups[parent].places.start]);
            }
        }
    }

    /// KNP has no dependencies between words, so only one that leaves its bunsetsu counts.
    fn attach(&mut self, place: usize, head: Option<usize>) {
        let (own, parent) = (self.bunsetsu.at[place], head.map(|head| self.bunsetsu.at[head]));
        if parent == Some(own) || parent == self.bunsetsu.groups[own].parent {
            return;
        }
        self.bunsetsu.groups[own].parent = parent;
        let (first, last) = (self.phrases.at[self.bunsetsu.groups[own].places.start], self.last_phrase(own));
        for phrase in &mut self.phrases.groups[first..last] {
            phrase.parent = phrase.parent.filter(|parent| (first..=last).contains(parent)).or(Some(last));
        }
        self.phrases.groups[last].parent = head.map(|head| self.phrases.at[head]);
    }
}

/// For each place, the old word whose units it belongs to: a new word joins the word before it,
/// and an opening bracket the word that now follows it.
fn owners(words: &[Word], order: &[usize]) -> Result<Vec<usize>, String> {
    let mut owners: Vec<usize> = Vec::with_capacity(order.len());
    for &word in order {
        let owner = if word < words.len() { Some(word) } else { owners.last().copied() };
        owners.push(owner.ok_or("a new word cannot start a KNP sentence")?);
    }
    for place in (1..order.len()).rev() {
        let before = order[place - 1];
        let is_parted = order[place] != before + 1 || owners[place] != order[place];
        if is_parted && words.get(before).is_some_and(|word| word.class == Class::Open) {
            owners[place - 1] = owners[place];
        }
    }
    Ok(owners)
}

impl Level {
    fn cut(sources: impl Iterator<Item = usize>, cuts: &[bool]) -> Level {
        let mut level = Level::default();
        for (place, source) in sources.enumerate() {
            match level.groups.last_mut() {
                Some(group) if group.source == source && !cuts[place] => group.places.end += 1,
                _ => level.groups.push(Group { places: place..place + 1, source, parent: None }),
            }
            level.at.push(level.groups.len() - 1);
        }
        level
    }

    /// The piece that holds a unit's head is its heir, and the other pieces depend on that one.
    fn inherit(&mut self, units: &[Unit], words: &[Word], places: &[Option<usize>]) -> Result<(), String> {
        for (index, unit) in units.iter().enumerate() {
            let members = [bunsetsu::head(words, unit.words.clone())].into_iter().chain(unit.words.clone());
            let mut pieces = members.filter_map(|word| Some(self.at[places[word]?]));
            let heir = pieces.find(|&piece| self.groups[piece].source == index);
            self.heirs.push(heir.ok_or("it would delete a whole phrase, with its annotation")?);
        }
        for (index, group) in self.groups.iter_mut().enumerate() {
            let heir = self.heirs[group.source];
            let inherited = units[group.source].dependency.parent.map(|parent| self.heirs[parent]);
            group.parent = if heir == index { inherited } else { Some(heir) };
        }
        Ok(())
    }

    fn has_cycle(&self) -> bool {
        let mut first_walk = vec![None; self.groups.len()];
        (0..self.groups.len()).any(|start| {
            let mut walk = std::iter::successors(Some(start), |&group| self.groups[group].parent);
            let met = walk.find_map(|group| first_walk[group].or_else(|| first_walk[group].replace(start)));
            met == Some(start)
        })
    }
}
