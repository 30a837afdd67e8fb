//! The little English morphology that glosses need.

use crate::lexicon::Lexicon;

/// By the first sound, which the spelling hides in "hour", "unit" and "X-ray".
pub fn indefinite_article(phrase: &str) -> &'static str {
    let lower = phrase.to_ascii_lowercase();
    let starts = |beginnings: &[&str]| beginnings.iter().any(|beginning| lower.starts_with(beginning));
    let first_word = phrase.split([' ', '-']).next().unwrap_or_default();
    let is_spelt_out = first_word.len() <= 3 && first_word.bytes().all(|byte| byte.is_ascii_uppercase());
    let vowel = if is_spelt_out {
        first_word.starts_with(['A', 'E', 'F', 'H', 'I', 'L', 'M', 'N', 'O', 'R', 'S', 'X'])
    } else if starts(&["hour", "honest", "honor", "honour", "heir", "unin", "unim", "unid"]) {
        true
    } else {
        lower.starts_with(['a', 'e', 'i', 'o', 'u'])
            && !starts(&[
                "uni", "use", "usa", "usu", "uti", "ute", "uto", "ura", "uri", "ufo", "uk", "eu", "ewe",
                "one ", "one-",
            ])
    };
    if vowel { "an" } else { "a" }
}

pub fn number_word(value: f64) -> String {
    const WORDS: [&str; 13] = [
        "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
        "twelve",
    ];
    WORDS
        .get(value as usize)
        .filter(|_| value.fract() == 0.0)
        .map_or_else(|| value.to_string(), |&word| word.into())
}

/// As a writer gives it: "three", "13,000", "4.5 million".
pub fn amount(value: f64) -> String {
    let scales = [(1e12, "trillion"), (1e9, "billion"), (1e6, "million")];
    if let Some((scale, name)) =
        scales.into_iter().find(|(scale, _)| value >= *scale && value % (scale / 1000.0) == 0.0)
    {
        return format!("{} {name}", amount_in_digits(value / scale));
    }
    if value < 1000.0 { number_word(value) } else { amount_in_digits(value) }
}

fn amount_in_digits(value: f64) -> String {
    let mut digits = value.to_string();
    let whole = digits.find('.').unwrap_or(digits.len());
    (1..whole).rev().skip(2).step_by(3).for_each(|at| digits.insert(at, ','));
    digits
}

pub fn month(number: f64) -> Option<&'static str> {
    const MONTHS: [&str; 12] = [
        "January",
        "February",
        "March",
        "April",
        "May",
        "June",
        "July",
        "August",
        "September",
        "October",
        "November",
        "December",
    ];
    MONTHS.get((number as usize).checked_sub(1)?).copied().filter(|_| number.fract() == 0.0)
}

pub fn plural_pronoun(pronoun: &str) -> &str {
    match pronoun {
        "I" => "we",
        "he" | "she" | "it" => "they",
        "this" => "these",
        "that" => "those",
        other => other,
    }
}

pub fn possessive(pronoun: &str) -> Option<&'static str> {
    Some(match pronoun {
        "I" => "my",
        "you" => "your",
        "he" => "his",
        "she" => "her",
        "we" => "our",
        "they" => "their",
        _ => return None,
    })
}

pub fn ordinal(rank: f64) -> String {
    let suffix = match (rank as u64 % 10, rank as u64 % 100) {
        (_, 11..=13) => "th",
        (1, _) => "st",
        (2, _) => "nd",
        (3, _) => "rd",
        _ => "th",
    };
    format!("{rank}{suffix}")
}

/// The plural of a unit or a classifier, which is countable whatever the lexicon says of the noun.
pub fn plural(lexicon: &Lexicon, word: &str) -> String {
    if let Some(listed) = lexicon.english(word).and_then(|entry| entry.plural) {
        return listed.into();
    }
    match word.split_once(" of ").map(|(head, _)| head).or(word.strip_suffix(" old")) {
        Some(head) => regular_plural(head) + &word[head.len()..],
        None => regular_plural(word),
    }
}

fn regular_plural(word: &str) -> String {
    match word.strip_suffix('y') {
        Some(stem) if !stem.ends_with(['a', 'e', 'o', 'u']) => format!("{stem}ies"),
        _ if word.ends_with(['s', 'x']) || word.ends_with("ch") || word.ends_with("sh") => {
            format!("{word}es")
        }
        _ => format!("{word}s"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_article_follows_the_sound() {
        assert_eq!(["elephant", "hour", "X-ray", "umbrella"].map(indefinite_article), ["an"; 4]);
        assert_eq!(["dog", "university", "euro", "CD"].map(indefinite_article), ["a"; 4]);
    }

    #[test]
    fn amounts() {
        let written = [3.0, 250.0, 13e3, 3354.7, 45e5, 1_234_567.0, 2.5e9].map(amount);
        assert_eq!(written, ["three", "250", "13,000", "3,354.7", "4.5 million", "1,234,567", "2.5 billion"]);
    }

    #[test]
    fn regular_plurals() {
        assert_eq!(
            ["slice", "box", "copy", "tray"].map(regular_plural),
            ["slices", "boxes", "copies", "trays"]
        );
    }
}
