//! Which sense a measure word has in its sentence: 三块 is three pieces or three yuan.

use super::{Class, Cnqp, Value, number};
use crate::chinese::words::{Cue, MeasureKind, Reading, Sense};
use crate::lexicon::Lexicon;
use crate::sentence::is_han;

/// In characters, on either side.
const NEARBY: usize = 12;

/// The first of the measure word's senses that its number and its neighbours allow.
pub fn of<'a>(text: &str, cnqp: &Cnqp<'a>, has_noun: bool, lexicon: &'a Lexicon) -> Option<Sense<'a>> {
    let [word] = cnqp.measure()?.measures[..] else { return None };
    let place = Place::of(text, cnqp, has_noun);
    let listed = lexicon
        .senses_of_measure(word.simplified())
        .find(|sense| place.shows(sense) && place.allows(sense.reading));
    // Things are counted with 两, so 二 names the second.
    let is_second =
        place.numeral == "二" && matches!(word.kind, MeasureKind::Substance | MeasureKind::Action);
    let plain = Sense { cue: Cue::Always, words: "", reading: Reading::Count, english: None };
    match listed.unwrap_or(plain) {
        sense if is_second && sense.reading == Reading::Count && !lexicon.is_nounless_unit(sense.english) => {
            Some(Sense { reading: Reading::Ordinal, ..sense })
        }
        _ => listed,
    }
}

struct Place<'t> {
    before: &'t str,
    numeral: &'t str,
    after: &'t str,
    /// The least and the greatest.
    values: Option<[f64; 2]>,
    has_noun: bool,
    is_ordinal: bool,
    is_pointed_at: bool,
}

impl<'t> Place<'t> {
    fn of(text: &'t str, cnqp: &Cnqp, has_noun: bool) -> Place<'t> {
        let has = |class| cnqp.components.iter().any(|component| component.class == class);
        let numeral = cnqp.components.iter().find(|component| component.class.is_numeral());
        Place {
            before: text[..cnqp.range().start].trim_end(),
            numeral: numeral.map_or("", |numeral| &text[numeral.range.clone()]),
            after: text[cnqp.range().end..].trim_start(),
            values: match cnqp.value {
                Value::One(value) => Some([value; 2]),
                Value::Between(low, high) => Some([low, high]),
                Value::Vague => None,
            },
            has_noun,
            is_ordinal: has(Class::Ordinal),
            is_pointed_at: has(Class::SpecialPronoun),
        }
    }

    fn shows(&self, sense: &Sense) -> bool {
        let mut words = sense.words.split(',');
        match sense.cue {
            Cue::Always => true,
            Cue::After => words.any(|word| self.before.ends_with(word)),
            Cue::Before => words.any(|word| self.after.starts_with(word)),
            Cue::Near => {
                let start = self.before.char_indices().rev().take(NEARBY).last().map_or(0, |(at, _)| at);
                let end = self.after.char_indices().nth(NEARBY).map_or(self.after.len(), |(at, _)| at);
                words.any(|word| self.before[start..].contains(word) || self.after[..end].contains(word))
            }
            Cue::Numeral => words.any(|word| word == self.numeral),
            Cue::BeforeNumber => self.after.starts_with(number::is_numeric),
            Cue::Noun => self.has_noun,
            Cue::Digits => self.numeral.contains(|c: char| !is_han(c)),
            Cue::Decimal => self.values.is_some_and(|[low, _]| low.fract() != 0.0),
            Cue::Rank => {
                self.is_ordinal && (!self.after.starts_with(is_han) || !self.numeral.chars().all(is_han))
            }
            Cue::Pronoun => self.is_pointed_at,
            Cue::Year => {
                let is_spelt_by_digit =
                    !self.numeral.contains(['十', '百', '千', '万', '萬', ',', '多', '余', '餘']);
                // 在649年, but not 在100年内.
                let is_dated = self.before.ends_with(['在', '于', '於'])
                    && !self
                        .after
                        .starts_with(['内', '內', '间', '間', '中', '里', '前', '后', '後', '之', '的']);
                let least = if is_dated { 100.0 } else { 1000.0 };
                is_spelt_by_digit && self.values.is_some_and(|[low, high]| low >= least && high < 3000.0)
            }
        }
    }

    fn allows(&self, reading: Reading) -> bool {
        let is_within = |least: f64, greatest: f64| {
            !self.is_pointed_at && self.values.is_some_and(|[low, high]| least <= low && high <= greatest)
        };
        let is_whole = self.values.is_some_and(|values| values.iter().all(|value| value.fract() == 0.0));
        match reading {
            Reading::Count => true,
            Reading::Ordinal | Reading::Label => is_whole && is_within(0.0, f64::MAX),
            _ if self.is_ordinal => false,
            Reading::Clock => is_whole && is_within(0.0, 24.0),
            Reading::Month => is_whole && is_within(1.0, 12.0),
            Reading::Day => is_whole && is_within(1.0, 31.0),
            Reading::Discount | Reading::Tenths => is_within(0.0, 99.0),
        }
    }
}
