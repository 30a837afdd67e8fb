//! Writes a revision into a KNP block.

use super::line::span_in;
use super::regroup::{Layout, Level};
use super::tree::{Leaf, Tree, Unit};
use super::{pointer, read, tags};
use crate::format::Renumbering;
use crate::sentence::{Change, Decision, Id, IdVec, NewWord, Revision, Sentence, Word, WordId};

/// What a revision makes of one morpheme.
struct Draft<'a> {
    spelling: Option<&'a NewWord>,
    decision: Option<Decision>,
    anchored: bool,
}

struct Writer<'a> {
    block: &'a str,
    tree: &'a Tree<'a>,
    line_end: &'a str,
    text: String,
}

pub fn revise(block: &str, revision: &Revision) -> Result<(String, Renumbering), String> {
    let tree = Tree::parse(block).map_err(|_| "this sentence has a broken line")?;
    let (Some(first), Some(&end)) = (tree.bunsetsu.first(), tree.starts.last()) else {
        return Err("this sentence has no words".into());
    };
    let sentence = read::sentence(&tree);
    let layout = Layout::new(&tree, &sentence.words, revision)?;
    let drafts = drafts(&sentence.words, revision)?;
    keep_whole(&tree, &sentence, &layout, &drafts)?;

    let text = block[..first.line.start].into();
    let mut writer = Writer { block, tree: &tree, line_end: first.line.ending, text };
    for (place, &word) in revision.order.iter().enumerate() {
        writer.unit('*', &tree.bunsetsu, &layout.bunsetsu, place);
        writer.unit('+', &tree.phrases, &layout.phrases, place);
        writer.morpheme(tree.leaves.get(word.index()), &drafts[word], &layout)?;
    }
    let text = writer.text + &block[end..];

    let respelled = tree.leaves.iter().zip(drafts.iter()).filter_map(|(leaf, draft)| {
        Some((leaf.phrase, leaf.morpheme.form.into(), draft.spelling?.form.clone()))
    });
    let renumbering = Renumbering { numbers: layout.phrases.heirs, respelled: respelled.collect() };
    let own = std::slice::from_ref(&renumbering);
    let followed = pointer::follow(&text, &|name| if name.is_none() || name == tree.id { own } else { &[] });
    Ok((followed.unwrap_or(text), renumbering))
}

fn drafts<'a>(words: &[Word], revision: &'a Revision) -> Result<IdVec<WordId, Draft<'a>>, String> {
    let old =
        words.iter().map(|word| Draft { spelling: None, decision: word.decision, anchored: word.anchored });
    let new =
        revision.added.iter().map(|word| Draft { spelling: Some(word), decision: None, anchored: false });
    let mut drafts: IdVec<WordId, _> = old.chain(new).collect();
    let missing = "a word is missing";
    for change in &revision.changes {
        match change {
            Change::Replace { word, with } => drafts.get_mut(*word).ok_or(missing)?.spelling = Some(with),
            Change::Decide { word, decision } => drafts.get_mut(*word).ok_or(missing)?.decision = *decision,
            Change::MarkAnchored { word, anchored } => {
                drafts.get_mut(*word).ok_or(missing)?.anchored = *anchored
            }
            Change::Attach { .. } | Change::Phrase { .. } | Change::Set { .. } | Change::Comment { .. } => {}
        }
    }
    Ok(drafts)
}

/// Refuses what would leave annotation behind that no longer fits the words.
fn keep_whole(
    tree: &Tree,
    sentence: &Sentence,
    layout: &Layout,
    drafts: &IdVec<WordId, Draft>,
) -> Result<(), String> {
    let is_renumbered = !layout.phrases.heirs.iter().copied().eq(0..tree.phrases.len());
    // For each word, its last byte in the text, and where the run that stays intact up to it starts.
    let (mut runs, mut end, mut start) = (Vec::new(), 0, 0);
    for (index, word) in sentence.words.entries() {
        let is_joined = index
            .previous()
            .is_some_and(|before| layout.places[before].map(|place| place + 1) == layout.places[index]);
        start = if is_joined { start } else { end };
        end += word.form.len();
        start = if drafts[index].spelling.is_some() { end } else { start };
        runs.push(start..end);
    }
    for phrase in &tree.phrases {
        if is_renumbered && phrase.line.text.contains("<述語項構造:") {
            return Err("the phrase numbers in <述語項構造> cannot be kept right".into());
        }
        let entity = phrase.line.text.split_once("<NE:").and_then(|(_, rest)| rest.split_once(':'));
        let Some((name, _)) = entity.and_then(|(_, rest)| rest.split_once('>')) else { continue };
        let last = phrase.words.clone().rfind(|&word| sentence.text[..runs[word].end].ends_with(name));
        if last.is_some_and(|last| runs[last].len() < name.len()) {
            return Err(format!("it would break up the named entity {name}"));
        }
    }
    Ok(())
}

impl Writer<'_> {
    /// Writes the line of the group that starts at a place, if one does.
    fn unit(&mut self, mark: char, units: &[Unit], level: &Level, place: usize) {
        let index = level.at[place];
        let group = &level.groups[index];
        if group.places.start != place {
            return;
        }
        let Unit { line, dependency, .. } = &units[group.source];
        let is_heir = level.heirs[group.source] == index;
        let has_same_parent = is_heir && dependency.parent.map(|parent| level.heirs[parent]) == group.parent;
        let parent = group.parent.map_or("-1".into(), |parent| parent.to_string());
        let letter = if has_same_parent { dependency.letter() } else { "D" };
        let features = span_in(self.block, dependency.label).end..self.tree.trailer(line).end;
        let rest = if is_heir { &self.block[features] } else { self.line_end };
        self.text.push(mark);
        self.text.extend([" ", &parent, letter, rest]);
    }

    fn morpheme(&mut self, leaf: Option<&Leaf>, draft: &Draft, layout: &Layout) -> Result<(), String> {
        let old = leaf.map(|leaf| &leaf.morpheme);
        let old_anchor = old.and_then(|old| old.anchor()).map(|(feature, _)| feature);
        let anchor = match (draft.decision, old_anchor) {
            (None, _) => String::new(),
            (Some(Decision::Dangling), Some(old)) => old.into(),
            (Some(decision), _) => format!(
                "<{}:{}>",
                Decision::KEY,
                decision.following(|anchor| layout.place(anchor).map(WordId::new))?.value()
            ),
        };
        let old_features = old.map_or("", |old| old.features);
        let features = replace(old_features, old_anchor, &anchor);
        let mark = if draft.anchored { "<Anchored>" } else { "" };
        let features = replace(&features, old.and_then(|old| old.anchored()), mark);

        let line = leaf.map_or("", |leaf| leaf.line.text);
        let fields = line[..line.len() - old_features.len()].trim_end_matches(' ');
        match draft.spelling {
            None if features == old_features => self.text.push_str(line),
            spelling => {
                self.text.push_str(spelling.map(tags::spell).as_deref().unwrap_or(fields));
                self.text.extend([if features.is_empty() { "" } else { " " }, &features]);
            }
        }
        // The homographs of a word are not those of its replacement.
        let kept = leaf.filter(|_| draft.spelling.is_none());
        self.text.push_str(kept.map_or(self.line_end, |leaf| &self.block[self.tree.trailer(&leaf.line)]));
        Ok(())
    }
}

fn replace(features: &str, old: Option<&str>, new: &str) -> String {
    old.map_or_else(|| format!("{features}{new}"), |old| features.replacen(old, new, 1))
}
