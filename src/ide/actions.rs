//! The actions for a place in a document, as text edits.

use super::{Document, Passage};
use crate::action::{self, Kind, Proposal};
use crate::format::TextEdit;
use crate::sentence::{Revision, Span};

pub struct Action {
    pub title: String,
    pub kind: Kind,
    /// With spans in the file; or the reason why the action is disabled.
    pub edits: Result<Vec<TextEdit>, String>,
}

pub fn at(document: &Document, span: Span) -> Vec<Action> {
    let passage = document.passage_at(span.start);
    let proposals = passage.at_word(span.start, |analysis, word| Some(action::proposals(analysis, word)));
    let proposed = proposals.into_iter().flatten().map(|proposal| realise(document, &passage, proposal));
    proposed.chain(super::operations::at(document, span)).collect()
}

fn realise(document: &Document, passage: &Passage, Proposal { title, kind, revision }: Proposal) -> Action {
    Action { title, kind, edits: revision.and_then(|revision| edits_for(document, passage, &revision)) }
}

/// In order, and with those to the other sentences that point into this one.
pub fn edits_for(
    document: &Document,
    passage: &Passage,
    revision: &Revision,
) -> Result<Vec<TextEdit>, String> {
    let mut edits = edits_to(passage, &passage.format.revise(&passage.text, revision)?);
    if let Some(renumbering) = passage.format.renumbering(&passage.text, revision) {
        let all: Vec<_> = (0..document.block_count()).map(|index| document.passage(index)).collect();
        let mut blocks: Vec<_> = all.iter().map(|other| (&*other.text, &[][..])).collect();
        blocks[document.block_at(passage.start)].1 = std::slice::from_ref(&renumbering);
        for (index, text) in passage.format.follow(&blocks) {
            edits.extend(edits_to(&all[index], &text));
        }
        edits.sort_by_key(|edit| edit.span.start);
    }
    Ok(edits)
}

pub fn edits_to(passage: &Passage, revised: &str) -> Vec<TextEdit> {
    let edits = TextEdit::between(&passage.text, revised).into_iter();
    edits.map(|edit| TextEdit { span: passage.absolute(&edit.span), ..edit }).collect()
}
