//! Tables as such: the embedded ones, with the user's laid over them. Each language declares its own kinds.

mod kind;
mod table;

pub use kind::Kind;
pub(crate) use kind::kind;
pub(crate) use table::names;
pub use table::{Cells, Table, named};

use crate::format::lines;

#[derive(Debug, Default)]
pub struct Lexicon {
    /// The one that wins comes first.
    user_tables: Vec<(&'static Kind, Table)>,
}

impl Lexicon {
    /// Lays a table over all earlier ones; its header says which kind it is. Bad rows are left
    /// out, and returned with their line numbers.
    pub fn add_table(&mut self, text: &str, kinds: &[&'static Kind]) -> Vec<(usize, String)> {
        let numbered = lines(text).map(|line| line.without_byte_order_mark().text).zip(1..);
        let mut rows = numbered.filter(|(row, _)| !row.trim().is_empty() && !row.starts_with('#'));
        let Some((header, line)) = rows.next() else { return Vec::new() };
        let kind = match Kind::with_header(header, kinds) {
            Ok(kind) => kind,
            Err(message) => return vec![(line, message)],
        };
        let mut table = format!("{header}\n");
        let mut problems = Vec::new();
        for (row, line) in rows {
            match kind.clean(row) {
                Ok(row) => table.extend([&row, "\n"]),
                Err(message) => problems.push((line, message)),
            }
        }
        self.user_tables.insert(0, (kind, Table::new(table)));
        problems
    }

    /// The tables of a kind, the one that wins first.
    pub fn tables(&self, kind: &'static Kind) -> impl Iterator<Item = &Table> {
        self.user_tables(kind).chain(kind.embedded)
    }

    pub fn user_tables(&self, kind: &'static Kind) -> impl Iterator<Item = &Table> {
        self.user_tables.iter().filter(move |(other, _)| std::ptr::eq(*other, kind)).map(|(_, table)| table)
    }

    pub fn is_users(&self, kind: &'static Kind, key: &str) -> bool {
        self.user_tables(kind).any(|table| table.first(key, |_| true).is_some())
    }

    pub fn find<'a, T>(
        &'a self,
        kind: &'static Kind,
        key: &str,
        parse: fn(&mut Cells<'a>) -> Result<T, String>,
    ) -> Option<T> {
        let row = self.tables(kind).find_map(|table| table.first(key, |_| true))?;
        parse(&mut Cells::new(row)).ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::japanese::words::{NounSource, TABLES};

    #[test]
    fn a_users_row_wins_and_a_bad_row_is_named() {
        let mut lexicon = Lexicon::default();
        let problems = lexicon.add_table("word\treading\tcategory\tgloss\r\n# ours\r\n本\t_\tbook\tvolume\r\n猫\t_\tpet\tcat\r\n犬\tanimal\r\n", TABLES);
        assert_eq!(
            lexicon.noun("本", Some("ホン")).map(|noun| (noun.gloss, noun.source)),
            Some(("volume", NounSource::Project))
        );
        assert_eq!(problems.iter().map(|(line, _)| *line).collect::<Vec<_>>(), [4, 5]);
        assert!(problems[0].1.contains("'pet' is not a category"), "{problems:?}");
        assert_eq!(lexicon.noun("猫", None).unwrap().gloss, "cat");
    }

    #[test]
    fn an_unknown_header_is_refused() {
        let problems = Lexicon::default().add_table("本\tbook\n", TABLES);
        assert!(problems[0].1.contains("word reading category gloss"), "{problems:?}");
    }
}
