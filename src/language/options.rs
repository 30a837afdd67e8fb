//! The settings that the analyses follow.

use serde::{Deserialize, Serialize};

#[derive(
    Debug,
    Default,
    Clone,
    Copy,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    strum::VariantArray,
    strum::IntoStaticStr,
    strum::EnumMessage,
)]
#[strum(serialize_all = "kebab-case")]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Rules {
    /// The paper's rules and those that real text needs
    #[default]
    Extended,
    /// The algorithms as published
    Paper,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Analyses {
    /// Anchor Japanese floating quantifiers.
    pub quantifiers: bool,
    /// Classify Japanese double-subject constructions.
    pub double_subjects: bool,
    /// Give the English countability and number of Japanese noun phrases.
    pub countability: bool,
    /// Recognise Chinese number-and-quantifier phrases.
    pub cnqps: bool,
}

impl Default for Analyses {
    fn default() -> Analyses {
        Analyses { quantifiers: true, double_subjects: true, countability: true, cnqps: true }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Hints {
    /// Show the anchor and its score after a floating quantifier.
    pub anchors: bool,
    /// Show the type of a double subject after its は phrase.
    pub double_subjects: bool,
    /// Show the English phrase after each noun.
    pub english: bool,
    /// Show the head's word after HEAD.
    pub heads: bool,
}

impl Default for Hints {
    fn default() -> Hints {
        Hints { anchors: true, double_subjects: true, english: false, heads: true }
    }
}
