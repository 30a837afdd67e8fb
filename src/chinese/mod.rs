//! The Chinese analysis.

mod analysis;
pub mod cnqp;
mod words;

pub use analysis::Analysis;

use crate::language::{FileLanguage, Profile, Script};

pub static PROFILE: Profile = Profile {
    codes: &["zh", "yue", "lzh"],
    claims_file: |scripts| scripts.leading_in_file() == Some(Script::Han),
    claims_sentence: |_, scripts, file| {
        scripts.leading_in_sentence() == Some(Script::Han)
            && !scripts.only_quotes()
            && matches!(file, FileLanguage::Own | FileLanguage::Unknown)
    },
    complete: |_, _| {},
    tables: words::TABLES,
    rules: cnqp::findings::RULES,
    records: &[analysis::RECORDS],
};
