//! Japanese numerals in digits and kanji: 3, ３, 三, 1,600, 5.7万, 数百, 二、三, 180余.

use crate::format::limits::MAX_NUMERAL_CHARACTERS;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Numeral {
    /// In bytes.
    pub len: usize,
    /// `None` for a vague number or a range.
    pub value: Option<f64>,
}

fn digit(c: char) -> Option<u32> {
    match c {
        '0'..='9' => Some(c as u32 - '0' as u32),
        '０'..='９' => Some(c as u32 - '０' as u32),
        _ => ["〇零", "一壱壹", "二弐貳", "三参", "四", "五伍", "六", "七", "八", "九"]
            .iter()
            .zip(0..)
            .find(|(forms, _)| forms.contains(c))
            .map(|(_, value)| value),
    }
}

fn power(c: char) -> Option<f64> {
    Some(match c {
        '十' | '拾' => 1e1,
        '百' => 1e2,
        '千' => 1e3,
        '万' | '萬' => 1e4,
        '億' => 1e8,
        '兆' => 1e12,
        _ => return None,
    })
}

fn is_vague(c: char) -> bool {
    matches!(c, '数' | '數' | '何' | '幾')
}

/// The digits of deeds and receipts, which are common in other words.
pub fn is_formal(c: char) -> bool {
    matches!(c, '参' | '拾' | '伍')
}

pub fn can_start(c: char) -> bool {
    c == '半' || is_vague(c) || power(c).is_some() || digit(c).is_some()
}

/// The numeral at the start of a text.
pub fn scan(text: &str) -> Option<Numeral> {
    if text.starts_with('半') {
        return Some(Numeral { len: '半'.len_utf8(), value: Some(0.5) });
    }
    let chars: Vec<char> = text
        .chars()
        .take(MAX_NUMERAL_CHARACTERS)
        .take_while(|&c| can_start(c) || "余,，、.．・〜～~-－".contains(c))
        .collect();
    let digit_at = |index: usize| chars.get(index).copied().and_then(digit);
    let (mut total, mut section, mut figure) = (0.0, 0.0, None::<f64>);
    let (mut exact, mut decimal_place, mut count) = (true, None::<f64>, 0usize);
    while let Some(&c) = chars.get(count) {
        let before = count.checked_sub(1).and_then(digit_at);
        let after = digit_at(count + 1);
        if let Some(value) = digit(c) {
            // 二三 is "two or three"; 二〇 and 一九四五 are positional.
            let alone = count.checked_sub(2).and_then(digit_at).is_none() && after.is_none();
            exact &= !(c > 'ー'
                && c < '０'
                && alone
                && before.is_some_and(|before| before > 0 && before + 1 == value));
            decimal_place = decimal_place.map(|place| place / 10.0);
            let so_far = figure.unwrap_or(0.0);
            figure = Some(
                decimal_place
                    .map_or(so_far * 10.0 + f64::from(value), |place| so_far + place * f64::from(value)),
            );
        } else if let Some(power) = power(c) {
            if power < 1e4 {
                section += figure.unwrap_or(1.0) * power;
            } else {
                let multiplier = section + figure.unwrap_or(0.0);
                total += if multiplier == 0.0 { power } else { multiplier * power };
                section = 0.0;
            }
            (figure, decimal_place) = (None, None);
        } else if is_vague(c) || (c == '余' && count > 0) {
            exact = false;
        } else {
            let groups_thousands =
                (1..=3).all(|ahead| digit_at(count + ahead).is_some()) && digit_at(count + 4).is_none();
            match c {
                ',' | '，' if before.is_some() && groups_thousands => {}
                '.' | '．' | '・' if before.is_some() && after.is_some() && decimal_place.is_none() => {
                    decimal_place = Some(1.0)
                }
                '、' | ',' | '，' if before.is_some_and(|before| after == Some(before + 1)) => {
                    exact = false
                }
                '〜' | '～' | '~' | '-' | '－' if count > 0 && after.is_some() => exact = false,
                _ => break,
            }
        }
        count += 1;
    }
    let value = exact.then(|| ((total + section + figure.unwrap_or(0.0)) * 1e6).round() / 1e6);
    (count > 0).then(|| Numeral { len: chars[..count].iter().map(|c| c.len_utf8()).sum(), value })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(text: &str, numeral: &str, value: Option<f64>) {
        assert_eq!(scan(text), Some(Numeral { len: numeral.len(), value }));
    }

    #[test]
    fn exact_numbers() {
        for (numeral, value) in [
            ("3", 3.0),
            ("３", 3.0),
            ("三", 3.0),
            ("12", 12.0),
            ("二十三", 23.0),
            ("二〇", 20.0),
            ("1,600", 1600.0),
            ("5.7万", 57e3),
            ("一億七千万", 1.7e8),
            ("半", 0.5),
        ] {
            check(&format!("{numeral}人"), numeral, Some(value));
        }
    }

    #[test]
    fn vague_numbers_and_ranges() {
        for numeral in ["数", "何十", "二、三", "二三十", "2〜3", "180余", "十数"] {
            check(&format!("{numeral}人"), numeral, None);
        }
    }

    #[test]
    fn a_comma_between_unrelated_numbers_ends_the_first() {
        check("五、三人", "五", Some(5.0));
        assert_eq!(scan("、三"), None);
    }
}
