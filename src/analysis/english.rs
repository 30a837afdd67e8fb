//! The little English morphology that glosses need.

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

/// For a word that the lexicon does not inflect.
pub fn regular_plural(word: &str) -> String {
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
