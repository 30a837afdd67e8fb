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

pub fn plural_pronoun(pronoun: &str) -> &str {
    match pronoun {
        "I" => "we",
        "he" | "she" | "it" => "they",
        "this" => "these",
        "that" => "those",
        other => other,
    }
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
    lexicon.english(word).and_then(|entry| entry.plural).map_or_else(|| regular_plural(word), String::from)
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
    fn regular_plurals() {
        assert_eq!(
            ["slice", "box", "copy", "tray"].map(regular_plural),
            ["slices", "boxes", "copies", "trays"]
        );
    }
}
