//! Which column is which: the standard ten, or those that a CoNLL-U Plus file declares.

use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::format::lines;
use crate::sentence::comment_value;

#[derive(Debug, Clone, Copy, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "UPPERCASE")]
pub enum Column {
    Id,
    Form,
    Lemma,
    Upos,
    Xpos,
    Feats,
    Head,
    Deprel,
    Deps,
    Misc,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Columns {
    positions: [Option<usize>; 10],
    count: usize,
    /// PARSEME's column.
    expressions: Option<usize>,
}

impl Default for Columns {
    fn default() -> Columns {
        Columns { positions: std::array::from_fn(Some), count: 10, expressions: None }
    }
}

impl Columns {
    pub fn declared_in(beginning: &str) -> Columns {
        let first_line = lines(beginning).next().map(|line| line.without_byte_order_mark().text);
        let Some(names) = first_line
            .and_then(|line| comment_value(line, "global.columns"))
            .filter(|names| !names.is_empty())
        else {
            return Columns::default();
        };
        let mut columns = Columns { positions: [None; 10], count: 0, expressions: None };
        for name in names.split_whitespace() {
            if let Ok(column) = name.parse::<Column>() {
                columns.positions[column as usize].get_or_insert(columns.count);
            }
            if name == "PARSEME:MWE" {
                columns.expressions = Some(columns.count);
            }
            columns.count += 1;
        }
        columns
    }

    pub fn expressions(&self) -> Option<usize> {
        self.expressions
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn position(&self, column: Column) -> Option<usize> {
        self.positions[column as usize]
    }

    /// `None` for a project's own column.
    pub fn at(&self, position: usize) -> Option<Column> {
        // Nearly every file has the standard order.
        let usual =
            Column::VARIANTS.get(position).copied().filter(|&column| self.position(column) == Some(position));
        usual.or_else(|| {
            Column::VARIANTS.iter().copied().find(|&column| self.position(column) == Some(position))
        })
    }
}
