//! The review queues of the workspace's files that are not open.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use super::projects::{Stamp, stamp};
use super::review::Queue;
use crate::engine::Project;

#[derive(Default)]
pub struct Index(Mutex<HashMap<PathBuf, Entry>>);

/// A queue holds as long as its file and its project do.
struct Entry {
    stamp: Stamp,
    project: Arc<Project>,
    queue: Queue,
}

impl Index {
    /// Reads the file if it has changed. One that cannot be read has nothing to review.
    pub fn queue(&self, path: &Path, project: Arc<Project>, read: impl FnOnce() -> Queue) -> Queue {
        let stamp = stamp(path);
        let mut entries = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(entry) =
            entries.get(path).filter(|entry| entry.stamp == stamp && Arc::ptr_eq(&entry.project, &project))
        {
            return entry.queue.clone();
        }
        let queue = read();
        entries.insert(path.into(), Entry { stamp, project, queue: queue.clone() });
        queue
    }
}
