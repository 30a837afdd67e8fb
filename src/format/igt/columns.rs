//! Sets words over their glosses in the way that an example had them.

use unicode_width::UnicodeWidthStr;

use super::align::Piece;
use crate::sentence::Span;

pub enum Spacing {
    Separator(String),
    /// Padded into columns. `indents` are where the first word and the first gloss stand.
    Aligned {
        indents: [usize; 2],
        gap: usize,
    },
}

impl Spacing {
    pub fn of(block: &str, pieces: &[Piece]) -> Spacing {
        let mut pairs: Vec<_> =
            pieces.iter().filter_map(|piece| Some([piece.word.clone(), piece.word_gloss.clone()?])).collect();
        pairs.dedup();
        let [first, second, ..] = &pairs[..] else { return Spacing::Separator(" ".into()) };
        let width = |span: Span| block[span].replace('\u{feff}', "").width();
        let separator = block[first[0].end..second[0].start].chars().next().unwrap_or(' ');
        let indents = first
            .clone()
            .map(|span| width(block[..span.start].rfind('\n').map_or(0, |end| end + 1)..span.start));
        let lines_up = |indents: [usize; 2]| {
            let (mut starts, mut gap) = (indents, usize::MAX);
            for pair in pairs.windows(2) {
                let ends = [0, 1].map(|tier| starts[tier] + width(pair[0][tier].clone()));
                starts = [0, 1].map(|tier| ends[tier] + width(pair[0][tier].end..pair[1][tier].start));
                gap =
                    gap.min(starts[0].checked_sub(ends[0].max(ends[1])).filter(|_| starts[0] == starts[1])?);
            }
            Some(Spacing::Aligned { indents, gap: gap.max(1) })
        };
        let aligned = lines_up(indents).or_else(|| lines_up([0, 0])).filter(|_| separator != '\t');
        aligned.unwrap_or_else(|| Spacing::Separator(separator.into()))
    }

    /// The line of words and the line of glosses.
    pub fn set(&self, columns: &[[String; 2]]) -> [String; 2] {
        match self {
            Spacing::Separator(separator) => [0, 1].map(|tier| {
                let cells = columns.iter().map(|column| &*column[tier]).filter(|cell| !cell.is_empty());
                cells.collect::<Vec<_>>().join(if tier == 0 || separator == "\t" { separator } else { " " })
            }),
            Spacing::Aligned { indents, gap } => {
                let (mut lines, mut starts) = ([String::new(), String::new()], *indents);
                for column in columns {
                    let ends = [0, 1].map(|tier| starts[tier] + column[tier].width());
                    let next = ends[0].max(ends[1]) + gap;
                    for tier in [0, 1] {
                        lines[tier].extend([&*column[tier], &" ".repeat(next - ends[tier])]);
                    }
                    starts = [next; 2];
                }
                lines.map(|line| line.trim_end().into())
            }
        }
    }
}
