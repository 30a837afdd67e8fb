//! What the official validator's data folder permits in each language.

use std::path::Path;
use std::sync::OnceLock;

use regex::Regex;
use rustc_hash::FxHashMap;
use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};

type Map<T> = FxHashMap<String, T>;

/// Every language is kept, since `Lang` in MISC can switch to any of them for one word.
#[derive(Debug)]
pub struct LanguageData {
    treebank: Permitted,
    others: Map<Permitted>,
}

#[derive(Debug)]
pub struct Permitted {
    pub code: String,
    pub features: Map<Feature>,
    relations: Map<Relation>,
    case_markers: Map<CaseMarker>,
    auxiliaries: Map<Auxiliary>,
    spaced_words: Map<IgnoredAny>,
    spaced_word_patterns: OnceLock<Vec<Regex>>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub struct Feature {
    permitted: u8,
    uvalues: Vec<String>,
    lvalues: Vec<String>,
    unused_uvalues: Vec<String>,
    unused_lvalues: Vec<String>,
    byupos: Map<Map<u32>>,
}

#[derive(Debug, Deserialize)]
struct Relation {
    permitted: u8,
}

#[derive(Debug, Deserialize)]
struct CaseMarker {
    /// The universal relations that it may be added to.
    extends: Vec<String>,
}

#[derive(Debug, Deserialize)]
struct Auxiliary {
    #[serde(default)]
    functions: Vec<Function>,
}

#[derive(Debug, Deserialize)]
struct Function {
    function: String,
}

/// Each file holds its table, by language, under a key of its own.
#[derive(Deserialize)]
struct DataFile<T> {
    #[serde(
        alias = "features",
        alias = "deprels",
        alias = "edeprels",
        alias = "auxiliaries",
        alias = "expressions"
    )]
    table: Map<Map<T>>,
}

fn read<T: DeserializeOwned>(folder: &Path, name: &str) -> Result<Map<Map<T>>, String> {
    let path = folder.join(name);
    let problem = |error: &dyn std::error::Error| format!("cannot read {}: {error}", path.display());
    let text = std::fs::read_to_string(&path).map_err(|error| problem(&error))?;
    serde_json::from_str(&text).map(|file: DataFile<T>| file.table).map_err(|error| problem(&error))
}

impl LanguageData {
    pub fn load(folder: &Path, language: &str) -> Result<LanguageData, String> {
        let features = read(folder, "feats.json")?;
        let mut relations = read(folder, "deprels.json")?;
        let mut case_markers = read(folder, "edeprels.json")?;
        let mut auxiliaries = read(folder, "data.json")?;
        let mut spaced_words = read(folder, "tospace.json")?;
        let mut others = Map::default();
        for (code, features) in features {
            let permitted = Permitted {
                code: code.clone(),
                features,
                relations: relations.remove(&code).unwrap_or_default(),
                case_markers: case_markers.remove(&code).unwrap_or_default(),
                auxiliaries: auxiliaries.remove(&code).unwrap_or_default(),
                spaced_words: spaced_words.remove(&code).unwrap_or_default(),
                spaced_word_patterns: OnceLock::new(),
            };
            others.insert(code, permitted);
        }
        let unknown =
            || format!("unknown-lang: the data in {} has no language '{language}'", folder.display());
        Ok(LanguageData { treebank: others.remove(language).ok_or_else(unknown)?, others })
    }

    pub fn treebank(&self) -> &Permitted {
        &self.treebank
    }

    pub fn language(&self, code: &str) -> Option<&Permitted> {
        if code == self.treebank.code { Some(&self.treebank) } else { self.others.get(code) }
    }
}

impl Permitted {
    pub fn has_relation(&self, relation: &str) -> bool {
        self.relations.get(relation).is_some_and(|relation| relation.permitted > 0)
    }

    /// A basic relation, `ref`, a controlled subject, or a basic relation with a case marker.
    pub fn has_enhanced_relation(&self, relation: &str) -> bool {
        let universal = relation.split(':').next().unwrap_or_default();
        let extends = |extension: &str| {
            (extension == "xsubj" && matches!(universal, "nsubj" | "csubj"))
                || self
                    .case_markers
                    .get(extension)
                    .is_some_and(|marker| marker.extends.iter().any(|base| base == universal))
        };
        relation == "ref"
            || self.has_relation(relation)
            || relation
                .match_indices(':')
                .any(|(colon, _)| self.has_relation(&relation[..colon]) && extends(&relation[colon + 1..]))
    }

    pub fn is_auxiliary(&self, lemma: &str) -> bool {
        self.auxiliaries.get(lemma).is_some_and(|auxiliary| {
            auxiliary.functions.is_empty()
                || auxiliary.functions.iter().any(|role| role.function != "cop.PRON")
        })
    }

    pub fn is_copula(&self, lemma: &str) -> bool {
        self.auxiliaries
            .get(lemma)
            .is_some_and(|auxiliary| auxiliary.functions.iter().any(|role| role.function.starts_with("cop.")))
    }

    pub fn permits_spaces_in(&self, word: &str) -> bool {
        let compile = |pattern| Regex::new(&format!("^(?:{pattern})$")).ok();
        let patterns =
            self.spaced_word_patterns.get_or_init(|| self.spaced_words.keys().filter_map(compile).collect());
        patterns.iter().any(|pattern| pattern.is_match(word))
    }
}

impl Feature {
    pub fn is_permitted(&self) -> bool {
        self.permitted > 0
    }

    pub fn has_value(&self, value: &str) -> bool {
        [&self.uvalues, &self.lvalues, &self.unused_uvalues, &self.unused_lvalues]
            .into_iter()
            .flatten()
            .any(|known| known == value)
    }

    pub fn applies_to(&self, tag: &str) -> bool {
        self.byupos.contains_key(tag)
    }

    pub fn permits(&self, tag: &str, value: &str) -> bool {
        self.byupos.get(tag).and_then(|counts| counts.get(value)).is_some_and(|&count| count > 0)
    }
}
