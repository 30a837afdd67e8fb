//! Sentences for tests, in a compact notation.
//!
//! Spaces separate bunsetsu, and hyphens words: `私/r-は ケーキ-を 3-個 食べ:食べる/v-た-。`.
//! A word is `form:lemma/tag`; nouns, numerals, particles and marks need no tag. A bunsetsu
//! modifies the next predicate, or with の or an adnominal form the next noun; `>3` after it
//! names another bunsetsu, from 1, and `>3=obl` the relation too.

use proptest::test_runner::{Config, RngSeed};

use crate::analysis::Analysis;
use crate::format::Format;
use crate::lexicon::Lexicon;
use crate::sentence::Sentence;
use crate::settings::{Rules, Settings};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1998), failure_persistence: None, ..Config::default() }
}

/// Fails if a generated file is stale, or with `INSTA_UPDATE=always` writes it.
pub fn assert_current(path: &str, generated: &str) {
    let path = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    if std::env::var("INSTA_UPDATE").is_ok_and(|update| update == "always") {
        std::fs::write(&path, generated).unwrap();
    }
    assert!(
        std::fs::read_to_string(&path).is_ok_and(|stored| stored == generated),
        "{path:?} is stale: run the tests with INSTA_UPDATE=always"
    );
}

/// A CoNLL-U block from lines whose cells are separated by spaces.
pub fn table(text: &str) -> String {
    let line = |line: &str| {
        if line.starts_with('#') { format!("{line}\n") } else { format!("{}\n", line.replace(' ', "\t")) }
    };
    text.lines().map(str::trim).map(line).collect::<String>() + "\n"
}

pub fn with_sentence<T>(notation: &str, then: impl FnOnce(&Sentence) -> T) -> T {
    let block = conllu(notation);
    then(&Format::detect(None, &block).read(&block).unwrap())
}

pub fn with_analysis<T>(notation: &str, rules: Rules, then: impl FnOnce(&Analysis) -> T) -> T {
    with_block(&conllu(notation), rules, then)
}

pub fn with_block<T>(block: &str, rules: Rules, then: impl FnOnce(&Analysis) -> T) -> T {
    let sentence = Format::detect(None, block).read(block).unwrap();
    then(&Analysis::of(&sentence, &Lexicon::default(), &Settings { rules, ..Settings::default() }))
}

struct Token<'a> {
    form: &'a str,
    lemma: &'a str,
    upos: &'static str,
    xpos: &'static str,
}

struct Bunsetsu<'a> {
    tokens: Vec<Token<'a>>,
    first_id: usize,
    head: usize,
    attachment: Option<&'a str>,
}

fn token(text: &str) -> Token<'_> {
    let (text, tag) = text.rsplit_once('/').filter(|(_, tag)| tag.len() == 1).unwrap_or((text, ""));
    let (form, lemma) = text.split_once(':').unwrap_or((text, text));
    let (upos, xpos) = match (tag, form) {
        ("v", _) => ("VERB", "動詞-一般"),
        ("a", _) => ("ADJ", "形容詞-一般"),
        ("j", _) => ("ADJ", "形状詞-一般"),
        ("d", _) => ("ADV", "副詞"),
        ("t", _) => ("DET", "連体詞"),
        ("r", _) => ("PRON", "代名詞"),
        ("n", _) => ("PROPN", "名詞-固有名詞-人名-姓"),
        ("k", _) => ("PROPN", "名詞-固有名詞-地名-一般"),
        ("p", _) => ("NOUN", "接頭辞"),
        ("s", _) => ("NOUN", "接尾辞-名詞的-一般"),
        ("z", _) => ("SCONJ", "助詞-準体助詞"),
        ("c", _) | ("", "て") => ("SCONJ", "助詞-接続助詞"),
        ("x", _) | ("", "た" | "だ" | "な" | "です" | "ない" | "ます") => ("AUX", "助動詞"),
        ("", "が" | "を" | "に" | "で" | "と" | "の" | "へ" | "から" | "より") => {
            ("ADP", "助詞-格助詞")
        }
        ("", "は" | "も") => ("ADP", "助詞-係助詞"),
        ("", "か" | "や" | "ずつ" | "だけ" | "しか" | "ほど" | "など") => ("ADP", "助詞-副助詞"),
        ("", "、") => ("PUNCT", "補助記号-読点"),
        ("", "。") => ("PUNCT", "補助記号-句点"),
        _ if tag == "m" || form.chars().all(|c| c.is_numeric() || ",一二三四五六七八九十百".contains(c)) => {
            ("NUM", "名詞-数詞")
        }
        _ => ("NOUN", "名詞-普通名詞-一般"),
    };
    Token { form, lemma, upos, xpos }
}

impl Bunsetsu<'_> {
    fn is_predicate(&self) -> bool {
        matches!(self.tokens[self.head].upos, "VERB" | "ADJ")
            || self.tokens.iter().any(|token| token.upos == "AUX")
    }

    fn attach(&self, index: usize, all: &[Bunsetsu]) -> (Option<usize>, String) {
        let last = &self.tokens[self.tokens.len() - 1];
        let upos = self.tokens[self.head].upos;
        let adnominal = last.form == "の"
            || upos == "DET"
            || (self.is_predicate() && last.form.ends_with(['た', 'だ', 'る', 'い', 'な', 'う', 'む']));
        let listed = matches!(last.form, "と" | "や") && !self.is_predicate();
        let relation = match last.form {
            _ if self.is_predicate() => {
                if adnominal {
                    "acl"
                } else {
                    "advcl"
                }
            }
            _ if upos == "DET" => "det",
            _ if adnominal || listed => "nmod",
            _ if upos == "ADV" => "advmod",
            "が" | "は" | "も" => "nsubj",
            "を" => "obj",
            _ => "obl",
        };
        if let Some(attachment) = self.attachment {
            let (parent, relation) = attachment.split_once('=').unwrap_or((attachment, relation));
            return (parent.parse::<usize>().unwrap().checked_sub(1), relation.into());
        }
        let is_noun = |other: &Bunsetsu| {
            matches!(other.tokens[other.head].upos, "NOUN" | "PROPN" | "PRON")
                && other.tokens[0].upos != "NUM"
        };
        let fits = |&other: &usize| {
            other + 1 == all.len()
                || if adnominal || listed {
                    is_noun(&all[other])
                } else {
                    all[other].is_predicate()
                        && !matches!(all[other].tokens.last().unwrap().form, "赤い" | "な")
                }
        };
        (index + 1..all.len())
            .find(fits)
            .map_or((None, "root".into()), |parent| (Some(parent), relation.into()))
    }
}

/// The sentence as GiNZA would write it.
pub fn conllu(notation: &str) -> String {
    let mut all: Vec<Bunsetsu> = Vec::new();
    for text in notation.split(' ') {
        let (text, attachment) = text
            .rsplit_once('>')
            .filter(|(_, to)| to.starts_with(|c: char| c.is_ascii_digit()))
            .map_or((text, None), |(text, to)| (text, Some(to)));
        let tokens: Vec<_> = text.split('-').map(token).collect();
        let head = tokens
            .iter()
            .rposition(|token| !matches!(token.upos, "ADP" | "AUX" | "SCONJ" | "PUNCT"))
            .unwrap();
        all.push(Bunsetsu {
            first_id: all.last().map_or(1, |last| last.first_id + last.tokens.len()),
            tokens,
            head,
            attachment,
        });
    }
    let text: String = all.iter().flat_map(|bunsetsu| &bunsetsu.tokens).map(|token| token.form).collect();
    let mut block = format!("# sent_id = s1\n# text = {text}\n");
    for (index, bunsetsu) in all.iter().enumerate() {
        let (parent, outer) = bunsetsu.attach(index, &all);
        for (rank, Token { form, lemma, upos, xpos }) in bunsetsu.tokens.iter().enumerate() {
            let (head, relation) = match *upos {
                _ if rank == bunsetsu.head => {
                    (parent.map_or(0, |parent| all[parent].first_id + all[parent].head), outer.as_str())
                }
                upos => {
                    let relation = [
                        ("ADP", "case"),
                        ("AUX", "aux"),
                        ("SCONJ", "mark"),
                        ("PUNCT", "punct"),
                        ("NUM", "nummod"),
                    ]
                    .iter()
                    .find(|pair| pair.0 == upos)
                    .map_or("compound", |pair| pair.1);
                    let classifier = (upos == "NUM" && rank < bunsetsu.head).then_some(rank + 1);
                    (bunsetsu.first_id + classifier.unwrap_or(bunsetsu.head), relation)
                }
            };
            let label = if rank == 0 { "B" } else { "I" };
            block += &format!(
                "{}\t{form}\t{lemma}\t{upos}\t{xpos}\t_\t{head}\t{relation}\t_\tSpaceAfter=No|BunsetuBILabel={label}\n",
                bunsetsu.first_id + rank
            );
        }
    }
    block + "\n"
}

/// A text with some stretches, each a start and a length, replaced.
pub fn damaged(text: &str, edits: Vec<(usize, usize, String)>) -> String {
    let mut text = text.to_string();
    for (start, length, new) in edits {
        text.replace_range(text.floor_char_boundary(start)..text.floor_char_boundary(start + length), &new);
    }
    text
}
