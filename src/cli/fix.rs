//! `ikari check --fix`

use anyhow::Result;

use super::block::Block;
use super::input::Input;
use super::notice;
use super::output::{self, Replacement};
use super::stream::each_block;
use crate::action::fix::{self, SentenceIds};
use crate::lint::Severities;

pub fn file(input: &Input) -> Result<()> {
    let mut replacement = Replacement::of(input)?;
    // A new sent_id must differ from those further down too.
    let mut ids = SentenceIds::default();
    each_block(
        input,
        |_| Ok(()),
        |block, _| {
            ids.note(&block.passage.text);
            Ok(())
        },
    )?;
    let severities = Severities::of(&input.project, input.path.as_deref());
    let (mut repaired, mut follows_heading) = (0, false);
    let repair =
        |block: &Block| Ok(fix::all(&block.passage.text, block.passage.format, &input.project, &severities));
    each_block(input, repair, |block, text| {
        let is_stranded =
            std::mem::replace(&mut follows_heading, fix::is_stranded_heading(&block.passage.text));
        let text = text.ok().flatten().filter(|_| !is_stranded).map(|text| ids.fill_in(text));
        repaired += usize::from(text.is_some());
        replacement.write(text.as_deref().unwrap_or(block.exact_text()?))
    })?;
    if repaired > 0 {
        replacement.commit()?;
    }
    notice(&format!("{}: repaired {}", input.name, output::count(repaired, "sentence")));
    Ok(())
}
