//! A TSV table, indexed in place by the spellings in its first column.

use std::borrow::Cow;
use std::hash::BuildHasher;
use std::str::FromStr;
use std::sync::OnceLock;

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap};
use strum::VariantNames;

use crate::format::lines;
use crate::sentence::{Fields, Span};

#[derive(Debug)]
pub struct Table {
    text: Cow<'static, str>,
    /// Built at the first look-up, so that a command pays only for the tables it uses.
    index: OnceLock<HashTable<Key>>,
    /// The rows under keys of another sort than their spellings.
    aliases: OnceLock<FxHashMap<String, Vec<Span>>>,
}

/// Byte offsets in the table's text.
#[derive(Debug)]
struct Key {
    start: u32,
    end: u32,
    row_start: u32,
    row_end: u32,
}

impl Table {
    pub fn new(text: String) -> Table {
        Table { text: text.into(), index: OnceLock::new(), aliases: OnceLock::new() }
    }

    pub const fn embedded(text: &'static str) -> Table {
        Table { text: Cow::Borrowed(text), index: OnceLock::new(), aliases: OnceLock::new() }
    }

    #[cfg(test)]
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The first row for a spelling that passes a test.
    pub fn first(&self, spelling: &str, accept: impl Fn(&str) -> bool) -> Option<&str> {
        self.keys(spelling)
            .filter(|key| accept(self.slice(key.row_start, key.row_end)))
            .min_by_key(|key| key.row_start)
            .map(|key| self.slice(key.row_start, key.row_end))
    }

    /// All the rows for a spelling, in order.
    pub fn rows(&self, spelling: &str) -> impl Iterator<Item = &str> + use<'_> {
        let mut keys: Vec<_> = self.keys(spelling).collect();
        keys.sort_unstable_by_key(|key| key.row_start);
        keys.into_iter().map(|key| self.slice(key.row_start, key.row_end))
    }

    fn keys<'t>(&'t self, spelling: &str) -> impl Iterator<Item = &'t Key> {
        let keys = self.index.get_or_init(|| self.build_index()).iter_hash(FxBuildHasher.hash_one(spelling));
        keys.filter(move |key| self.slice(key.start, key.end) == spelling)
    }

    /// The rows that have a key among their aliases. A table has one sort: those that it is first asked for.
    pub fn by_alias(
        &self,
        key: &str,
        aliases: fn(&str) -> Vec<String>,
    ) -> impl Iterator<Item = &str> + use<'_> {
        let index = self.aliases.get_or_init(|| {
            let mut index: FxHashMap<_, Vec<_>> = FxHashMap::default();
            for line in lines(&self.text).skip(1) {
                aliases(line.text)
                    .into_iter()
                    .for_each(|alias| index.entry(alias).or_default().push(line.span()));
            }
            index
        });
        index.get(key).into_iter().flatten().map(|row| &self.text[row.clone()])
    }

    fn slice(&self, start: u32, end: u32) -> &str {
        self.text.get(start as usize..end as usize).unwrap_or_default()
    }

    fn build_index(&self) -> HashTable<Key> {
        let hash = |key: &Key| FxBuildHasher.hash_one(self.slice(key.start, key.end));
        let mut index = HashTable::with_capacity(memchr::memchr_iter(b'\n', self.text.as_bytes()).count());
        for line in lines(&self.text).skip(1) {
            let mut start = line.start;
            for spelling in Fields::new(Cells::new(line.text).text(), b',') {
                let end = start + spelling.len();
                let key = Key {
                    start: start as u32,
                    end: end as u32,
                    row_start: line.start as u32,
                    row_end: line.span().end as u32,
                };
                index.insert_unique(hash(&key), key, hash);
                start = end + 1;
            }
        }
        index
    }
}

/// Reads the cells of a row from left to right.
pub struct Cells<'a>(Fields<'a>);

impl<'a> Cells<'a> {
    pub fn new(row: &'a str) -> Cells<'a> {
        Cells(Fields::new(row, b'\t'))
    }

    pub fn text(&mut self) -> &'a str {
        self.0.next().unwrap_or("_")
    }

    /// The first of the cell's spellings.
    pub fn headword(&mut self) -> &'a str {
        Fields::new(self.text(), b',').next().unwrap_or_default()
    }

    pub fn optional(&mut self) -> Option<&'a str> {
        Some(self.text()).filter(|&cell| cell != "_")
    }

    pub fn name<T: FromStr + VariantNames>(&mut self) -> Result<T, String> {
        named(self.text())
    }

    pub fn names<T: FromStr + VariantNames>(&mut self) -> Result<Vec<T>, String> {
        self.optional().into_iter().flat_map(|cell| Fields::new(cell, b',')).map(named).collect()
    }
}

pub fn named<T: FromStr + VariantNames>(text: &str) -> Result<T, String> {
    text.parse().map_err(|_| format!("'{text}' is not one of: {}", T::VARIANTS.join(", ")))
}

/// An enum whose variants are written in a table, in kebab case.
macro_rules! names {
    ($(#[$meta:meta])* pub enum $name:ident { $($variants:tt)* }) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, strum::EnumString, strum::VariantNames, strum::IntoStaticStr, strum::Display)]
        #[serde(rename_all = "kebab-case")]
        #[strum(serialize_all = "kebab-case")]
        pub enum $name { $($variants)* }
    };
}
pub(crate) use names;
