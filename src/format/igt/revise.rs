//! Writes a revision into both lines of an example, and into its comment of decisions.

use super::align::{self, Kind, Piece};
use super::columns::Spacing;
use super::marks::Marks;
use super::script::is_japanese;
use super::syntax::Example;
use super::{romaji, tag};
use crate::format::{self, lines};
use crate::sentence::{Change, Id, NewWord, Revision, Span, WordId};

/// A piece as it will be written.
#[derive(Clone)]
struct Cell<'a> {
    /// What ties the text and the gloss to those before them; `None` at the start of a word.
    joints: Option<[&'a str; 2]>,
    text: String,
    gloss: String,
    is_opener: bool,
}

pub fn revise(block: &str, revision: &Revision) -> Result<String, String> {
    let example = Example::parse(block);
    let (pieces, _) = align::pieces(block, &example).map_err(|_| "the words and glosses do not line up")?;
    let (Some(words), Some(glosses)) = (extent(&example.words), extent(&example.glosses)) else {
        return Err("the example has no words".into());
    };
    let sample = &block[words.clone()];
    let mut cells = cells(block, &pieces);
    let added: Result<Vec<_>, _> = revision.added.iter().map(|word| particle(word, &cells, sample)).collect();
    cells.extend(added?);
    let mut marks = Marks::read(block, &example);
    let mut rewords = !revision.order.iter().map(|word| word.index()).eq(0..pieces.len());
    for change in &revision.changes {
        match *change {
            Change::Replace { word, ref with } => {
                replace(&mut cells, word.index(), with, sample)?;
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
    let mut edits = Vec::from_iter(comment_edit(block, &marks, &revision.order));
    if rewords {
        let columns = columns(&cells, &revision.order).ok_or("a word is missing")?;
        edits.extend([words, glosses].into_iter().zip(Spacing::of(block, &pieces).set(&columns)));
    }
    format::replace(block, edits).ok_or_else(|| "its comment of decisions runs into its lines".into())
}

fn extent(spans: &[Span]) -> Option<Span> {
    Some(spans.first()?.start..spans.last()?.end)
}

fn cells<'a>(block: &'a str, pieces: &[Piece]) -> Vec<Cell<'a>> {
    let before = |span: &Span| {
        let head = &block[..span.start];
        &head[head.strip_suffix(align::BOUNDARIES).unwrap_or(head).len()..]
    };
    let cell = |piece: &Piece| Cell {
        joints: match piece.kind {
            Kind::LaterMorpheme => Some([before(&piece.span), piece.gloss.as_ref().map_or("", before)]),
            Kind::Closer if piece.span.start > piece.word.start => Some(["", ""]),
            _ => None,
        },
        text: block[piece.span.clone()].into(),
        gloss: piece.gloss.clone().map_or("", |span| &block[span]).into(),
        is_opener: piece.kind == Kind::Opener,
    };
    pieces.iter().map(cell).collect()
}

fn columns(cells: &[Cell], order: &[WordId]) -> Option<Vec<[String; 2]>> {
    let mut columns: Vec<[String; 2]> = Vec::new();
    let mut after_opener = false;
    for &word in order {
        let cell = cells.get(word.index())?;
        match (cell.joints.or(after_opener.then_some(["", ""])), columns.last_mut()) {
            (Some(joints), Some([text, gloss])) => {
                text.extend([joints[0], &cell.text]);
                gloss.extend([joints[1], &cell.gloss]);
            }
            _ => columns.push([cell.text.clone(), cell.gloss.clone()]),
        }
        after_opener = cell.is_opener;
    }
    // The capital that opens a sentence, unlike that of a name, stays at its start.
    let is_capital = |text: &str| text.starts_with(char::is_uppercase);
    let first = cells.first()?;
    if order.first() != Some(&WordId::FIRST) && is_capital(&first.text) && !is_capital(&first.gloss) {
        if let Some([text, _]) = columns.iter_mut().find(|[text, _]| text.starts_with(&first.text)) {
            *text = text.to_lowercase();
        }
        let [text, _] = columns.first_mut()?;
        let (initial, rest) = text.split_at(text.ceil_char_boundary(1));
        *text = initial.to_uppercase() + rest;
    }
    Some(columns)
}

/// Tied on and glossed in the way of the example's own particles.
fn particle<'a>(word: &NewWord, cells: &[Cell<'a>], sample: &str) -> Result<Cell<'a>, String> {
    let labelled = || cells.iter().filter(|cell| tag::is_case_label(&cell.gloss));
    let model = labelled().find(|cell| !cell.gloss.to_uppercase().starts_with("CL"));
    let own = labelled().find(|cell| matches!(&*cell.gloss.to_uppercase(), "GEN" | "ADN"));
    let gloss = match &*word.form {
        "の" => own.map_or("ADN", |cell| &cell.gloss),
        "が" => "NOM",
        "を" => "ACC",
        "に" => "DAT",
        "は" => "TOP",
        other => return Err(format!("there is no gloss for {other}")),
    };
    let joints = model.map_or(Some(["-", "-"]), |cell| cell.joints);
    Ok(Cell { joints, text: spell(word, sample)?, gloss: gloss.into(), is_opener: false })
}

fn spell(word: &NewWord, sample: &str) -> Result<String, String> {
    let reading = word.dictionary.as_ref().map_or(&word.form, |(_, reading)| reading);
    match &*word.form {
        form if is_japanese(sample) => Ok(form.into()),
        "は" => Ok("wa".into()),
        form => romaji::from_kana(reading, sample).ok_or_else(|| format!("the reading of {form} is unknown")),
    }
}

fn replace(cells: &mut [Cell], word: usize, with: &NewWord, sample: &str) -> Result<(), String> {
    let is_spelt_out = |cell: &Cell| !is_japanese(&cell.text) && cell.text.contains(char::is_alphabetic);
    if with.xpos.contains("助数詞") && cells.get(word.wrapping_sub(1)).is_some_and(is_spelt_out) {
        return Err("the numeral would sound different too; write it in digits first".into());
    }
    let cell = cells.get_mut(word).ok_or("a word is missing")?;
    cell.text = spell(with, sample)?;
    if let Some(gloss) = &with.gloss {
        cell.gloss = gloss.replace([' ', '-'], ".");
    }
    Ok(())
}

/// A new comment goes last, so that the example stays where it is on the screen.
fn comment_edit(block: &str, marks: &Marks, order: &[WordId]) -> Option<(Span, String)> {
    match (marks.span.clone(), marks.comment(order)) {
        (Some(span), Some(comment)) => Some((span, comment)),
        (Some(span), None) => {
            let before = block[..span.start].trim_end();
            let after = block.len() - block[span.end..].trim_start_matches(['\r', '\n']).len();
            let is_first = before.trim_matches('\u{feff}').is_empty();
            Some((if is_first { span.start..after } else { before.len()..span.end }, String::new()))
        }
        (None, comment) => {
            let end = lines(block).filter(|line| !line.is_blank()).last()?.span().end;
            Some((end..end, format!("{}{}", lines(block).next()?.ending, comment?)))
        }
    }
}
