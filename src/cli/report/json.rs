//! The report as one JSON object.

use std::io::{BufRead, BufReader, Read, Write};

use anyhow::Result;

use crate::engine::report::record::Record;
use crate::engine::report::summary::Summary;

pub fn lines(records: &[Record]) -> Result<String> {
    records.iter().map(|record| Ok(serde_json::to_string(record)? + "\n")).collect()
}

/// `records` is what [`lines`] gave.
pub fn write(out: &mut impl Write, summary: &Summary, records: Option<impl Read>) -> Result<()> {
    write!(out, "{{\n  \"summary\": {}", serde_json::to_string_pretty(summary)?.replace('\n', "\n  "))?;
    if let Some(records) = records {
        write!(out, ",\n  \"quantifiers\": [")?;
        for (index, record) in BufReader::new(records).lines().enumerate() {
            write!(out, "{}\n    {}", if index == 0 { "" } else { "," }, record?)?;
        }
        write!(out, "\n  ]")?;
    }
    Ok(writeln!(out, "\n}}")?)
}
