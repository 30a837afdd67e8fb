//! JUMAN's tags, lemmas and readings as UniDic's, and back for the words that a revision spells.

use super::line::Morpheme;
use crate::sentence::{Class, NewWord};
use crate::unidic;
use crate::unidic::closed_class::ClosedClass;
use crate::unidic::kana::{hiragana, is_kana, katakana};

const ADVERBIAL_NOUN: &str = "名詞-普通名詞-副詞可能";

pub fn xpos(morpheme: &Morpheme, before: Option<Class>) -> &'static str {
    let Morpheme { form, lemma, .. } = *morpheme;
    // 静かに is one morpheme, and modifies a verb as an adverb does.
    let is_adverbial = morpheme.inflection == "ダ列基本連用形";
    match (morpheme.part, morpheme.subpart) {
        ("名詞", "普通名詞") if ClosedClass::PersonalPronoun.has(form) => "代名詞",
        ("名詞", "サ変名詞") => "名詞-普通名詞-サ変可能",
        ("名詞", "人名") => "名詞-固有名詞-人名-一般",
        ("名詞", "地名") => "名詞-固有名詞-地名-一般",
        ("名詞", "固有名詞" | "組織名") => "名詞-固有名詞-一般",
        ("名詞", "数詞") => "名詞-数詞",
        ("名詞", "時相名詞" | "副詞的名詞") => ADVERBIAL_NOUN,
        ("名詞", "形式名詞") if matches!(form, "の" | "ん") => "助詞-準体助詞",
        ("指示詞", "連体詞形態指示詞") | ("連体詞", _) => "連体詞",
        ("指示詞", "副詞形態指示詞") | ("副詞", _) => "副詞",
        ("指示詞", _) => "代名詞",
        ("動詞", _) if ClosedClass::LightVerb.has(lemma) || ClosedClass::PotentialLightVerb.has(lemma) => {
            "動詞-非自立可能"
        }
        ("動詞", _) => "動詞-一般",
        ("形容詞", _) if is_adverbial => "副詞",
        ("形容詞", _) if morpheme.conjugation.starts_with(['ナ', 'タ']) => "形状詞-一般",
        ("形容詞", _) => "形容詞-一般",
        ("判定詞" | "助動詞", _) => "助動詞",
        ("助詞", "格助詞") => "助詞-格助詞",
        // JUMAN counts the の and と between nouns as conjunctive.
        ("助詞", "接続助詞") if form == "の" => "助詞-格助詞",
        ("助詞", "接続助詞") if before.is_some_and(|class| class.is_nominal() || class == Class::Close) => {
            if matches!(form, "と" | "から") {
                "助詞-格助詞"
            } else {
                "助詞-副助詞"
            }
        }
        ("助詞", "接続助詞") => "助詞-接続助詞",
        ("助詞", "終助詞") => "助詞-終助詞",
        ("助詞", _) if matches!(form, "は" | "も" | "こそ") => "助詞-係助詞",
        ("助詞", _) => "助詞-副助詞",
        ("接続詞", _) => "接続詞",
        ("感動詞", _) => "感動詞-一般",
        ("接頭辞", _) => "接頭辞",
        ("接尾辞", "動詞性接尾辞") if matches!(lemma, "ます" | "れる" | "られる" | "せる" | "させる") => {
            "助動詞"
        }
        ("接尾辞", "動詞性接尾辞") => "動詞-非自立可能",
        ("接尾辞", "形容詞性述語接尾辞") => "助動詞",
        ("接尾辞", "形容詞性名詞接尾辞") if is_adverbial => "接尾辞-名詞的-副詞可能",
        ("接尾辞", "形容詞性名詞接尾辞") => "接尾辞-形状詞的",
        ("接尾辞", "名詞性名詞助数辞") => "接尾辞-名詞的-助数詞",
        ("接尾辞", _) => "接尾辞-名詞的-一般",
        ("特殊", "句点") => "補助記号-句点",
        ("特殊", "読点") => "補助記号-読点",
        ("特殊", "括弧始") => "補助記号-括弧開",
        ("特殊", "括弧終") => "補助記号-括弧閉",
        ("特殊", "空白") => "空白",
        ("特殊", _) => "補助記号-一般",
        _ => "名詞-普通名詞-一般",
    }
}

pub fn class(form: &str, xpos: &str) -> Class {
    match xpos {
        "補助記号-括弧開" => Class::Open,
        "補助記号-括弧閉" => Class::Close,
        "空白" => Class::Space,
        _ => unidic::class(form, if xpos.starts_with("補助記号") { "SYM" } else { "" }, xpos),
    }
}

pub fn lemma<'a>(morpheme: &Morpheme<'a>) -> &'a str {
    match (morpheme.part, morpheme.lemma) {
        (_, "*") => morpheme.form,
        ("助動詞", "のだ" | "んだ") => "だ",
        ("形容詞" | "接尾辞" | "助動詞", lemma) if morpheme.conjugation.starts_with('ナ') => {
            lemma.strip_suffix('だ').filter(|stem| !stem.is_empty()).unwrap_or(lemma)
        }
        (_, lemma) => lemma,
    }
}

/// JUMAN repeats the form where it knows no reading, and the corpora list several as にほん/にっぽん.
pub fn reading(morpheme: &Morpheme) -> Option<String> {
    let reading = katakana(morpheme.reading.split('/').next()?);
    (!reading.is_empty() && reading.chars().all(|c| is_kana(c) || c == '・')).then_some(reading)
}

/// A morpheme's line, up to its features.
pub fn spell(word: &NewWord) -> String {
    let form = &word.form;
    let reading = word.dictionary.as_ref().map_or(form, |(_, reading)| reading);
    let tags = match word.xpos {
        "助詞-格助詞" if form == "の" => "助詞 9 接続助詞 3",
        "助詞-格助詞" if form == "は" => "助詞 9 副助詞 2",
        "助詞-格助詞" => "助詞 9 格助詞 1",
        "接尾辞-名詞的-助数詞" => "接尾辞 14 名詞性名詞助数辞 3",
        "名詞-数詞" => "名詞 6 数詞 7",
        ADVERBIAL_NOUN => "副詞 8 * 0",
        _ => "名詞 6 普通名詞 1",
    };
    format!("{form} {} {form} {tags} * 0 * 0 NIL", hiragana(reading))
}
