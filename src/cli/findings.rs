//! A finding for a terminal, for a program, or for GitHub.

use std::io::Write;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::engine::{Located, record};
use crate::finding::{Finding, Severity};
use crate::language::card::printable;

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

pub fn write(
    out: &mut impl Write,
    style: Style,
    located: &Located,
    finding: &Finding,
    (line, column): (usize, usize),
    colour: bool,
) -> std::io::Result<()> {
    let Finding { code, severity, message, .. } = finding;
    match style {
        Style::Jsonl => {
            serde_json::to_writer(&mut *out, &record::finding(located.file, (line, column), finding))?;
            writeln!(out)
        }
        Style::Github => {
            let level = if *severity <= Severity::Warning { severity.to_string() } else { "notice".into() };
            let escape = |text: &str| printable(text).replace('%', "%25");
            let file = escape(located.file).replace(':', "%3A").replace(',', "%2C");
            writeln!(out, "::{level} file={file},line={line},col={column},title={code}::{}", escape(message))
        }
        Style::Text => {
            let (paint, plain) = match severity {
                _ if !colour => ("", ""),
                Severity::Error => ("\x1b[1;31m", "\x1b[0m"),
                Severity::Warning => ("\x1b[1;33m", "\x1b[0m"),
                _ => ("\x1b[1;36m", "\x1b[0m"),
            };

            writeln!(
                out,
                "{}:{line}:{column}: {paint}{severity}[{code}]{plain}: {}",
                printable(located.file),
                printable(message)
            )?;
            writeln!(out, "{}", snippet(&located.block.text, finding, line, colour))
        }
    }
}

/// The line, with the fault underlined.
fn snippet(text: &str, finding: &Finding, line: usize, colour: bool) -> String {
    let [before, fault, after] = excerpt(text, finding);
    let level = match finding.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        _ => Level::HELP,
    };
    let marked = AnnotationKind::Primary.span(before.len()..before.len() + fault.len());
    // The line end gives a mark past the last character a place.
    let source = Snippet::source(before + &fault + &after + "\n").line_start(line).annotation(marked);
    let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
    // The excerpt is cut to size already.
    renderer.term_width(usize::MAX / 2).render(&[Group::with_level(level).element(source)])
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
