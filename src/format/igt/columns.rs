//! Sets words over their glosses in the way that an example had them.

use unicode_width::UnicodeWidthStr;

use super::align::Piece;
use super::script::is_japanese;
use crate::sentence::Span;

pub enum Spacing {
    Separator(char),
    /// Padded into columns, which count from the start of the line or else from each tier's first word.
    Aligned {
        from_line_start: bool,
        gap: usize,
    },
}

pub struct Tier<'a> {
    /// As it was.
    pub tokens: &'a [Span],
    /// As it will be, one for each column.
    pub cells: &'a [String],
}

fn width(text: &str) -> usize {
    text.replace('\u{feff}', "").width()
}

fn indent(block: &str, at: usize) -> usize {
    width(&block[block[..at].rfind('\n').map_or(0, |end| end + 1)..at])
}

impl Spacing {
    pub fn of<'a>(block: &str, pieces: impl Iterator<Item = &'a Piece>) -> Spacing {
        let mut pairs: Vec<_> =
            pieces.filter_map(|piece| Some([piece.word.clone(), piece.word_gloss.clone()?])).collect();
        pairs.dedup();
        let [first, second, ..] = &pairs[..] else { return Spacing::Separator(' ') };
        let separator = block[first[0].end..second[0].start].chars().next().filter(|c| !"\r\n%".contains(*c));
        let gap = |mut starts: [usize; 2]| {
            let mut gap = usize::MAX;
            for pair in pairs.windows(2) {
                let ends = [0, 1].map(|tier| starts[tier] + width(&block[pair[0][tier].clone()]));
                starts =
                    [0, 1].map(|tier| ends[tier] + width(&block[pair[0][tier].end..pair[1][tier].start]));
                gap =
                    gap.min(starts[0].checked_sub(ends[0].max(ends[1])).filter(|_| starts[0] == starts[1])?);
            }
            Some(gap.max(1))
        };
        let aligned = |from_line_start, starts| Some(Spacing::Aligned { from_line_start, gap: gap(starts)? });
        let aligned = aligned(true, first.clone().map(|span| indent(block, span.start)))
            .or_else(|| aligned(false, [0, 0]));
        aligned.filter(|_| separator != Some('\t')).unwrap_or(Spacing::Separator(separator.unwrap_or(' ')))
    }

    /// A line for each tier, of which the words and the glosses come first.
    pub fn set(&self, block: &str, tiers: &[Tier]) -> Vec<String> {
        let apart = |(index, tier): (usize, &Tier)| {
            let separator = match (self, tier.tokens) {
                (_, [only]) if index > 1 && is_japanese(&block[only.clone()]) => String::new(),
                (Spacing::Separator(own), _) if index == 0 || *own == '\t' => own.to_string(),
                _ => " ".into(),
            };
            let cells = tier.cells.iter().filter(|cell| !cell.is_empty());
            cells.map(|cell| &**cell).collect::<Vec<_>>().join(&separator)
        };
        let mut lines: Vec<_> = tiers.iter().enumerate().map(apart).collect();
        let Spacing::Aligned { from_line_start, gap } = *self else { return lines };
        let margin = |tier: &Tier| tier.tokens.first().map_or(0, |first| indent(block, first.start));
        let origin = |tier: &Tier| if from_line_start { 0 } else { margin(tier) };
        let second_column =
            |tier: &Tier| Some(indent(block, tier.tokens.get(1)?.start).saturating_sub(origin(tier)));
        let in_columns: Vec<_> = (0..tiers.len())
            .filter(|&index| index < 2 || second_column(&tiers[index]) == second_column(&tiers[0]))
            .collect();
        let mut starts: Vec<_> =
            in_columns.iter().map(|&index| margin(&tiers[index]) - origin(&tiers[index])).collect();
        in_columns.iter().for_each(|&index| lines[index].clear());
        for column in 0..tiers[0].cells.len() {
            let cells = with_morphemes_aligned(
                in_columns.iter().map(|&index| &*tiers[index].cells[column]).collect(),
            );
            let filled = starts.iter().zip(&cells).filter(|(_, cell)| !cell.is_empty());
            let next = filled.map(|(start, cell)| start + cell.width()).max().unwrap_or(0) + gap;
            for ((&index, start), cell) in in_columns.iter().zip(&mut starts).zip(&cells) {
                // An empty first cell lies in the margin.
                if !(cell.is_empty() && lines[index].is_empty()) {
                    lines[index].extend([&**cell, &" ".repeat(next.saturating_sub(*start + cell.width()))]);
                }
                *start = next;
            }
        }
        lines.iter().map(|line| line.trim_end().into()).collect()
    }
}

/// Where the word's morphemes stand apart, as in Toolbox, each is padded too.
fn with_morphemes_aligned(cells: Vec<&str>) -> Vec<String> {
    let parts: Vec<Vec<_>> =
        cells.iter().map(|cell| cell.split(' ').filter(|part| !part.is_empty()).collect()).collect();
    let count = parts[0].len();
    let widest =
        |index: usize| parts.iter().filter(|own| own.len() == count).map(|own| own[index].width()).max();
    let padded = |(own, cell): (&Vec<&str>, &&str)| {
        if count < 2 || own.len() != count {
            return cell.to_string();
        }
        let part = |(index, part): (usize, &&str)| {
            part.to_string() + &" ".repeat(widest(index).unwrap_or(0) + 1 - part.width())
        };
        own.iter().enumerate().map(part).collect::<String>().trim_end().into()
    };
    parts.iter().zip(&cells).map(padded).collect()
}
