//! The report for a spreadsheet: one row a quantifier, or one row a figure of the summary.

use std::io::{Read, Write};

use anyhow::Result;

use super::tables::{self, Figure};
use crate::engine::report::record::Record;
use crate::engine::report::summary::Summary;
use crate::language::card::printable;

type Column = (&'static str, fn(&Record) -> String);

const COLUMNS: &[Column] = &[
    ("path", |record| inert(&record.path)),
    ("line", |record| record.line.to_string()),
    ("sent_id", |record| inert(record.sent_id.as_deref().unwrap_or_default())),
    ("word", |record| record.word.to_string()),
    ("quantifier", |record| inert(&record.quantifier)),
    ("kind", |record| record.kind.into()),
    ("classifier", |record| inert(&record.classifier)),
    ("pattern", |record| record.pattern.to_string()),
    ("status", |record| record.status.to_string()),
    ("proposed", |record| or_empty(record.proposed)),
    ("proposed_text", |record| inert(record.proposed_text.as_deref().unwrap_or_default())),
    ("score", |record| or_empty(record.score)),
    ("confidence", |record| or_empty(record.confidence)),
    ("decided", |record| or_empty(record.decided)),
    ("decided_text", |record| inert(record.decided_text.as_deref().unwrap_or_default())),
    ("invalid_decision", |record| record.invalid_decision.to_string()),
    ("outcome", |record| or_empty(record.outcome)),
    ("text", |record| inert(&record.text)),
];

pub fn rows(records: &[Record]) -> Result<String> {
    encode(records.iter().map(|record| COLUMNS.iter().map(|(_, cell)| cell(record)).collect()))
}

/// `records` is what [`rows`] gave.
pub fn write(out: &mut impl Write, summary: &Summary, records: Option<impl Read>) -> Result<()> {
    let Some(mut records) = records else { return Ok(out.write_all(encode(figures(summary))?.as_bytes())?) };
    out.write_all(encode([COLUMNS.iter().map(|&(name, _)| name.into()).collect()])?.as_bytes())?;
    std::io::copy(&mut records, out)?;
    Ok(())
}

fn figures(summary: &Summary) -> Vec<Vec<String>> {
    let mut rows = vec![["table", "row", "column", "value"].map(String::from).into()];
    for table in tables::all(summary) {
        for (name, figures) in &table.rows {
            rows.extend(table.columns.iter().zip(figures).map(|(&column, figure)| {
                let value = match figure {
                    Figure::Count(count) => count.to_string(),
                    Figure::Share(share) => or_empty(share.map(|share| format!("{share:.4}"))),
                };
                vec![table.title.into(), inert(name), column.into(), value]
            }));
        }
    }
    rows
}

fn encode(rows: impl IntoIterator<Item = Vec<String>>) -> Result<String> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.into_iter().try_for_each(|row| writer.write_record(row))?;
    Ok(String::from_utf8(writer.into_inner()?)?)
}

fn or_empty(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

/// An apostrophe keeps a spreadsheet from running a cell. Japanese Excel runs full-width signs too.
fn inert(text: &str) -> String {
    let text = printable(text);
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{text}") } else { text }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_stays_text() {
        for formula in ["=1+1", "+1", "-1", "@SUM(A1)", " =1", "＝1"] {
            assert_eq!(inert(formula), format!("'{formula}"));
        }
        assert_eq!([inert("\t=1"), inert("1+1"), inert("ケーキ")], ["\\t=1", "1+1", "ケーキ"]);
    }
}
