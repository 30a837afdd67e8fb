//! The actions for a place in a document, as text edits.

use super::{Document, Passage};
use crate::action::{self, Kind, Proposal};
use crate::format::TextEdit;
use crate::sentence::Span;

pub struct Action {
    pub title: String,
    pub kind: Kind,
    /// With spans in the file; or the reason why the action is disabled.
    pub edits: Result<Vec<TextEdit>, String>,
}

pub fn at(document: &Document, span: Span) -> Vec<Action> {
    let passage = document.passage_at(span.start);
    let proposals = passage.at_word(span.start, |analysis, word| Some(action::proposals(analysis, word)));
    proposals.into_iter().flatten().map(|proposal| realise(&passage, proposal)).collect()
}

fn realise(passage: &Passage, Proposal { title, kind, revision }: Proposal) -> Action {
    let revised = revision.and_then(|revision| passage.format.revise(&passage.text, &revision));
    Action { title, kind, edits: revised.map(|revised| edits(passage, &revised)) }
}

fn edits(passage: &Passage, revised: &str) -> Vec<TextEdit> {
    TextEdit::between(&passage.text, revised)
        .into_iter()
        .map(|edit| TextEdit { span: passage.absolute(&edit.span), ..edit })
        .collect()
}
