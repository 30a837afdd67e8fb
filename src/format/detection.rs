//! Which format a file is in: by a name that the user gives, then by its extension, and only then by a guess.

use std::path::{Path, PathBuf};

use super::compression::Compression;
use super::{Format, NOTATIONS, conllu, knp, lines};
use crate::sentence::is_han;

const CONLLU: &str = "conllu";
const TEXT: &str = "text";
const CONLLU_EXTENSIONS: [&str; 4] = [CONLLU, "conllup", "cupt", "conll"];
/// Before the columns for the arguments of each predicate.
const CONLL_2009_COLUMNS: usize = 14;

impl Format {
    /// As `--from` and the editors' language modes have them.
    pub fn names() -> impl Iterator<Item = &'static str> {
        [CONLLU].into_iter().chain(NOTATIONS.iter().map(|notation| notation.extension())).chain([TEXT])
    }

    /// Those of the files that are read from a folder.
    pub fn extensions() -> impl Iterator<Item = &'static str> {
        CONLLU_EXTENSIONS.into_iter().chain(
            NOTATIONS.iter().filter(|notation| notation.is_corpus()).map(|notation| notation.extension()),
        )
    }

    /// That of the file inside, for a compressed one.
    pub fn extension_of(path: &Path) -> Option<String> {
        let name = path.file_name()?.to_string_lossy().to_ascii_lowercase();
        let (stem, extension) = name.rsplit_once('.')?;
        let inner = Compression::EXTENSIONS.contains(&extension).then(|| stem.rsplit_once('.'));
        Some(inner.map_or(Some(extension), |inner| Some(inner?.1))?.into())
    }

    pub fn is_compressed(path: &Path) -> bool {
        path.extension()
            .is_some_and(|own| Compression::EXTENSIONS.iter().any(|known| own.eq_ignore_ascii_case(known)))
    }

    /// A file's name, with the extension of an editor's language mode if that is one of ours.
    pub fn name_in_mode(path: Option<&Path>, mode: &str) -> Option<PathBuf> {
        if mode == TEXT || Format::names().all(|name| name != mode) {
            return path.map(Into::into);
        }
        Some(path.unwrap_or(Path::new("untitled")).with_added_extension(mode))
    }

    /// `name` is one of [`Format::names`], or an extension.
    pub fn named(name: &str, beginning: &str) -> Option<Format> {
        match NOTATIONS.iter().find(|notation| notation.extension() == name) {
            Some(notation) => Some(Format::Other(*notation)),
            None if name == TEXT => Some(Format::Text),
            None => CONLLU_EXTENSIONS
                .contains(&name)
                .then(|| Format::Conllu(conllu::Columns::declared_in(beginning))),
        }
    }

    /// By the extension, and failing that by the [`super::beginning`] of the file.
    pub fn detect(path: Option<&Path>, beginning: &str) -> Format {
        let extension = path.and_then(Format::extension_of);
        if let Some(format) =
            extension.as_deref().filter(|&own| own != TEXT).and_then(|own| Format::named(own, beginning))
        {
            return format;
        }
        let conllu = || Format::Conllu(conllu::Columns::declared_in(beginning));
        match NOTATIONS.iter().find(|notation| notation.recognises(beginning)) {
            _ if is_surely_conllu(beginning) => conllu(),
            Some(notation) => Format::Other(*notation),
            None if is_tabular(beginning) => conllu(),
            None if extension.as_deref() == Some("txt") || beginning.contains(is_han) => Format::Text,
            None => conllu(),
        }
    }

    /// What a file is, if that is known and not read. Any other answer about it would be nonsense.
    pub fn unread_kind(path: Option<&Path>, beginning: &str) -> Option<&'static str> {
        let extension = path.and_then(Format::extension_of);
        let is_trusted = extension
            .as_deref()
            .is_some_and(|own| own != "conll" && Format::extensions().any(|known| known == own));
        match () {
            _ if beginning.contains("\x1b$B") || beginning.contains("\x1b$@") => Some(
                "in ISO-2022-JP, which ikari does not read; convert it with iconv -f ISO-2022-JP -t UTF-8",
            ),
            _ if is_trusted => None,
            _ if is_conll_2009(beginning) => {
                Some("CoNLL-2009, which ikari does not read; convert it to CoNLL-U")
            }
            _ if knp::is_unparsed(beginning) => {
                Some("the output of Juman++ or JUMAN, which has no trees; parse it with KNP")
            }
            _ => None,
        }
    }
}

fn content(beginning: &str) -> impl Iterator<Item = &str> {
    lines(beginning).filter(|line| !line.is_blank()).map(|line| line.without_byte_order_mark().text)
}

/// Its first line that is no comment is a row of ten cells, with an ID.
fn is_surely_conllu(beginning: &str) -> bool {
    let is_id = |cell: &str| {
        cell.starts_with(|c: char| c.is_ascii_digit())
            && cell.bytes().all(|byte| byte.is_ascii_digit() || b"-.".contains(&byte))
    };
    let is_row = |line: &str| line.split('\t').count() == 10 && line.split('\t').next().is_some_and(is_id);
    // A numbered example may have nine words between tabs, but its glosses have no number.
    let mut rows = content(beginning).filter(|line| !line.starts_with('#')).take(2).peekable();
    content(beginning).next().is_some_and(|line| line.starts_with("# global.columns"))
        || (rows.peek().is_some() && rows.all(is_row))
}

fn is_tabular(beginning: &str) -> bool {
    content(beginning).any(|line| {
        let is_row = line.starts_with(|c: char| c.is_ascii_digit()) && line.matches('\t').count() >= 2;
        is_row || ["# sent_id", "# text", "# global.columns"].iter().any(|comment| line.starts_with(comment))
    })
}

/// It has no comments, and its heads in the ninth column.
fn is_conll_2009(beginning: &str) -> bool {
    content(beginning).next().is_some_and(|line| {
        let cells: Vec<_> = line.split('\t').collect();
        cells.len() >= CONLL_2009_COLUMNS
            && cells[0] == "1"
            && (cells[8] == "_" || cells[8].parse::<usize>().is_ok())
    })
}
