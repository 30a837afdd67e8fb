//! A sentence as SVG: anchor arcs above the words, and dependency arcs below, so that neither
//! hides the other.
//!
//! It has presentation attributes only, which a strict content security policy allows, and no ids,
//! so that many drawings can share a page.

mod anchors;
mod layout;
#[cfg(test)]
mod tests;

use crate::engine::Analysed;
use crate::language::card::printable;
use crate::sentence::{Id, Word, WordId};
use anchors::{Arc, Mark, Standing};
use layout::{Link, Side, text_width};

/// The fallback reads on white and on black.
const ANCHOR_COLOUR: &str = "var(--ikari-anchor, #d9600f)";
const MARGIN: usize = 8;
const FORM_SIZE: usize = 16;
const TAG_SIZE: usize = 10;
const RELATION_SIZE: usize = 11;
const SCORE_SIZE: usize = 12;
const WORD_HEIGHT: usize = 42;
const WORD_PADDING: usize = 12;
const NOTE_HEIGHT: usize = 16;
const ANCHOR_STEP: usize = 24;
const DEPENDENCY_STEP: usize = 20;

/// `line_of` gives a word's line in the file, from 0.
pub fn svg(analysis: &Analysed, line_of: impl Fn(WordId) -> usize) -> String {
    let words = &**analysis.sentence.words;
    let (arcs, marks) = anchors::of(analysis);
    let widths: Vec<_> = words
        .iter()
        .zip(marks.iter())
        .enumerate()
        .map(|(index, (word, mark))| width(index, word, mark))
        .collect();
    let link =
        |from, to, label: &str, size| Link { from, to, label_width: text_width(&printable(label), size) };
    let attached: Vec<_> = (0..words.len())
        .filter_map(|word| {
            Some((
                words[word].head.map(WordId::index).filter(|&head| head != word && head < words.len())?,
                word,
            ))
        })
        .collect();
    let below = attached.iter().map(|&(head, word)| link(head, word, words[word].relation, RELATION_SIZE));
    let above =
        arcs.iter().map(|arc| link(arc.quantifier.index(), arc.anchor.index(), &arc.label, SCORE_SIZE));
    let (above, below) = (Side::new(above.collect(), &widths), Side::new(below.collect(), &widths));
    let centres = layout::centres(&widths, [&above, &below], MARGIN);

    let notes = if marks.iter().any(|mark| mark.note.is_some()) { NOTE_HEIGHT } else { 0 };
    let headroom = if arcs.is_empty() { 0 } else { above.depth() * ANCHOR_STEP + SCORE_SIZE };
    let top = MARGIN + headroom + notes;
    let width = centres.last().zip(widths.last()).map_or(0, |(centre, width)| centre + width / 2) + MARGIN;
    let height = top + WORD_HEIGHT + (below.depth() + 1) * DEPENDENCY_STEP + RELATION_SIZE + MARGIN;
    let drawing = Drawing { words, marks: &marks, widths, centres, top, notes };

    let mut svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" class="arcs" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" aria-label="{}" fill="currentColor" font-size="{FORM_SIZE}" text-anchor="middle">"#,
        escape(&analysis.sentence.text)
    );
    svg += &drawing.dependencies(&attached, &below);
    svg.extend((0..words.len()).map(|word| drawing.word(word, line_of(WordId::new(word)))));
    svg.extend(arcs.iter().enumerate().map(|(index, arc)| drawing.anchor(index, arc, &above)));
    svg + "</svg>"
}

/// Corpus text as the text, or the value of an attribute, of XML or HTML.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in printable(text).chars() {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' => escaped.push_str("&#39;"),
            // XML forbids these two even as references.
            '\u{fffe}' | '\u{ffff}' => escaped.extend(c.escape_default()),
            _ => escaped.push(c),
        }
    }
    escaped
}

fn tag(index: usize, word: &Word) -> String {
    format!("{} {}", index + 1, word.upos)
}

fn width(index: usize, word: &Word, mark: &Mark) -> usize {
    let form = text_width(&printable(&word.form), FORM_SIZE);
    let note = mark.note.as_ref().map_or(0, |(label, _)| text_width(label, TAG_SIZE));
    form.max(text_width(&printable(&tag(index, word)), TAG_SIZE)).max(note) + WORD_PADDING
}

/// Path data from one point out to the height `run`, along it, and back to another point.
fn bracket((from, start): (usize, usize), run: usize, (to, end): (usize, usize)) -> String {
    let radius = (from.abs_diff(to) / 2).min(8);
    let bend = if run > start { run - radius } else { run + radius };
    let (first, last) = if from < to { (from + radius, to - radius) } else { (from - radius, to + radius) };
    format!("M{from} {start}V{bend}Q{from} {run} {first} {run}H{last}Q{to} {run} {to} {bend}V{end}")
}

struct Drawing<'a> {
    words: &'a [Word<'a>],
    marks: &'a [Mark],
    widths: Vec<usize>,
    centres: Vec<usize>,
    /// Of the row of words.
    top: usize,
    /// The height kept free for notes above that row.
    notes: usize,
}

impl Drawing<'_> {
    fn word(&self, index: usize, line: usize) -> String {
        let (word, mark) = (&self.words[index], &self.marks[index]);
        let (x, top, width) = (self.centres[index], self.top, self.widths[index]);
        let mut group = format!(r#"<g class="word" data-line="{line}">"#);
        if mark.is_quantifier || mark.is_anchor {
            let (class, outline) = if mark.is_anchor { ("anchor", 1.5) } else { ("quantifier", 0.0) };
            group += &format!(
                r#"<rect class="{class}" x="{}" y="{top}" width="{width}" height="{WORD_HEIGHT}" rx="6" fill="{ANCHOR_COLOUR}" fill-opacity="{}" stroke="{ANCHOR_COLOUR}" stroke-width="{outline}"/>"#,
                x - width / 2,
                if mark.is_quantifier { 0.2 } else { 0.06 },
            );
        }
        if let Some((label, reason)) = &mark.note {
            group += &format!(
                r#"<title>{}</title><text x="{x}" y="{}" font-size="{TAG_SIZE}" fill="{ANCHOR_COLOUR}">{label}</text>"#,
                escape(reason),
                top - 5
            );
        }
        group
            + &format!(
                r#"<text x="{x}" y="{}">{}</text><text x="{x}" y="{}" font-size="{TAG_SIZE}" opacity=".7">{}</text></g>"#,
                top + 21,
                escape(&word.form),
                top + 35,
                escape(&tag(index, word))
            )
    }

    /// All lines share one path and all arrowheads another, which keeps a page of drawings small.
    fn dependencies(&self, attached: &[(usize, usize)], side: &Side) -> String {
        let base = self.top + WORD_HEIGHT + 2;
        let (mut lines, mut heads, mut labels) = (String::new(), String::new(), String::new());
        let mut finish = |word: usize, tip: usize, x: usize, run: usize| {
            heads += &format!("M{tip} {base}l3 6h-6z");
            let relation = escape(self.words[word].relation);
            labels += &format!(r#"<text x="{x}" y="{}">{relation}</text>"#, run + RELATION_SIZE);
        };
        for (index, &(_, word)) in attached.iter().enumerate() {
            let (from, to) = side.ends(index, &self.centres);
            let run = base + side.levels[index] * DEPENDENCY_STEP;
            lines += &bracket((from, base), run, (to, base + 6));
            finish(word, to, from.midpoint(to), run);
        }
        // A word that is not attached yet has no head either.
        let is_root =
            |&word: &usize| self.words[word].head.is_none() && self.words[word].base_relation() == "root";
        for root in (0..self.words.len()).filter(is_root) {
            let (x, run) = (self.centres[root], base + (side.depth() + 1) * DEPENDENCY_STEP);
            lines += &format!("M{x} {run}V{}", base + 6);
            finish(root, x, x, run);
        }
        format!(
            r#"<g class="dependencies" font-size="{RELATION_SIZE}" fill-opacity=".75"><path d="{lines}" fill="none" stroke="currentColor" stroke-opacity=".45"/><path d="{heads}" fill-opacity=".55"/>{labels}</g>"#
        )
    }

    fn anchor(&self, index: usize, arc: &Arc, side: &Side) -> String {
        let base = |word: usize| self.top - 2 - if self.marks[word].note.is_some() { NOTE_HEIGHT } else { 0 };
        let (from, to) = side.ends(index, &self.centres);
        let (run, tip) = (self.top - self.notes - side.levels[index] * ANCHOR_STEP, base(arc.anchor.index()));
        let (emphasis, stroke) = match arc.standing {
            Standing::Chosen => (r#"font-weight="bold""#, r#"stroke-width="2""#),
            Standing::Rival => (r#"opacity=".7""#, r#"stroke-width="1""#),
            Standing::Blocked => (r#"opacity=".7""#, r#"stroke-dasharray="4 3""#),
        };
        format!(
            r#"<g class="candidate {}" fill="{ANCHOR_COLOUR}" {emphasis}><title>{}</title><path d="{}" fill="none" stroke="{ANCHOR_COLOUR}" {stroke}/><path d="M{to} {tip}l4-8h-8z"/><text x="{}" y="{}" font-size="{SCORE_SIZE}">{}</text></g>"#,
            arc.standing,
            escape(&arc.reason),
            bracket((from, base(arc.quantifier.index())), run, (to, tip - 7)),
            from.midpoint(to),
            run - 5,
            arc.label
        )
    }
}
