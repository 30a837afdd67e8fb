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

/// Each ending of a consonant verb, with the other kana of its row.
const ROWS: &[(&str, &str)] = &[
    ("う", "わいえお"),
    ("く", "かきけこ"),
    ("ぐ", "がぎげご"),
    ("す", "さしせそ"),
    ("つ", "たちてと"),
    ("ぬ", "なにねの"),
    ("ぶ", "ばびべぼ"),
    ("む", "まみめも"),
    ("る", "らりれろ"),
];
const AFTER_ROW: &[&str] = &["ま", "たい", "たか", "な", "れ", "せ", "ず", "ば", "う"];

/// Longer than any stem, and short enough to keep an endless word cheap.
const LONGEST_STEM: usize = 12;

/// The likeliest come first: those that keep most of the word.
pub fn lemmas(word: &str) -> Vec<String> {
    let mut lemmas = vec![word.to_string()];
    let cuts: Vec<_> = word.char_indices().take(LONGEST_STEM).map(|(cut, _)| word.split_at(cut)).collect();
    for (stem, rest) in cuts.into_iter().rev() {
        let starts = |text: &str, starts: &[&str]| starts.iter().any(|start| text.starts_with(start));
        let changed =
            SOUND_CHANGES.iter().filter(|(all, _)| starts(rest, all)).flat_map(|(_, endings)| *endings);
        let regular = ROWS.iter().filter(|(_, row)| {
            rest.strip_prefix(|c| row.contains(c)).is_some_and(|after| starts(after, AFTER_ROW))
        });
        let adverbial = (rest == "く").then_some(&"い");
        let endings = changed.chain(regular.map(|(ending, _)| ending)).chain(adverbial);
        lemmas.extend(endings.map(|ending| format!("{stem}{ending}")));
    }
    lemmas
}
