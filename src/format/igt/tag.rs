//! What a morpheme's form and gloss tell of its class, without a dictionary.

use super::markup;
use crate::sentence::{Class, Word};
use crate::unidic::kana::katakana;

const CASE: &str = "助詞-格助詞";
const FOCUS: &str = "助詞-係助詞";
const ADVERBIAL: &str = "助詞-副助詞";
const LINKING: &str = "助詞-接続助詞";
const FINAL: &str = "助詞-終助詞";
const AUXILIARY: &str = "助動詞";
const NUMERAL: &str = "名詞-数詞";

const PARTICLES: &[(&str, &[&str])] = &[
    (CASE, &["が", "を", "の", "に", "で", "と", "へ", "から", "より"]),
    (FOCUS, &["は", "も", "こそ"]),
    (
        ADVERBIAL,
        &["まで", "や", "だけ", "しか", "ずつ", "など", "ほど", "ぐらい", "くらい", "さえ", "ばかり"],
    ),
    (LINKING, &["て", "ので", "のに", "けど", "けれど", "ながら", "ば"]),
    (FINAL, &["か", "よ", "ね"]),
];
const COPULAS: &[&str] = &["だ", "です", "だった", "でした", "である", "な"];

const CASE_LABELS: &[&str] = &["TOP", "NOM", "ACC", "DAT", "ADN", "GEN", "LOC", "CL", "CLF"];
const SUFFIX_LABELS: &[&str] = &["HON", "COL", "PL"];
/// With the lemma of the auxiliary that each stands for.
const VERBAL_LABELS: &[(&str, &str)] = &[
    ("COP", "だ"),
    ("NEG", "ない"),
    ("PASS", "られる"),
    ("CAUS", "させる"),
    ("POL", "ます"),
    ("PROG", "いる"),
    ("PST", "た"),
    ("PAST", "た"),
];

pub fn particles() -> impl Iterator<Item = &'static str> {
    PARTICLES.iter().flat_map(|(_, all)| all.iter().copied())
}

pub fn is_label(gloss: &str) -> bool {
    gloss.len() > 1
        && gloss.contains(|c: char| c.is_ascii_uppercase())
        && !gloss.contains(char::is_lowercase)
        && !gloss.starts_with(|c: char| c.is_ascii_digit())
}

pub fn is_case_label(gloss: &str) -> bool {
    CASE_LABELS.iter().any(|label| label.eq_ignore_ascii_case(gloss))
}

/// Whether some word of a text has an ending such as `-ACC`.
pub fn has_case_label(text: &str) -> bool {
    text.split_whitespace().any(|word| word.split(['-', '=']).skip(1).map(markup::gloss).any(is_case_label))
}

/// Whether a word has an ending such as `-PST`.
pub fn has_label(word: &str) -> bool {
    word.split(['-', '=']).skip(1).any(is_label)
}

/// Tags the morphemes of one word of the line.
pub fn tag(words: &mut [Word], opens_sentence: bool) {
    let is_classifier = |word: &Word| word.is_glossed(&["CL", "CLF"]);
    let classifier = words.iter().position(is_classifier);
    let count = words.len();
    let (mut has_stem, mut is_inflected) = (false, false);
    for (index, word) in words.iter_mut().enumerate() {
        let gloss = word.gloss.unwrap_or_default();
        let may_be_bound = has_stem || (!opens_sentence && (count == 1 || is_label(gloss)));
        let verbal = VERBAL_LABELS.iter().find(|(label, _)| word.is_glossed(&[label]));
        let xpos = if classifier == Some(index) && (has_stem || is_label(gloss)) {
            "接尾辞-名詞的-助数詞"
        } else if classifier.is_some_and(|at| index <= at) || word.form.starts_with(char::is_numeric) {
            NUMERAL
        } else if may_be_bound && let Some((particle, xpos)) = particle(word) {
            (word.form, word.lemma) = (particle.into(), particle.into());
            word.reading = word.reading.take().map(|_| katakana(particle).into());
            if is_inflected && xpos == CASE && particle != "の" { LINKING } else { xpos }
        } else if word.is_glossed(SUFFIX_LABELS) && !has_stem && count > 1 && word.form.chars().count() == 1 {
            "接頭辞"
        } else if may_be_bound
            && word.is_glossed(SUFFIX_LABELS)
            && is_label(&gloss.to_uppercase())
            && !gloss.contains('.')
        {
            "接尾辞-名詞的-一般"
        } else if may_be_bound
            && (is_label(gloss) || (has_stem && verbal.is_some()) || is_inflected || word.is_any(COPULAS))
        {
            let copula = (!is_inflected && word.is_any(COPULAS)).then_some("だ");
            if let Some(lemma) = verbal.map(|(_, lemma)| *lemma).or(copula) {
                word.lemma = lemma.into();
            }
            is_inflected = true;
            AUXILIARY
        } else if verbal.is_some() {
            is_inflected = true;
            "動詞-一般"
        } else if gloss.starts_with(char::is_uppercase) && gloss.len() > 1 {
            "名詞-固有名詞-人名-一般"
        } else {
            "名詞-普通名詞-一般"
        };
        word.tag_as(xpos);
        let is_bound = matches!(word.class, Class::Particle | Class::Auxiliary | Class::Suffix);
        word.starts_phrase = Some(index == 0 && !is_bound);
        has_stem |= word.class != Class::Prefix;
    }
}

fn particle(word: &Word) -> Option<(&'static str, &'static str)> {
    // Three particles are not spelt as they sound.
    let spelling = match &*word.form {
        "わ" => "は",
        "お" => "を",
        "え" => "へ",
        other => other,
    };
    PARTICLES.iter().find_map(|(xpos, all)| Some((*all.iter().find(|&&other| other == spelling)?, *xpos)))
}
