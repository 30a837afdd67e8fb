//! `workspace/executeCommand`, as docs/protocol.md describes it.

use std::sync::Arc;

use serde::Deserialize;
use serde_json::{Value, json};
use tower_lsp_server::jsonrpc::{Error, ErrorCode, Result};
use tower_lsp_server::ls_types::{ExecuteCommandParams, MessageType, Position, ShowDocumentParams, Uri};

use super::command::Command;
use super::features;
use super::review::Queue;
use super::snapshot::Snapshot;
use super::state::State;
use super::worker::on_worker;
use crate::ide::review::{self, Verdict};
use crate::ide::{arcs, text_tree};
use crate::sentence::WordId;

const MAX_QUEUE_ITEMS: usize = 5000;
const REQUEST_FAILED: ErrorCode = ErrorCode::ServerError(-32803);

#[derive(Default, Deserialize)]
#[serde(default)]
struct Argument {
    uri: Option<Uri>,
    position: Option<Position>,
    scope: Scope,
    show: Option<bool>,
    apply: Option<bool>,
    /// Whether an item at the cursor counts as the next.
    inclusive: bool,
}

#[derive(Default, Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Scope {
    #[default]
    File,
    Workspace,
}

type Cursor = Option<(Snapshot, Position)>;

fn failure(reason: impl std::fmt::Display) -> Error {
    Error { code: REQUEST_FAILED, message: reason.to_string().into(), data: None }
}

pub async fn execute(state: &Arc<State>, params: ExecuteCommandParams) -> Result<Value> {
    let command: Command = params
        .command
        .parse()
        .map_err(|_| Error::invalid_params(format!("unknown command {}", params.command)))?;
    let argument = params
        .arguments
        .into_iter()
        .find(Value::is_object)
        .map(serde_json::from_value::<Argument>)
        .transpose();
    let argument = argument.map_err(|error| Error::invalid_params(error.to_string()))?.unwrap_or_default();
    let place = argument
        .uri
        .clone()
        .map(|uri| (uri, argument.position.unwrap_or_default()))
        .or_else(|| state.last_cursor());
    let cursor = place.and_then(|(uri, position)| Some((state.snapshot(&uri)?, position)));
    match command {
        Command::Next | Command::Previous | Command::MostDoubtful | Command::Queue => {
            navigate(state, command, &argument, cursor).await
        }
        Command::Accept => settle(state, Verdict::Accept, &argument, cursor).await,
        Command::Reject => settle(state, Verdict::Reject, &argument, cursor).await,
        Command::Clear => settle(state, Verdict::Clear, &argument, cursor).await,
        Command::Rewrite => settle(state, Verdict::Rewrite, &argument, cursor).await,
        Command::Arcs | Command::Tree => {
            on_worker(move || {
                cursor.and_then(|(snapshot, position)| draw(command, &snapshot, position)).unwrap_or_default()
            })
            .await
        }
    }
}

async fn navigate(
    state: &Arc<State>,
    command: Command,
    argument: &Argument,
    cursor: Cursor,
) -> Result<Value> {
    // Before any request has shown where the cursor is, all that is open counts.
    let snapshots = match &cursor {
        None if argument.uri.is_none() => state.snapshots(),
        cursor => cursor.iter().map(|(snapshot, _)| snapshot.clone()).collect(),
    };
    let (shared, scope) = (state.clone(), argument.scope);
    let mut queue = on_worker(move || {
        if scope == Scope::Workspace {
            shared.workspace_queue()
        } else {
            Queue::joined(snapshots.iter().map(Queue::of))
        }
    })
    .await?;
    let from = cursor.as_ref().map(|(snapshot, position)| (&snapshot.uri, *position));
    let item = match command {
        Command::Queue => {
            queue.items.truncate(MAX_QUEUE_ITEMS);
            return Ok(json!(queue));
        }
        Command::MostDoubtful => queue.most_doubtful(),
        _ => {
            let here = from.filter(|_| argument.inclusive).and_then(|(uri, position)| {
                queue.items.iter().find(|item| item.uri == *uri && item.range.start >= position)
            });
            here.or_else(|| queue.step(from, command == Command::Next))
        }
    };
    // A command with no arguments then acts on this item.
    if let Some(item) = item {
        state.note_cursor(&item.uri, item.range.start);
    }
    match item {
        _ if argument.show == Some(false) => {}
        Some(item) if state.abilities().shows_documents => {
            let params = ShowDocumentParams {
                uri: item.uri.clone(),
                external: None,
                take_focus: Some(true),
                selection: Some(item.range),
            };
            state.client.show_document(params).await?;
        }
        Some(item) => {
            state
                .client
                .show_message(
                    MessageType::INFO,
                    format!("Undecided: {}, line {}", item.uri.as_str(), item.range.start.line + 1),
                )
                .await
        }
        None => state.client.show_message(MessageType::INFO, "Every floating quantifier is decided.").await,
    }
    Ok(json!(item))
}

async fn settle(state: &State, verdict: Verdict, argument: &Argument, cursor: Cursor) -> Result<Value> {
    let (snapshot, position) = cursor.ok_or_else(|| failure("the document is not open"))?;
    let asked = snapshot.clone();
    let edit = on_worker(move || {
        review::settle(&snapshot.document, snapshot.offset(position), verdict)
            .map(|edits| features::workspace_edit(&snapshot, edits))
    })
    .await?
    .map_err(failure)?;
    state.ensure_current(&asked)?;
    if argument.apply != Some(false) && state.abilities().applies_edits {
        let response = state.client.apply_edit(edit.clone()).await?;
        if !response.applied {
            return Err(failure(
                response.failure_reason.unwrap_or_else(|| "the editor did not apply the edit".into()),
            ));
        }
    }
    Ok(json!(edit))
}

fn draw(command: Command, snapshot: &Snapshot, position: Position) -> Option<Value> {
    let block = snapshot.document.block_at(snapshot.offset(position));
    let drawing = block.analyse(|analysis| {
        let sentence = analysis.sentence;
        let place_of = |word: WordId| snapshot.position(block.start + sentence.words[word].span.start);
        let line_of = |word: WordId| place_of(word).line as usize;
        let places: Vec<_> = sentence.words.ids().map(place_of).collect();
        (!sentence.words.is_empty()).then(|| match command {
            Command::Tree => json!({ "text": text_tree::draw(analysis) }),
            _ => json!({ "svg": arcs::svg(analysis, line_of), "words": places, "text": sentence.text, "sentId": sentence.id, "range": snapshot.range(&block.absolute(&(0..block.text.len()))) }),
        })
    });
    drawing.ok()?
}
