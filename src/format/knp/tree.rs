//! A block as its three levels: bunsetsu, basic phrases and morphemes.

use std::ops::Range;

use super::KNP_SYNTAX;
use super::line::{self, Dependency, Kind, Morpheme, span_in};
use crate::format::{Fault, Line};
use crate::sentence::Span;

#[derive(Default)]
pub struct Tree<'a> {
    pub id: Option<&'a str>,
    pub comments: Vec<&'a str>,
    pub bunsetsu: Vec<Unit<'a>>,
    pub phrases: Vec<Unit<'a>>,
    pub leaves: Vec<Leaf<'a>>,
    /// Where each unit's and morpheme's line starts, and last the EOS.
    pub starts: Vec<usize>,
}

/// A bunsetsu or a basic phrase.
pub struct Unit<'a> {
    pub line: Line<'a>,
    pub dependency: Dependency<'a>,
    /// Not empty.
    pub words: Range<usize>,
}

pub struct Leaf<'a> {
    pub line: Line<'a>,
    pub morpheme: Morpheme<'a>,
    pub bunsetsu: usize,
    pub phrase: usize,
}

fn fault(span: Span, message: impl Into<String>) -> Fault {
    Fault { code: KNP_SYNTAX, span, message: message.into() }
}

impl<'a> Tree<'a> {
    pub fn parse(block: &'a str) -> Result<Tree<'a>, Vec<Fault>> {
        let (mut tree, mut faults) = (Tree::default(), Vec::new());
        let mut unended = None;
        for (line, kind) in line::classified(block) {
            let next = tree.leaves.len();
            match kind {
                Kind::Comment | Kind::Homograph => {
                    tree.id = tree.id.or(line::sentence_id(line.text));
                    tree.comments.extend(matches!(kind, Kind::Comment).then_some(line.text));
                    continue;
                }
                Kind::Broken(message) => faults.push(fault(line.span(), message)),
                Kind::Bunsetsu(dependency) => {
                    tree.bunsetsu.push(Unit { line, dependency, words: next..next })
                }
                Kind::Phrase(dependency) => tree.phrases.push(Unit { line, dependency, words: next..next }),
                // After a broken line, every morpheme might look misplaced.
                Kind::Morpheme(morpheme) if faults.is_empty() => {
                    faults.extend(tree.add(line, morpheme).err())
                }
                Kind::Morpheme(_) | Kind::End => {}
            }
            tree.starts.push(line.start);
            unended = (!line::is_end(line.text)).then(|| line.span());
        }
        if faults.is_empty() {
            faults.extend(unended.map(|span| fault(span, "EOS must follow the last line of a sentence.")));
        }
        if faults.is_empty() {
            faults.extend(unit_faults(block, &tree.bunsetsu, "bunsetsu"));
            faults.extend(unit_faults(block, &tree.phrases, "basic phrase"));
        }
        if faults.is_empty() { Ok(tree) } else { Err(faults) }
    }

    fn add(&mut self, line: Line<'a>, morpheme: Morpheme<'a>) -> Result<(), Fault> {
        match (self.bunsetsu.last_mut(), self.phrases.last_mut()) {
            (Some(bunsetsu), Some(phrase)) if bunsetsu.line.start < phrase.line.start => {
                bunsetsu.words.end += 1;
                phrase.words.end += 1;
            }
            _ => {
                return Err(fault(line.span(), "A * line and then a + line must come before this morpheme."));
            }
        }
        let (bunsetsu, phrase) = (self.bunsetsu.len() - 1, self.phrases.len() - 1);
        self.leaves.push(Leaf { line, morpheme, bunsetsu, phrase });
        Ok(())
    }

    /// What follows a line's text and moves with it: its end, homographs, comments and blank lines.
    pub fn trailer(&self, line: &Line) -> Span {
        let next = self.starts.get(self.starts.partition_point(|&start| start <= line.start));
        line.span().end..next.copied().unwrap_or(line.span().end)
    }
}

fn unit_faults(block: &str, units: &[Unit], name: &str) -> Vec<Fault> {
    let check = |(index, unit): (usize, &Unit)| {
        let label = span_in(block, unit.dependency.label);
        match unit.dependency.parent {
            _ if unit.words.is_empty() => {
                Some(fault(unit.line.span(), format!("This {name} has no morpheme.")))
            }
            Some(parent) if parent == index => Some(fault(label, format!("This {name} depends on itself."))),
            Some(parent) if parent >= units.len() => {
                Some(fault(label, format!("There is no {name} {parent}; the last is {}.", units.len() - 1)))
            }
            _ => None,
        }
    };
    units.iter().enumerate().filter_map(check).collect()
}
