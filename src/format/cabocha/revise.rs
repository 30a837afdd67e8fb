//! Writes a revision into a lattice, and numbers the bunsetsu anew.

use rustc_hash::FxHashMap;

use super::lattice::Lattice;
use super::morpheme::mark_beginning;
use super::segments;
use crate::format::conllu::row::with_item;
use crate::format::replace;
use crate::sentence::{Change, Class, Decision, Id, IdVec, Revision, Word, WordId};

/// A word of the new sentence.
struct Entry {
    columns: String,
    stored: String,
    decision: Option<Decision>,
    head: Option<WordId>,
    /// Its old bunsetsu, or a number past those for a new one.
    group: usize,
    is_function_word: bool,
    is_mark: bool,
    is_reattached: bool,
}

pub fn revise(block: &str, lattice: &Lattice, revision: &Revision) -> Result<String, String> {
    let (Some((first, _)), Some(last)) = (lattice.bunsetsu.first(), lattice.morphemes.last()) else {
        return Ok(block.into());
    };
    let body = first.line.start..last.line.span().end;
    if lattice.annotations.iter().any(|line| body.contains(&line.start)) {
        return Err("an annotation line stands between the words".into());
    }
    let sentence = lattice.sentence();
    let entries = entries(lattice, &sentence.words, revision);
    let positions: FxHashMap<_, _> =
        revision.order.iter().enumerate().map(|(position, &word)| (word, WordId::new(position))).collect();
    let groups: Vec<_> = revision.order.chunk_by(|&a, &b| entries[a].group == entries[b].group).collect();
    let numbers: FxHashMap<_, _> = groups
        .iter()
        .enumerate()
        .flat_map(|(number, words)| words.iter().map(move |&word| (word, number)))
        .collect();
    let mut lines = Vec::new();
    for (number, words) in groups.iter().enumerate() {
        let old = lattice.bunsetsu.get(entries[words[0]].group);
        let unchanged =
            old.filter(|(_, old_words)| words.iter().map(|word| word.index()).eq(old_words.clone()));
        let parent_of = |word: WordId| entries[word].head.and_then(|head| numbers.get(&head).copied());
        let head = (0..words.len())
            .rev()
            .filter(|&rank| parent_of(words[rank]) != Some(number))
            .min_by_key(|&rank| entries[words[rank]].is_function_word || entries[words[rank]].is_mark)
            .unwrap_or(0);
        // A second root, or a head past the end, hangs on the root in the model only.
        let parent =
            match old.map(|(header, _)| header.parent).filter(|_| !entries[words[head]].is_reattached) {
                Some(None) => None,
                Some(Some(past)) if past >= lattice.bunsetsu.len() => {
                    Some((past - lattice.bunsetsu.len()).saturating_add(groups.len()))
                }
                _ => parent_of(words[head]).filter(|&parent| parent != number),
            };
        let parent = parent.map_or("-1".into(), |parent| parent.to_string());
        let function = words.iter().rposition(|&word| entries[word].is_function_word).unwrap_or(head);
        let rest = match (unchanged, first.rest.split_whitespace().count()) {
            (Some((header, _)), _) => header.rest.into(),
            (None, 0) => String::new(),
            (None, _) => format!(
                " {head}/{function} {}",
                old.and_then(|(header, _)| header.rest.split_whitespace().nth(1)).unwrap_or("0.000000")
            ),
        };
        lines.push(format!("* {number} {parent}{}{rest}", old.map_or("D", |(header, _)| header.label)));
        for (rank, entry) in words.iter().map(|&word| &entries[word]).enumerate() {
            let stored = match entry.decision {
                Some(Decision::Dangling) => entry.stored.clone(),
                decision => {
                    let place = |anchor| {
                        positions.get(&anchor).copied().ok_or("a decision names a word that it would delete")
                    };
                    let decision = decision.map(|decision| decision.following(place)).transpose()?;
                    with_item(&entry.stored, Decision::KEY, decision.map(Decision::value).as_deref())
                }
            };
            let columns = if unchanged.is_some() && entry.columns.ends_with("\tB") == (rank == 0) {
                entry.columns.clone()
            } else {
                mark_beginning(&entry.columns, rank == 0)
            };
            lines.push(if stored == "_" { columns } else { format!("{columns}\t{stored}") });
        }
    }
    let forms: Vec<_> = revision.forms(&sentence).map(|(word, form)| (word.index(), form)).collect();
    let mut replacements = vec![(body, lines.join(if block.contains("\r\n") { "\r\n" } else { "\n" }))];
    for line in &lattice.annotations {
        replacements.push((line.span(), segments::follow(line, lattice, &forms)?));
    }
    replace(block, replacements).ok_or_else(|| "an annotation line stands between the words".into())
}

/// By their indices in the revision.
fn entries(lattice: &Lattice, words: &[Word], revision: &Revision) -> IdVec<WordId, Entry> {
    let groups =
        lattice.bunsetsu.iter().enumerate().flat_map(|(group, (_, words))| words.clone().map(move |_| group));
    let old = lattice.morphemes.iter().zip(words).zip(groups).map(|((morpheme, word), group)| Entry {
        columns: morpheme.columns.into(),
        stored: morpheme.stored.into(),
        decision: word.decision,
        head: word.head,
        group,
        is_function_word: matches!(word.class, Class::Particle | Class::Auxiliary),
        is_mark: word.class.is_mark(),
        is_reattached: false,
    });
    // Unknown words have fewer features, so the fullest line shows the dictionary.
    let model = lattice
        .morphemes
        .iter()
        .max_by_key(|morpheme| (morpheme.form() != ",", morpheme.columns.matches(',').count()));
    let respelt = |new| model.map(|model| model.respelt(new)).unwrap_or_default();
    let added = revision.added.iter().map(|new| Entry {
        columns: respelt(new),
        stored: "_".into(),
        decision: None,
        head: None,
        group: usize::MAX,
        is_function_word: new.upos == "ADP",
        is_mark: false,
        is_reattached: true,
    });
    let mut entries: IdVec<WordId, _> = old.chain(added).collect();
    for (rank, change) in revision.changes.iter().enumerate() {
        match change {
            Change::Attach { word, head, .. } => {
                (entries[*word].head, entries[*word].is_reattached) = (*head, true)
            }
            Change::Replace { word, with } => entries[*word].columns = respelt(with),
            Change::Decide { word, decision } => entries[*word].decision = *decision,
            Change::MarkAnchored { word, anchored } => {
                entries[*word].stored =
                    with_item(&entries[*word].stored, Decision::ANCHORED, anchored.then_some("Yes"))
            }
            Change::Set { .. } | Change::Comment { .. } => {}
            Change::Phrase { words, .. } => {
                words.iter().for_each(|&word| entries[word].group = lattice.bunsetsu.len() + rank)
            }
        }
    }
    entries
}
