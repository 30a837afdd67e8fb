//! Where words and arcs go, in pixels. Every step is one pass or one sort.

use std::cmp::Reverse;

use unicode_width::UnicodeWidthStr;

const WORD_GAP: usize = 6;
/// Between the ends of two arcs on one word.
const PORT_GAP: usize = 7;
const LABEL_PADDING: usize = 14;

/// No font is at hand, so this errs on the wide side: a CJK character is one em, a Latin one 0.6.
pub fn text_width(text: &str, size: usize) -> usize {
    let narrow = text.chars().filter(char::is_ascii).count();
    ((text.width() * 5 + narrow) * size).div_ceil(10)
}

/// An arc between two different words, with its arrowhead at `to`.
pub struct Link {
    pub from: usize,
    pub to: usize,
    pub label_width: usize,
}

impl Link {
    fn ends(&self) -> (usize, usize) {
        (self.from.min(self.to), self.from.max(self.to))
    }
}

/// The arcs on one side of the words.
pub struct Side {
    links: Vec<Link>,
    /// For each link, how far out it runs, from 1.
    pub levels: Vec<usize>,
    /// For each link, how far its left and right ends stand from the centres of their words.
    insets: Vec<(usize, usize)>,
}

impl Side {
    pub fn new(links: Vec<Link>, widths: &[usize]) -> Side {
        let mut inner_first: Vec<_> = (0..links.len()).collect();
        inner_first.sort_by_key(|&index| (links[index].ends().1, Reverse(links[index].ends().0)));

        let mut levels = vec![0; links.len()];
        let mut skyline: Vec<(usize, usize)> = Vec::new();
        // For each word, how many arcs leave it leftwards and rightwards.
        let mut fans = vec![(0, 0); widths.len()];
        for &index in &inner_first {
            let (left, right) = links[index].ends();
            let covered = std::iter::from_fn(|| skyline.pop_if(|(end, _)| *end > left));
            levels[index] = covered.map(|(_, level)| level).max().unwrap_or(0) + 1;
            skyline.push((right, levels[index]));
            fans[left].1 += 1;
            fans[right].0 += 1;
        }

        // The outer arcs end nearer the centre, so that nested ones never cross.
        let inset = |word: usize, fan: usize, rank: usize| {
            let reach = (fan * PORT_GAP).min((widths[word] / 2).saturating_sub(2));
            reach * (fan - rank) / fan
        };
        let mut ranks = vec![(0, 0); widths.len()];
        let mut insets = vec![(0, 0); links.len()];
        for &index in &inner_first {
            let (left, right) = links[index].ends();
            insets[index] =
                (inset(left, fans[left].1, ranks[left].1), inset(right, fans[right].0, ranks[right].0));
            ranks[left].1 += 1;
            ranks[right].0 += 1;
        }
        Side { links, levels, insets }
    }

    pub fn depth(&self) -> usize {
        self.levels.iter().copied().max().unwrap_or(0)
    }

    /// The x at which a link starts, and that of its arrowhead.
    pub fn ends(&self, index: usize, centres: &[usize]) -> (usize, usize) {
        let (link, (left_inset, right_inset)) = (&self.links[index], self.insets[index]);
        let (left, right) = link.ends();
        let (left, right) = (centres[left] + left_inset, centres[right] - right_inset);
        if link.from < link.to { (left, right) } else { (right, left) }
    }
}

/// The centre of each word, spread so that every label fits along its arc.
pub fn centres(widths: &[usize], sides: [&Side; 2], margin: usize) -> Vec<usize> {
    let mut needs = vec![Vec::new(); widths.len()];
    for (link, insets) in sides.iter().flat_map(|side| side.links.iter().zip(&side.insets)) {
        let (left, right) = link.ends();
        needs[right].push((left, insets.0 + link.label_width + LABEL_PADDING + insets.1));
    }
    let (mut centres, mut edge) = (Vec::with_capacity(widths.len()), margin);
    for (width, needs) in widths.iter().zip(needs) {
        let centre =
            needs.iter().map(|&(left, span)| centres[left] + span).fold(edge + width / 2, usize::max);
        centres.push(centre);
        edge = centre + width.div_ceil(2) + WORD_GAP;
    }
    centres
}

#[cfg(test)]
mod tests {
    use super::*;

    fn side(links: &[(usize, usize)]) -> Side {
        Side::new(links.iter().map(|&(from, to)| Link { from, to, label_width: 80 }).collect(), &[40; 5])
    }

    #[test]
    fn arcs_that_overlap_run_at_different_levels() {
        assert_eq!(side(&[(4, 0), (0, 1), (4, 2), (2, 3)]).levels, [3, 1, 2, 1]);
        assert_eq!(side(&[(0, 2), (1, 3)]).levels, [1, 2]);
        assert_eq!(side(&[(0, 1), (1, 0)]).levels, [1, 2]);
    }

    #[test]
    fn a_long_label_spreads_its_words() {
        let arcs = side(&[(1, 0)]);
        let (from, to) = arcs.ends(0, &centres(&[40; 5], [&arcs, &side(&[])], 0));
        assert_eq!(from - to, 80 + LABEL_PADDING);
    }

    #[test]
    fn a_cjk_character_is_one_em_wide() {
        assert_eq!([text_width("ケーキ", 10), text_width("𠮷", 10), text_width("cake", 10)], [30, 10, 24]);
    }
}
