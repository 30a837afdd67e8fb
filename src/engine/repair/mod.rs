//! Every safe repair in a file.

#[cfg(test)]
mod tests;

use super::{Block, Input, Replacement, Severities, check, each_block};
use crate::format::conllu::Table;
use crate::format::conllu::repair::{self, SentenceIds};
use crate::format::ended_by_carriage_return_alone;

/// One repair uncovers the next: tabs, then IDs, then the text.
const MAX_ROUNDS: usize = 24;

/// Repairs until nothing more can be; `None` if nothing could. Codes that are off are left alone.
/// It may run on any thread, and [`FileRepair::next`] has the last word.
pub fn block(original: &Block, severities: &Severities) -> Option<String> {
    let columns = original.columns().filter(|_| ended_by_carriage_return_alone(&original.text).is_none())?;
    let mut repaired: Option<String> = None;
    for _ in 0..MAX_ROUNDS {
        let table = Table::new(repaired.as_deref().unwrap_or(&original.text), columns);
        let (mut findings, _) = check::validate(&table, original.project);
        severities.apply(&mut findings);
        let Some(next) = repair::first(&table, &findings) else { break };
        if original.format.blocks(&next).nth(1).is_some() {
            let parts =
                original.format.blocks(&next).map(|span| Block { text: next[span].into(), ..*original });
            return Some(
                parts.map(|part| block(&part, severities).unwrap_or_else(|| part.text.into())).collect(),
            );
        }
        repaired = Some(next);
    }
    repaired
}

/// Sees the blocks of a file in order, twice.
#[derive(Default)]
pub struct FileRepair {
    ids: SentenceIds,
    follows_heading: bool,
}

impl FileRepair {
    /// The first pass, since a new sent_id must differ from those further down too.
    pub fn note(&mut self, block: &str) {
        self.ids.note(block);
    }

    /// The second pass: a block's new text, given what [`block`] made of it.
    pub fn next(&mut self, block: &str, repaired: Option<String>) -> Option<String> {
        let is_stranded = std::mem::replace(&mut self.follows_heading, repair::is_stranded_heading(block));
        repaired.filter(|_| !is_stranded).map(|text| self.ids.fill_in(text))
    }
}

/// Returns how many sentences it changed.
pub fn in_place(input: &Input) -> anyhow::Result<usize> {
    let (mut replacement, mut file, mut changed) = (Replacement::of(input)?, FileRepair::default(), 0);
    let severities = Severities::of(&input.project, input.path.as_deref());
    each_block(
        input,
        |_| Ok(()),
        |located, _| {
            file.note(&located.block.text);
            Ok(())
        },
    )?;
    each_block(
        input,
        |located| Ok(block(&located.block, &severities)),
        |located, repaired| {
            let text = file.next(&located.block.text, repaired.ok().flatten());
            changed += usize::from(text.is_some());
            let old = located.exact_text()?;
            replacement.write(old, text.as_deref().unwrap_or(old))
        },
    )?;
    if changed > 0 {
        replacement.commit()?;
    }
    Ok(changed)
}
