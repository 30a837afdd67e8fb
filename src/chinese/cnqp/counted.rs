//! The noun that a phrase counts, in English. A word that only starts like a noun is none: 一份书面报告 is no book.

use std::ops::Range;

use super::{Class, Cnqp, number};
use crate::chinese::words::ChineseClass;
use crate::lexicon::Lexicon;
use crate::sentence::{IdVec, Sentence, WordId, is_han};

/// In characters.
const LONGEST_NOUN: usize = 6;
/// In words.
const LONGEST_COMPOUND: usize = 4;

fn in_text<'a>(text: &str, cnqp: &Cnqp, lexicon: &'a Lexicon) -> Option<&'a str> {
    let mut start = cnqp.range().end;
    start += if text[start..].starts_with(' ') { 1 } else { 0 };
    let (mut place, mut english) = noun_at(text, start, lexicon)?;
    // The last noun heads a compound.
    for _ in 1..LONGEST_COMPOUND {
        let next =
            noun_at(text, place.end, lexicon).filter(|(next, _)| text[next.clone()].chars().count() > 1);
        (place, english) = next.unwrap_or((place, english));
    }
    let rest = &text[place.end..];
    let starts_a_word = |rest: &str| {
        rest.chars().next().is_some_and(|c| {
            lexicon.chinese_word(c.encode_utf8(&mut [0; 4]), ChineseClass::NounBoundary).is_some()
        })
    };
    let is_whole = !rest.starts_with(is_han)
        || rest.starts_with(number::is_numeric)
        || text[place].chars().count() > 1
        || starts_a_word(rest);
    (is_whole && !rest.starts_with('的')).then_some(english)
}

/// A tree, where there is one, finds the noun beyond its modifiers. `places` are the words' ranges in the text.
pub fn noun<'a>(
    sentence: &Sentence,
    places: &IdVec<WordId, Range<usize>>,
    cnqp: &Cnqp,
    lexicon: &'a Lexicon,
) -> Option<&'a str> {
    let end = cnqp.range().end;
    if sentence.text[end..].starts_with('的') {
        return None;
    }
    // 次 counts what comes right after it, or else the verb.
    let counts_actions = cnqp.measure().is_some_and(|measure| measure.class == Class::Action);
    let Some(last) = places
        .position(|place| place.end == end)
        .filter(|&last| sentence.words[last].head.is_some() && !counts_actions)
    else {
        return in_text(&sentence.text, cnqp, lexicon);
    };
    let is_own =
        |word| places.get(word).is_some_and(|place| place.end <= end && cnqp.range().start < place.end);
    let top = sentence.ancestors(last).take_while(|&word| is_own(word)).last().unwrap_or(last);
    let noun = sentence.words[top].head.filter(|&noun| noun > last)?;
    let counts = matches!(sentence.words[top].base_relation(), "nummod" | "clf" | "det" | "nmod");
    let word = Some(&sentence.words[noun]).filter(|word| counts && matches!(word.upos, "NOUN" | "PART"))?;
    // A treebank may cut a suffix off: 博物 館.
    let stem = noun.previous().filter(|&stem| stem > last).map(|stem| &sentence.words[stem].form);
    let whole = stem.and_then(|stem| gloss(&format!("{stem}{}", word.form), lexicon));
    whole.or_else(|| gloss(&word.form, lexicon).filter(|_| word.upos == "NOUN"))
}

fn gloss<'a>(noun: &str, lexicon: &'a Lexicon) -> Option<&'a str> {
    let counted = lexicon.chinese_noun(noun).and_then(|noun| noun.english);
    counted.or_else(|| lexicon.chinese_word(noun, ChineseClass::Noun))
}

fn noun_at<'a>(text: &str, start: usize, lexicon: &'a Lexicon) -> Option<(Range<usize>, &'a str)> {
    let ends: Vec<_> =
        text[start..].char_indices().take(LONGEST_NOUN).map(|(at, c)| start + at + c.len_utf8()).collect();
    ends.into_iter().rev().find_map(|end| Some((start..end, gloss(&text[start..end], lexicon)?)))
}
