//! The lines of one sentence: annotations, bunsetsu headers and morphemes.

use std::ops::Range;

use super::morpheme::Morpheme;
use crate::format::bunsetsu::{self, Bunsetsu};
use crate::format::{Fault, Line, lines};
use crate::sentence::{Sentence, Span};

const CABOCHA_SYNTAX: &str = "cabocha-syntax";

/// `* 2 6D 0/1 0.97`
pub struct Header<'a> {
    pub line: Line<'a>,
    number: usize,
    pub parent: Option<usize>,
    pub label: &'a str,
    /// The positions of the head and the function word, and the score.
    pub rest: &'a str,
}

pub struct Lattice<'a> {
    pub annotations: Vec<Line<'a>>,
    pub bunsetsu: Vec<(Header<'a>, Range<usize>)>,
    pub morphemes: Vec<Morpheme<'a>>,
}

impl<'a> Header<'a> {
    pub fn parse(line: Line<'a>) -> Option<Header<'a>> {
        let (number, rest) = line.text.strip_prefix("* ")?.split_once(' ')?;
        let (link, rest) =
            rest.trim_end().split_at(rest.trim_end().find(' ').unwrap_or(rest.trim_end().len()));
        let (parent, label) = link.split_at(link.find(|c: char| c.is_ascii_alphabetic())?);
        let parent = if parent == "-1" { None } else { Some(parent.parse().ok()?) };
        Some(Header { line, number: number.parse().ok()?, parent, label, rest })
    }
}

impl<'a> Lattice<'a> {
    pub fn parse(block: &'a str) -> Result<Lattice<'a>, Vec<Fault>> {
        let mut lattice = Lattice { annotations: Vec::new(), bunsetsu: Vec::new(), morphemes: Vec::new() };
        let mut faults = Vec::new();
        let mut fault =
            |span: Span, message: String| faults.push(Fault { code: CABOCHA_SYNTAX, span, message });
        for line in lines(block)
            .map(Line::without_byte_order_mark)
            .filter(|line| !line.is_blank() && !super::is_end(line))
        {
            let count = lattice.morphemes.len();
            // The words # and * have a tab after them.
            if line.text.starts_with("#!")
                || (line.text.starts_with('#') && !line.text.contains('\t'))
                || line.text.starts_with("# ")
            {
                lattice.annotations.push(line);
            } else if let Some(header) = Header::parse(line) {
                lattice.bunsetsu.push((header, count..count));
            } else if let Some((morpheme, (_, words))) =
                Morpheme::parse(line).zip(lattice.bunsetsu.last_mut())
            {
                lattice.morphemes.push(morpheme);
                words.end += 1;
            } else {
                fault(line.span(), "This is not a bunsetsu line such as '* 0 1D', nor a word, a tab and its features under one.".into());
            }
        }
        let wrong = lattice.bunsetsu.iter().enumerate().find_map(|(index, (header, words))| {
            let message = match () {
                _ if header.number != index => {
                    format!("This is bunsetsu {index}, but its number is {}.", header.number)
                }
                _ if words.is_empty() => "This bunsetsu has no words.".into(),
                _ => return None,
            };
            Some((header.line.span(), message))
        });
        wrong.into_iter().for_each(|(span, message)| fault(span, message));
        if faults.is_empty() { Ok(lattice) } else { Err(faults) }
    }

    /// Files that were cut into sentences after parsing have heads past the end. They count as roots.
    pub fn dangling_heads(&self) -> Vec<Fault> {
        let count = self.bunsetsu.len();
        let dangling = self.bunsetsu.iter().filter_map(|(header, _)| {
            Some((header, header.parent.filter(|&parent| parent >= count || parent == header.number)?))
        });
        dangling
            .map(|(header, parent)| Fault {
                code: "cabocha-head",
                span: header.line.span(),
                message: format!(
                    "It modifies bunsetsu {parent}, which is not another of the sentence's {count}."
                ),
            })
            .collect()
    }

    pub fn sentence(&self) -> Sentence<'a> {
        let mut words: Vec<_> = self.morphemes.iter().map(Morpheme::word).collect();
        let count = words.len();
        for word in &mut words {
            word.decision = word.decision.map(|decision| decision.within(count));
        }
        let all: Vec<_> = self
            .bunsetsu
            .iter()
            .map(|(header, words)| Bunsetsu {
                words: words.clone(),
                parent: header
                    .parent
                    .filter(|&parent| parent < self.bunsetsu.len() && parent != header.number),
                is_parallel: header.label == "P",
            })
            .collect();
        bunsetsu::attach(&mut words, &all);
        let id = self.annotations.iter().find_map(|line| {
            let in_attribute = line.text.split_once("<sent_id>").and_then(|(_, rest)| rest.split('<').next());
            let id = in_attribute.or_else(|| line.text.starts_with("# sent_id").then_some(line.text))?;
            Some(id.trim_start_matches("# sent_id").trim_start_matches([' ', '=']).trim_end())
                .filter(|id| !id.is_empty())
        });
        Sentence {
            id,
            text: words.iter().map(|word| &*word.form).collect::<String>().into(),
            comments: self.annotations.iter().map(|line| line.text).collect(),
            words: words.into(),
            ..Sentence::default()
        }
    }
}
