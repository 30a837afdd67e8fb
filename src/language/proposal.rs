//! A change that is on offer, as a revision that any format can write.

use crate::sentence::Revision;

#[derive(Debug)]
pub struct Proposal {
    pub title: String,
    pub kind: ActionKind,
    /// Or the reason why it cannot be made.
    pub revision: Result<Revision, String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ActionKind {
    /// It answers the finding with this code.
    QuickFix(&'static str),
    Rewrite,
}
