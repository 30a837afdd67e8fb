//! Pairs each morpheme with its gloss.

use super::syntax::{BOUNDARIES, Dialect, Example};
use super::{IGT_ALIGNMENT, markup, plain, script};
use crate::format::Fault;
use crate::sentence::Span;

const OPENERS: &str = "[(“「『（";
pub const CLOSERS: &str = "])”」』）,.?!、。，．？！";

/// A morpheme or a punctuation mark.
pub struct Piece {
    pub span: Span,
    pub gloss: Option<Span>,
    pub kind: Kind,
    /// The word of the line that it is part of.
    pub word: Span,
    /// All of that word's gloss.
    pub word_gloss: Option<Span>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Opener,
    FirstMorpheme,
    LaterMorpheme,
    Closer,
    /// A trace or a gap, which has no gloss.
    Silent,
}

impl Piece {
    pub fn is_morpheme(&self) -> bool {
        matches!(self.kind, Kind::FirstMorpheme | Kind::LaterMorpheme)
    }
}

pub fn morphemes(block: &str, word: &Span) -> Vec<Span> {
    let (mut start, mut escaped) = (word.start, false);
    let span = |part: &str| {
        let own = part.strip_suffix(BOUNDARIES).unwrap_or(part).trim_end();
        let span = start + own.len() - own.trim_start().len()..start + own.len();
        start += part.len();
        span
    };
    // In LaTeX, `\=o` is ō.
    let is_boundary = |c| !std::mem::replace(&mut escaped, c == '\\') && BOUNDARIES.contains(&c);
    block[word.clone()].split_inclusive(is_boundary).map(span).filter(|span| !span.is_empty()).collect()
}

/// A word's pieces, without their glosses.
pub fn cut(block: &str, word: &Span) -> Vec<Piece> {
    let rest = block[word.clone()].trim_start_matches(|c| OPENERS.contains(c));
    let start = word.end - rest.len();
    let end = start + rest.trim_end_matches(|c| CLOSERS.contains(c)).len();
    let marks = |span: Span, kind| {
        let first = span.start;
        block[span].char_indices().map(move |(at, c)| (first + at..first + at + c.len_utf8(), kind))
    };
    marks(word.start..start, Kind::Opener)
        .chain(morphemes(block, &(start..end)).into_iter().zip(morpheme_kinds()))
        .chain(marks(end..word.end, Kind::Closer))
        .map(|(span, kind)| Piece { span, gloss: None, kind, word: word.clone(), word_gloss: None })
        .collect()
}

/// The pieces and the faults that they survive, or the fault that leaves the pairing in doubt.
pub fn pieces(block: &str, example: &Example) -> Result<(Vec<Piece>, Vec<Fault>), Fault> {
    let message = match example.dialect {
        Dialect::Plain => {
            "These glosses are read as a translation. Each part of a wrapped example needs every tier."
        }
        Dialect::Markers => r"This line needs the marker of its tier, such as \tx, \mb or \ge.",
        Dialect::Latex => r"A tier of this example has no \\ or // at its end.",
    };
    let mut faults: Vec<_> = example.strays.iter().map(|stray| fault(stray, message.into())).collect();
    // A plain example may have a note about its glosses.
    if example.dialect != Dialect::Plain && !faults.is_empty() {
        return Err(faults.swap_remove(0));
    }
    let mut cuts: Vec<_> = example.words().map(|word| cut(block, word)).collect();
    if cuts.iter().filter(|pieces| pieces.iter().any(Piece::is_morpheme)).count() > example.glosses().count()
    {
        cuts.iter_mut().for_each(|pieces| leave_unglossed(block, pieces));
    }
    let mut words: Vec<_> = cuts.iter_mut().filter(|pieces| pieces.iter().any(Piece::is_morpheme)).collect();
    let glosses = glosses(block, example, words.len());
    if words.len() != glosses.len() {
        return Err(miscount(block, &words, &glosses));
    }
    faults.extend(words.iter_mut().zip(&glosses).filter_map(|(word, gloss)| pair(block, word, gloss)));
    let start = example.words().next().map_or(0, |first| first.start);
    let is_numbered = |line: &&Span| {
        example.dialect == Dialect::Plain
            && line.start > start
            && plain::opens_with_number(&block[(*line).clone()])
    };
    let message = "This is read as a translation. A new example needs a blank line before it.";
    faults.extend(example.prose.iter().filter(is_numbered).map(|line| fault(line, message.into())));
    Ok((cuts.into_iter().flatten().collect(), faults))
}

/// Makes one mark of a token that is a labelled bracket or a trace.
fn leave_unglossed(block: &str, pieces: &mut Vec<Piece>) {
    let Some(word) = pieces.first().map(|piece| piece.word.clone()) else { return };
    let kind = match &block[word.clone()] {
        token if markup::is_labelled_bracket(token) => Kind::Opener,
        token if markup::is_silent(token) => Kind::Silent,
        _ => return,
    };
    *pieces = vec![Piece { span: word.clone(), gloss: None, kind, word, word_gloss: None }];
}

fn fault(span: &Span, message: String) -> Fault {
    Fault { code: IGT_ALIGNMENT, span: span.clone(), message }
}

/// Papers gloss one word as "a little", so while there are too many, an article joins the next gloss.
fn glosses(block: &str, example: &Example, wanted: usize) -> Vec<Span> {
    let is_mark = |c| OPENERS.contains(c) || CLOSERS.contains(c);
    let count = example.glosses().count();
    let is_stray = |gloss: &Span| count > wanted && block[gloss.clone()].chars().all(is_mark);
    let written: Vec<_> = example.glosses().filter(|gloss| !is_stray(gloss)).collect();
    let mut surplus = written.len().saturating_sub(wanted);
    let mut glosses: Vec<Span> = Vec::new();
    for gloss in written {
        match glosses.last_mut() {
            Some(last)
                if surplus > 0
                    && !block[last.end..gloss.start].contains('\n')
                    && matches!(&block[last.clone()], "a" | "an" | "the") =>
            {
                last.end = gloss.end;
                surplus -= 1;
            }
            _ => glosses.push(gloss.clone()),
        }
    }
    glosses
}

/// Blames the first word whose gloss has another shape, since the lines most likely part there.
fn miscount(block: &str, words: &[&mut Vec<Piece>], glosses: &[Span]) -> Fault {
    let differs = |&(word, gloss): &(&&mut Vec<Piece>, &Span)| {
        word.iter().filter(|piece| piece.is_morpheme()).count() != morphemes(block, gloss).len()
    };
    let culprit = words.iter().zip(glosses).find(differs).map(|(word, _)| word);
    let culprit = culprit.or(words.get(glosses.len())).or(words.last());
    let span = culprit.map(|word| &word[0].word).or(glosses.first()).unwrap_or(&(0..0));
    let message = if glosses.is_empty() {
        "These words need a line of glosses under them, such as 'I-TOP cake-ACC 3-CL ate'.".into()
    } else {
        format!(
            "The words and glosses do not line up ({} against {}). Give each word one gloss, with full stops for its spaces.",
            words.len(),
            glosses.len()
        )
    };
    fault(span, message)
}

/// Where the counts differ, the stem keeps the first gloss and the endings pair off from the right.
fn pair(block: &str, pieces: &mut Vec<Piece>, gloss: &Span) -> Option<Fault> {
    let word = pieces.first()?.word.clone();
    let is_unhyphenated = divide_script(block, pieces, gloss);
    pieces.iter_mut().for_each(|piece| piece.word_gloss = Some(gloss.clone()));
    let mut own: Vec<_> = pieces.iter_mut().filter(|piece| piece.is_morpheme()).collect();
    let mut parts = morphemes(block, gloss);
    let (count, glossed) = (own.len(), parts.len());
    let (stem, endings) = own.split_first_mut()?;
    for ending in endings.iter_mut().rev().take(glossed.saturating_sub(1)) {
        ending.gloss = parts.pop();
    }
    stem.gloss = Some(gloss.start..parts.last().map_or(gloss.end, |part| part.end));
    let (text, gloss) = (&block[word.clone()], &block[gloss.clone()]);
    if count != glossed && !is_unhyphenated {
        let plural = if count == 1 { "" } else { "s" };
        Some(fault(
            &word,
            format!("'{text}' has {count} morpheme{plural}, but its gloss '{gloss}' has {glossed}."),
        ))
    } else if !gloss.contains('{')
        && morphemes(gloss, &(0..gloss.len()))
            .into_iter()
            .any(|part| gloss[part].contains(char::is_whitespace))
    {
        let joined = gloss.split_whitespace().collect::<Vec<_>>().join(".");
        Some(fault(&word, format!("'{text}' is one word, so write its gloss as '{joined}'.")))
    } else {
        None
    }
}

/// Divides a word in Japanese script that has no hyphens, and tells whether it is one.
fn divide_script(block: &str, pieces: &mut Vec<Piece>, gloss: &Span) -> bool {
    let Some(place) = pieces.iter().position(Piece::is_morpheme) else { return false };
    let Piece { span, word, .. } = &pieces[place];
    if pieces.iter().any(|piece| piece.kind == Kind::LaterMorpheme)
        || !script::is_japanese(&block[span.clone()])
    {
        return false;
    }
    let (spans, word) = (script::morphemes(block, span, &morphemes(block, gloss)), word.clone());
    let piece = |(span, kind)| Piece { span, gloss: None, kind, word: word.clone(), word_gloss: None };
    pieces.splice(place..=place, spans.into_iter().zip(morpheme_kinds()).map(piece));
    true
}

fn morpheme_kinds() -> impl Iterator<Item = Kind> {
    std::iter::once(Kind::FirstMorpheme).chain(std::iter::repeat(Kind::LaterMorpheme))
}
