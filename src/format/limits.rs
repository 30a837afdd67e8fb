//! Sizes far above real use. A sentence past one is refused, and the work goes on with the next.

use super::Fault;

pub const LIMIT_EXCEEDED: &str = "limit-exceeded";

pub const MAX_BLOCK_BYTES: usize = 4 << 20;
const MAX_LINE_BYTES: usize = 1 << 20;
const MAX_WORDS: usize = 10_000;
/// Formats spend up to three lines on a word.
const MAX_LINES: usize = 3 * MAX_WORDS;
pub const MAX_NUMERAL_CHARACTERS: usize = 64;

fn fault(message: String) -> Fault {
    Fault { code: LIMIT_EXCEEDED, span: 0..0, message }
}

pub fn of_block(block: &str) -> Option<Fault> {
    let text_lines = || super::lines(block).filter(|line| !line.text.is_empty());
    if block.len() > MAX_BLOCK_BYTES {
        Some(fault(format!(
            "This sentence is over {} MB, which is the limit. Are the blank lines between sentences missing?",
            MAX_BLOCK_BYTES >> 20
        )))
    } else if block.len() > MAX_LINE_BYTES && text_lines().any(|line| line.text.len() > MAX_LINE_BYTES) {
        Some(fault(format!(
            "A line of this sentence is over {} MB, which is the limit.",
            MAX_LINE_BYTES >> 20
        )))
    } else if block.len() > MAX_LINES && text_lines().nth(MAX_LINES).is_some() {
        Some(fault(format!(
            "This sentence has over {MAX_LINES} lines, which is the limit. Are the blank lines between sentences missing?"
        )))
    } else {
        None
    }
}

pub fn of_words(count: usize) -> Option<Fault> {
    (count > MAX_WORDS).then(|| fault(format!("This sentence has {count} words, and the limit is {MAX_WORDS}. Are the blank lines between sentences missing?")))
}

pub fn of_numerals(text: &str) -> Option<Fault> {
    let is_digit = |c: char| matches!(c, '0'..='9' | '０'..='９' | '〇' | '零' | '一' | '二' | '三' | '四' | '五' | '六' | '七' | '八' | '九' | '十' | '百' | '千' | '万');
    let mut numerals = text.split(|c| !is_digit(c)).filter(|run| run.len() > MAX_NUMERAL_CHARACTERS);
    numerals.any(|run| run.chars().count() > MAX_NUMERAL_CHARACTERS).then(|| {
        fault(format!(
            "A numeral of this sentence has over {MAX_NUMERAL_CHARACTERS} characters, which is the limit."
        ))
    })
}
