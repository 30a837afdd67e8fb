//! Dictionary forms, which the trees do not give, guessed from a form and the word after it.

/// The endings of consonant-stem verbs: the dictionary form, then the a, i, e and o stems.
const ROWS: [[char; 5]; 9] = [
    ['う', 'わ', 'い', 'え', 'お'],
    ['く', 'か', 'き', 'け', 'こ'],
    ['ぐ', 'が', 'ぎ', 'げ', 'ご'],
    ['す', 'さ', 'し', 'せ', 'そ'],
    ['つ', 'た', 'ち', 'て', 'と'],
    ['ぬ', 'な', 'に', 'ね', 'の'],
    ['ぶ', 'ば', 'び', 'べ', 'ぼ'],
    ['む', 'ま', 'み', 'め', 'も'],
    ['る', 'ら', 'り', 'れ', 'ろ'],
];

/// The likeliest first. None where the form is its own lemma.
pub fn candidates(form: &str, tag: &str, xpos: &str, next: &str) -> Vec<String> {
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

fn adjective(form: &str) -> String {
    let stem = ["かっ", "かろ", "けれ", "く", "き", "い"].iter().find_map(|ending| form.strip_suffix(ending));
    format!("{}い", stem.unwrap_or(form))
}

fn verb(form: &str, next: &str) -> Vec<String> {
    let Some(last) = form.chars().last() else { return Vec::new() };
    let stem = &form[..form.len() - last.len_utf8()];
    let with = |endings: &[&str]| endings.iter().map(|ending| format!("{stem}{ending}")).collect();
    let vowel_stem = format!("{form}る");
    let before_te = next.starts_with(['て', 'た']) && !matches!(next, "たい" | "たく" | "たかっ");
    let before_negative =
        matches!(next, "ない" | "なかっ" | "なく" | "なけれ" | "ず" | "ぬ" | "られ" | "られる" | "よう");
    match (form, last) {
        ("し" | "さ" | "せ" | "すれ" | "しろ" | "せよ" | "す", _) => vec!["する".into()],
        ("き" | "こ" | "こい" | "くれ", _) if form != "くれ" || next == "ば" => {
            vec!["くる".into(), "来る".into()]
        }
        (_, 'っ') if stem.ends_with('行') => with(&["く", "う"]),
        (_, 'っ') if stem.ends_with('い') => with(&["う", "く", "る"]),
        (_, 'っ') => with(&["る", "う", "つ"]),
        (_, 'ん') => with(&["む", "ぶ", "ぬ"]),
        (_, 'い') if stem.ends_with(['さ', 'ざ', 'ゃ']) && !before_te => with(&["る"]),
        _ if stem.is_empty() => vec![vowel_stem],
        (_, 'い') if before_te => with(&["く", "いる"]),
        (_, 'い') if matches!(next, "で" | "だ") => with(&["ぐ"]),
        (_, 'じ') => with(&["じる", "ずる"]),
        _ => {
            let place =
                |row: &[char; 5]| Some((format!("{stem}{}", row[0]), row.iter().position(|&c| c == last)?));
            match ROWS.iter().find_map(place) {
                None => vec![form.into(), vowel_stem],
                Some((_, 0)) => Vec::new(),
                Some(_) if last == 'し' => with(&["す", "する"]),
                Some(_) if last == 'ろ' && next != "う" => with(&["る"]),
                Some((consonant_stem, 2)) if before_te || before_negative => vec![vowel_stem, consonant_stem],
                Some((consonant_stem, 3)) if next != "ば" => vec![vowel_stem, consonant_stem],
                Some((consonant_stem, _)) => vec![consonant_stem, vowel_stem],
            }
        }
    }
}
