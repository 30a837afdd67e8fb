//! Keeps numbers right in a notation whose sentences point into each other.

use rustc_hash::FxHashMap;

use super::Format;
use crate::sentence::Revision;

/// What one revision did to the parts of a sentence that others can point at.
#[derive(Debug, Clone, Default)]
pub struct Renumbering {
    /// Each part's new number, at its old one.
    pub numbers: Vec<usize>,
    /// A part's old number, with the old and the new form of a word in it.
    pub respelled: Vec<(usize, String, String)>,
}

/// The renumberings, in the order made, of the sentence with a name.
pub type Renumbered<'a> = dyn Fn(&str) -> &'a [Renumbering] + 'a;

impl Format {
    pub fn has_references(&self) -> bool {
        matches!(self, Format::Other(notation) if notation.has_references())
    }

    /// `None` if the revision concerns no other block.
    pub fn renumbering(&self, block: &str, revision: &Revision) -> Option<Renumbering> {
        let Format::Other(notation) = self else { return None };
        notation.renumbering(block, revision)
    }

    /// Takes every block of a file, each with what was done to it, and gives the index and the new
    /// text of those that must follow. A block's pointers into itself are right already.
    pub fn follow(&self, blocks: &[(&str, &[Renumbering])]) -> Vec<(usize, String)> {
        let Format::Other(notation) = self else { return Vec::new() };
        let mut namesakes: FxHashMap<&str, Vec<_>> = FxHashMap::default();
        let mut copies = Vec::new();
        for &(text, renumberings) in blocks {
            let name = notation.name(text);
            let same = namesakes.entry(name.unwrap_or_default()).or_default();
            copies.push((name, name.map_or(0, |_| same.len())));
            same.push(renumberings);
        }
        let follow = |(index, (own, copy)): (usize, (Option<&str>, usize))| {
            // Joined files may repeat their names; then the second copy points into the second.
            let renumbered = |name: &str| {
                let same = namesakes.get(name).filter(|_| own != Some(name));
                same.and_then(|same| same.get(copy).or(same.last())).copied().unwrap_or_default()
            };
            Some((index, notation.follow(blocks[index].0, &renumbered)?))
        };
        copies.into_iter().enumerate().filter_map(follow).collect()
    }
}
