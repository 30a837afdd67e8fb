//! Dictionary forms, which the trees do not give, guessed from a form and the word after it.

use crate::format::saved::composed;
use crate::unidic::inflection::{adjective, verb};

/// The likeliest first. None where the form is its own lemma.
pub fn candidates(form: &str, tag: &str, xpos: &str, next: &str) -> Vec<String> {
    let (form, next) = (&*composed(form), &*composed(next));
    let plain = without_readings(form);
    match xpos {
        "助動詞" => auxiliary(form, tag).into_iter().map(Into::into).collect(),
        "形容詞-一般" => vec![adjective(&plain)],
        _ if xpos.starts_with("動詞") => verb(&plain, next),
        _ if plain != form && !plain.is_empty() => vec![plain],
        _ => Vec::new(),
    }
}

/// 外（はず）れ is 外れ.
fn without_readings(form: &str) -> String {
    let mut parts = form.split('（');
    let first = parts.next();
    first.into_iter().chain(parts.map(|part| part.split_once('）').map_or(part, |(_, rest)| rest))).collect()
}

fn auxiliary(form: &str, tag: &str) -> Option<&'static str> {
    Some(match (tag, form) {
        ("AXD", "だ" | "たろ") => "た",
        ("NEG" | "NEG3", "ん" | "ぬ") => "ぬ",
        ("NEG" | "NEG3", "ず" | "ずに") => "ず",
        ("NEG" | "NEG3", "まい") => "まい",
        ("NEG" | "NEG3", _) => "ない",
        ("PASS" | "PASS2", _) if form.starts_with('ら') => "られる",
        ("PASS" | "PASS2", _) => "れる",
        (_, "で" | "な" | "に" | "だっ" | "だろ" | "だろう" | "じゃ" | "なら") => "だ",
        (_, "でし" | "でしょ" | "でしょう") => "です",
        (_, "まし" | "ませ" | "ましょ" | "ましょう") => "ます",
        (_, "たく" | "たかっ") => "たい",
        (_, "らしく" | "らしかっ") => "らしい",
        _ => return None,
    })
}
