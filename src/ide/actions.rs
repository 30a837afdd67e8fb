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
    let proposed = proposals.into_iter().flatten().map(|proposal| realise(&passage, proposal));
    proposed.chain(super::operations::at(document, span)).collect()
}

fn realise(passage: &Passage, Proposal { title, kind, revision }: Proposal) -> Action {
    Action { title, kind, edits: revision.and_then(|revision| edits_for(passage, &revision)) }
}

pub fn edits_for(passage: &Passage, revision: &Revision) -> Result<Vec<TextEdit>, String> {
    Ok(edits_to(passage, &passage.format.revise(&passage.text, revision)?))
}

pub fn edits_to(passage: &Passage, revised: &str) -> Vec<TextEdit> {
    let edits = TextEdit::between(&passage.text, revised).into_iter();
    edits.map(|edit| TextEdit { span: passage.absolute(&edit.span), ..edit }).collect()
}
