//! Every diagnostic code, for the reference.

use super::Language;
use crate::finding::Rule;
use crate::finding::Severity::{Error, Info};
use crate::format::{self, conllu};

static RULES: &[Rule] = &[
    Rule::own(
        "invalid-project-file",
        Error,
        "A line of `ikari.toml`, or of one of the project's lexicon tables, cannot be used. The server goes on without it.",
        "",
    ),
    Rule::own(
        "too-many-diagnostics",
        Info,
        "The editor is sent only the diagnostics nearest to the last edit. `ikari check` lists them all.",
        "",
    ),
    Rule::own(
        "internal-error",
        Error,
        "A bug in ikari stopped the work on one sentence. The others are unaffected.",
        "",
    ),
];

pub fn rules() -> impl Iterator<Item = &'static Rule> {
    let of_languages = Language::profiles().flat_map(|(_, profile)| profile.rules);
    of_languages.chain(format::RULES).chain(RULES).chain(conllu::validation::rules())
}
