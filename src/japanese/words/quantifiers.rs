//! Japanese classifiers, quantificational nouns and numerals in kana.

use super::Categories;
use crate::lexicon::{Cells, Lexicon, kind, names};

kind!(CLASSIFIERS, "words kind counts english", ["ja/classifiers.tsv"], |cells| Classifier::parse(cells)?
    .counts
    .check());
kind!(FORBIDDEN_PAIRS, "classifier categories", ["ja/forbidden-pairs.tsv"], |cells| {
    Categories::parse_second(cells)?.check()
});
kind!(USUAL_CLASSIFIERS, "category classifier", ["ja/usual-classifiers.tsv"], |cells| Categories::read(
    cells
)
.check());
kind!(
    QUANTIFIERS,
    "words sense syntax prefers prenominal partitive environment countable uncountable traits",
    ["ja/quantifiers.tsv"],
    |cells| QuantifierNoun::parse(cells)?.prefers.check()
);
kind!(NUMERALS, "words value classifier", ["ja/numerals.tsv"], |cells| KanaNumeral::parse(cells).map(drop));

#[derive(Debug, Clone, Copy)]
pub struct Classifier<'a> {
    /// Its usual spelling.
    pub word: &'a str,
    pub kind: ClassifierKind,
    pub counts: Categories<'a>,
    /// The English classifier or unit, where English needs one.
    pub english: Option<&'a str>,
}

names! {
    pub enum ClassifierKind {
        General,
        Sortal,
        Group,
        Portion,
        Kind,
        Amount,
        Currency,
        Extent,
        Event,
        Duration,
        Date,
        Age,
        Rank,
        Ratio,
    }
}

#[derive(Debug, Clone)]
pub struct QuantifierNoun<'a> {
    /// Its usual spelling.
    pub word: &'a str,
    pub sense: Sense,
    pub syntax: Syntax,
    pub prefers: Categories<'a>,

    pub prenominal: Prenominal<'a>,
    /// Whether it is rational, and so can be partitive.
    pub partitive: bool,
    pub environment: Environment,
    pub countable: Option<&'a str>,
    pub uncountable: Option<&'a str>,
    pub traits: Vec<QuantifierTrait>,
}

/// What stands before の with the same meaning.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Prenominal<'a> {
    Itself,
    Substitute(&'a str),
    Lacking,
}

names! {
    pub enum Sense {
        Quanta,
        FewSome,
        AllPart,
    }
}

names! {
    pub enum Syntax {
        Quantifier,
        Degree,
        /// It is no adverbial, and never floats.
        Noun,
    }
}

names! {
    /// The columns of Table 3 in Bond, Ogura and Ikehara.
    pub enum Environment {
        DenumeratedSingular,
        DenumeratedPlural,
        MassCountable,
        MassUncountable,
    }
}

names! {
    pub enum QuantifierTrait {
        Universal,
        Distributive,
        Pronoun,
        OnlyPeople,
        Almost,
        Manner,
        /// It is a true adverb, "completely", which treebanks give no anchor.
        Adverb,
    }
}

#[derive(Debug, Clone, Copy)]
pub struct KanaNumeral<'a> {
    /// `None` for "some" or "how many".
    pub value: Option<u32>,
    /// The classifier that is part of the word: 人 for ひとり.
    pub classifier: Option<&'a str>,
}

impl<'a> Classifier<'a> {
    pub(super) fn parse(cells: &mut Cells<'a>) -> Result<Classifier<'a>, String> {
        Ok(Classifier {
            word: cells.headword(),
            kind: cells.name()?,
            counts: Categories::read(cells),
            english: cells.optional(),
        })
    }
}

impl<'a> QuantifierNoun<'a> {
    pub(super) fn parse(cells: &mut Cells<'a>) -> Result<QuantifierNoun<'a>, String> {
        Ok(QuantifierNoun {
            word: cells.headword(),
            sense: cells.name()?,
            syntax: cells.name()?,
            prefers: Categories::read(cells),
            prenominal: match cells.optional() {
                None => Prenominal::Lacking,
                Some("=") => Prenominal::Itself,
                Some(word) => Prenominal::Substitute(word),
            },
            partitive: match cells.text() {
                "yes" => true,
                "no" => false,
                other => return Err(format!("'{other}' is not one of: yes, no")),
            },
            environment: cells.name()?,
            countable: cells.optional(),
            uncountable: cells.optional(),
            traits: cells.names()?,
        })
    }

    pub fn is(&self, quality: QuantifierTrait) -> bool {
        self.traits.contains(&quality)
    }
}

impl<'a> KanaNumeral<'a> {
    pub(super) fn parse(cells: &mut Cells<'a>) -> Result<KanaNumeral<'a>, String> {
        cells.text();
        let value = cells
            .optional()
            .map(|value| value.parse().map_err(|_| format!("'{value}' is not a whole number")))
            .transpose()?;
        Ok(KanaNumeral { value, classifier: cells.optional() })
    }
}

impl Lexicon {
    pub fn classifier(&self, spelling: &str) -> Option<Classifier<'_>> {
        self.find(&CLASSIFIERS, spelling, Classifier::parse)
    }

    /// The categories that a classifier must not count.
    pub fn forbidden_with(&self, classifier: &Classifier) -> Categories<'_> {
        self.find(&FORBIDDEN_PAIRS, classifier.word, Categories::parse_second).unwrap_or_default()
    }

    /// The classifier of a category, or else of the closest one above it.
    pub fn usual_classifier(&self, category: Categories) -> Option<&str> {
        category.main_category()?.lineage().find_map(|above| {
            self.find(&USUAL_CLASSIFIERS, above.into(), |cells| Ok([cells.text(), cells.text()][1]))
        })
    }

    pub fn quantifier_noun(&self, spelling: &str) -> Option<QuantifierNoun<'_>> {
        self.find(&QUANTIFIERS, spelling, QuantifierNoun::parse)
    }

    pub fn kana_numeral(&self, spelling: &str) -> Option<KanaNumeral<'_>> {
        self.find(&NUMERALS, spelling, KanaNumeral::parse)
    }
}
