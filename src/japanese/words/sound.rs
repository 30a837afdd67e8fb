//! Finds the rows of a table by how their words sound.

use crate::lexicon::{Cells, Kind, Lexicon, kind, names};
use crate::unidic::kana::{hiragana, is_kana};

kind!(SOUNDS, "words part glosses", ["ja/sounds.tsv"], |cells| Sounded::parse(cells).map(drop));

names! {
    pub enum Part {
        Numeral,
        Classifier,
        Suffix,
        Pronoun,
        Adnominal,
        Adverb,
        /// 昨日.
        AdverbialNoun,
        Connective,
        Predicate,
    }
}

/// A word that the other tables cannot find by its sound, or cannot tell from its homophones.
pub struct Sounded<'a> {
    pub word: &'a str,
    pub part: Part,
    pub glosses: Option<&'a str>,
}

impl<'a> Sounded<'a> {
    pub fn parse(cells: &mut Cells<'a>) -> Result<Sounded<'a>, String> {
        Ok(Sounded { word: cells.headword(), part: cells.name()?, glosses: cells.optional() })
    }
}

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

impl Lexicon {
    /// The rows for a word as it is spelt or as it sounds. Many writers leave out the macrons, so rows
    /// with other vowel lengths follow.
    pub fn sounding(&self, kind: &'static Kind, word: &str) -> Vec<&str> {
        if !word.chars().all(is_kana) {
            return self.tables(kind).filter_map(|table| table.first(word, |_| true)).collect();
        }
        let mut rows: Vec<_> = self
            .tables(kind)
            .flat_map(|table| {
                table.by_alias(&short_sound(word), |row| readings(row).map(short_sound).collect())
            })
            .collect();
        rows.sort_by_cached_key(|row| !is_exact(row, word));
        rows
    }
}
