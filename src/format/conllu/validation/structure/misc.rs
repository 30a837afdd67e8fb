//! The items of MISC.

use super::characters::is_space;
use super::{error, parts, warning};
use crate::finding::{Finding, Rule};
use crate::format::conllu::Column;
use crate::format::conllu::row::Row;

/// The attributes whose spelling is checked, and that a word has at most once.
const DOCUMENTED: [&str; 8] =
    ["SpaceAfter", "Lang", "Translit", "LTranslit", "Gloss", "LId", "LDeriv", "Ref"];

pub static RULES: &[&Rule] = &[
    &EMPTY_MISC,
    &EMPTY_MISC_KEY,
    &MISC_EXTRA_SPACE,
    &MISC_ATTR_TYPO,
    &REPEATED_MISC,
    &SPACEAFTER_VALUE,
    &NOSPACEAFTER_YES,
];

static EMPTY_MISC: Rule = warning(
    "empty-misc",
    2,
    "An empty item in MISC is usually a bar left over from an edit.",
    "1 Go go VERB _ _ 0 root _ Lang=en|",
);

static EMPTY_MISC_KEY: Rule = warning(
    "empty-misc-key",
    2,
    "A value in MISC needs a name before its equals sign.",
    "1 Go go VERB _ _ 0 root _ =en",
);

static MISC_EXTRA_SPACE: Rule = warning(
    "misc-extra-space",
    2,
    "A space at the edge of a name or value in MISC becomes part of it, and tools then miss it.",
    "1 Go go VERB _ _ 0 root _ Lang=␣en",
);

static MISC_ATTR_TYPO: Rule = warning(
    "misc-attr-typo",
    2,
    "Names in MISC are case-sensitive, so tools ignore a documented attribute with other capitals.",
    "1 Go go VERB _ _ 0 root _ Spaceafter=No",
);

static REPEATED_MISC: Rule = error(
    "repeated-misc",
    2,
    "A documented attribute such as SpaceAfter, Lang or Gloss is given once for a word.",
    "1 Go go VERB _ _ 0 root _ Lang=en|Lang=de",
);

static SPACEAFTER_VALUE: Rule = error(
    "spaceafter-value",
    2,
    "The only value of SpaceAfter is No. Where a space follows, leave the attribute out.",
    "1 Go go VERB _ _ 0 root _ SpaceAfter=Yes",
);

static NOSPACEAFTER_YES: Rule = error(
    "nospaceafter-yes",
    2,
    "NoSpaceAfter=Yes is not read by UD tools. The attribute is SpaceAfter=No.",
    "1 Go go VERB _ _ 0 root _ NoSpaceAfter=Yes",
);

pub fn check(row: &Row, findings: &mut Vec<Finding>) {
    let cell = row.get(Column::Misc);
    if cell == "_" {
        return;
    }
    let mut seen = [false; DOCUMENTED.len()];
    for (span, item) in parts(cell, row.span(Column::Misc).start, b'|') {
        let equals = item.bytes().position(|byte| byte == b'=');
        let (key, value) = equals.map_or((item, None), |at| (&item[..at], Some(&item[at + 1..])));
        let key_span = span.start..span.start + key.len();
        let is_padded = |text: &str| text.starts_with(is_space) || text.ends_with(is_space);
        if item.is_empty() {
            findings.push(EMPTY_MISC.at(span.clone(), "MISC has an empty item here."));
        } else if key.is_empty() {
            findings.push(EMPTY_MISC_KEY.at(span.clone(), "This item has no name before its =."));
        } else if is_padded(key) || value.is_some_and(is_padded) {
            let message = "White space starts or ends this item's name or value.";
            findings.push(MISC_EXTRA_SPACE.at(span.clone(), message));
        }
        if let Some(known) = DOCUMENTED.iter().position(|name| name.eq_ignore_ascii_case(key)) {
            if key != DOCUMENTED[known] {
                findings
                    .push(MISC_ATTR_TYPO.at(key_span, format!("'{key}' is spelt {}.", DOCUMENTED[known])));
            } else if std::mem::replace(&mut seen[known], true) {
                findings.push(REPEATED_MISC.at(span.clone(), format!("{key} is given already.")));
            }
        }
        match (key, value) {
            ("SpaceAfter", Some(value)) if value != "No" => {
                let message = format!("SpaceAfter is '{value}'; its only value is No.");
                findings.push(SPACEAFTER_VALUE.at(span.end - value.len()..span.end, message));
            }
            ("NoSpaceAfter", Some("Yes")) => findings.push(NOSPACEAFTER_YES.at(span, "Write SpaceAfter=No.")),
            _ => {}
        }
    }
}
