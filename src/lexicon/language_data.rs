//! What the official validator's data folder permits in one language.

use std::path::Path;

#[derive(Debug)]
pub struct LanguageData;

impl LanguageData {
    pub fn load(folder: &Path, language: &str) -> Result<LanguageData, String> {
        Err(format!("cannot read the data for '{language}' in {}", folder.display()))
    }
}
