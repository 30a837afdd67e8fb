//! Valency patterns and semantic attributes of verbs and adjectives.

use super::Categories;
use crate::lexicon::{Cells, Lexicon, kind, named, names};
use crate::unidic::Particle;

kind!(PREDICATES, "words attribute slots traits", ["ja/adjectives.tsv", "ja/verbs.tsv"], |cells| {
    Predicate::parse(cells)?.slots.iter().try_for_each(|slot| slot.categories.check())
});
kind!(TRANSITIVITY, "word transitivity", ["derived/verbs.tsv"], |cells| Transitivity::parse(cells).map(drop));

#[derive(Debug, Clone)]
pub struct Predicate<'a> {
    pub attribute: Attribute,
    pub slots: Vec<Slot<'a>>,
    pub traits: Vec<PredicateTrait>,
}

/// A valency element.
#[derive(Debug, Clone, Copy)]
pub struct Slot<'a> {
    pub role: Role,
    /// Case particles, comma-separated.
    pub markers: &'a str,
    pub categories: Categories<'a>,
}

names! {
    pub enum Role {
        Subject,
        Object,
        Oblique,
        /// The を of a route or a point of departure.
        Path,
    }
}

names! {
    /// The verbal semantic attribute.
    #[expect(clippy::enum_variant_names, reason = "the paper's own names")]
    pub enum Attribute {
        Existence,
        Attribute,
        AttributeTransfer,
        Result,
        PhysicalTransfer,
        Possession,
        PossessiveTransfer,
        MentalTransfer,
        Perception,
        Emotion,
        Thinking,
        BodilyAction,
        Consumption,
        Production,
        Appearance,
        Destruction,
        Connection,
        Action,
    }
}

names! {
    pub enum PredicateTrait {
        /// It applies to whole classes only: 絶滅する.
        KindSubject,
        GenericObject,
        PluralSubject,
        PluralObject,
        /// It takes a complement in に or と: なる.
        Copular,
        /// With it, 少し is a degree or a while rather than an amount.
        Gradable,
    }
}

names! {
    pub enum Transitivity {
        Transitive,
        Intransitive,
        Both,
    }
}

impl<'a> Predicate<'a> {
    pub(super) fn parse(cells: &mut Cells<'a>) -> Result<Predicate<'a>, String> {
        cells.text();
        Ok(Predicate {
            attribute: cells.name()?,
            slots: cells.text().split(' ').map(Slot::parse).collect::<Result<_, _>>()?,
            traits: cells.names()?,
        })
    }
}

impl<'a> Slot<'a> {
    fn parse(text: &'a str) -> Result<Slot<'a>, String> {
        let mut parts = text.split(':');
        match (parts.next(), parts.next(), parts.next(), parts.next()) {
            (Some(role), Some(markers), Some(categories), None) => {
                Ok(Slot { role: named(role)?, markers, categories: Categories::Listed(categories) })
            }
            _ => Err(format!("'{text}' is not a slot such as object:を:food")),
        }
    }

    pub fn takes(&self, marker: Particle) -> bool {
        self.markers.split(',').any(|other| other == marker.as_ref())
    }

    pub fn particles(&self) -> impl Iterator<Item = Particle> {
        self.markers.split(',').filter_map(|marker| marker.parse().ok())
    }

    pub fn usual_marker(&self) -> &'a str {
        self.markers.split(',').next().unwrap_or_default()
    }
}

impl Transitivity {
    pub(super) fn parse(cells: &mut Cells) -> Result<Transitivity, String> {
        cells.text();
        cells.name()
    }
}

impl Lexicon {
    pub fn predicate(&self, lemma: &str) -> Option<Predicate<'_>> {
        self.find(&PREDICATES, lemma, Predicate::parse)
    }

    pub fn transitivity(&self, lemma: &str) -> Option<Transitivity> {
        self.find(&TRANSITIVITY, lemma, Transitivity::parse)
    }
}
