//! Carries a revision into the tiers over the words and under the glosses.

use super::align::{self, CLOSERS};
use super::cells::{self, Cell, Column};
use super::script::is_japanese;
use super::spellings::{self, Spelt};
use super::syntax::extent;
use super::{markup, romaji};
use crate::sentence::{Span, Word};

/// The cells and columns of an example, before or after a revision.
#[derive(Clone, Copy)]
pub struct State<'a> {
    pub cells: &'a [Cell],
    pub columns: &'a [Column],
}

impl State<'_> {
    fn morphemes(&self, column: &Column) -> Vec<usize> {
        column.cells.iter().copied().filter(|&cell| self.cells[cell].is_morpheme).collect()
    }

    fn closers(&self, column: &Column) -> String {
        let from =
            column.cells.iter().rposition(|&cell| self.cells[cell].is_morpheme).map_or(0, |last| last + 1);
        column.cells[from..].iter().map(|&cell| &*self.cells[cell].text).collect()
    }
}

/// What a tier has for each of a row's columns.
pub fn divide(block: &str, tier: &[Span], row: State, words: &[Word]) -> Option<Vec<Spelt>> {
    let morphemes: Vec<Vec<_>> = row
        .columns
        .iter()
        .map(|column| row.morphemes(column).iter().map(|&cell| &words[cell]).collect())
        .collect();
    if tier.len() != morphemes.iter().filter(|own| !own.is_empty()).count() {
        return spellings::divide(&block[extent(tier)?], &morphemes);
    }
    let mut tokens = tier.iter().map(|token| &block[token.clone()]);
    let spelt = |own: &Vec<_>| {
        Some(Spelt { text: if own.is_empty() { "" } else { tokens.next()? }.into(), starts_surely: true })
    };
    morphemes.iter().map(spelt).collect()
}

/// How a column comes from an old one: that one, and how many of its morphemes are left as they were.
fn origin(old: State, new: State, column: &Column) -> Option<(usize, usize)> {
    let own = new.morphemes(column);
    let first = own.first()?;
    let from = old.columns.iter().position(|other| other.cells.contains(first))?;
    let is_kept = |&(&before, &after): &(&usize, &usize)| {
        before == after && old.cells[before].text == new.cells[after].text
    };
    Some((from, old.morphemes(&old.columns[from]).iter().zip(&own).take_while(is_kept).count()))
}

pub fn respell(spelt: &[Spelt], old: State, new: State) -> Option<Vec<String>> {
    let sample: String = spelt.iter().map(|word| &*word.text).collect();
    let in_script = is_japanese(&sample);
    let spell = |state: State, cells: &[usize]| -> Option<String> {
        let one = |&cell: &usize| match &state.cells[cell] {
            cell if is_japanese(&cell.text) == in_script => Some(markup::spelling(&cell.text).to_lowercase()),
            cell if in_script => Some(cell.form.clone()),
            cell if cell.form == "は" => Some("wa".into()),
            cell => romaji::from_kana(&cell.form, &sample),
        };
        cells.iter().map(one).collect()
    };
    let is_sure = |index: usize| spelt.get(index).is_none_or(|word| word.starts_surely);
    let mut expected = 0;
    let respelt = |column: &Column| {
        let own = new.morphemes(column);
        let Some((from, kept)) = origin(old, new, column) else {
            return spell(new, &own).filter(|_| own.is_empty() || is_sure(expected));
        };
        let (before, text) = (old.morphemes(&old.columns[from]), &spelt[from].text);
        let is_same = kept == own.len() && kept == before.len();
        let follows = std::mem::replace(&mut expected, from + 1);
        let is_cut_surely = (follows == from && kept > 0) || (is_sure(from) && is_sure(follows));
        if !is_cut_surely || !(is_same || is_sure(from + 1)) {
            return None;
        }
        let core = text.trim_end_matches(|c| CLOSERS.contains(c));
        let closers = match new.closers(column) {
            same if same == old.closers(&old.columns[from]) => text[core.len()..].into(),
            other if in_script => other.replace(',', "、"),
            other => other,
        };
        let stem = match kept {
            0 if before.first() == own.first() => "",
            0 => return None,
            _ => core.strip_suffix(&spell(old, &before[kept..])?)?,
        };
        let spaced = spelt.iter().any(|word| word.text.contains(' ')) && kept > 0 && kept < own.len();
        Some([stem.trim_end(), if spaced { " " } else { "" }, &spell(new, &own[kept..])?, &closers].concat())
    };
    new.columns.iter().map(respelt).collect()
}

/// A new particle takes the tag of one that is there.
pub fn retag(tags: &[Spelt], old: State, new: State) -> Option<Vec<String>> {
    let parts = |index: usize| align::morphemes(&tags[index].text, &(0..tags[index].text.len()));
    let tags_words = (0..tags.len()).all(|index| parts(index).len() <= 1);
    let particle_tag = || {
        let model = cells::model_particle(old.cells)?;
        let index = old.columns.iter().position(|column| column.cells.contains(&model))?;
        let place = old.morphemes(&old.columns[index]).iter().position(|&cell| cell == model)?;
        let parts = parts(index);
        let start = place.checked_sub(1).map_or(Some(0), |before| Some(parts.get(before)?.end))?;
        Some(&tags[index].text[start..parts.get(place)?.end])
    };
    let retagged = |column: &Column| {
        let own = new.morphemes(column);
        let Some((from, _)) = origin(old, new, column) else {
            return if own.is_empty() { Some("") } else { particle_tag() }.map(Into::into);
        };
        let (before, text) = (old.morphemes(&old.columns[from]), &tags[from].text);
        if tags_words || before == own {
            return Some(text.clone());
        }
        let kept = before.iter().zip(&own).take_while(|(before, after)| before == after).count();
        let parts = Some(parts(from)).filter(|parts| parts.len() == before.len())?;
        let added: Option<String> = own[kept..].iter().map(|_| particle_tag()).collect();
        Some(text[..parts[kept.checked_sub(1)?].end].to_string() + &added?)
    };
    new.columns.iter().map(retagged).collect()
}
