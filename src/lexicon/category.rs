//! The hierarchy of semantic categories.

use std::fmt;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::table::Cells;

/// For each category, its own bit and the bits of itself and all above it.
static HIERARCHY: LazyLock<FxHashMap<&str, (u128, u128)>> = LazyLock::new(|| {
    let rows = include_str!("../../lexicon/ja/categories.tsv")
        .lines()
        .skip(1)
        .filter_map(|row| row.split_once('\t'));
    let parents: FxHashMap<_, _> =
        rows.enumerate().map(|(bit, (name, parent))| (name, (1u128 << bit, parent))).collect();
    let lineage = |name| {
        std::iter::successors(parents.get(name), |(_, parent)| parents.get(parent))
            .fold(0, |bits, (bit, _)| bits | bit)
    };
    parents.iter().map(|(&name, &(bit, _))| (name, (bit, lineage(name)))).collect()
});

/// A comma-separated list of categories, the main one first. Empty means unknown or unrestricted.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Categories<'a>(pub &'a str);

impl<'a> Categories<'a> {
    pub(super) fn read(cells: &mut Cells<'a>) -> Categories<'a> {
        Categories(cells.optional().unwrap_or_default())
    }

    pub(super) fn parse_second(cells: &mut Cells<'a>) -> Result<Categories<'a>, String> {
        cells.text();
        Ok(Categories::read(cells))
    }

    pub fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    pub fn iter(self) -> impl Iterator<Item = Categories<'a>> {
        self.0.split_terminator(',').map(Categories)
    }

    pub fn main(self) -> Categories<'a> {
        self.iter().next().unwrap_or_default()
    }

    /// Whether one of these is, or lies under, one of `others`.
    pub fn within(self, others: Categories) -> bool {
        let bits = |list: Categories| {
            list.iter()
                .filter_map(|name| HIERARCHY.get(name.0))
                .fold((0, 0), |all, one| (all.0 | one.0, all.1 | one.1))
        };
        bits(self).1 & bits(others).0 != 0
    }

    /// The main category and all above it, the closest first.
    pub fn lineage(self) -> impl Iterator<Item = &'static str> {
        let above = HIERARCHY.get(self.main().0).map_or(0, |bits| bits.1);
        let mut lineage: Vec<_> = HIERARCHY.iter().filter(|(_, bits)| bits.0 & above != 0).collect();
        lineage.sort_by_key(|(_, bits)| bits.1.count_zeros());
        lineage.into_iter().map(|(&name, _)| name)
    }

    pub fn is_a(self, names: &str) -> bool {
        self.within(Categories(names))
    }

    /// Whether these might be among `others`: a broad category may hold what a narrow one names.
    pub fn overlaps(self, others: Categories) -> bool {
        self.within(others) || others.within(self)
    }

    pub(super) fn check(self) -> Result<(), String> {
        let Some(unknown) = self.iter().find(|name| !HIERARCHY.contains_key(name.0)) else { return Ok(()) };
        let mut known: Vec<_> = HIERARCHY.keys().copied().collect();
        known.sort_unstable();
        Err(format!("'{unknown}' is not a category; use one of: {}", known.join(", ")))
    }
}

impl fmt::Display for Categories<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0.replace(',', ", "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_category_lies_under_its_ancestors_only() {
        assert!(Categories("bird,food").is_a("living") && Categories("bird,food").is_a("artifact"));
        assert!(!Categories("animal").is_a("bird") && Categories("animal").overlaps(Categories("bird")));
        assert!(!Categories("").is_a("thing"));
    }
}
