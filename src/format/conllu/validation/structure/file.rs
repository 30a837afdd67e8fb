//! The tests that compare a sentence with those before it.

use rustc_hash::FxHashSet;

use super::error;
use super::fingerprint::Fingerprint;
use super::parallel::{ParallelId, ParallelIndex};
use crate::finding::{Finding, Rule};
use crate::sentence::Span;

pub static RULES: &[&Rule] = &[&NON_UNIQUE_SENT_ID, &EDEPS_ONLY_SOMETIMES, &SPACEAFTER_NEWDOCPAR];

static NON_UNIQUE_SENT_ID: Rule = error(
    "non-unique-sent-id",
    2,
    "A sent_id names one sentence of the treebank.",
    "# sent_id = 1
     # text = Go
     1 Go go VERB _ _ 0 root _ _

     # sent_id = 1
     # text = Stop
     1 Stop stop VERB _ _ 0 root _ _",
);

static EDEPS_ONLY_SOMETIMES: Rule = error(
    "edeps-only-sometimes",
    2,
    "Either every sentence has an enhanced graph or none has. The first sentence that differs is \
     reported.",
    "1 Go go VERB _ _ 0 root 0:root _

     1 Stop stop VERB _ _ 0 root _ _",
);

static SPACEAFTER_NEWDOCPAR: Rule = error(
    "spaceafter-newdocpar",
    2,
    "A new document or paragraph is a break in the text, so the token before it cannot have \
     SpaceAfter=No.",
    "1 Go go VERB _ _ 0 root _ SpaceAfter=No

     # newpar
     1 Stop stop VERB _ _ 0 root _ _",
);

/// What one block contributes to the file-wide tests.
#[derive(Debug, Default, Clone)]
pub struct Facts {
    pub(super) sent_id: Option<(Fingerprint, Span)>,
    pub(super) parallel_id: Option<ParallelId>,
    /// The comment that starts a document or paragraph.
    pub(super) boundary: Option<Span>,
    pub(super) ends_without_space: bool,
    pub(super) is_sound: bool,
    /// Whether there is an enhanced graph, and a DEPS cell that shows it.
    pub(super) enhanced: Option<(bool, Span)>,
}

/// Sees the blocks of a file in order.
#[derive(Default)]
pub struct FileIndex {
    sent_ids: FxHashSet<Fingerprint>,
    parallel_ids: ParallelIndex,
    ended_without_space: bool,
    /// Whether a sentence without an enhanced graph has been seen, and one with.
    seen_enhanced: [bool; 2],
}

impl FileIndex {
    /// The IDs stay taken, since the files of one call make one treebank.
    pub fn for_next_file(self) -> FileIndex {
        FileIndex { sent_ids: self.sent_ids, parallel_ids: self.parallel_ids, ..FileIndex::default() }
    }

    /// The faults that this block has in the light of those before it; spans are in the block.
    pub fn observe(&mut self, facts: &Facts, findings: &mut Vec<Finding>) {
        if let Some((id, span)) = &facts.sent_id
            && !self.sent_ids.insert(*id)
        {
            findings.push(NON_UNIQUE_SENT_ID.at(span.clone(), "An earlier sentence has this sent_id."));
        }
        if let Some(id) = &facts.parallel_id {
            self.parallel_ids.observe(id, findings);
        }
        let ends_without_space = facts.ends_without_space && (facts.is_sound || self.ended_without_space);
        if std::mem::replace(&mut self.ended_without_space, ends_without_space)
            && let Some(span) = &facts.boundary
        {
            let message = "A document or paragraph starts here, but the token before it has SpaceAfter=No.";
            findings.push(SPACEAFTER_NEWDOCPAR.at(span.clone(), message));
        }
        if let Some((enhanced, span)) = &facts.enhanced
            && !std::mem::replace(&mut self.seen_enhanced[usize::from(*enhanced)], true)
            && self.seen_enhanced == [true; 2]
        {
            let message = if *enhanced {
                "This sentence has an enhanced graph, but those before it have none."
            } else {
                "This sentence has no enhanced graph, but those before it have."
            };
            findings.push(EDEPS_ONLY_SOMETIMES.at(span.clone(), message));
        }
    }
}
