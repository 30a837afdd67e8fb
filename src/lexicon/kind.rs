//! A kind of table: its header, its embedded files and what makes a row valid.

use super::table::{Cells, Table};

#[derive(Debug)]
pub struct Kind {
    /// The names of the columns, with spaces between.
    pub header: &'static str,
    /// A written table comes before the derived one that it corrects.
    pub embedded: &'static [Table],
    /// What a derived table may give in a last column, `source`. A user's row loses it.
    pub sources: &'static [&'static str],
    pub check: fn(&mut Cells) -> Result<(), String>,
}

/// Declares a [`Kind`] from its header, its files under `lexicon/`, and the check of a row.
macro_rules! kind {
($name:ident, $header:literal, [$($path:literal),+], $check:expr $(, $sources:literal)*) => {
pub static $name: $crate::lexicon::Kind = $crate::lexicon::Kind {
header: $header,
embedded: {
static TABLES: [$crate::lexicon::Table; [$($path),+].len()] = [$(
$crate::lexicon::Table::embedded(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/lexicon/", $path)))
),+];
&TABLES
},
sources: &[$($sources),*],
check: $check,
};
};
}
pub(crate) use kind;

impl Kind {
    pub fn with_header(header: &str, kinds: &[&'static Kind]) -> Result<&'static Kind, String> {
        let names = || header.split('\t').map(str::trim).filter(|name| !name.is_empty() && *name != "source");
        kinds.iter().copied().find(|kind| kind.header.split(' ').eq(names())).ok_or_else(|| {
            let headers: Vec<_> = kinds.iter().map(|kind| format!("'{}'", kind.header)).collect();
            format!(
                "the first line must name the columns, separated by tabs, as one of: {}",
                headers.join(", ")
            )
        })
    }

    /// A user's row, trimmed and with `_` in its empty cells, or what is wrong with it.
    pub fn clean(&self, row: &str) -> Result<String, String> {
        let width = self.header.split(' ').count();
        let mut cells: Vec<_> = row.split('\t').map(str::trim).collect();
        let is_surplus = |cell: &&str| cell.is_empty() || self.sources.contains(cell);
        while cells.len() > width && cells.last().is_some_and(is_surplus) {
            cells.pop();
        }
        if cells.len() != width {
            return Err(format!(
                "the row has {} cells; it needs {width}, separated by tabs: {}",
                cells.len(),
                self.header
            ));
        }
        if cells[0].is_empty() {
            return Err("the first cell is empty".into());
        }
        let row =
            cells.iter().map(|&cell| if cell.is_empty() { "_" } else { cell }).collect::<Vec<_>>().join("\t");
        (self.check)(&mut Cells::new(&row))?;
        Ok(row)
    }
}
