//! The morphemes of an example as they will be written, and the columns that they make.

use super::align::{Kind, Piece};
use super::script::is_japanese;
use super::syntax::BOUNDARIES;
use super::{markup, romaji, tag};
use crate::sentence::{Id, NewWord, Span, Word, WordId};

#[derive(Clone)]
pub struct Cell {
    /// What ties the text and the gloss to those before them; `None` at the start of a word.
    joints: Option<[String; 2]>,
    pub text: String,
    pub gloss: String,
    /// In Japanese script.
    pub form: String,
    pub is_morpheme: bool,
    is_opener: bool,
}

/// A word over its gloss.
#[derive(PartialEq)]
pub struct Column {
    pub cells: Vec<usize>,
    pub text: String,
    pub gloss: String,
}

pub fn cells(block: &str, pieces: &[Piece], words: &[Word]) -> Vec<Cell> {
    let joint = |span: &Span, word: &Span| {
        let head = &block[word.start..span.start];
        let stem = head.trim_end();
        let stem = stem.strip_suffix(BOUNDARIES).unwrap_or(stem).trim_end();
        let joint = &head[stem.len()..];
        let space = |has_one| if has_one { " " } else { "" };
        [space(joint.starts_with(' ')), joint.trim(), space(joint.ends_with(' '))].concat()
    };
    let cell = |(piece, word): (&Piece, &Word)| Cell {
        joints: match piece.kind {
            Kind::LaterMorpheme => {
                let glosses = piece.gloss.as_ref().zip(piece.word_gloss.as_ref());
                Some([
                    joint(&piece.span, &piece.word),
                    glosses.map_or(String::new(), |(own, all)| joint(own, all)),
                ])
            }
            Kind::Closer if piece.span.start > piece.word.start => Some(Default::default()),
            _ => None,
        },
        text: block[piece.span.clone()].into(),
        gloss: piece.gloss.clone().map_or("", |span| &block[span]).into(),
        form: word.form.to_string(),
        is_morpheme: piece.is_morpheme(),
        is_opener: piece.kind == Kind::Opener && piece.span.end < piece.word.end,
    };
    pieces.iter().zip(words).map(cell).collect()
}

pub fn columns(cells: &[Cell], order: &[WordId]) -> Option<Vec<Column>> {
    let mut columns: Vec<Column> = Vec::new();
    let (mut after_opener, none) = (false, <[String; 2]>::default());
    for word in order.iter().map(|word| word.index()) {
        let cell = cells.get(word)?;
        match (cell.joints.as_ref().or(after_opener.then_some(&none)), columns.last_mut()) {
            (Some(joints), Some(column)) => {
                column.cells.push(word);
                column.text.extend([&*joints[0], &cell.text]);
                column.gloss.extend([&*joints[1], &cell.gloss]);
            }
            _ => {
                columns.push(Column { cells: vec![word], text: cell.text.clone(), gloss: cell.gloss.clone() })
            }
        }
        after_opener = cell.is_opener;
    }
    Some(columns)
}

fn label(cell: &Cell) -> String {
    markup::gloss(&cell.gloss).to_uppercase()
}

/// A particle of the example's own, to write others like.
pub fn model_particle(cells: &[Cell]) -> Option<usize> {
    cells.iter().map(label).position(|label| tag::is_case_label(&label) && !label.starts_with("CL"))
}

pub fn particle(word: &NewWord, cells: &[Cell], sample: &str) -> Result<Cell, String> {
    let model = model_particle(cells).map(|model| &cells[model]);
    let own = cells.iter().find(|cell| matches!(&*label(cell), "GEN" | "ADN"));
    let label = match &*word.form {
        "の" => "ADN",
        "が" => "NOM",
        "を" => "ACC",
        "に" => "DAT",
        "は" => "TOP",
        other => return Err(format!("there is no gloss for {other}")),
    };
    let gloss = match own.filter(|_| word.form == "の") {
        Some(own) => own.gloss.clone(),
        None if model.is_some_and(|cell| cell.gloss.contains('\\')) => {
            format!(r"\textsc{{{}}}", label.to_lowercase())
        }
        None => label.into(),
    };
    let joints = model.map_or(Some(["-".into(), "-".into()]), |cell| cell.joints.clone());
    let (text, form) = (spell(word, sample)?, word.form.to_string());
    Ok(Cell { joints, text, gloss, form, is_morpheme: true, is_opener: false })
}

fn spell(word: &NewWord, sample: &str) -> Result<String, String> {
    let reading = word.dictionary.as_ref().map_or(&word.form, |(_, reading)| reading);
    match &*word.form {
        form if is_japanese(sample) => Ok(form.into()),
        "は" => Ok("wa".into()),
        form => romaji::from_kana(reading, sample).ok_or_else(|| format!("the reading of {form} is unknown")),
    }
}

pub fn replace(cells: &mut [Cell], word: usize, with: &NewWord, sample: &str) -> Result<(), String> {
    let is_spelt_out = |cell: &Cell| !is_japanese(&cell.text) && cell.text.contains(char::is_alphabetic);
    if with.xpos.contains("助数詞") && cells.get(word.wrapping_sub(1)).is_some_and(is_spelt_out) {
        return Err("the numeral would sound different too; write it in digits first".into());
    }
    let cell = cells.get_mut(word).ok_or("a word is missing")?;
    if markup::spelling(&cell.text).len() < cell.text.len() {
        return Err(format!("the markup of {} would be lost", cell.text));
    }
    (cell.text, cell.form) = (spell(with, sample)?, with.form.to_string());
    if let Some(gloss) = &with.gloss {
        cell.gloss = gloss.replace([' ', '-'], ".");
    }
    Ok(())
}
