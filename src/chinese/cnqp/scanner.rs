//! Forward maximum matching of the components, with the guards against look-alikes.

use std::ops::Range;

use super::number::{self, Value};
use super::{Class, Component};
use crate::chinese::words::{ChineseClass, ChineseNoun, MeasureKind, MeasureWord, Usage};
use crate::lexicon::Lexicon;
use crate::sentence::is_han;

/// The longest entry of the tables, in characters.
const LONGEST_ENTRY: usize = 6;

pub struct Scanner<'t, 'a> {
    pub text: &'t str,
    pub lexicon: &'a Lexicon,
}

/// A number with its qualifiers.
pub struct Numeral<'a> {
    pub components: Vec<Component<'a>>,
    /// Of the whole: fuzzy if it has a qualifier.
    pub class: Class,
    pub value: Value,
    /// Of the number itself.
    pub digits: Range<usize>,
    pub end: usize,
}

fn plain(range: Range<usize>, class: Class, english: Option<&str>) -> Component<'_> {
    Component { range, class, measures: Vec::new(), english }
}

impl<'a> Scanner<'_, 'a> {
    /// The ends of the next few characters, the farthest first.
    fn ends(&self, start: usize) -> impl Iterator<Item = usize> {
        let rest = &self.text[start..];
        let limit = rest.char_indices().nth(LONGEST_ENTRY).map_or(rest.len(), |(offset, _)| offset);
        rest[..limit].char_indices().rev().map(move |(offset, c)| start + offset + c.len_utf8())
    }

    /// Latin units, and text that is segmented already, have a space before a component.
    fn after_space(&self, offset: usize) -> usize {
        offset + usize::from(self.text[offset..].starts_with(' '))
    }

    pub fn han_follows(&self, offset: usize) -> bool {
        self.text[offset..].starts_with(is_han)
    }

    pub fn word(&self, start: usize, class: Class) -> Option<Component<'a>> {
        let listed = match class {
            Class::PrefixQualifier => ChineseClass::PrefixQualifier,
            Class::PostfixQualifier => ChineseClass::PostfixQualifier,
            Class::Degree => ChineseClass::Degree,
            Class::SpecialPronoun => ChineseClass::SpecialPronoun,
            Class::SpecialWord => ChineseClass::SpecialWord,
            _ => ChineseClass::Connector,
        };
        self.ends(start).find_map(|end| {
            Some(plain(start..end, class, Some(self.lexicon.chinese_word(&self.text[start..end], listed)?)))
        })
    }

    /// FN ::= AN + PoFQ | PrFQ + AN | AN + PrCW + AN, and the bare numbers; the longest first.
    pub fn numerals(&self, start: usize) -> Vec<Numeral<'a>> {
        let prefix = self.word(start, Class::PrefixQualifier);
        let from = prefix.as_ref().map_or(start, |prefix| prefix.range.end);
        let mut numerals = Vec::new();
        let bare = number::discount_at_start(&self.text[from..])
            .into_iter()
            .chain(number::at_start(&self.text[from..]))
            .filter(|_| prefix.as_ref().is_none_or(|prefix| self.qualifies(prefix)));
        for number in bare.filter(|number| !self.is_time_of_day(from..from + number.len)) {
            let digits = from..from + number.len;
            let mut add = |more: &[Component<'a>], value| {
                let components: Vec<_> = prefix
                    .iter()
                    .cloned()
                    .chain([plain(digits.clone(), number.class, None)])
                    .chain(more.iter().cloned())
                    .collect();
                let class = if components.len() > 1 { Class::Fuzzy } else { number.class };
                numerals.push(Numeral {
                    end: components[components.len() - 1].range.end,
                    components,
                    class,
                    value,
                    digits: digits.clone(),
                });
            };
            if let (Some(connector), Value::One(low)) =
                (self.word(digits.end, Class::Connector), number.value)
            {
                let upper = connector.range.end;
                for second in number::at_start(&self.text[upper..]) {
                    if let Value::One(high) = second.value {
                        add(
                            &[connector.clone(), plain(upper..upper + second.len, second.class, None)],
                            Value::Between(
                                shares_unit(low, high, &self.text[upper..upper + second.len]),
                                high,
                            ),
                        );
                    }
                }
            }
            if let Some(postfix) = self.word(digits.end, Class::PostfixQualifier).filter(|_| {
                matches!(number.value, Value::One(_))
                    && !matches!(number.class, Class::SingleDigit | Class::Ordinal)
            }) {
                add(&[postfix], number.value);
            }
            add(&[], number.value);
        }
        numerals
    }

    /// The 点 of 两点一刻 and 十一点零五分 is no decimal point.
    fn is_time_of_day(&self, digits: Range<usize>) -> bool {
        let (number, rest) = (&self.text[digits.clone()], &self.text[digits.end..]);
        let minutes = number.split_once(['点', '點']).map(|(_, minutes)| minutes);
        minutes.is_some_and(|minutes| {
            rest.starts_with('刻')
                || (rest.starts_with('分') && (minutes.starts_with('零') || !minutes.starts_with(is_han)))
        })
    }

    /// 上 and 好 are common words, and qualifiers only in 上百 and 好几.
    fn qualifies(&self, prefix: &Component) -> bool {
        let rest = &self.text[prefix.range.end..];
        match &self.text[prefix.range.clone()] {
            "上" => rest.starts_with(['百', '千', '万', '萬', '亿', '億']),
            "好" => rest.starts_with(['几', '幾']),
            _ => !rest.starts_with('第') && !self.ends_look_alike(prefix.range.start),
        }
    }

    fn measure_word(&self, start: usize) -> Option<(usize, MeasureWord<'a>)> {
        self.ends(start).find_map(|end| {
            let (spelling, rest) = (&self.text[start..end], &self.text[end..]);
            // With no noun after it, 刀 is a cut and not a quire.
            let preferred = (!self.han_follows(end)).then_some(MeasureKind::Action);
            let usual = self.lexicon.measure_word(spelling, None)?;
            let word = if usual.kind == MeasureKind::Substance {
                self.lexicon.measure_word(spelling, preferred)?
            } else {
                usual
            };
            let cuts_latin_word = spelling.ends_with(|c: char| c.is_ascii_alphabetic())
                && rest.starts_with(|c: char| c.is_ascii_alphanumeric());
            (!cuts_latin_word).then_some((end, word))
        })
    }

    pub fn simple_quantifier(&self, start: usize) -> Option<Component<'a>> {
        let start = self.after_space(start);
        let (end, word) = self.measure_word(start)?;
        let class = match word.kind {
            MeasureKind::Substance => Class::Substance,
            MeasureKind::Measurement => Class::Measurement,
            MeasureKind::Action => Class::Action,
            MeasureKind::Time => Class::Time,
        };
        Some(Component { range: start..end, class, measures: vec![word], english: None })
    }

    /// CQ: two quantifiers, side by side or joined by "per".
    pub fn composite(&self, first: &Component<'a>) -> Option<Component<'a>> {
        use MeasureKind::{Action, Measurement, Substance, Time};
        let per = self.ends(first.range.end).find_map(|end| {
            Some((end, self.lexicon.chinese_word(&self.text[first.range.end..end], ChineseClass::Per)?))
        });
        let start = per.map_or(first.range.end, |(end, _)| end);
        let ((end, second), word) = (self.measure_word(start)?, first.measures[0]);
        // Side by side, the second is most often the noun: 一个人, 三家分店.
        let is_one_unit = per.is_some()
            || match (word.kind, second.kind) {
                (Substance, Time) => {
                    word.simplified() == "个"
                        && !self.starts_compound(start..end)
                        && (end - start > 3 || second.simplified() == "月")
                }
                (Substance, Substance | Action) | (Measurement, Measurement | Time) => {
                    word.simplified() != "个"
                        && second.usage.is_none()
                        && word != second
                        && !self.han_follows(end)
                        && self.noun(start).is_none()
                }
                _ => false,
            };
        is_one_unit.then(|| Component {
            range: first.range.start..end,
            class: Class::Composite,
            measures: vec![word, second],
            english: per.map(|(_, english)| english),
        })
    }

    pub fn starts_compound(&self, word: Range<usize>) -> bool {
        self.ends(word.start).take_while(|&end| end > word.end).any(|end| {
            self.lexicon.chinese_word(&self.text[word.start..end], ChineseClass::Compound).is_some()
        })
    }

    /// The ranges of the look-alikes that hold the character at an offset.
    fn look_alikes_over(&self, offset: usize) -> impl Iterator<Item = Range<usize>> {
        let starts = self.text[..offset]
            .char_indices()
            .rev()
            .take(LONGEST_ENTRY - 1)
            .map(|(start, _)| start)
            .chain([offset]);
        starts
            .flat_map(move |start| {
                self.ends(start).take_while(move |&end| end > offset).map(move |end| start..end)
            })
            .filter(|range| {
                self.lexicon.chinese_word(&self.text[range.clone()], ChineseClass::LookAlike).is_some()
            })
    }

    pub fn ends_look_alike(&self, offset: usize) -> bool {
        self.look_alikes_over(offset).any(|word| word.start < offset)
    }

    /// Whether a trigger and a quantifier are really pieces of other words: 十分, 统一|体, 三|部分.
    pub fn is_false_match(&self, trigger: &Range<usize>, quantifier: &Component, is_number: bool) -> bool {
        let (word, spelling) = (quantifier.measures[0], &self.text[trigger.clone()]);
        let in_digits = spelling.contains(|c: char| !is_han(c));
        if in_digits {
            // The 52 of B52 is part of a name.
            let in_name = self.text[..trigger.start].ends_with(|c: char| c.is_ascii_alphabetic());
            return in_name
                || (word.kind != MeasureKind::Time
                    && word.usage.is_some()
                    && self.starts_compound(quantifier.range.clone()));
        }
        let is_swallowed = self.look_alikes_over(trigger.start).any(|other| {
            other.end >= quantifier.range.end || (other.start < trigger.start && word.simplified() != "个")
        });
        let is_qualified =
            trigger.end < quantifier.range.start || self.text[..trigger.start].ends_with(['近', '上']);
        let is_weak = !is_number
            || !is_qualified && matches!(spelling, "多" | "数" | "數" | "零" | "万" | "萬" | "千" | "百")
            || "壹贰貳叁參肆伍陆陸柒捌玖拾佰仟".contains(spelling);
        let is_doubtful = word.usage == Some(Usage::Rare)
            || (word.usage == Some(Usage::Nominal) && is_weak)
            || spelling.len() == 3
                && "參陆陸伍肆拾".contains(spelling)
                && word.kind != MeasureKind::Measurement;
        let is_confirmed = || {
            self.noun(quantifier.range.end).is_some()
                || self.text[quantifier.range.end..].starts_with(spelling)
                || (is_number && !is_weak && !self.han_follows(quantifier.range.end))
        };
        is_swallowed
            || (self.starts_compound(quantifier.range.clone()) && self.noun(quantifier.range.end).is_none())
            || (is_doubtful && !is_confirmed())
    }

    pub fn noun(&self, start: usize) -> Option<(Range<usize>, ChineseNoun<'a>)> {
        self.ends(start)
            .find_map(|end| Some((start..end, self.lexicon.chinese_noun(&self.text[start..end])?)))
    }
}

/// In 3至5万 the unit belongs to both ends.
fn shares_unit(low: f64, high: f64, upper: &str) -> f64 {
    let unit = [(['万', '萬'], 1e4), (['亿', '億'], 1e8)]
        .into_iter()
        .find(|(forms, _)| upper.ends_with(forms))
        .map_or(1.0, |(_, unit)| unit);
    if low * unit < high && low * unit * 20.0 > high { low * unit } else { low }
}
