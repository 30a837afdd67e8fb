//! The report in a terminal.

use unicode_width::UnicodeWidthStr;

use super::tables::{self, Table};
use crate::engine::report::summary::Summary;
use crate::language::card::printable;

const RANKING_ROWS: usize = 15;

pub fn report(summary: &Summary, colour: bool) -> String {
    let mut text = tables::headline(summary) + "\n";
    for table in tables::all(summary).iter().filter(|table| !table.rows.is_empty()) {
        let (bold, plain) = if colour { ("\x1b[1m", "\x1b[0m") } else { ("", "") };
        text += &format!("\n{bold}{}{plain}\n", table.title);
        text.extend(lines(table).iter().map(|line| format!("  {}\n", line.trim_end())));
    }
    text
}

fn lines(table: &Table) -> Vec<String> {
    let shown = if table.is_ranking { table.rows.len().min(RANKING_ROWS) } else { table.rows.len() };
    let row = |name: &str, cells: Vec<String>| [vec![printable(name)], cells].concat();
    // "Anchored: good" takes two lines, so that the table fits 80 columns.
    let (groups, names): (Vec<_>, Vec<_>) = table
        .columns
        .iter()
        .map(|column| column.split_once(": ").unwrap_or(("", column)))
        .map(|(group, name)| (group.to_string(), name.to_string()))
        .unzip();
    let mut grid = Vec::from_iter(groups.iter().any(|group| !group.is_empty()).then(|| row("", groups)));
    grid.push(row(table.subject, names));
    for (name, figures) in &table.rows[..shown] {
        grid.push(row(name, figures.iter().map(ToString::to_string).collect()));
    }

    let widths: Vec<_> = (0..=table.columns.len())
        .map(|column| grid.iter().map(|row| row[column].width()).max().unwrap_or(0))
        .collect();
    let pad = |(column, cell): (usize, &String)| {
        let padding = " ".repeat(widths[column] - cell.width());
        if column == 0 { format!("{cell}{padding}") } else { format!("  {padding}{cell}") }
    };
    let mut lines: Vec<String> = grid.iter().map(|row| row.iter().enumerate().map(pad).collect()).collect();
    if shown < table.rows.len() {
        lines.push(format!("and {} more, which the other formats list", table.rows.len() - shown));
    }
    lines.extend(table.note.clone());
    lines
}
