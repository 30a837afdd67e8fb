//! A word's line: its form, its features, perhaps more columns, and last what ikari stores.

use std::borrow::Cow;

use crate::format::Line;
use crate::sentence::{Decision, NewWord, Word, items};
use crate::unidic;

/// IPAdic has nine features at most, and UniDic more.
const IPADIC_FEATURES: usize = 9;
/// The columns of a file that also has long units.
const LONG_UNIT_COLUMNS: usize = 5;

#[derive(Clone)]
pub struct Morpheme<'a> {
    pub line: Line<'a>,
    /// The line without `stored`.
    pub columns: &'a str,
    /// `Anchor=3|Anchored=Yes`, or `_`.
    pub stored: &'a str,
}

/// Splits at commas outside double quotes. A quote that is never closed is only a character.
fn features(mut text: &str) -> Vec<Cow<'_, str>> {
    let mut features = Vec::new();
    loop {
        let quoted = text.strip_prefix('"').and_then(|rest| {
            let close = rest.match_indices('"').map(|(at, _)| at).find(|&at| {
                (rest[at + 1..].is_empty() || rest[at + 1..].starts_with(','))
                    && rest[..at].matches('"').count() % 2 == 0
                    && at > 0
            })?;
            Some((Cow::from(rest[..close].replace("\"\"", "\"")), rest[close + 1..].strip_prefix(',')))
        });
        let (feature, rest) = quoted.unwrap_or_else(|| {
            text.split_once(',').map_or((text.into(), None), |(feature, rest)| (feature.into(), Some(rest)))
        });
        features.push(feature);
        match rest.filter(|_| features.len() < 64) {
            Some(rest) => text = rest,
            None => return features,
        }
    }
}

impl<'a> Morpheme<'a> {
    pub fn parse(line: Line<'a>) -> Option<Morpheme<'a>> {
        line.text.split_once('\t').filter(|(form, rest)| !form.is_empty() && !rest.is_empty())?;
        let stored = line.text.rsplit_once('\t').filter(|(columns, last)| {
            columns.contains('\t')
                && last
                    .split_once('=')
                    .is_some_and(|(key, _)| [Decision::KEY, Decision::ANCHORED].contains(&key))
        });
        let (columns, stored) = stored.unwrap_or((line.text, "_"));
        Some(Morpheme { line, columns, stored })
    }

    pub fn form(&self) -> &'a str {
        self.columns.split('\t').next().unwrap_or_default()
    }

    fn features(&self) -> Vec<Cow<'a, str>> {
        features(self.columns.split('\t').nth(1).unwrap_or_default())
    }

    pub fn word(&self) -> Word<'a> {
        let (form, features) = (self.form(), self.features());
        let given = |index: usize| {
            features.get(index).filter(|feature| !matches!(feature.as_ref(), "" | "*")).cloned()
        };
        let is_unidic = features.len() > IPADIC_FEATURES;
        let mut xpos = (0..4).filter_map(given).collect::<Vec<_>>().join("-");
        // IPAdic calls the の of 泳ぐのが a dependent noun, and UniDic a particle.
        if form == "の" && xpos.starts_with("名詞-非自立") {
            xpos = "助詞-準体助詞".into();
        }
        let mut word = Word {
            form: form.into(),
            lemma: given(if is_unidic { 7 } else { 6 }).unwrap_or(form.into()),
            class: unidic::class(form, if xpos.contains("記号") { "SYM" } else { "" }, &xpos),
            xpos: xpos.into(),
            reading: given(if is_unidic { 6 } else { 7 }),
            span: self.line.start..self.line.start + form.len(),
            extent: self.line.span(),
            misc: self.stored,
            ..Word::default()
        };
        items(self.stored).for_each(|(key, value)| word.read_stored(key, value));
        word
    }

    /// The columns of another word, with this one's dictionary and layout.
    pub fn respelt(&self, new: &NewWord) -> String {
        let (form, count) = (&*new.form, self.features().len());
        let (lemma, reading) =
            new.dictionary.as_ref().map_or((form, "*"), |(lemma, reading)| (lemma, reading));
        let tag = match new.xpos {
            tag if count > IPADIC_FEATURES => tag,
            "助詞-格助詞" if form == "の" => "助詞-連体化",
            "助詞-格助詞" => "助詞-格助詞-一般",
            "名詞-数詞" => "名詞-数",
            "接尾辞-名詞的-助数詞" => "名詞-接尾-助数詞",
            _ => "名詞-副詞可能",
        };
        let tag = tag.split('-').chain(["*"; 4]).take(4).collect::<Vec<_>>().join(",");
        let features = match count.checked_sub(11) {
            Some(unknown) => {
                format!("{tag},*,*,{reading},{lemma},{form},{reading},{form}{}", ",*".repeat(unknown))
            }
            None if count > IPADIC_FEATURES => format!("{tag},*,*,{reading},{lemma},{form},{reading}"),
            None => format!("{tag},*,*,{form},{reading},{reading}"),
        };
        let others: Vec<_> = self.columns.split('\t').skip(2).collect();
        let others = match others.len() + 2 {
            LONG_UNIT_COLUMNS => format!("\t{form}\t{tag},,,{reading},{lemma}\t"),
            // The third column is the named-entity tag.
            _ => others.iter().map(|other| if other.is_empty() { "\t" } else { "\tO" }).collect(),
        };
        format!("{form}\t{features}{others}")
    }
}

/// With long units, the last column says whether a word begins its bunsetsu.
pub fn mark_beginning(columns: &str, begins: bool) -> String {
    match columns.rsplit_once('\t') {
        Some((rest, "" | "B")) if columns.split('\t').count() == LONG_UNIT_COLUMNS => {
            format!("{rest}\t{}", if begins { "B" } else { "" })
        }
        _ => columns.into(),
    }
}
