//! A sentence's tree in box-drawing characters, one word a line.

use unicode_width::UnicodeWidthStr;

use crate::engine::Analysed;
use crate::language::card::printable;
use crate::sentence::{Id, WordId};

/// Past this a drawing helps nobody.
const MAX_WORDS: usize = 400;

const UP: usize = 1;
const DOWN: usize = 2;
const LEFT: usize = 4;
const RIGHT: usize = 8;
/// Indexed by the sides that a cell's lines touch.
const BOXES: [char; 16] = [' ', '│', '│', '│', '─', '┘', '┐', '┤', '─', '└', '┌', '├', '─', '┴', '┬', '┼'];

pub fn draw(analysis: &Analysed) -> String {
    let words = &analysis.sentence.words;
    if words.len() > MAX_WORDS {
        return format!("{} words are too many to draw.\n", words.len());
    }
    let stems = stems(&words.iter().map(|word| word.head.map(WordId::index)).collect::<Vec<_>>());
    let forms: Vec<_> = words.iter().map(|word| printable(&word.form)).collect();
    let form_width = forms.iter().map(|form| form.width()).max().unwrap_or(0);
    let id_width = words.len().to_string().len();
    let mut text = String::new();
    for (index, word) in words.iter().enumerate() {
        let mut own = analysis
            .quantifiers()
            .filter(|(_, quantifier)| quantifier.adjunct && quantifier.head.index() == index);
        let anchor = own
            .find_map(|(context, quantifier)| Some(format!("  → {}", context.name(quantifier.anchor()?))))
            .unwrap_or_default();
        let (arrow, padding) =
            (if word.head.is_some() { '>' } else { '─' }, " ".repeat(form_width - forms[index].width()));
        let label = printable(&format!("{:<5} {}{anchor}", word.upos, word.relation));
        text +=
            &format!("{}{arrow} {:>id_width$} {}{padding}  {label}\n", stems[index], index + 1, forms[index]);
    }
    text
}

/// Each head has one vertical line, left of those of the shorter subtrees that it spans.
fn stems(heads: &[Option<usize>]) -> Vec<String> {
    let mut families: Vec<Vec<usize>> = (0..heads.len()).map(|word| vec![word]).collect();
    for (word, head) in heads.iter().enumerate() {
        if let Some(head) = head.filter(|&head| head != word) {
            families[head].push(word);
        }
    }
    families.retain(|family| family.len() > 1);
    families.iter_mut().for_each(|family| family.sort_unstable());
    families.sort_by_key(|family| family[family.len() - 1] - family[0]);
    let mut rows = vec![Vec::<usize>::new(); heads.len()];
    for family in families {
        let (first, last) = (family[0], family[family.len() - 1]);
        let level = rows[first..=last].iter().map(Vec::len).max().unwrap_or(0);
        for (word, row) in rows.iter_mut().enumerate().take(last + 1).skip(first) {
            row.resize(level + 1, 0);
            row[level] = if word > first { UP } else { 0 } | if word < last { DOWN } else { 0 };
            if family.binary_search(&word).is_ok() {
                row[level] |= RIGHT;
                row[..level].iter_mut().for_each(|cell| *cell |= LEFT | RIGHT);
            }
        }
    }
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    rows.iter()
        .map(|row| (0..width).rev().map(|level| BOXES[row.get(level).copied().unwrap_or(0)]).collect())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixture::with_analysed;
    use crate::language::Rules;

    #[test]
    fn a_tree_with_its_anchor() {
        insta::assert_snapshot!(with_analysed(
            "私/r-は ケーキ-を 3-個 食べ:食べる/v-た",
            Rules::Extended,
            draw
        ));
    }

    #[test]
    fn a_cycle_is_drawn_too() {
        assert_eq!(stems(&[Some(1), Some(0), Some(2)]), ["┌┬", "└┴", "  "]);
    }
}
