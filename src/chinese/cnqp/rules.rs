//! The ten production rules. Where several match, the longest wins, and then the more specific.

use super::Class::{self, *};
use super::scanner::{Numeral, Scanner};
use super::{Cnqp, Component, Value, number};
use crate::chinese::words::MeasureKind;

fn phrase<'a>(rule: u8, value: Value, parts: &[&[Component<'a>]]) -> Cnqp<'a> {
    Cnqp { rule, components: parts.concat(), value, noun: None, english: String::new() }
}

pub fn longest_match<'a>(scanner: &Scanner<'_, 'a>, start: usize) -> Option<Cnqp<'a>> {
    let mut matches = Vec::new();
    for numeral in scanner.numerals(start) {
        after_numeral(scanner, &numeral, &mut matches);
    }
    matches.extend(after_special_word(scanner, start));
    matches.extend(after_special_pronoun(scanner, start));
    // Of two readings of 5千克, the one with the longer unit.
    let in_digits = !scanner.han_follows(start);
    matches.into_iter().rev().max_by_key(|found| {
        (found.range().end, found.measure().map(|measure| measure.range.len()).filter(|_| in_digits))
    })
}

fn quantifier<'a>(scanner: &Scanner<'_, 'a>, numeral: &Numeral) -> Option<Component<'a>> {
    scanner
        .simple_quantifier(numeral.end)
        .filter(|quantifier| !scanner.is_false_match(&numeral.digits, quantifier, true))
}

fn after_numeral<'a>(scanner: &Scanner<'_, 'a>, numeral: &Numeral<'a>, matches: &mut Vec<Cnqp<'a>>) {
    let (number, value) = (&numeral.components[..], numeral.value);
    let is_cardinal = matches!(numeral.class, Cardinal | SingleDigit);
    // Rule 2: 一大群.
    if let Some(degree) = scanner.word(numeral.end, Degree).filter(|_| is_cardinal) {
        let quantifier = scanner.simple_quantifier(degree.range.end).filter(|found| {
            matches!(found.class, Substance | Action)
                && (found.measures[0].english.is_some() || value == Value::One(1.0))
                && !scanner.is_false_match(&numeral.digits, found, true)
        });
        matches.extend(quantifier.map(|quantifier| phrase(2, value, &[number, &[degree, quantifier]])));
    }
    let Some(first) = quantifier(scanner, numeral) else { return };
    let (class, end, own) = (first.class, first.range.end, std::slice::from_ref(&first));
    let is_same = |other: &Component| other.measures[0].spellings == first.measures[0].spellings;

    // Rules 4 and 7: 一米一米, 一群一群.
    if numeral.class == SingleDigit {
        let second = scanner
            .numerals(end)
            .into_iter()
            .find(|second| second.class == SingleDigit && second.value == value);
        let repeat = second.and_then(|second| {
            Some((scanner.simple_quantifier(second.end).filter(is_same)?, second.components))
        });
        matches.extend(repeat.map(|(again, digit)| {
            phrase(if class == Measurement { 4 } else { 7 }, value, &[number, own, &digit, &[again]])
        }));
    }
    // Rule 6: 一米米. In 一个个人 the second 个 starts the noun.
    if &scanner.text[numeral.digits.clone()] == "一" {
        let again = scanner
            .simple_quantifier(end)
            .filter(|again| is_same(again) && !scanner.starts_compound(again.range.clone()));
        matches.extend(again.map(|again| phrase(6, value, &[number, own, &[again]])));
    }
    // Rule 8: 一天至1.5天.
    if let (Some(connector), Value::One(low)) = (scanner.word(end, Connector), value) {
        for upper in scanner.numerals(connector.range.end) {
            if let (Some(again), Value::One(high)) =
                (scanner.simple_quantifier(upper.end).filter(is_same), upper.value)
            {
                matches.push(phrase(
                    8,
                    Value::Between(low, high),
                    &[number, own, std::slice::from_ref(&connector), &upper.components, &[again]],
                ));
            }
        }
    }
    let whole = scanner.composite(&first).unwrap_or_else(|| first.clone());
    let (end, whole) = (whole.range.end, std::slice::from_ref(&whole));
    // Rule 5: 1.1公斤以上. The short qualifiers are also the first characters of many words.
    let stands_alone = |word: &Component| {
        !scanner.han_follows(word.range.end) || scanner.text[word.range.end..].starts_with('的')
    };
    if let Some(qualifier) = scanner.word(end, PostfixQualifier).filter(|word| {
        // After a time, 来 is "since".
        let is_since = scanner.text[word.range.clone()].starts_with(['来', '來'])
            && whole[0].measures.iter().any(|unit| unit.kind == MeasureKind::Time);
        numeral.class != Ordinal
            && !is_since
            && (word.range.len() > 3 || (class != Substance && stands_alone(word)))
    }) {
        matches.push(phrase(5, value, &[number, whole, &[qualifier]]));
    }
    // Rule 3: 一米高. After a plain classifier, the adjective belongs to the noun: 一个大学.
    if let Some(degree) = scanner.word(end, Degree).filter(|_| numeral.class != Ordinal) {
        let is_figurative = first.measures[0].usage.is_some()
            && scanner.noun(degree.range.start).is_none()
            && scanner.noun(degree.range.end).is_some();
        let describes = class == Measurement
            && (stands_alone(&degree)
                || scanner.noun(degree.range.end).is_some()
                || !scanner.starts_compound(degree.range.clone())
                    && first.measures[0]
                        .english
                        .is_some_and(|unit| unit.ends_with("metre") || unit.ends_with("meter")));
        if describes
            || (class == Substance
                && (is_figurative || !scanner.text[degree.range.end..].starts_with(char::is_alphanumeric)))
        {
            matches.push(phrase(3, value, &[number, whole, &[degree]]));
        }
    }
    let rule = if numeral.class == SingleDigit && whole[0].class == Measurement { 4 } else { 1 };
    matches.push(phrase(rule, value, &[number, whole]));
}

/// Rule 1 with a special word: 半个.
fn after_special_word<'a>(scanner: &Scanner<'_, 'a>, start: usize) -> Option<Cnqp<'a>> {
    let (word, quantifier) = word_and_quantifier(scanner, start, SpecialWord)?;
    let value = match word.english? {
        "half" => 0.5,
        "double" => 2.0,
        _ => 1.0,
    };
    Some(phrase(1, Value::One(value), &[&[word, quantifier]]))
}

/// Rules 9 and 10: 这句, 那五个.
fn after_special_pronoun<'a>(scanner: &Scanner<'_, 'a>, start: usize) -> Option<Cnqp<'a>> {
    let pronoun = scanner.word(start, SpecialPronoun)?;
    // 各 and 首 before a numeral are words of their own: 各三个, 一首三分钟.
    let counts_on = matches!(pronoun.english?, "this" | "that" | "every" | "which")
        && scanner.text[pronoun.range.end..].starts_with(number::is_numeric);
    let counted = scanner
        .numerals(pronoun.range.end)
        .into_iter()
        .filter(|numeral| counts_on && numeral.class != Ordinal)
        .find_map(|numeral| {
            let quantifier = quantifier(scanner, &numeral).filter(|found| {
                found.class != Time || numeral.digits.len() <= 3 && !scanner.ends_look_alike(start)
            })?;
            Some(phrase(
                10,
                numeral.value,
                &[
                    std::slice::from_ref(&pronoun),
                    &numeral.components,
                    &[scanner.composite(&quantifier).unwrap_or(quantifier)],
                ],
            ))
        });
    counted.or_else(|| {
        let (pronoun, quantifier) = word_and_quantifier(scanner, start, SpecialPronoun)?;
        Some(phrase(9, Value::Vague, &[&[pronoun, quantifier]]))
    })
}

fn word_and_quantifier<'a>(
    scanner: &Scanner<'_, 'a>,
    start: usize,
    class: Class,
) -> Option<(Component<'a>, Component<'a>)> {
    let word = scanner.word(start, class)?;
    let quantifier = scanner.simple_quantifier(word.range.end).filter(|found| {
        found.range.start == word.range.end
            && scanner.han_follows(found.range.start)
            && !scanner.is_false_match(&word.range, found, false)
    })?;
    Some((word, scanner.composite(&quantifier).unwrap_or(quantifier)))
}
