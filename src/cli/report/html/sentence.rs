//! One sentence of the page.

use std::fmt::Display;

use crate::engine::report::record::{Record, Review};
use crate::engine::{Analysed, Located};
use crate::ide::arcs::{self, escape};
use crate::sentence::WordId;

/// Empty unless a quantifier floats or has a decision.
///
/// The markup sits in an inert script element, which a browser passes over as plain text until the
/// page shows it. Nothing in it can end that element, since corpus text is escaped.
pub fn sentence(located: &Located, analysis: &Analysed, records: &[Record]) -> String {
    if !analysis.quantifiers().any(|(context, found)| {
        (found.adjunct && found.is_worth_showing(context)) || found.decision.is_some()
    }) {
        return String::new();
    }
    let sentence = analysis.sentence;
    let place = format!("{}:{}", located.file, located.line);
    let id = sentence.id.unwrap_or_default();
    let facets: Vec<_> = records.iter().map(facets).collect();
    let line_ends: Vec<_> = memchr::memchr_iter(b'\n', located.block.text.as_bytes()).collect();
    let line_of = |word: WordId| {
        located.line - 1 + line_ends.partition_point(|&end| end < sentence.words[word].span.start)
    };
    format!(
        r#"<script type="text/plain" class="sentence" data-search="{}" data-facets="{}"><article><header><h3 lang="ja">{}</h3><p>{} · {}</p></header><ul>{}</ul><div class="drawing" lang="ja" tabindex="0">{}</div></article></script>
"#,
        escape(&format!("{} {id} {place}", sentence.text)),
        escape(&serde_json::Value::from(facets).to_string()),
        escape(&sentence.text),
        escape(sentence.id.unwrap_or("no sent_id")),
        escape(&place),
        records.iter().map(verdict).collect::<String>(),
        arcs::svg(analysis, line_of)
    )
}

/// For each filter, by its name in the form, the values that select this quantifier.
fn facets(record: &Record) -> serde_json::Value {
    let mut status = vec![record.status.to_string()];
    status
        .extend(record.outcome.map(|outcome| if outcome.is_good() { "agreed" } else { "overruled" }.into()));
    status.extend(record.invalid_decision.then(|| "invalid".into()));
    serde_json::json!({
        "status": status,
        "pattern": [record.pattern],
        "confidence": record.confidence.as_slice(),
        "classifier": [record.classifier],
    })
}

fn verdict(record: &Record) -> String {
    let word = |text: &str| format!(r#"<b lang="ja">{}</b>"#, escape(text));
    let named = |text: &Option<String>| text.as_deref().map_or_else(|| "no anchor".into(), word);
    let is_reviewed = record.status == Review::Reviewed;
    let anchor = named(if is_reviewed { &record.decided_text } else { &record.proposed_text });
    let mut tags = vec![tag("", record.pattern)];
    tags.extend(record.confidence.filter(|_| !is_reviewed).map(|confidence| tag("", confidence)));
    tags.extend((record.status != Review::Exempt).then(|| tag(record.status, record.status)));
    tags.extend(record.invalid_decision.then(|| tag("overruled", "invalid decision")));
    if record.outcome.is_some_and(|outcome| !outcome.is_good()) {
        tags.push(tag("overruled", format!("the algorithm gave {}", named(&record.proposed_text))));
    }
    format!("<li>{} → {anchor} {}</li>", word(&record.quantifier), tags.join(" "))
}

fn tag(class: impl Display, markup: impl Display) -> String {
    format!(r#"<span class="tag {class}">{markup}</span>"#)
}
