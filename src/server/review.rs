//! A review queue, in the protocol's positions.

use serde::Serialize;
use tower_lsp_server::ls_types::{Position, Range, Uri};

use super::snapshot::{Snapshot, file_path};
use crate::ide::review;
use crate::ide::undecided::Undecided;
use crate::japanese::quantifier::Confidence;

#[derive(Debug, Default, Clone, Serialize)]
pub struct Queue {
    pub items: Vec<Item>,
    pub undecided: usize,
    pub reviewed: usize,
}

#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Item {
    pub uri: Uri,
    pub range: Range,
    quantifier: String,
    anchor: Option<String>,
    confidence: Option<Confidence>,
    score: Option<i32>,
    sent_id: Option<String>,
    text: String,
    #[serde(skip)]
    trust: (Confidence, i32),
}

impl Queue {
    pub fn of(snapshot: &Snapshot) -> Queue {
        let (undecided, reviewed) = review::queue(&snapshot.document);
        let item = |item: Undecided| Item {
            uri: snapshot.uri.clone(),
            range: snapshot.range(&item.span),
            trust: item.trust(),
            quantifier: item.quantifier,
            confidence: item.proposal.as_ref().map(|proposal| proposal.confidence),
            score: item.proposal.as_ref().map(|proposal| proposal.score),
            anchor: item.proposal.map(|proposal| proposal.anchor),
            sent_id: item.sent_id,
            text: item.text,
        };
        Queue { undecided: undecided.len(), items: undecided.into_iter().map(item).collect(), reviewed }
    }

    /// By file, and within one as they stand.
    pub fn joined(queues: impl Iterator<Item = Queue>) -> Queue {
        let mut all = Queue::default();
        for queue in queues {
            all.items.extend(queue.items);
            all.undecided += queue.undecided;
            all.reviewed += queue.reviewed;
        }
        all.items.sort_by_cached_key(|item| file_order(&item.uri));
        all
    }

    /// Goes by lines, so that the cursor may be anywhere on the quantifier's own.
    pub fn step(&self, from: Option<(&Uri, Position)>, forwards: bool) -> Option<&Item> {
        let cursor = from.map(|(uri, position)| (file_order(uri), position));
        let side = |item: &Item| {
            let (file, position) = cursor.as_ref()?;
            let shares_line = self
                .items
                .iter()
                .filter(|other| other.range.start.line == position.line && other.uri == item.uri)
                .nth(1)
                .is_some();
            let column = |position: Position| if shares_line { position.character } else { 0 };
            Some((&file_order(&item.uri), item.range.start.line, column(item.range.start)).cmp(&(
                file,
                position.line,
                column(*position),
            )))
        };
        if forwards {
            let passed = self.items.partition_point(|item| side(item).is_some_and(|side| side.is_le()));
            self.items.get(passed).or(self.items.first())
        } else {
            let before = self.items.partition_point(|item| side(item).is_some_and(|side| side.is_lt()));
            self.items[..before].last().or(self.items.last())
        }
    }

    pub fn most_doubtful(&self) -> Option<&Item> {
        self.items.iter().min_by_key(|item| item.trust)
    }
}

fn file_order(uri: &Uri) -> std::path::PathBuf {
    file_path(uri).unwrap_or_else(|| uri.as_str().into())
}
