//! The Japanese analyses: pure functions of one sentence, which return their reasons as data.

mod analysis;
mod context;
mod describe;
pub mod double_subject;
mod expression;
mod glossed;
mod nominal;
pub mod noun_phrase;
pub mod numeral;
pub mod phrase;
pub mod quantifier;
pub mod training;
pub mod valency;
pub mod words;

pub use analysis::Analysis;
pub use context::Context;
pub use expression::{Count, Counter, Expression};
pub use nominal::Nominal;

use crate::language::{FileLanguage, Profile, Script, Scripts};
use crate::sentence::Sentence;

pub static PROFILE: Profile = Profile {
    codes: &["ja"],
    claims_file: |scripts| scripts.leading_in_file() == Some(Script::Kana),
    claims_sentence,
    complete: |sentence, lexicon| lexicon.identify_glossed_words(sentence),
    tables: words::TABLES,
    rules: quantifier::findings::RULES,
    records: &analysis::RECORDS,
};

fn claims_sentence(sentence: &Sentence, scripts: &Scripts, file: FileLanguage) -> bool {
    let has_japanese_tags =
        || sentence.words.iter().any(|word| word.xpos.ends_with('詞') || word.xpos.contains("詞-"));
    match scripts.leading_in_sentence() {
        None => false,
        _ if file != FileLanguage::Rival && has_japanese_tags() => true,
        _ if scripts.only_quotes() => false,
        Some(Script::Han) => {
            file == FileLanguage::Own || (file == FileLanguage::Unknown && scripts.has_kana())
        }
        Some(script) => script == Script::Kana,
    }
}
