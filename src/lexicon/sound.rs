//! Finds the rows of a table by how their words sound.

use rustc_hash::FxHashMap;

use super::{Kind, Lexicon};
use crate::format::lines;
use crate::sentence::Span;
use crate::sentence::kana::{hiragana, is_kana};

/// A table's rows under each word in kana of their first two cells, whatever the length of its vowels.
#[derive(Debug)]
pub struct SoundIndex(FxHashMap<String, Vec<Span>>);

/// The same for all the ways to write one sound: おう, おお and オー.
fn sound(kana: &str) -> String {
    let lengthens = |before: char, c: char| match c {
        'あ' => "あかがさざただなはばぱまやらわゃぁ".contains(before),
        'い' => "いきぎしじちにひびぴみりぃえけげせぜてでねへべぺめれぇ".contains(before),
        'う' => "うくぐすずつぬふぶぷむゆるゅおこごそぞとどのほぼぽもよろょぉ".contains(before),
        'え' => "えけげせぜてでねへべぺめれぇ".contains(before),
        'お' => "おこごそぞとどのほぼぽもよろょぉ".contains(before),
        _ => false,
    };
    let mut before = 'ー';
    let plain = |c| {
        before = match c {
            'を' => 'お',
            'ぢ' => 'じ',
            'づ' => 'ず',
            _ if lengthens(before, c) => 'ー',
            _ => c,
        };
        before
    };
    // Romanisation does not tell ティ from チ.
    hiragana(kana).replace("てぃ", "ち").replace("でぃ", "じ").chars().map(plain).collect()
}

fn short_sound(kana: &str) -> String {
    sound(kana).replace('ー', "")
}

fn readings(row: &str) -> impl Iterator<Item = &str> {
    row.split('\t').take(2).flat_map(|cell| cell.split(',')).filter(|word| word.chars().all(is_kana))
}

/// Whether a row that [`Lexicon::sounding`] gave has the very same long vowels.
pub fn is_exact(row: &str, kana: &str) -> bool {
    readings(row).any(|reading| sound(reading) == sound(kana))
}

impl SoundIndex {
    pub fn of(table: &str) -> SoundIndex {
        let mut index: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for line in lines(table).skip(1) {
            for reading in readings(line.text) {
                index.entry(short_sound(reading)).or_default().push(line.span());
            }
        }
        SoundIndex(index)
    }

    pub fn rows(&self, kana: &str) -> &[Span] {
        self.0.get(&short_sound(kana)).map_or(&[], Vec::as_slice)
    }
}

impl Lexicon {
    /// The rows for a word as it is spelt or as it sounds. Many writers leave out the macrons, so rows
    /// with other vowel lengths follow.
    pub(super) fn sounding(&self, kind: Kind, word: &str) -> Vec<&str> {
        if !word.chars().all(is_kana) {
            return self.tables(kind).filter_map(|table| table.first(word, |_| true)).collect();
        }
        let mut rows: Vec<_> = self.tables(kind).flat_map(|table| table.sounding(word)).collect();
        rows.sort_by_cached_key(|row| !is_exact(row, word));
        rows
    }
}
