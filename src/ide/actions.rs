//! The actions for a place in a document, as text edits.

use super::Document;
use super::action::{Action, edits_to};
use crate::engine::Block;
use crate::format::TextEdit;
use crate::language::Proposal;
use crate::sentence::{Revision, Span};

pub fn at(document: &Document, span: Span) -> Vec<Action> {
    let block = document.block_at(span.start);
    let proposals =
        block.at_word(span.start, |analysis, word| Some(analysis.ask(|analysis| analysis.actions(word))));
    let proposed = proposals.into_iter().flatten().map(|proposal| realise(document, &block, proposal));
    proposed.chain(super::operations::at(document, span)).collect()
}

fn realise(document: &Document, block: &Block, Proposal { title, kind, revision }: Proposal) -> Action {
    Action { title, kind, edits: revision.and_then(|revision| edits_for(document, block, &revision)) }
}

/// In order, and with those to the other sentences that point into this one.
pub fn edits_for(document: &Document, block: &Block, revision: &Revision) -> Result<Vec<TextEdit>, String> {
    let mut edits = edits_to(block, &block.format.revise(&block.text, revision)?);
    if let Some(renumbering) = block.format.renumbering(&block.text, revision) {
        let all: Vec<_> = (0..document.block_count()).map(|index| document.block(index)).collect();
        let mut blocks: Vec<_> = all.iter().map(|other| (&*other.text, &[][..])).collect();
        blocks[document.index_at(block.start)].1 = std::slice::from_ref(&renumbering);
        for (index, text) in block.format.follow(&blocks) {
            edits.extend(edits_to(&all[index], &text));
        }
        edits.sort_by_key(|edit| edit.span.start);
    }
    Ok(edits)
}
