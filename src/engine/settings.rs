//! What `ikari.toml`, the editor and the flags can set.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::Language;
use crate::finding::Severity;
use crate::language::{Analyses, Hints, Rules};

#[derive(Debug, Default, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Settings {
    /// Which rules the analyses follow.
    pub rules: Rules,
    /// The language of every sentence. By default each is told from its script and its file.
    pub language: Option<Language>,
    /// The project's own tables, relative to `ikari.toml`.
    pub lexicon: Vec<PathBuf>,
    pub analyses: Analyses,
    pub hints: Hints,
    pub validation: Validation,
    /// The severity of each diagnostic code; `off` drops it.
    pub severity: BTreeMap<String, Severity>,
    /// Severities for some paths only. A later one wins.
    pub overrides: Vec<Override>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Override {
    /// Globs, relative to `ikari.toml`. A folder stands for all that is in it.
    pub paths: Vec<String>,
    pub severity: BTreeMap<String, Severity>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Validation {
    /// The level of the UD validator's tests, from 1 to 5. Levels 4 and 5 need `data` and `language`.
    #[cfg_attr(test, schemars(range(min = 1, max = 5)))]
    pub level: u8,
    /// The official validator's data folder, relative to `ikari.toml`.
    pub data: Option<PathBuf>,
    /// The treebank's language code, such as `ja`.
    pub language: Option<String>,
}

impl Default for Validation {
    fn default() -> Validation {
        Validation { level: 3, data: None, language: None }
    }
}

impl Settings {
    /// These settings with those of the editor, or of the flags, laid over them.
    pub fn overlaid(&self, overlay: &serde_json::Value) -> Result<Settings, serde_json::Error> {
        let mut merged = serde_json::to_value(self)?;
        merge(&mut merged, overlay);
        serde_json::from_value(merged)
    }
}

fn merge(base: &mut serde_json::Value, overlay: &serde_json::Value) {
    use serde_json::Value;
    match (base, overlay) {
        (Value::Object(base), Value::Object(overlay)) => {
            for (key, value) in overlay.iter().filter(|(_, value)| !value.is_null()) {
                merge(base.entry(key).or_insert(Value::Null), value);
            }
        }
        // Lua has one kind of table, and sends an empty one as a list.
        (_, Value::Array(items)) if items.is_empty() => {}
        (_, Value::Null) => {}
        (base, _) => *base = overlay.clone(),
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn an_overlay_changes_only_what_it_names() {
        let file: Settings = toml::from_str("rules = 'paper'\n[hints]\nanchors = false").unwrap();
        let merged =
            file.overlaid(&json!({"rules": null, "hints": {"english": true}, "severity": []})).unwrap();
        assert_eq!((merged.rules, merged.hints.anchors, merged.hints.english), (Rules::Paper, false, true));
    }

    #[test]
    fn the_schema_is_current() {
        let schema =
            schemars::generate::SchemaSettings::draft07().into_generator().into_root_schema_for::<Settings>();
        crate::fixture::assert_current("docs/ikari.schema.json", &format!("{:#}\n", schema.as_value()));
    }

    #[test]
    fn a_misspelt_setting_is_named() {
        let error = Settings::default().overlaid(&json!({"rule": "paper"})).unwrap_err();
        assert!(error.to_string().contains("unknown field `rule`"));
    }
}
