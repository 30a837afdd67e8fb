//! The open documents.

use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use dashmap::DashMap;
use tower_lsp_server::Client;
use tower_lsp_server::jsonrpc::{Error, Result};
use tower_lsp_server::ls_types::{DidChangeTextDocumentParams, Position, TextDocumentItem, Uri};

use super::abilities::Abilities;
use super::index::Index;
use super::projects::Projects;
use super::review::Queue;
use super::snapshot::{Snapshot, file_path};
use super::worker::{is_wanted, on_worker};
use crate::engine::Project;
use crate::format::{Format, saved};
use crate::ide::Document;

pub struct State {
    pub client: Client,
    pub abilities: OnceLock<Abilities>,
    pub projects: Projects,
    index: Index,
    /// For editors that cannot pass a command the cursor.
    cursor: Mutex<Option<(Uri, Position)>>,
    pub shut_down: AtomicBool,
    /// Held while diagnostics are gathered and sent, which keeps them in order and leaves a core for hovers.
    pub publishing: tokio::sync::Mutex<()>,

    documents: DashMap<Key, (Uri, Arc<Document>)>,
}

/// Two spellings of one file's URI are one document.
#[derive(PartialEq, Eq, Hash)]
enum Key {
    File(PathBuf),
    Other(String),
}

fn key(uri: &Uri) -> Key {
    file_path(uri).map_or_else(|| Key::Other(uri.as_str().into()), Key::File)
}

impl State {
    pub fn new(client: Client) -> State {
        State {
            client,
            abilities: OnceLock::new(),
            projects: Projects::default(),
            index: Index::default(),
            cursor: Mutex::default(),
            shut_down: AtomicBool::new(false),
            publishing: Default::default(),

            documents: DashMap::new(),
        }
    }

    pub fn abilities(&self) -> Abilities {
        self.abilities.get().copied().unwrap_or_default()
    }

    pub fn open(&self, item: TextDocumentItem) {
        let path = file_path(&item.uri);
        let project = self.projects.for_file(path.as_deref());
        let name = Format::name_in_mode(path.as_deref(), &item.language_id);
        let mut document = Document::named(&item.text, path, name, project);
        document.version = item.version;
        self.documents.insert(key(&item.uri), (item.uri, Arc::new(document)));
    }

    pub fn change(&self, params: DidChangeTextDocumentParams) {
        let Some(mut entry) = self.documents.get_mut(&key(&params.text_document.uri)) else { return };
        let document = Arc::make_mut(&mut entry.1);
        for change in params.content_changes {
            let rope = document.rope();
            let span =
                change.range.map_or(0..rope.len_bytes(), |range| self.abilities().encoding.span(rope, range));
            document.edit(span, &change.text);
        }
        document.version = params.text_document.version;
    }

    /// Unless the document has changed since `old` was taken.
    pub fn replace(&self, old: &Snapshot, new: Document) {
        if let Some(mut entry) = self.documents.get_mut(&key(&old.uri))
            && Arc::ptr_eq(&entry.1, &old.document)
        {
            entry.1 = Arc::new(new);
        }
    }

    pub fn close(&self, uri: &Uri) {
        self.documents.remove(&key(uri));
    }

    /// Gives each document the project that now holds for it, and returns those that changed.
    pub fn reassign_projects(&self) -> Vec<Uri> {
        let mut changed = Vec::new();
        for mut entry in self.documents.iter_mut() {
            let project = self.projects.for_file(entry.1.path.as_deref());
            if !Arc::ptr_eq(&project, entry.1.project()) {
                Arc::make_mut(&mut entry.1).set_project(project);
                changed.push(entry.0.clone());
            }
        }
        changed
    }

    pub fn snapshot(&self, uri: &Uri) -> Option<Snapshot> {
        let (uri, document) = self.documents.get(&key(uri))?.clone();
        Some(Snapshot { uri, document, abilities: self.abilities() })
    }

    pub fn snapshots(&self) -> Vec<Snapshot> {
        self.documents
            .iter()
            .map(|entry| Snapshot {
                uri: entry.0.clone(),
                document: entry.1.clone(),
                abilities: self.abilities(),
            })
            .collect()
    }

    /// The workspace's corpus files that are not open.
    pub fn closed_files(&self) -> Vec<PathBuf> {
        let mut files: Vec<_> = self
            .projects
            .roots()
            .iter()
            .flat_map(|root| Project::corpus_files(root).flatten().collect::<Vec<_>>())
            .collect();
        files.sort();
        files.dedup();
        // An editor cannot open a compressed file.
        files.retain(|path| {
            !Format::is_compressed(path) && !self.documents.contains_key(&Key::File(path.clone()))
        });
        files
    }

    /// An open document counts as it stands in the editor, not as it was saved.
    pub fn workspace_queue(&self) -> Queue {
        let (open, closed) = (self.snapshots(), self.closed_files());
        let saved = closed.iter().take_while(|_| is_wanted()).map(|path| self.queue_of_closed(path));
        Queue::joined(open.iter().map(Queue::of).chain(saved))
    }

    pub fn queue_of_closed(&self, path: &Path) -> Queue {
        let read = || self.read_from_disk(path).map(|snapshot| Queue::of(&snapshot)).unwrap_or_default();
        self.index.queue(path, self.projects.for_file(Some(path)), read)
    }

    pub fn read_from_disk(&self, path: &Path) -> Option<Snapshot> {
        let text = saved::read_to_string(path).ok()?;
        let document = Document::new(&text, Some(path.into()), self.projects.for_file(Some(path)));
        Some(Snapshot {
            uri: Uri::from_file_path(path)?,
            document: Arc::new(document),
            abilities: self.abilities(),
        })
    }

    /// An edit computed for an older version must not reach the editor.
    pub fn ensure_current(&self, snapshot: &Snapshot) -> Result<()> {
        let is_current =
            self.snapshot(&snapshot.uri).is_some_and(|now| now.document.version == snapshot.document.version);
        if is_current { Ok(()) } else { Err(Error::content_modified()) }
    }

    pub fn note_cursor(&self, uri: &Uri, position: Position) {
        *self.cursor.lock().unwrap_or_else(PoisonError::into_inner) = Some((uri.clone(), position));
    }

    pub fn last_cursor(&self) -> Option<(Uri, Position)> {
        self.cursor.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// Like [`State::answer`], for an answer that holds edits.
    pub async fn answer_if_current<T: Send + 'static>(
        &self,
        uri: &Uri,
        work: impl FnOnce(&Snapshot) -> Option<T> + Send + 'static,
    ) -> Result<Option<T>> {
        let Some(asked) = self.snapshot(uri) else { return Ok(None) };
        let answer = self.answer(uri, work).await?;
        self.ensure_current(&asked).map(|()| answer)
    }

    /// Answers from a worker, since all handlers share one task. A closed document answers `None`.
    pub async fn answer<T: Send + 'static>(
        &self,
        uri: &Uri,
        work: impl FnOnce(&Snapshot) -> Option<T> + Send + 'static,
    ) -> Result<Option<T>> {
        let Some(snapshot) = self.snapshot(uri) else { return Ok(None) };
        on_worker(move || work(&snapshot)).await
    }
}
