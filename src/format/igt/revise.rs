//! Writes a revision into every tier of an example, and into its comment of decisions.

use super::align::{self, Piece};
use super::cells::{self, Column};
use super::columns::{Spacing, Tier};
use super::marks::Marks;
use super::other_tiers::{self, State};
use super::syntax::{Dialect, Example, Row, extent};
use super::{latex, read};
use crate::format::{self, lines};
use crate::sentence::{Change, Id, Revision, Span, Word, WordId};

const UNDIVIDED: &str = "another tier does not show where its words part; give it a space between each two";

pub fn revise(block: &str, example: &Example, revision: &Revision) -> Result<String, String> {
    let (pieces, _) = align::pieces(block, example).map_err(|_| "the words and glosses do not line up")?;
    if pieces.is_empty() {
        return Err("the example has no words".into());
    }
    let sample = &example.words().map(|word| &block[word.clone()]).collect::<Vec<_>>().join(" ");
    let words = read::words(block, &pieces);
    let old_cells = cells::cells(block, &pieces, &words);
    let mut cells = old_cells.clone();
    for word in &revision.added {
        cells.push(cells::particle(word, &old_cells, sample)?);
    }
    let mut marks = Marks::read(block, example);
    let old_order: Vec<_> = (0..pieces.len()).map(WordId::new).collect();
    let mut rewords = revision.order != old_order;
    for change in &revision.changes {
        match *change {
            Change::Replace { word, ref with } => {
                cells::replace(&mut cells, word.index(), with, sample)?;
                rewords = true;
            }
            Change::Decide { word, decision } => {
                marks.decisions.remove(&word);
                marks.decisions.extend(decision.map(|decision| (word, decision)));
            }
            Change::MarkAnchored { word, anchored } => {
                marks.anchored.remove(&word);
                marks.anchored.extend(anchored.then_some(word));
            }
            // The tree follows from the order of the words.
            Change::Attach { .. } | Change::Phrase { .. } if rewords => {}
            _ => return Err("a glossed example holds no tree to change".into()),
        }
    }
    let mut edits = Vec::from_iter(comment_edit(block, example, &marks, &revision.order));
    if rewords {
        if enclosures(block, &pieces, &old_order) != enclosures(block, &pieces, &revision.order) {
            return Err("it would cross a square bracket, and so change the example's analysis".into());
        }
        let old = cells::columns(&old_cells, &old_order).ok_or("a word is missing")?;
        let new = cells::columns(&cells, &revision.order).ok_or("a word is missing")?;
        let (old, new) = (State { cells: &old_cells, columns: &old }, State { cells: &cells, columns: &new });
        edits.extend(Rewording { block, example, pieces: &pieces, words: &words, old, new }.edits()?);
    }
    format::replace(block, edits).ok_or_else(|| "its comment of decisions runs into its lines".into())
}

/// For each morpheme, how many square brackets come before it. A particle, which may come or go, has none.
fn enclosures(block: &str, pieces: &[Piece], order: &[WordId]) -> Vec<usize> {
    let (mut counts, mut brackets) = (vec![0; pieces.len()], 0);
    for (index, piece) in order.iter().filter_map(|word| Some((word.index(), pieces.get(word.index())?))) {
        let text = &block[piece.span.clone()];
        if piece.kind == align::Kind::FirstMorpheme && !matches!(text, "no" | "の") {
            counts[index] = brackets;
        }
        brackets += text.matches(['[', ']']).count();
    }
    counts
}

struct Rewording<'a> {
    block: &'a str,
    example: &'a Example,
    pieces: &'a [Piece],
    words: &'a [Word<'a>],
    old: State<'a>,
    new: State<'a>,
}

impl Rewording<'_> {
    /// Each row keeps its number of columns, but for the last.
    fn edits(&self) -> Result<Vec<(Span, String)>, String> {
        let (block, rows) = (self.block, &self.example.rows);
        let is_in = |row: &Row, column: &Column| {
            extent(&row.words).is_some_and(|all| all.contains(&self.pieces[column.cells[0]].span.start))
        };
        let counts =
            rows.iter().map(|row| self.old.columns.iter().filter(|column| is_in(row, column)).count());
        let ranges: Vec<_> =
            counts.scan(0, |start, count| Some(std::mem::replace(start, *start + count)..*start)).collect();
        let contents = self.contents(&ranges).ok_or(UNDIVIDED)?;
        let mut edits = Vec::new();
        for (index, (row, old)) in rows.iter().zip(&ranges).enumerate() {
            let new = old.start..if index + 1 == rows.len() { self.new.columns.len() } else { old.end };
            let columns = self.new.columns.get(new.clone()).filter(|own| !own.is_empty());
            if columns.ok_or("a line would be left empty")? == &self.old.columns[old.clone()] {
                continue;
            }
            let tokens = [&row.words, &row.glosses].into_iter().chain(&row.spellings).chain(&row.tags);
            let tiers: Vec<_> = tokens
                .zip(&contents)
                .map(|(tokens, all)| Tier { tokens, cells: &all[new.clone()] })
                .collect();
            let own = self.pieces.iter().filter(|piece| row.words.contains(&piece.word));
            for (tier, line) in tiers.iter().zip(Spacing::of(block, own).set(block, &tiers)) {
                edits.push(self.tier_edit(extent(tier.tokens).ok_or("a line has no glosses")?, line)?);
            }
        }
        Ok(edits)
    }

    fn tier_edit(&self, mut span: Span, line: String) -> Result<(Span, String), String> {
        if self.example.dialect == Dialect::Latex {
            let old = &self.block[span.clone()];
            if latex::code_length(old) < old.len() || old.contains(r"\label") {
                return Err("a comment or a label stands among its words".into());
            }
            // The empty glosses at its ends are written anew.
            while let Some(before) = self.block[..span.start].trim_end().strip_suffix("{}")
                && before.ends_with(char::is_whitespace)
            {
                span.start = before.len();
            }
            while let Some(after) = self.block[span.end..].trim_start().strip_prefix("{}") {
                span.end = self.block.len() - after.len();
            }
        }
        Ok((span, line))
    }

    /// The new cells of each tier: the words, the glosses, the spellings and the tags.
    fn contents(&self, ranges: &[Span]) -> Option<Vec<Vec<String>>> {
        let (old, new, rows) = (self.old, self.new, &self.example.rows);
        let divided = |tiers: fn(&Row) -> &[Vec<Span>], index: usize| {
            let mut words = Vec::new();
            for (row, range) in rows.iter().zip(ranges) {
                let own = State { columns: &old.columns[range.clone()], ..old };
                words.extend(other_tiers::divide(self.block, tiers(row).get(index)?, own, self.words)?);
            }
            Some(words)
        };
        let mut texts: Vec<_> = new.columns.iter().map(|column| column.text.clone()).collect();
        self.move_capital(&mut texts);
        let mut contents = vec![texts, new.columns.iter().map(|column| column.gloss.clone()).collect()];
        for index in 0..rows.iter().map(|row| row.spellings.len()).max()? {
            let mut texts = other_tiers::respell(&divided(|row| &row.spellings, index)?, old, new)?;
            self.move_capital(&mut texts);
            contents.push(texts);
        }
        for index in 0..rows.iter().map(|row| row.tags.len()).max()? {
            contents.push(other_tiers::retag(&divided(|row| &row.tags, index)?, old, new)?);
        }
        if self.example.dialect == Dialect::Latex {
            contents[1..]
                .iter_mut()
                .flatten()
                .filter(|cell| cell.is_empty())
                .for_each(|cell| *cell = "{}".into());
        }
        Some(contents)
    }

    /// The capital that opens a sentence, unlike that of a name, stays at its start.
    fn move_capital(&self, texts: &mut [String]) {
        let is_capital = |text: &str| text.starts_with(char::is_uppercase);
        let was_first = self.new.columns.iter().position(|column| column.cells[0] == 0);
        if let Some(index @ 1..) = was_first
            && is_capital(&texts[index])
            && !is_capital(&self.old.cells[0].gloss)
        {
            let recased = |text: &str, case: fn(&str) -> String| {
                let (initial, rest) = text.split_at(text.ceil_char_boundary(1));
                case(initial) + rest
            };
            texts[index] = recased(&texts[index], str::to_lowercase);
            texts[0] = recased(&texts[0], str::to_uppercase);
        }
    }
}

/// A new comment goes last, so that the example stays where it is on the screen. In LaTeX it follows the tiers.
fn comment_edit(block: &str, example: &Example, marks: &Marks, order: &[WordId]) -> Option<(Span, String)> {
    match (marks.span.clone(), marks.comment(order, example.dialect)) {
        (Some(span), Some(comment)) => Some((span, comment)),
        (Some(span), None) => {
            let before = block[..span.start].trim_end();
            let after = block.len() - block[span.end..].trim_start_matches(['\r', '\n']).len();
            let is_first = before.trim_matches('\u{feff}').is_empty();
            Some((if is_first { span.start..after } else { before.len()..span.end }, String::new()))
        }
        (None, comment) => {
            let row = example.rows.last()?;
            let last_tier = row.tags.last().unwrap_or(&row.glosses).last().map_or(0, |token| token.end);
            let mut written = lines(block).filter(|line| !line.is_blank()).map(|line| line.span().end);
            let end = match example.dialect {
                Dialect::Latex => written.find(|&end| end >= last_tier)?,
                _ => written.last()?,
            };
            let ending = lines(block).map(|line| line.ending).find(|ending| !ending.is_empty());
            Some((end..end, format!("{}{}", ending.unwrap_or("\n"), comment?)))
        }
    }
}
