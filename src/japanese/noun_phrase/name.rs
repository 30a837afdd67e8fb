//! Names, which take no "a" and are not translated.

use wana_kana::ConvertJapanese;

use crate::japanese::Context;
use crate::japanese::phrase::PhraseId;
use crate::sentence::{Class, Word, WordId, is_han};
use crate::unidic::kana::{is_hiragana, is_kana, is_katakana};

/// A longer word in kanji is a title or an institution, which is translated.
const LONGEST_NATIVE_NAME: usize = 5;

/// A parser takes most foreign names for common nouns. `is_noun` if the lexicon has it as one.
pub(super) fn is_name(context: &Context, phrase: PhraseId, last: WordId, is_noun: bool) -> bool {
    let words = &context.sentence.words;
    let (word, spelling) = (&words[last], words[last].spelling());
    let is_dotted = last > context.phrases[phrase].content.start && is_dot(&words[last - 1]);
    let is_foreign = spelling.starts_with(is_katakana) && spelling.chars().all(is_kana);
    let is_listed = || context.lexicon.name(spelling).is_some();
    let has_title = || words.get(last + 1).is_some_and(|next| next.form == "氏");
    match () {
        _ if word.class == Class::Name => true,
        _ if is_noun => is_foreign && (has_title() || (is_dotted && is_listed())),
        _ if is_foreign => is_dotted || context.nominals[phrase].titled || is_listed(),
        _ => is_in_latin_letters(word) || context.nominals[phrase].titled,
    }
}

/// In Latin letters, with the given name where it is a person's. `None` where its spelling is not known.
pub(super) fn spelt(context: &Context, first: WordId, last: WordId) -> Option<String> {
    let words = &context.sentence.words;
    let belongs = |other: &&Word| {
        (is_personal(&words[last]) && is_personal(other))
            || (is_in_latin_letters(&words[last]) && is_in_latin_letters(other))
    };
    let earlier = words[first..last].iter().rev().filter(|word| !is_dot(word)).take_while(belongs);
    let mut parts: Vec<_> =
        [&words[last]].into_iter().chain(earlier).map_while(|word| in_english(context, word)).collect();
    parts.reverse();
    (!parts.is_empty()).then(|| parts.join(" "))
}

pub(super) fn is_personal(word: &Word) -> bool {
    word.xpos.contains("人名")
}

fn in_english(context: &Context, word: &Word) -> Option<String> {
    let spelling = word.spelling();
    if is_in_latin_letters(word) {
        return Some(unicode_normalization::UnicodeNormalization::nfkc(spelling).collect());
    }
    if let Some(name) = context.lexicon.name(spelling) {
        return Some(name.into());
    }
    let is_native = spelling.chars().count() <= LONGEST_NATIVE_NAME
        && spelling.chars().all(|c| is_han(c) || is_hiragana(c) || "々ヶケノ".contains(c));
    let names_its_kind = spelling.chars().count() > 2 && !is_personal(word) && spelling.ends_with(is_han);
    let is_tagged = is_personal(word) || word.xpos.contains("地名");
    romanised(word.reading.as_deref().filter(|_| is_native && is_tagged && !names_its_kind)?)
}

/// In Hepburn's spelling without long vowels, as English prints it: Sato, Kyoto.
fn romanised(reading: &str) -> Option<String> {
    let long = [("ou", "o"), ("oo", "o"), ("uu", "u"), ("'", ""), ("-", "")];
    let plain = long.iter().fold(reading.to_romaji(), |name, (from, to)| name.replace(from, to));
    let (initial, rest) =
        plain.split_at_checked(1).filter(|_| plain.bytes().all(|byte| byte.is_ascii_lowercase()))?;
    Some(initial.to_uppercase() + rest)
}

fn is_dot(word: &Word) -> bool {
    word.is_any(&["・", "＝", "･"])
}

fn is_in_latin_letters(word: &Word) -> bool {
    word.form.contains(|c: char| c.is_uppercase())
        && word.form.chars().all(|c| c.is_ascii() || ('！'..='ｚ').contains(&c))
}
