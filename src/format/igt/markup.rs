//! What writers put around a morpheme: indices, bracket labels and LaTeX commands.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

const SUBSCRIPT_LETTERS: &str = "ᵢⱼₖₗₘₙ₀₁₂₃₄";
const SUBSCRIPT_COMMANDS: [&str; 4] = ["$_", "_", r"\textsubscript", r"\sub{"];
const EMPTY_CATEGORIES: [&str; 10] = ["t", "ti", "tj", "tk", "e", "pro", "PRO", "Op", "Ø", "∅"];

/// Without its index, or a closing bracket and its label.
fn unindexed(text: &str) -> &str {
    let commands = SUBSCRIPT_COMMANDS.iter().filter_map(|command| text.find(command));
    let end = commands.chain(text.find(|c| c == ']' || SUBSCRIPT_LETTERS.contains(c))).min();
    &text[..end.filter(|&end| end > 0).unwrap_or(text.len())]
}

/// As it is printed: `k\={e}ki_i` is kēki.
pub fn spelling(text: &str) -> Cow<'_, str> {
    let text = unindexed(text);
    if !text.contains(['\\', '{', '}']) {
        return text.into();
    }
    let (mut spelt, mut accent) = (String::new(), None);
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        match c {
            '\\' if chars.next_if_eq(&'=').is_some() => accent = Some('\u{304}'),
            '\\' if chars.next_if_eq(&'^').is_some() => accent = Some('\u{302}'),
            '\\' if accent.is_some() => {}
            '\\' => while chars.next_if(char::is_ascii_alphabetic).is_some() {},
            '{' | '}' | '$' | ' ' => {}
            _ => spelt.extend([c].into_iter().chain(accent.take())),
        }
    }
    spelt.nfc().collect::<String>().into()
}

/// The label in `\textsc{nom}`, `{\sc nom}` or `\Nom{}`.
pub fn gloss(text: &str) -> &str {
    let trimmed = |text| str::trim_matches(text, |c: char| !c.is_alphanumeric());
    let text = if text.contains(['\\', '$']) { unindexed(text) } else { text };
    let Some((_, command)) = text.split_once('\\').filter(|(before, _)| trimmed(before).is_empty()) else {
        return trimmed(text);
    };
    let argument = trimmed(command.trim_start_matches(|c: char| c.is_ascii_alphabetic()));
    if argument.is_empty() { trimmed(command) } else { argument }
}

/// Such as `[VP` and `[_{NP}`.
pub fn is_labelled_bracket(token: &str) -> bool {
    let label = token.trim_start_matches('{').strip_prefix('[').map(|label| label.trim_start_matches('['));
    label.is_some_and(|label| {
        let is_subscript = SUBSCRIPT_COMMANDS.iter().any(|command| label.starts_with(command));
        let capitals = label.strip_prefix(['v', 'n']).unwrap_or(label).trim_end_matches(['\'', '′', '}']);
        is_subscript
            || (!capitals.is_empty()
                && capitals.chars().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit()))
    })
}

/// A trace or a gap, or a closing bracket with its label.
pub fn is_silent(token: &str) -> bool {
    let token = token.trim_start_matches(['[', '$']);
    token.starts_with(['_', ']']) || EMPTY_CATEGORIES.contains(&&*spelling(token))
}
