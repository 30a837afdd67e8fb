//! Carries messages between standard input and output and the handlers.
//!
//! tower-lsp-server's own transport ends the process at the first malformed frame, drops messages
//! with a loosely written URI, and keeps its buffer as large as the largest message.

mod frames;
mod repair;

use std::io::Write;
use std::sync::{Arc, mpsc};

use futures::{SinkExt, StreamExt, future};
use serde_json::{Value, json};
use tower_lsp_server::jsonrpc::{self, Id, Request, Response};
use tower_lsp_server::{ClientSocket, LanguageServer, LspService};
use tower_service::Service;

use frames::{Frame, Frames, MAX_MESSAGE_BYTES};
use repair::Aliases;

/// `None` ends the output.
type Outbox = mpsc::Sender<Option<String>>;

fn send(outbox: &Outbox, message: &impl serde::Serialize) {
    // With the output closed the input is about to close too.
    serde_json::to_string(message).map(|text| outbox.send(Some(text)).ok()).ok();
}

/// Runs until `exit`, the end of the input, or the death of the editor.
pub async fn serve<S: LanguageServer>(mut service: LspService<S>, socket: ClientSocket) {
    let aliases = Arc::new(Aliases::default());
    let (outbox, outgoing) = mpsc::channel();
    let (inbox, mut incoming) = tokio::sync::mpsc::channel(64);
    let writer = std::thread::spawn({
        let aliases = aliases.clone();
        move || write_all(&outgoing, &aliases)
    });
    std::thread::spawn({
        let (outbox, inbox) = (outbox.clone(), inbox.clone());
        move || {
            read_all(&inbox, &outbox, &aliases);
            inbox.blocking_send(None).ok();
        }
    });
    let (mut requests, mut responses) = socket.split();
    let to_client = outbox.clone();
    tokio::spawn(async move {
        while let Some(request) = requests.next().await {
            send(&to_client, &request);
        }
    });
    let mut answering = tokio::task::JoinSet::new();
    while let Some(Some(message)) = incoming.recv().await {
        let request = match message {
            Message::Request(request) => request,
            Message::Response(response) => {
                responses.send(response).await.ok();
                continue;
            }
        };
        if request.method() == "exit" || future::poll_fn(|context| service.poll_ready(context)).await.is_err()
        {
            break;
        }
        if let Some(editor) = request
            .params()
            .filter(|_| request.method() == "initialize")
            .and_then(|params| params["processId"].as_i64())
        {
            tokio::spawn(watch_editor(editor, inbox.clone()));
        }
        // Tasks start in the order in which they are spawned, which keeps edits in order.
        let (id, answer, outbox) = (request.id().cloned(), service.call(request), outbox.clone());
        answering.spawn(async move {
            match futures::FutureExt::catch_unwind(std::panic::AssertUnwindSafe(answer)).await {
                Ok(response) => response.into_iter().flatten().for_each(|response| send(&outbox, &response)),
                Err(_) => id.into_iter().for_each(|id| {
                    send(&outbox, &Response::from_error(id, jsonrpc::Error::internal_error()))
                }),
            }
        });
        // `shutdown` must take effect before the next message is admitted.
        tokio::task::yield_now().await;
        while answering.try_join_next().is_some() {}
    }
    tokio::time::timeout(std::time::Duration::from_millis(500), answering.join_all()).await.ok();
    outbox.send(None).ok();
    writer.join().ok();
}

enum Message {
    Request(Request),
    Response(Response),
}

type Inbox = tokio::sync::mpsc::Sender<Option<Message>>;

fn read_all(inbox: &Inbox, outbox: &Outbox, aliases: &Aliases) {
    let mut frames = Frames::new(std::io::stdin().lock());
    while let Some(frame) = frames.next() {
        let Frame::Body(body) = frame else {
            let message = format!(
                "ikari: a message of over {} MB was refused. Use the command line for a file this large.",
                MAX_MESSAGE_BYTES >> 20
            );
            send(
                outbox,
                &json!({"jsonrpc": "2.0", "method": "window/showMessage", "params": {"type": 1, "message": message}}),
            );
            continue;
        };
        let message = match repair::parse(body) {
            Ok(mut value) => {
                repair::mend(&mut value, aliases);
                classify(value)
            }
            Err(body) => {
                frames.take_back(&body);
                Err(Response::from_error(Id::Null, jsonrpc::Error::parse_error()))
            }
        };
        match message {
            Ok(message) => drop(inbox.blocking_send(Some(message))),
            Err(refusal) => send(outbox, &refusal),
        }
    }
}

fn classify(mut value: Value) -> Result<Message, Response> {
    let id = value.get("id").and_then(|id| serde_json::from_value::<Id>(id.clone()).ok());
    let Some(method) = value.get("method").and_then(Value::as_str).map(String::from) else {
        return serde_json::from_value(value)
            .map(Message::Response)
            .map_err(|_| Response::from_error(id.unwrap_or(Id::Null), jsonrpc::Error::invalid_request()));
    };
    // The library drops these, but only a notification may be ignored.
    if let Some(id) = id.clone().filter(|_| method.starts_with("$/")) {
        return Err(Response::from_error(id, jsonrpc::Error::method_not_found()));
    }
    let mut request = Request::build(method.clone());
    // Some clients send null or {} where a method takes nothing.
    if let Some(params) =
        value.get_mut("params").map(Value::take).filter(|params| !params.is_null() && method != "shutdown")
    {
        request = request.params(params);
    }
    Ok(Message::Request(if let Some(id) = id { request.id(id) } else { request }.finish()))
}

fn write_all(outgoing: &mpsc::Receiver<Option<String>>, aliases: &Aliases) -> std::io::Result<()> {
    while let Ok(Some(message)) = outgoing.recv() {
        let message = aliases.restore(message);
        let mut out = std::io::stdout().lock();
        out.write_all(format!("Content-Length: {}\r\n\r\n{message}", message.len()).as_bytes())?;
        out.flush()?;
    }
    Ok(())
}

/// Another process may hold the input open after the editor has died.
async fn watch_editor(id: i64, inbox: Inbox) {
    // From inside a container the editor's process cannot be seen at all.
    if !is_alive(id) {
        return;
    }
    while is_alive(id) {
        tokio::time::sleep(std::time::Duration::from_secs(1)).await;
    }
    inbox.send(None).await.ok();
}

#[cfg(unix)]
fn is_alive(id: i64) -> bool {
    let process = i32::try_from(id).ok().filter(|&id| id > 0).and_then(rustix::process::Pid::from_raw);
    process.is_some_and(|process| rustix::process::test_kill_process(process) != Err(rustix::io::Errno::SRCH))
}

#[cfg(not(unix))]
fn is_alive(_: i64) -> bool {
    false
}
