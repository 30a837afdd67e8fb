//! The order of FEATS and DEPS.

use crate::format::conllu::row::Id;
use crate::format::conllu::{Column, Table};
use crate::format::replace;

fn each_cell(table: &Table, column: Column, sort: fn(&str) -> Option<String>) -> Option<String> {
    let rows = table
        .rows
        .iter()
        .map(|(_, row)| row)
        .filter(|row| row.width == table.columns.count() && row.get(column) != "_");
    replace(table.block, rows.filter_map(|row| Some((row.span(column), sort(row.get(column))?))))
}

pub fn features(table: &Table) -> Option<String> {
    each_cell(table, Column::Feats, |cell| {
        let feature = |feature: &str| {
            let (name, values) = feature.split_once('=')?;
            let mut values: Vec<_> = values.split(',').collect();
            values.sort_by_cached_key(|value| value.to_lowercase());
            Some(format!("{name}={}", values.join(",")))
        };
        let mut features: Vec<_> = cell.split('|').map(feature).collect::<Option<_>>()?;
        features.sort_by_cached_key(|feature| feature.to_lowercase());
        Some(features.join("|"))
    })
}

pub fn deps(table: &Table) -> Option<String> {
    each_cell(table, Column::Deps, |cell| {
        let edge = |edge| {
            let (head, relation) = str::split_once(edge, ':')?;
            Some((Id::place_of_head(head)?, relation, edge))
        };
        let mut edges: Vec<_> = cell.split('|').map(edge).collect::<Option<_>>()?;
        edges.sort_unstable();
        edges.dedup();
        Some(edges.iter().map(|edge| edge.2).collect::<Vec<_>>().join("|"))
    })
}
