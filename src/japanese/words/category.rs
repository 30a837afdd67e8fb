//! The hierarchy of semantic categories.

use std::fmt;
use std::sync::LazyLock;

use strum::VariantNames;

use crate::lexicon::{Cells, names};
use crate::sentence::Fields;

names! {
    pub enum Category {
        Abstract,
        Action,
        Agent,
        Aircraft,
        Animal,
        Artifact,
        Attribute,
        Bird,
        BodyPart,
        Book,
        Building,
        Clothing,
        Colour,
        Concrete,
        Container,
        Deity,
        Disease,
        Dish,
        Document,
        Drink,
        Event,
        Feeling,
        Fish,
        Flower,
        Food,
        Footwear,
        Fruit,
        Furniture,
        Idea,
        Information,
        Insect,
        Instrument,
        Landform,
        Language,
        Liquid,
        Living,
        Machine,
        Medicine,
        Money,
        NaturalObject,
        Object,
        Organisation,
        Part,
        Person,
        Phenomenon,
        Place,
        Plant,
        PlantPart,
        Position,
        Quantity,
        Region,
        Relation,
        Room,
        Shape,
        Sheet,
        Ship,
        State,
        Substance,
        System,
        Thing,
        Time,
        Tool,
        Tree,
        Vegetable,
        Vehicle,
        Way,
        Weapon,
        Work,
    }
}

/// By category, in the order of the enum.
static PARENTS: LazyLock<Vec<Option<Category>>> = LazyLock::new(|| {
    let rows = include_str!("../../../lexicon/ja/categories.tsv").lines().skip(1);
    rows.map(|row| row.split_once('\t')?.1.parse().ok()).collect()
});

impl Category {
    /// Itself and all above it, the closest first.
    pub fn lineage(self) -> impl Iterator<Item = Category> {
        std::iter::successors(Some(self), |&category| PARENTS[category as usize])
    }

    fn bit(self) -> u128 {
        1 << self as u8
    }
}

/// A list of categories, the main one first. Empty means unknown or unrestricted.
#[derive(Debug, Clone, Copy)]
pub enum Categories<'a> {
    /// With commas between, as a table has them.
    Listed(&'a str),
    Named(&'a [Category]),
    One(Category),
}

impl Default for Categories<'_> {
    fn default() -> Self {
        Categories::Named(&[])
    }
}

impl<'a> Categories<'a> {
    pub(super) fn read(cells: &mut Cells<'a>) -> Categories<'a> {
        cells.optional().map_or_else(Categories::default, Categories::Listed)
    }

    pub(super) fn parse_second(cells: &mut Cells<'a>) -> Result<Categories<'a>, String> {
        cells.text();
        Ok(Categories::read(cells))
    }

    pub fn is_empty(self) -> bool {
        matches!(self, Categories::Listed("") | Categories::Named([]))
    }

    pub fn iter(self) -> impl Iterator<Item = Category> + use<'a> {
        let (mut listed, mut named, mut one) = match self {
            Categories::Listed(names) => (Some(Fields::new(names, b',')), [].iter(), None),
            Categories::Named(all) => (None, all.iter(), None),
            Categories::One(category) => (None, [].iter(), Some(category)),
        };
        std::iter::from_fn(move || {
            one.take().or_else(|| named.next().copied()).or_else(|| listed.as_mut()?.next()?.parse().ok())
        })
    }

    pub fn main_category(self) -> Option<Category> {
        self.iter().next()
    }

    /// The main one alone.
    pub fn main(self) -> Categories<'a> {
        self.main_category().map_or_else(Categories::default, Categories::One)
    }

    /// Whether one of these is, or lies under, one of `others`.
    pub fn within(self, others: Categories) -> bool {
        let others = others.iter().fold(0, |bits, category| bits | category.bit());
        self.iter().flat_map(Category::lineage).any(|category| others & category.bit() != 0)
    }

    pub fn is_a(self, others: &[Category]) -> bool {
        self.within(Categories::Named(others))
    }

    /// Whether it has categories, and each is, or lies under, one of `others`.
    pub fn all_within(self, others: Categories) -> bool {
        !self.is_empty() && self.iter().all(|category| Categories::One(category).within(others))
    }

    /// Whether these might be among `others`: a broad category may hold what a narrow one names.
    pub fn overlaps(self, others: Categories) -> bool {
        self.within(others) || others.within(self)
    }

    pub(super) fn check(self) -> Result<(), String> {
        let Categories::Listed(names) = self else { return Ok(()) };
        match names.split_terminator(',').find(|name| name.parse::<Category>().is_err()) {
            Some(unknown) => {
                Err(format!("'{unknown}' is not a category; use one of: {}", Category::VARIANTS.join(", ")))
            }
            None => Ok(()),
        }
    }
}

impl fmt::Display for Categories<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.iter().map(<&str>::from).collect::<Vec<_>>().join(", "))
    }
}

#[cfg(test)]
mod tests {
    use super::Category::*;
    use super::*;

    #[test]
    fn a_category_lies_under_its_ancestors_only() {
        let (fowl, animal) = (Categories::Listed("bird,food"), Categories::One(Animal));
        assert!(fowl.is_a(&[Living]) && fowl.is_a(&[Artifact]));
        assert!(!animal.is_a(&[Bird]) && animal.overlaps(Categories::One(Bird)));
        assert!(!Categories::default().is_a(&[Thing]));
    }

    #[test]
    fn the_table_lists_the_enum_in_order() {
        let rows = include_str!("../../../lexicon/ja/categories.tsv").lines().skip(1);
        assert!(rows.map(|row| Cells::new(row).text()).eq(Category::VARIANTS.iter().copied()));
        assert_eq!(PARENTS.iter().filter(|parent| parent.is_none()).count(), 1);
    }
}
