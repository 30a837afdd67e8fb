//! A search of the workspace: open documents as edited, then the other files, a piece at a time.

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;

use ropey::Rope;
use tower_lsp_server::ls_types::{Location, Uri};

use super::position::Encoding;
use super::state::State;
use super::worker::is_wanted;
use crate::format::{Format, beginning, saved};
use crate::ide::scan::{self, PIECE_BYTES};
use crate::sentence::Span;

/// A file with no blank lines is cut at a line end instead.
const MAX_PIECE_BYTES: usize = 8 * PIECE_BYTES;

/// `find` is given runs of whole blocks. The document `first` is searched before the others.
pub fn workspace<T>(
    state: &State,
    first: Option<&Uri>,
    limit: usize,
    find: impl Fn(&Format, &str) -> Vec<(Span, T)>,
) -> Vec<(Location, T)> {
    let mut snapshots = state.snapshots();
    snapshots.sort_by_key(|snapshot| (Some(&snapshot.uri) != first, snapshot.uri.as_str().to_owned()));
    let mut found = Vec::new();
    for snapshot in &snapshots {
        let format = snapshot.document.block(0).format;
        let hits = scan::pieces(&snapshot.document, 0..usize::MAX).flat_map(|(start, text)| {
            find(format, &text).into_iter().map(move |(span, value)| {
                let range = snapshot.range(&(start + span.start..start + span.end));
                (Location::new(snapshot.uri.clone(), range), value)
            })
        });
        found.extend(hits.take(limit - found.len()));
    }
    for path in state.closed_files() {
        let room = limit - found.len();
        if room == 0 || !is_wanted() {
            break;
        }
        found.extend(in_file(&path, state.abilities().encoding, &find).into_iter().flatten().take(room));
    }
    found
}

fn in_file<T>(
    path: &Path,
    encoding: Encoding,
    find: &impl Fn(&Format, &str) -> Vec<(Span, T)>,
) -> Option<impl Iterator<Item = (Location, T)>> {
    let (decoded, _) = saved::open(Box::new(File::open(path).ok()?), None).ok()?;
    let (uri, mut reader) = (Uri::from_file_path(path)?, BufReader::new(decoded));
    let (mut format, mut lines_before) = (None, 0);
    let hits = std::iter::from_fn(move || {
        let bytes = read_piece(&mut reader).filter(|_| is_wanted())?;
        let text = String::from_utf8_lossy(&bytes);
        // An editor's buffer has no byte-order mark.
        let text = if format.is_none() { text.trim_start_matches('\u{feff}') } else { &text };
        let hits = find(format.get_or_insert_with(|| Format::detect(Some(path), beginning(text))), text);
        let rope = if hits.is_empty() { Rope::new() } else { Rope::from_str(text) };
        let locate = |(span, value): (Span, T)| {
            let mut range = encoding.range(&rope, &span);
            range.start.line += lines_before;
            range.end.line += lines_before;
            (Location::new(uri.clone(), range), value)
        };
        let located: Vec<_> = hits.into_iter().map(locate).collect();
        lines_before += line_ends(&bytes) as u32;
        Some(located)
    });
    Some(hits.flatten())
}

fn read_piece(reader: &mut impl BufRead) -> Option<Vec<u8>> {
    let mut piece = Vec::with_capacity(PIECE_BYTES);
    loop {
        let length = reader.read_until(b'\n', &mut piece).ok()?;
        let ends_block = piece.len() >= PIECE_BYTES && piece[piece.len() - length..].trim_ascii().is_empty();
        if length == 0 || ends_block || piece.len() >= MAX_PIECE_BYTES {
            return (!piece.is_empty()).then_some(piece);
        }
    }
}

/// As the protocol counts them: a carriage return alone is one too.
fn line_ends(text: &[u8]) -> usize {
    memchr::memchr2_iter(b'\n', b'\r', text).filter(|&at| !text[at..].starts_with(b"\r\n")).count()
}
