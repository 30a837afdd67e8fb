//! What the file itself writes in a column, the most frequent first. The cursor's row does not count.

use rustc_hash::FxHashMap;

use super::cell::Cell;
use super::{Document, scan};
use crate::format::conllu::Column;

/// Enough to rank a form's tags.
const MAX_USES: usize = 2000;
/// On each side of the cursor.
const NEARBY_BYTES: usize = 2 << 20;

pub type Ranking = Vec<(String, usize)>;

pub struct Usage<'a> {
    pub document: &'a Document,
    pub cell: &'a Cell<'a>,
}

impl Usage<'_> {
    /// The cells of the rows with the same form.
    pub fn of_form(&self, column: Column) -> Ranking {
        let (form, mut tally, mut uses) = (self.cell.row.get(Column::Form), Tally::default(), 0);
        for (start, text) in scan::pieces(self.document, 0..usize::MAX) {
            let rows = scan::rows_with(&text, self.cell.columns, Column::Form, form);
            for row in rows.filter(|row| !self.is_edited(start + row.span(column).start)) {
                tally.add(row.get(column));
                uses += 1;
                if uses == MAX_USES {
                    return tally.ranking();
                }
            }
        }
        tally.ranking()
    }

    /// The cells of the rows around the cursor; or their features, or their edges' relations.
    pub fn nearby(&self, column: Column) -> Ranking {
        let (here, mut tally) = (self.cell.content.span().start, Tally::default());
        for (start, text) in
            scan::pieces(self.document, here.saturating_sub(NEARBY_BYTES)..here + NEARBY_BYTES)
        {
            let rows = scan::rows(&text, self.cell.columns);
            for row in rows.filter(|row| !self.is_edited(start + row.span(column).start)) {
                let items = row.get(column).split('|');
                match column {
                    Column::Feats => items.for_each(|feature| tally.add(feature)),
                    Column::Deps => items
                        .filter_map(|edge| edge.split_once(':'))
                        .for_each(|(_, relation)| tally.add(relation)),
                    _ => tally.add(row.get(column)),
                }
            }
        }
        tally.ranking()
    }

    fn is_edited(&self, cell_start: usize) -> bool {
        cell_start == self.cell.content.span().start
    }
}

#[derive(Default)]
struct Tally(FxHashMap<String, usize>);

impl Tally {
    fn add(&mut self, value: &str) {
        if let Some(count) = self.0.get_mut(value) {
            *count += 1;
        } else if !matches!(value, "" | "_") {
            self.0.insert(value.into(), 1);
        }
    }

    fn ranking(self) -> Ranking {
        let mut ranking: Ranking = self.0.into_iter().collect();
        ranking.sort_unstable_by(|a, b| b.1.cmp(&a.1).then_with(|| a.0.cmp(&b.0)));
        ranking
    }
}
