//! Finds an example's words in a tier that spells them another way, and may have no spaces.

use std::collections::BTreeSet;

use super::romaji;
use super::script::is_numeral;
use crate::sentence::{Class, Word};
use crate::unidic::kana::{hiragana, is_kana};

const MOST_KANA_IN_A_KANJI: usize = 4;
/// The search takes time with the cube of the length.
const MOST_CHARACTERS: usize = 400;

pub struct Spelt {
    /// With the marks after it.
    pub text: String,
    /// Whether it can start nowhere else.
    pub starts_surely: bool,
}

/// Divides `line` among words, each given as its morphemes.
pub fn divide(line: &str, words: &[Vec<&Word>]) -> Option<Vec<Spelt>> {
    let chars: Vec<char> = line.chars().collect();
    if chars.len() > MOST_CHARACTERS {
        return None;
    }
    let after_marks = |at: usize| at + chars[at..].iter().take_while(|c| !c.is_alphanumeric()).count();
    let ends = |word: &[&Word], start: usize| {
        word.iter().fold(BTreeSet::from([start]), |starts, morpheme| {
            let ends =
                starts.into_iter().flat_map(|start| morpheme_ends(&chars, after_marks(start), morpheme));
            ends.map(after_marks).collect()
        })
    };
    let mut starts = vec![BTreeSet::from([0])];
    for (index, word) in words.iter().enumerate() {
        starts.push(starts[index].iter().flat_map(|&start| ends(word, start)).collect());
    }
    starts[words.len()].retain(|&end| end == chars.len());
    for (index, word) in words.iter().enumerate().rev() {
        let later = starts[index + 1].clone();
        starts[index].retain(|&start| !ends(word, start).is_disjoint(&later));
    }
    let mut start = *starts[0].first()?;
    let spelt = |(index, word): (usize, &Vec<&Word>)| {
        let end = *ends(word, start).intersection(&starts[index + 1]).next()?;
        let text: String = chars[std::mem::replace(&mut start, end)..end].iter().collect();
        Some(Spelt { text: text.trim().into(), starts_surely: starts[index].len() == 1 })
    };
    words.iter().enumerate().map(spelt).collect()
}

fn morpheme_ends(chars: &[char], start: usize, morpheme: &Word) -> BTreeSet<usize> {
    let rest = &chars[start..];
    let numerals = rest.iter().take_while(|&&c| is_numeral(c)).count();
    if morpheme.class == Class::Numeral && numerals > 0 {
        return BTreeSet::from([start + numerals]);
    }
    let form = hiragana(&morpheme.form).to_string();
    if rest.first().is_some_and(char::is_ascii) {
        let spells = |&length: &usize| {
            let kana = romaji::to_kana(&romaji::plain(&rest[..length].iter().collect::<String>()));
            kana.is_some_and(|kana| kana == form || matches!((&*kana, &*form), ("わ", "は") | ("お", "を")))
        };
        return (1..=rest.len().min(form.len())).filter(spells).map(|length| start + length).collect();
    }
    let sounds: Vec<char> = form.chars().collect();
    let is_short_counter = morpheme.is_glossed(&["CL", "CLF"]) && sounds.len() <= 2;
    let (mut ends, mut heard) = (BTreeSet::new(), BTreeSet::from([0]));
    for (index, &c) in rest.iter().enumerate().take(sounds.len()) {
        let own = hiragana(&c.to_string()).chars().next();
        let next = |count: usize| match sounds.get(count) {
            Some(&sound) if Some(sound) == own || (c == 'ー' && "あいうえお".contains(sound)) => {
                count + 1..count + 2
            }
            Some(&sound) if is_kana(sound) && !is_kana(c) && c.is_alphanumeric() => {
                let fewest = if is_short_counter { sounds.len() } else { count + 1 };
                fewest..sounds.len().min(count + MOST_KANA_IN_A_KANJI) + 1
            }
            _ => 0..0,
        };
        heard = heard.into_iter().flat_map(next).collect();
        ends.extend(heard.contains(&sounds.len()).then_some(start + index + 1));
    }
    ends
}
