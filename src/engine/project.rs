//! The settings and the lexicon that hold for a file.

use std::fmt;
use std::io::Read;
use std::path::{Path, PathBuf};

use globset::Glob;

use super::Language;
use super::settings::{Override, Settings, Validation};
use crate::format::conllu::validation::LanguageData;
use crate::format::{BEGINNING_BYTES, Format, saved};
use crate::lexicon::Lexicon;

pub const SETTINGS_FILE: &str = "ikari.toml";

#[derive(Debug, Default)]
pub struct Project {
    pub settings: Settings,
    pub lexicon: Lexicon,
    /// For levels 4 and 5 of the validation.
    pub language_data: Option<LanguageData>,
    /// The folder of its `ikari.toml`.
    root: PathBuf,
    /// What could not be loaded. The rest is in use.
    pub problems: Vec<Problem>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Problem {
    /// `None` for the editor's settings or the flags.
    pub path: Option<PathBuf>,
    /// From 1.
    pub line: usize,
    pub message: String,
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.path {
            Some(path) => write!(f, "{}:{}: {}", path.display(), self.line, self.message),
            None => write!(f, "settings: {}", self.message),
        }
    }
}

impl Project {
    /// The `ikari.toml` in a folder, or in the closest one above it.
    pub fn nearest_settings_file(folder: &Path) -> Option<PathBuf> {
        let folder = std::path::absolute(folder.join(".")).ok()?;
        let folder = folder.canonicalize().unwrap_or(folder);
        folder.ancestors().map(|folder| folder.join(SETTINGS_FILE)).find(|path| path.is_file())
    }

    /// The corpus files under a folder, in order, without hidden ones and those that git ignores.
    pub fn corpus_files(folder: &Path) -> impl Iterator<Item = Result<PathBuf, ignore::Error>> {
        let is_corpus = |path: &Path| {
            let is_known = |extension: String| match &*extension {
                "txt" => is_chinese_text(path),
                "psd" => !is_photoshop_image(path),
                _ => Format::extensions().any(|known| extension == known),
            };
            path.is_file() && Format::extension_of(path).is_some_and(is_known)
        };
        let entries = ignore::WalkBuilder::new(folder).follow_links(true).sort_by_file_name(Ord::cmp).build();
        entries
            .map(|entry| entry.map(ignore::DirEntry::into_path))
            .filter(move |path| path.as_deref().map_or(true, is_corpus))
    }

    pub fn load(settings_file: Option<&Path>, overlay: &serde_json::Value) -> Project {
        let mut project = Project::default();
        if let Some(path) = settings_file {
            project.load_settings(path);
        }
        match project.settings.overlaid(overlay) {
            Ok(settings) => project.settings = settings,
            Err(error) => project.problems.push(Problem { path: None, line: 1, message: error.to_string() }),
        }
        let root = settings_file.and_then(Path::parent).unwrap_or(Path::new(""));
        for path in &mut project.settings.lexicon {
            *path = root.join(&path);
        }
        project.root = root.into();
        let globs = project.settings.overrides.iter().flat_map(|found| &found.paths);
        let bad_globs = globs.filter_map(|glob| Glob::new(glob).err()).map(|error| Problem {
            path: settings_file.map(Into::into),
            line: 1,
            message: error.to_string(),
        });
        project.problems.extend(bad_globs);
        project.load_language_data(settings_file, root);
        for path in project.settings.lexicon.clone() {
            if let Some(text) = project.read(&path) {
                for (line, message) in project.lexicon.add_table(&saved::composed(&text), &Language::tables())
                {
                    project.report(&path, line, message);
                }
            }
        }
        project
    }

    pub fn overrides_for(&self, file: &Path) -> impl Iterator<Item = &Override> {
        let file = if self.settings.overrides.is_empty() {
            file.into()
        } else {
            file.canonicalize().unwrap_or_else(|_| file.into())
        };
        self.settings.overrides.iter().filter(move |found| {
            let relative = file.strip_prefix(&self.root).unwrap_or(&file);
            let mut globs = found
                .paths
                .iter()
                .filter_map(|glob| Glob::new(glob.trim_end_matches('/')).ok())
                .map(|glob| glob.compile_matcher());
            globs.any(|glob| relative.ancestors().any(|path| glob.is_match(path)))
        })
    }

    fn load_language_data(&mut self, settings_file: Option<&Path>, root: &Path) {
        let loaded = match &self.settings.validation {
            Validation { level: 1..=3, .. } => return,
            Validation { level: 4 | 5, data: Some(data), language: Some(language) } => {
                LanguageData::load(&root.join(data), language)
            }
            Validation { level: 4 | 5, .. } => {
                Err("levels 4 and 5 need validation.data (--data) and validation.language (--lang)".into())
            }
            Validation { level, .. } => Err(format!("validation.level is {level}; it must be from 1 to 5")),
        };
        match loaded {
            Ok(data) => self.language_data = Some(data),
            Err(message) => {
                self.problems.push(Problem { path: settings_file.map(Into::into), line: 1, message })
            }
        }
    }

    fn load_settings(&mut self, path: &Path) {
        let Some(text) = self.read(path) else { return };
        match toml::from_str(&text.replace('\u{feff}', "")) {
            Ok(settings) => self.settings = settings,
            Err(error) => {
                let before = text.get(..error.span().map_or(0, |span| span.start)).unwrap_or_default();
                self.report(path, before.matches('\n').count() + 1, error.message().into());
            }
        }
    }

    fn read(&mut self, path: &Path) -> Option<String> {
        saved::read_to_string(path).map_err(|(line, message)| self.report(path, line, message)).ok()
    }

    fn report(&mut self, path: &Path, line: usize, message: String) {
        self.problems.push(Problem { path: Some(path.into()), line, message });
    }
}

/// Other text files in a folder are notes and licences.
fn is_chinese_text(path: &Path) -> bool {
    let mut beginning = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| {
        saved::open(Box::new(file), None)?.0.take(BEGINNING_BYTES as u64).read_to_end(&mut beginning)
    });
    read.is_ok()
        && Language::of_file(Some(path), &String::from_utf8_lossy(&beginning)) == Some(Language::Chinese)
}

fn is_photoshop_image(path: &Path) -> bool {
    let mut signature = [0; 4];
    std::fs::File::open(path).and_then(|mut file| file.read_exact(&mut signature)).is_ok()
        && signature == *b"8BPS"
}
