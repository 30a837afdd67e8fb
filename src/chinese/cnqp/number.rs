//! The paper's BNF for numbers, with what real text adds: 两, 几, 廿, financial numerals,
//! full-width digits, 16,250 and 1.3万.

use super::Class;
use crate::format::limits::MAX_NUMERAL_CHARACTERS;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Value {
    One(f64),
    Between(f64, f64),
    /// 几, 数, 多.
    Vague,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Number {
    /// In bytes.
    pub len: usize,
    pub class: Class,
    pub value: Value,
}

fn arabic(c: char) -> Option<u8> {
    match c {
        '0'..='9' => Some(c as u8 - b'0'),
        '０'..='９' => Some((c as u32 - '０' as u32) as u8),
        _ => None,
    }
}

fn digit(c: char) -> Option<u8> {
    const DIGITS: [&str; 10] =
        ["零〇○", "一壹", "二两兩贰貳俩倆", "三叁參叄", "四肆", "五伍", "六陆陸", "七柒", "八捌", "九玖"];
    DIGITS.iter().position(|forms| forms.contains(c)).map(|digit| digit as u8)
}

fn unit(c: char) -> Option<f64> {
    Some(match c {
        '十' | '拾' => 1e1,
        '百' | '佰' => 1e2,
        '千' | '仟' => 1e3,
        '万' | '萬' => 1e4,
        '亿' | '億' => 1e8,
        _ => return None,
    })
}

fn tens(c: char) -> Option<f64> {
    "廿卅卌".chars().position(|other| other == c).map(|index| 20.0 + 10.0 * index as f64)
}

fn is_vague(c: char) -> bool {
    matches!(c, '几' | '幾' | '数' | '數')
}

pub fn is_numeric(c: char) -> bool {
    arabic(c).or_else(|| digit(c)).is_some() || unit(c).or_else(|| tens(c)).is_some() || is_vague(c)
}

/// The numbers that a text starts with, the longest first: 三两 may be a number, or three taels.
pub fn at_start(text: &str) -> impl Iterator<Item = Number> {
    let can_hold = |c: char| is_numeric(c) || "第多余餘分之比点點.．,:：/％%".contains(c);
    let chars: Vec<_> = text.chars().take(MAX_NUMERAL_CHARACTERS + 1).take_while(|&c| can_hold(c)).collect();
    let longest = if chars.len() > MAX_NUMERAL_CHARACTERS { 0 } else { chars.len() };
    (1..=longest).rev().filter_map(move |count| {
        let splits_digits =
            arabic(chars[count - 1]).is_some() && chars.get(count).copied().and_then(arabic).is_some();
        let (class, value) = parse(&chars[..count]).filter(|_| !splits_digits)?;
        Some(Number { len: chars[..count].iter().map(|c| c.len_utf8()).sum(), class, value })
    })
}

/// The 八五 of 八五折 is read digit by digit.
pub fn discount_at_start(text: &str) -> Option<Number> {
    let mut chars = text.chars();
    let (tens, ones) = (chars.next()?, chars.next()?);
    let value = f64::from(digit(tens)? * 10 + digit(ones)?);
    let number =
        Number { len: tens.len_utf8() + ones.len_utf8(), class: Class::Cardinal, value: Value::One(value) };
    (chars.next() == Some('折')).then_some(number)
}

fn parse(chars: &[char]) -> Option<(Class, Value)> {
    let exact = |chars: &[char]| if let Value::One(value) = decimal(chars)? { Some(value) } else { None };
    let split = |mark: &[char]| {
        chars
            .windows(mark.len())
            .position(|window| window == mark)
            .and_then(|at| Some((exact(&chars[..at])?, exact(&chars[at + mark.len()..])?)))
    };
    let quotient =
        |(above, below): (f64, f64)| (below != 0.0).then(|| (Class::Accurate, Value::One(above / below)));
    if let ['第', rest @ ..] = chars {
        return Some((Class::Ordinal, cardinal(rest)?));
    }
    if let [rest @ .., '%' | '％'] = chars {
        return quotient((exact(rest)?, 100.0));
    }
    if let Some((below, above)) = split(&['分', '之']) {
        return quotient((above, below));
    }
    if let Some(pair) = ['比', ':', '：', '/'].iter().find_map(|&mark| split(&[mark])) {
        return quotient(pair);
    }
    let value = decimal(chars)?;
    let class = match value {
        // 五十多万 has its qualifier inside.
        Value::One(_) if chars.iter().any(|c| "多余餘".contains(*c)) => Class::Fuzzy,
        Value::One(_) if chars.iter().any(|c| "点點.．".contains(*c)) => Class::Accurate,
        Value::One(value) if chars.len() == 1 && value < 10.0 => Class::SingleDigit,
        Value::One(_) => Class::Cardinal,
        _ => Class::Fuzzy,
    };
    Some((class, value))
}

/// A cardinal, or one with a fraction and perhaps a unit after that: 1.3万.
fn decimal(chars: &[char]) -> Option<Value> {
    let Some(point) = chars.iter().position(|c| "点點.．".contains(*c)) else { return cardinal(chars) };
    let Value::One(whole) = cardinal(&chars[..point])? else { return None };
    let fraction: String = chars[point + 1..]
        .iter()
        .map_while(|&c| arabic(c).or_else(|| digit(c).filter(|_| !"两兩".contains(c))))
        .map(|digit| char::from(b'0' + digit))
        .collect();
    let scale = chars[point + 1 + fraction.len()..].iter().try_fold(0, |zeros, &c| {
        unit(c).filter(|&unit| unit >= 1e2).map(|unit| zeros + unit.log10().round() as i32)
    })?;
    format!("{whole}.{fraction}e{scale}").parse().ok().filter(|_| !fraction.is_empty()).map(Value::One)
}

fn cardinal(chars: &[char]) -> Option<Value> {
    if chars == ['多'] {
        return Some(Value::Vague);
    }
    // A vague place spans 1 to 9, and 三四 spans 3 to 4; each end is then an exact number.
    let is_digit = |index: usize| chars.get(index).and_then(|&c| digit(c));
    let pair = (0..chars.len()).find(|&at| {
        is_digit(at).is_some_and(|first| {
            first > 0
                && [first + 1, first + 2].contains(&is_digit(at + 1).unwrap_or(0))
                && (first == 3 || is_digit(at + 1) == Some(first + 1))
        }) && is_digit(at + 2).is_none()
            && is_digit(at.wrapping_sub(1)).is_none()
    });
    let with = |at: usize, len: usize, c: char| integer(&[&chars[..at], &[c], &chars[at + len..]].concat());
    match (chars.iter().position(|&c| is_vague(c)), pair) {
        (Some(0), _) => with(0, 1, '三').map(|_| Value::Vague),
        (Some(at), _) if matches!(chars[at], '几' | '幾') && arabic(chars[at - 1]).is_some() => {
            integer(&chars[..at])
                .filter(|_| at + 1 == chars.len())
                .map(|base| Value::Between(base + 1.0, base + 9.0))
        }
        (Some(at), _) => Some(Value::Between(with(at, 1, '一')?, with(at, 1, '九')?)),
        (None, Some(at)) => Some(Value::Between(with(at, 2, chars[at])?, with(at, 2, chars[at + 1])?)),
        (None, None) => integer(chars).map(Value::One),
    }
}

fn integer(chars: &[char]) -> Option<f64> {
    // Years and room numbers are read digit by digit.
    if chars.len() >= 3 && chars.iter().all(|&c| digit(c).is_some() && !"两兩俩倆".contains(c)) {
        return Some(
            chars.iter().filter_map(|&c| digit(c)).fold(0.0, |value, digit| value * 10.0 + f64::from(digit)),
        );
    }
    let Some(at) = (0..chars.len())
        .filter(|&at| unit(chars[at]).is_some())
        .max_by(|&a, &b| unit(chars[a]).unwrap_or(0.0).total_cmp(&unit(chars[b]).unwrap_or(0.0)))
    else {
        return below_ten(chars);
    };
    let scale = unit(chars[at])?;
    let times = match &chars[..at] {
        [] => 1.0,
        [rest @ .., '多' | '余' | '餘'] if scale >= 1e4 => integer(rest)?,
        before => integer(before).filter(|&times| times > 0.0 && (scale >= 1e4 || times < 10.0))?,
    };
    let rest = match &chars[at + 1..] {
        [] => 0.0,
        [zero, rest @ ..] if digit(*zero) == Some(0) => integer(rest)?,
        // 三百五 is 350, but 三百两 is 300 taels.
        [last] if digit(*last).is_some() => {
            f64::from(digit(*last).filter(|_| !"两兩".contains(*last))?) * scale / 10.0
        }
        rest => integer(rest)?,
    };
    (rest < scale).then_some(times * scale + rest)
}

/// What holds no unit: one digit, 廿五, or Arabic digits, perhaps grouped in threes.
fn below_ten(chars: &[char]) -> Option<f64> {
    match *chars {
        ['零', only] => digit(only).map(f64::from),
        [only] if arabic(only).is_none() => tens(only).or(digit(only).map(f64::from)),
        [first, second] if tens(first).is_some() => Some(tens(first)? + f64::from(digit(second)?)),
        _ => {
            let mut groups = chars.split(|&c| c == ',');
            let is_grouped =
                groups.next().is_some_and(|first| !first.is_empty()) && groups.all(|group| group.len() == 3);
            chars
                .iter()
                .filter(|&&c| c != ',')
                .try_fold(0.0, |value, &c| Some(value * 10.0 + f64::from(arabic(c)?)))
                .filter(|_| is_grouped)
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn whole(text: &str) -> Option<(Class, Value)> {
        at_start(text)
            .next()
            .filter(|number| number.len == text.len())
            .map(|number| (number.class, number.value))
    }

    #[test]
    fn table_3_without_its_qualifiers() {
        let ratio = 101.0 / 102.0;
        for (class, samples) in [
            (
                Class::Accurate,
                &[
                    ("123.4", 123.4),
                    ("一百二十三点四", 123.4),
                    ("1/4", 0.25),
                    ("四分之一", 0.25),
                    ("101:102", ratio),
                    ("一零一比一零二", ratio),
                ][..],
            ),
            (Class::Cardinal, &[("123", 123.0), ("一百二十三", 123.0), ("101", 101.0), ("一零一", 101.0)]),
            (
                Class::SingleDigit,
                &[("1", 1.0), ("零", 0.0), ("一", 1.0), ("二", 2.0), ("三", 3.0), ("四", 4.0), ("五", 5.0)],
            ),
            (
                Class::Ordinal,
                &[
                    ("第123", 123.0),
                    ("第一百二十三", 123.0),
                    ("第4", 4.0),
                    ("第四", 4.0),
                    ("第101", 101.0),
                    ("第一百零一", 101.0),
                ],
            ),
        ] {
            for &(text, value) in samples {
                assert_eq!(whole(text), Some((class, Value::One(value))), "{text}");
            }
        }
    }

    #[test]
    fn what_real_text_adds() {
        for (text, value) in [
            ("两", 2.0),
            ("廿五", 25.0),
            ("叁佰伍拾", 350.0),
            ("三百五", 350.0),
            ("１２", 12.0),
            ("16,250", 16250.0),
            ("1.3万", 13e3),
            ("4.05億", 4.05e8),
            ("五十多万", 5e5),
            ("二〇〇八", 2008.0),
            ("百分之五", 0.05),
        ] {
            assert_eq!(whole(text).map(|(_, value)| value), Some(Value::One(value)), "{text}");
        }
        for (text, value) in [
            ("几", Value::Vague),
            ("数百", Value::Vague),
            ("十几", Value::Between(11.0, 19.0)),
            ("三四十", Value::Between(30.0, 40.0)),
            ("一两", Value::Between(1.0, 2.0)),
        ] {
            assert_eq!(whole(text), Some((Class::Fuzzy, value)), "{text}");
        }
        assert_eq!(["一一", "1,2", "十百", "1/0", "三点"].map(whole), [None; 5]);
    }

    fn spell(number: u64, digits: &[char], units: &[char]) -> String {
        let Some((&scale, &unit)) =
            [100_000_000, 10_000, 1000, 100, 10].iter().zip(units).find(|(scale, _)| number >= **scale)
        else {
            return digits[number as usize].into();
        };
        let rest = match number % scale {
            0 => String::new(),
            rest => format!("{}{}", if rest * 10 < scale { "零" } else { "" }, spell(rest, digits, units)),
        };
        format!("{}{unit}{rest}", spell(number / scale, digits, units))
    }

    proptest! {
        #![proptest_config(crate::fixture::seeded(1000))]
        #[test]
        fn numbers_round_trip_through_chinese_numerals(places in "[0-9]{0,3}0{0,5}[0-9]{1,3}0{0,4}") {
            let number: u64 = places.parse().unwrap();
            for (digits, units) in [("零一二三四五六七八九", "亿万千百十"), ("零壹貳參肆伍陸柒捌玖", "億萬仟佰拾")] {
                let text = spell(number, &Vec::from_iter(digits.chars()), &Vec::from_iter(units.chars()));
                prop_assert_eq!(whole(&text).map(|(_, value)| value), Some(Value::One(number as f64)), "{}", text);
            }
        }
    }
}
