//! Where a CNQP shows that the segmentation, a tag or the measure word itself is wrong.
//!
//! Treebanks differ on whether 一个 or 这种 is one word, so that is never a defect.

use std::ops::Range;

use super::{Class, Cnqp};
use crate::chinese::words::ChineseClass;
use crate::lexicon::Lexicon;
use crate::sentence::{Id, IdVec, Sentence, WordId, is_han};

#[derive(Debug, Clone, PartialEq)]
pub enum Defect<'a> {
    /// One word holds the measure word, of this many bytes, and its noun: 帮人.
    Joined { word: WordId, len: usize },
    /// The measure word is cut in pieces: 巴 掌.
    Split { words: Range<WordId> },
    /// The measure word is tagged as a name or a plain noun.
    Mistagged { word: WordId },
    /// The measure word does not suit its noun: 一条书.
    Unsuitable { word: WordId, fitting: &'a str },
}

impl Defect<'_> {
    pub fn word(&self) -> WordId {
        match self {
            Defect::Joined { word, .. } | Defect::Mistagged { word } | Defect::Unsuitable { word, .. } => {
                *word
            }
            Defect::Split { words } => words.start,
        }
    }
}

/// `places` are the words' ranges in the text.
pub fn of<'a>(
    sentence: &Sentence,
    places: &IdVec<WordId, Range<usize>>,
    cnqp: &Cnqp<'a>,
    lexicon: &'a Lexicon,
) -> Option<Defect<'a>> {
    let measure = cnqp.measure()?;
    let first = WordId::new(places.binary_search_by_key(&measure.range.start, |place| place.start).ok()?);
    let last = WordId::new(places.partition_point(|place| place.end < measure.range.end));
    let (word, entry) = (&sentence.words[first], measure.measures[0]);
    let ends_with_word = places.get(last)?.end == measure.range.end;
    let follows_numeral = cnqp.components.iter().any(|component| {
        component.class.is_numeral()
            && component.class != Class::SpecialWord
            && places.binary_search_by_key(&component.range.start, |place| place.start).is_ok()
    });
    let is_mistagged = word.upos == "PROPN"
        || matches!(&*word.xpos, "NR" | "NNP")
        || (word.xpos == "NN" && word.relation != "clf" && entry.usage.is_none() && cnqp.noun.is_some());
    let defect = match &cnqp.noun {
        _ if sentence.is_raw || !follows_numeral || measure.class == Class::Composite => None,
        Some((noun, _)) if first == last && noun.end == places[last].end && !ends_with_word => lexicon
            .chinese_noun(&word.form)
            .is_none()
            .then_some(Defect::Joined { word: first, len: measure.range.len() }),
        // 平方 公里 and 美 元 are a treebank's choice, which it shows by the tag of the last piece; 巴 掌 is not.
        _ if ends_with_word && first < last => {
            let rest = &sentence.words[last];
            let is_morpheme = rest.upos == "PART" || rest.xpos == "NNB" || rest.xpos == "M";
            (!is_morpheme).then_some(Defect::Split { words: first..last + 1 })
        }
        _ if ends_with_word && is_mistagged => Some(Defect::Mistagged { word: first }),
        _ => None,
    };
    defect.or_else(|| {
        Some(Defect::Unsuitable {
            word: first,
            fitting: fitting(sentence, places, cnqp, lexicon).filter(|_| ends_with_word && first == last)?,
        })
    })
}

/// Only where the noun surely heads its phrase: in 一条书评, 书 does not.
fn fitting<'a>(
    sentence: &Sentence,
    places: &IdVec<WordId, Range<usize>>,
    cnqp: &Cnqp<'a>,
    lexicon: &'a Lexicon,
) -> Option<&'a str> {
    let (measure, (place, noun)) = (cnqp.measure()?, cnqp.noun.as_ref()?);
    let used = measure.measures[0].simplified();
    lexicon.chinese_word(used, ChineseClass::Sortal).filter(|_| {
        measure.class == Class::Substance
            && cnqp.components.iter().all(|component| component.class != Class::Ordinal)
    })?;
    let ends_clause =
        !sentence.text[place.end..].starts_with(|c: char| is_han(c) || c.is_alphanumeric() || c == '、');
    let heads_phrase = || {
        let word = &sentence.words[places.position(|other| other == place)?];
        Some(
            !sentence.is_raw
                && matches!(word.base_relation(), "nsubj" | "obj" | "root")
                && !sentence.text[place.end..].starts_with('的'),
        )
    };
    let mut accepted = noun.measure_words.filter(|_| ends_clause || heads_phrase() == Some(true))?.split(',');
    let usual =
        lexicon.measure_word(accepted.clone().next()?, None).filter(|_| accepted.all(|word| word != used))?;
    let is_traditional =
        sentence.text[measure.range.clone()] != *used || sentence.text[place.clone()] != *noun.simplified;
    Some(if is_traditional { usual.traditional() } else { usual.simplified() })
}
