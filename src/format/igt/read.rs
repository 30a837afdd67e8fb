//! An example as a sentence, whose words are its morphemes, in kana where they are romanised.

use std::borrow::Cow;

use super::align::{self, Kind, Piece};
use super::marks::Marks;
use super::syntax::{Dialect, Example};
use super::{markup, romaji, tag};
use crate::format::{Fault, head_final, saved};
use crate::sentence::{Class, Sentence, Word, comment_value};
use crate::unidic::kana::katakana;

/// One for each piece.
pub fn words<'a>(block: &'a str, pieces: &[Piece]) -> Vec<Word<'a>> {
    let mut words: Vec<Word> = Vec::new();
    for run in pieces.chunk_by(|before, piece| before.is_morpheme() && piece.kind == Kind::LaterMorpheme) {
        let start = words.len();
        if run[0].is_morpheme() {
            words.extend(morphemes(block, run));
            tag::tag(&mut words[start..], start == 0);
        } else {
            words.push(mark(block, &run[0]));
        }
        if start > 0 && words[start - 1].class == Class::Open {
            words[start].starts_phrase = Some(false);
        }
    }
    words
}

pub fn read<'a>(block: &'a str, example: &Example) -> Result<Sentence<'a>, Vec<Fault>> {
    let (pieces, _) = align::pieces(block, example).map_err(|fault| vec![fault])?;
    let mut words = words(block, &pieces);
    Marks::read(block, example).lay_on(&mut words);
    head_final::attach(&mut words);
    let named = example.comments.iter().find_map(|span| comment_value(&block[span.clone()], "sent_id"));
    let number = match &example.numbers[..] {
        [number] => Some(block[number.clone()].trim_matches(|c: char| !c.is_alphanumeric())),
        _ => None,
    };
    let id = named
        .or(number
            .filter(|number| example.dialect == Dialect::Markers || number.starts_with(char::is_numeric)));
    let text = words.iter().map(|word| &*word.form).collect::<String>().into();
    let comments = example.comments.iter().map(|span| &block[span.clone()]).collect();
    Ok(Sentence { id, text, comments, words: words.into(), ..Sentence::default() })
}

fn word<'a>(block: &'a str, piece: &Piece, form: Cow<'a, str>) -> Word<'a> {
    let gloss = piece.gloss.clone().map_or("", |span| markup::gloss(&block[span]));
    Word {
        lemma: form.clone(),
        form,
        gloss: Some(gloss),
        span: piece.span.clone(),
        extent: piece.gloss.clone().unwrap_or(piece.span.clone()),
        ..Word::default()
    }
}

fn mark<'a>(block: &'a str, piece: &Piece) -> Word<'a> {
    let (form, xpos) = match (&block[piece.span.clone()], piece.kind) {
        ("," | "、" | "，", _) => ("、", "補助記号-読点"),
        ("." | "。" | "．", _) => ("。", "補助記号-句点"),
        (form @ ("?" | "!" | "？" | "！"), _) => (form, "補助記号-句点"),
        (form, Kind::Silent) => (form, "補助記号-一般"),
        (form, Kind::Opener) if form.contains('[') => ("[", "補助記号-括弧開"),
        (form, Kind::Opener) => (form, "補助記号-括弧開"),
        (form, _) => (form, "補助記号-括弧閉"),
    };
    let mut word = word(block, piece, form.into());
    word.tag_as(xpos);
    Word { starts_phrase: Some(piece.kind == Kind::Opener), ..word }
}

fn morphemes<'a>(block: &'a str, pieces: &[Piece]) -> Vec<Word<'a>> {
    let mut texts: Vec<_> =
        pieces.iter().map(|piece| romaji::plain(&markup::spelling(&block[piece.span.clone()]))).collect();
    // Kana cannot part a consonant from its vowel, so yom-u is read as yo-mu.
    for index in 1..texts.len() {
        let stem = texts[index - 1].trim_end_matches(|c| "bcfghkmprstw".contains(c)).len();
        if stem > 0 && texts[index].starts_with(['a', 'i', 'u', 'e', 'o']) {
            let consonant = texts[index - 1].split_off(stem);
            texts[index].insert_str(0, &consonant);
        }
    }
    let morpheme = |(piece, text): (&Piece, String)| match romaji::to_kana(&text) {
        Some(kana) if text.contains(char::is_alphabetic) => {
            Word { reading: Some(katakana(&kana).into()), ..word(block, piece, kana.into()) }
        }
        _ => match markup::spelling(&block[piece.span.clone()]) {
            Cow::Owned(form) if !form.is_empty() => word(block, piece, form.into()),
            Cow::Borrowed(form) => word(block, piece, saved::composed(form)),
            Cow::Owned(_) => word(block, piece, block[piece.span.clone()].into()),
        },
    };
    pieces.iter().zip(texts).map(morpheme).collect()
}
