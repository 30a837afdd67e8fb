//! All that is found in one Chinese sentence.

use std::ops::Range;

use super::cnqp::defect::{self, Defect};
use super::cnqp::{self, Cnqp, Component, correction, explanation, findings, record, segment};
use crate::finding::Finding;
use crate::format::Colour;
use crate::language::card::Card;
use crate::language::{self, Analyses, Proposal, Records, Rules, Segmenter};
use crate::lexicon::Lexicon;
use crate::sentence::{Sentence, WordId};

pub const RECORDS: &str = "cnqps";

pub struct Analysis<'a> {
    sentence: &'a Sentence<'a>,
    lexicon: &'a Lexicon,
    cnqps: Vec<Cnqp<'a>>,
}

impl<'a> language::Analysis<'a> for Analysis<'a> {
    fn analyse(sentence: &'a Sentence<'a>, lexicon: &'a Lexicon, _: Rules, wanted: &Analyses) -> Self {
        let cnqps = if wanted.cnqps { cnqp::find(sentence, lexicon) } else { Vec::new() };
        Analysis { sentence, lexicon, cnqps }
    }

    fn findings(&self) -> Vec<Finding> {
        let defects = self.defects(self.cnqps.iter());
        defects
            .into_iter()
            .filter_map(|(cnqp, defect)| findings::finding(self.sentence, cnqp, &defect))
            .collect()
    }

    fn actions(&self, word: WordId) -> Vec<Proposal> {
        self.defects(self.covering(word))
            .iter()
            .map(|(_, defect)| correction::propose(self.sentence, defect))
            .collect()
    }

    fn explanation(&self, word: WordId) -> Vec<Card> {
        self.covering(word).map(|cnqp| explanation::card(&self.sentence.text, cnqp)).collect()
    }

    fn overview(&self, _: bool) -> Vec<Card> {
        self.cnqps.iter().map(|cnqp| explanation::card(&self.sentence.text, cnqp)).collect()
    }

    fn records(&self, records: &mut Records) {
        records.add(RECORDS, self.cnqps.iter().map(|cnqp| record::of(&self.sentence.text, cnqp)));
    }

    fn segmenter(&self) -> Option<&dyn Segmenter> {
        Some(self)
    }
}

impl Segmenter for Analysis<'_> {
    fn tagged(&self) -> String {
        segment::tagged(&self.sentence.text, &self.cnqps)
    }

    fn sentence(&self) -> Sentence<'_> {
        segment::sentence(&self.sentence.text, &self.cnqps)
    }

    fn colours(&self) -> Vec<(Range<usize>, Colour)> {
        let colour = |component: &Component| match () {
            _ if component.class.is_numeral() => Colour::Number,
            _ if component.measures.is_empty() => Colour::Keyword,
            _ => Colour::Type,
        };
        let components = self.cnqps.iter().flat_map(|cnqp| &cnqp.components);
        components.map(|component| (component.range.clone(), colour(component))).collect()
    }

    fn phrase_count(&self) -> usize {
        self.cnqps.len()
    }
}

impl<'a> Analysis<'a> {
    /// The phrases that cover a word, in whole or in part.
    fn covering(&self, word: WordId) -> impl Iterator<Item = &Cnqp<'a>> {
        let place = self.sentence.places().get(word).cloned().unwrap_or_default();
        self.cnqps.iter().filter(move |cnqp| cnqp.range().start < place.end && place.start < cnqp.range().end)
    }

    fn defects<'s>(&'s self, cnqps: impl Iterator<Item = &'s Cnqp<'a>>) -> Vec<(&'s Cnqp<'a>, Defect<'a>)> {
        if self.cnqps.is_empty() {
            return Vec::new();
        }
        let places = self.sentence.places();
        cnqps
            .filter_map(|cnqp| Some((cnqp, defect::of(self.sentence, &places, cnqp, self.lexicon)?)))
            .collect()
    }
}
