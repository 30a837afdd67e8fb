//! From an inflected verb or adjective back to the forms that a dictionary might list.

/// How the inflection starts, and the endings that it may have replaced.
const SOUND_CHANGES: &[(&[&str], &[&str])] = &[
    (&["かった", "くて", "くな", "ければ"], &["い"]),
    (&["った", "って"], &["う", "る", "つ", "く"]),
    (&["んだ", "んで"], &["む", "ぶ", "ぬ"]),
    (&["いた", "いて"], &["く"]),
    (&["いだ", "いで"], &["ぐ"]),
    (&["した", "して", "しま", "しな", "され", "させ"], &["する", "す"]),
    (&["きた", "きて", "きま", "こな"], &["くる"]),
    (&["た", "て", "な", "ま", "られ", "させ", "れば", "よう", "ず"], &["る"]),
];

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

const AFTER_ROW: &[&str] = &["ま", "たい", "たか", "な", "れ", "せ", "ず", "ば", "う"];

/// Longer than any stem, and short enough to keep an endless word cheap.
const LONGEST_STEM: usize = 12;

/// Of a word that still has its auxiliaries. The likeliest come first: those that keep most of the word.
pub fn lemmas(word: &str) -> Vec<String> {
    let mut lemmas = vec![word.to_string()];
    let cuts: Vec<_> = word.char_indices().take(LONGEST_STEM).map(|(cut, _)| word.split_at(cut)).collect();
    for (stem, rest) in cuts.into_iter().rev() {
        let starts = |text: &str, starts: &[&str]| starts.iter().any(|start| text.starts_with(start));
        let changed =
            SOUND_CHANGES.iter().filter(|(all, _)| starts(rest, all)).flat_map(|(_, endings)| *endings);
        let after_row =
            |row: &&[char; 5]| rest.strip_prefix(&row[1..]).is_some_and(|after| starts(after, AFTER_ROW));
        let regular = ROWS.iter().filter(after_row).map(|row| format!("{stem}{}", row[0]));
        let adverbial = (rest == "く").then_some(&"い");
        let with = |ending| format!("{stem}{ending}");
        lemmas.extend(changed.map(with).chain(regular).chain(adverbial.map(with)));
    }
    lemmas
}

/// Of an adjective without its auxiliaries.
pub fn adjective(form: &str) -> String {
    let stem = ["かっ", "かろ", "けれ", "く", "き", "い"].iter().find_map(|ending| form.strip_suffix(ending));
    format!("{}い", stem.unwrap_or(form))
}

/// Of a verb without its auxiliaries, given the word after it. None where the form is its own lemma.
pub fn verb(form: &str, next: &str) -> Vec<String> {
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
