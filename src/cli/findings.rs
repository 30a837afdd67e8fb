//! A finding for a terminal, for a program, or for GitHub.

use std::io::Write;

use unicode_width::UnicodeWidthStr;

use super::block::Block;
use crate::ide::card::printable;
use crate::lint::Finding;
use crate::settings::Severity;

/// How many characters of the line to show on each side of the fault, and of the fault itself.
const CONTEXT_CHARACTERS: usize = 70;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Style {
    /// Each with its line, and the fault underlined
    Text,
    /// One JSON object a finding
    Jsonl,
    /// Annotations for GitHub Actions
    Github,
}

#[derive(serde::Serialize)]
struct Json<'a> {
    path: &'a str,
    line: usize,
    column: usize,
    code: &'a str,
    severity: Severity,
    message: &'a str,
}

pub fn write(
    out: &mut impl Write,
    style: Style,
    block: &Block,
    finding: &Finding,
    (line, column): (usize, usize),
    colour: bool,
) -> std::io::Result<()> {
    let Finding { code, severity, message, .. } = finding;
    match style {
        Style::Jsonl => {
            serde_json::to_writer(
                &mut *out,
                &Json { path: block.file, line, column, code, severity: *severity, message },
            )?;
            writeln!(out)
        }
        Style::Github => {
            let level = if *severity <= Severity::Warning { severity.to_string() } else { "notice".into() };
            let escape = |text: &str| printable(text).replace('%', "%25");
            let file = escape(block.file).replace(':', "%3A").replace(',', "%2C");
            writeln!(out, "::{level} file={file},line={line},col={column},title={code}::{}", escape(message))
        }
        Style::Text => {
            let (paint, plain) = match severity {
                _ if !colour => ("", ""),
                Severity::Error => ("\x1b[1;31m", "\x1b[0m"),
                Severity::Warning => ("\x1b[1;33m", "\x1b[0m"),
                _ => ("\x1b[1;36m", "\x1b[0m"),
            };
            let [before, fault, after] = excerpt(&block.passage.text, finding);
            writeln!(
                out,
                "{}:{line}:{column}: {paint}{severity}[{code}]{plain}: {}",
                printable(block.file),
                printable(message)
            )?;
            writeln!(out, "    {}", format!("{before}{fault}{after}").trim_end())?;
            writeln!(
                out,
                "    {}{paint}{}{plain}",
                " ".repeat(before.width()),
                "^".repeat(fault.width().max(1))
            )
        }
    }
}

/// The finding's line before, at and after the fault. A tab is two spaces, so that widths add up.
fn excerpt(text: &str, finding: &Finding) -> [String; 3] {
    let start = text.floor_char_boundary(finding.span.start);
    let in_line = |c: &char| !matches!(c, '\n' | '\r');
    let shown = |text: String| printable(&text.replace('\t', "  "));
    let mut before: Vec<_> =
        text[..start].chars().rev().take_while(in_line).take(CONTEXT_CHARACTERS + 1).collect();
    if let Some(cut) = before.get_mut(CONTEXT_CHARACTERS) {
        *cut = '…';
    }
    let fault: String = text[start..text.floor_char_boundary(finding.span.end).max(start)]
        .chars()
        .take_while(in_line)
        .take(CONTEXT_CHARACTERS)
        .collect();
    let mut after: Vec<_> =
        text[start + fault.len()..].chars().take_while(in_line).take(CONTEXT_CHARACTERS / 2 + 1).collect();
    if let Some(cut) = after.get_mut(CONTEXT_CHARACTERS / 2) {
        *cut = '…';
    }
    [before.into_iter().rev().collect(), fault, after.into_iter().collect()].map(shown)
}
