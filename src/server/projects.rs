//! The loaded projects, kept up to date with their files.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::SystemTime;

use serde_json::Value;

use crate::engine::{Problem, Project};

pub type Stamp = Option<(SystemTime, u64)>;

#[derive(Default)]
pub struct Projects(Mutex<Loaded>);

#[derive(Default)]
struct Loaded {
    editor_settings: Value,
    roots: Vec<PathBuf>,
    /// By their `ikari.toml`, with the stamps that their files had when they were read.
    projects: HashMap<Option<PathBuf>, (Arc<Project>, Vec<Stamp>)>,
    reported: Vec<Problem>,
}

pub fn stamp(path: &Path) -> Stamp {
    let metadata = path.metadata().ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

fn stamps(settings_file: Option<&Path>, project: &Project) -> Vec<Stamp> {
    settings_file
        .into_iter()
        .chain(project.settings.lexicon.iter().map(PathBuf::as_path))
        .map(stamp)
        .collect()
}

impl Projects {
    fn lock(&self) -> MutexGuard<'_, Loaded> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn set_roots(&self, roots: Vec<PathBuf>) {
        self.lock().roots = roots;
    }

    pub fn roots(&self) -> Vec<PathBuf> {
        self.lock().roots.clone()
    }

    /// Takes the settings bare, or under the key `ikari`.
    pub fn set_editor_settings(&self, settings: &Value) {
        let settings = settings.get("ikari").unwrap_or(settings);
        let mut loaded = self.lock();
        if loaded.editor_settings != *settings {
            loaded.editor_settings = settings.clone();
            loaded.projects.clear();
        }
    }

    /// An unsaved document belongs to the workspace's project.
    pub fn for_file(&self, path: Option<&Path>) -> Arc<Project> {
        let Loaded { editor_settings, roots, projects, .. } = &mut *self.lock();
        let folder = path.and_then(Path::parent).or(roots.first().map(PathBuf::as_path));
        let entry =
            projects.entry(folder.and_then(Project::nearest_settings_file)).or_insert_with_key(|file| {
                let project = Project::load(file.as_deref(), editor_settings);
                let stamps = stamps(file.as_deref(), &project);
                (Arc::new(project), stamps)
            });
        entry.0.clone()
    }

    pub fn forget_changed(&self) {
        self.lock().projects.retain(|file, (project, old)| stamps(file.as_deref(), project) == *old);
    }

    /// The problems as last reported and as they are now, if these differ.
    pub fn changed_problems(&self) -> Option<(Vec<Problem>, Vec<Problem>)> {
        let mut loaded = self.lock();
        let mut problems: Vec<_> =
            loaded.projects.values().flat_map(|(project, _)| project.problems.clone()).collect();
        problems.sort_by(|a, b| (&a.path, a.line, &a.message).cmp(&(&b.path, b.line, &b.message)));
        problems.dedup();
        (problems != loaded.reported)
            .then(|| (std::mem::replace(&mut loaded.reported, problems.clone()), problems))
    }
}
