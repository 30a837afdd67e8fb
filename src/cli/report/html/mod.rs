//! The report as one page that needs no network.

mod sentence;

use std::io::{Read, Write};

use anyhow::Result;

use super::tables::{self, Figure, Table};
use crate::engine::report::summary::Summary;
use crate::ide::arcs::escape;
pub use sentence::sentence;

const HEAD: &str = concat!(
    r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>Floating quantifiers · ikari report</title>
<style>
"#,
    include_str!("report.css"),
    "</style>\n"
);

/// `sentences` is what [`sentence()`] gave.
pub fn write(out: &mut impl Write, summary: &Summary, sentences: Option<impl Read>) -> Result<()> {
    let (total, score) = (&summary.total, &summary.evaluation.total);
    let tiles = [
        (Figure::Count(total.undecided), "undecided"),
        (Figure::Count(total.reviewed), "reviewed"),
        (Figure::Share(score.precision()), "precision"),
        (Figure::Share(score.recall()), "recall"),
    ]
    .map(|(figure, name)| format!("<p><b>{}</b> {name}</p>", escape(&figure.to_string())));
    let [evaluation, confidence, counts @ ..] = tables::all(summary).map(|found| table(&found));
    write!(
        out,
        r#"{HEAD}<header><div><h1>Floating quantifiers</h1><p>{}</p></div><div class="tiles">{}</div></header>
<div class="tables scores">
{evaluation}{confidence}</div>
<details{}><summary>Progress by file, and counts by pattern and classifier</summary><div class="tables counts">
{}</div></details>
"#,
        escape(&tables::headline(summary)),
        tiles.concat(),
        if sentences.is_none() { " open" } else { "" },
        counts.concat()
    )?;
    if let Some(mut sentences) = sentences {
        out.write_all(include_bytes!("sentences.html"))?;
        std::io::copy(&mut sentences, out)?;
        writeln!(out, "<script type=\"module\">\n{}</script>", include_str!("report.js"))?;
    }
    Ok(writeln!(out, "</html>")?)
}

fn table(table: &Table) -> String {
    if table.rows.is_empty() {
        return String::new();
    }
    let heading = |column: &&str| format!(r#"<th scope="col">{}</th>"#, column.replace(": ", "<br>"));
    let row = |(name, figures): &(String, Vec<Figure>)| {
        let cells = figures.iter().map(|figure| format!("<td>{}</td>", escape(&figure.to_string())));
        format!(r#"<tr><th scope="row">{}</th>{}</tr>"#, escape(name), cells.collect::<String>())
    };
    let (body, total) = table.rows.split_at(table.rows.len() - usize::from(table.ends_in_total));
    format!(
        "<section><h2>{}</h2><div class=\"scroll\"><table><thead><tr>{}</tr></thead><tbody>{}</tbody><tfoot>{}</tfoot></table></div>{}</section>\n",
        table.title,
        [table.subject].iter().chain(table.columns).map(heading).collect::<String>(),
        body.iter().map(row).collect::<String>(),
        total.iter().map(row).collect::<String>(),
        table
            .note
            .as_ref()
            .map_or_else(String::new, |note| format!(r#"<p class="note">{}</p>"#, escape(note)))
    )
}
