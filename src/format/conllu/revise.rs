//! Writes a revision into a CoNLL-U block.

use rustc_hash::FxHashMap;

use super::draft::{Draft, Node};
use super::row::Id;
use super::{Column, Columns, labels};
use crate::sentence::attributes::EdgeHead;
use crate::sentence::{Attribute, Change, Decision, Revision, WordId};

pub fn revise(block: &str, columns: &Columns, revision: &Revision) -> Result<String, String> {
    let mut draft = Draft::new(block, columns)?;
    let enhanced = draft.has_enhanced_graph();
    reorder(&mut draft, revision)?;
    for change in &revision.changes {
        match change {
            Change::Attach { word, head, relation } => {
                attach(node(&mut draft, *word)?, *head, relation, enhanced)
            }
            Change::Replace { word, with } => labels::respell(node(&mut draft, *word)?, with),
            Change::Decide { word, decision } => {
                if !draft.has_column(Column::Misc) {
                    return Err("the file has no MISC column to store the decision in".into());
                }
                node(&mut draft, *word)?.set_misc(Decision::KEY, decision.map(Decision::value).as_deref());
            }
            Change::MarkAnchored { word, anchored } => {
                node(&mut draft, *word)?.set_misc(Decision::ANCHORED, anchored.then_some("Yes"))
            }
            Change::Set { word, attribute, value } => {
                set(node(&mut draft, *word)?, attribute, value.as_deref())?
            }
            Change::Comment { key, value } => draft.set_comment(key, value.as_deref())?,
            Change::Phrase { words, head } => {
                let positions: Vec<_> = words.iter().filter_map(|&word| draft.position(id(word))).collect();
                labels::mark_phrase(&mut draft, &positions, id(*head));
            }
        }
    }
    draft.finish()
}

fn id(word: WordId) -> Id {
    Id::Word(word.number())
}

fn node(draft: &mut Draft, word: WordId) -> Result<&mut Node, String> {
    draft.nodes.iter_mut().find(|node| node.id == id(word)).ok_or_else(|| format!("word {word} is missing"))
}

fn set(node: &mut Node, attribute: &Attribute, value: Option<&str>) -> Result<(), String> {
    let (column, key) = match attribute {
        Attribute::Form => (Column::Form, None),
        Attribute::Lemma => (Column::Lemma, None),
        Attribute::Upos => (Column::Upos, None),
        Attribute::Xpos => (Column::Xpos, None),
        Attribute::Feature(name) => (Column::Feats, Some(&**name)),
        Attribute::Misc(key) => (Column::Misc, Some(&**key)),
        Attribute::Edge(_) => (Column::Deps, None),
    };
    let name: &str = column.into();
    if !node.has_column(column) {
        return Err(format!("the file has no {name} column"));
    }
    let is_list = matches!(column, Column::Feats | Column::Deps | Column::Misc);
    let breaks_cell =
        |text: &&str| text.is_empty() || text.contains(char::is_control) || (is_list && text.contains('|'));
    if let Some(text) = key.filter(|key| breaks_cell(key) || key.contains('=')).or(value.filter(breaks_cell))
    {
        return Err(format!("{name} cannot hold {text:?}"));
    }
    match (attribute, key) {
        (Attribute::Edge(head), _) => {
            let head = match *head {
                EdgeHead::Root => "0".into(),
                EdgeHead::Word(word) => id(word).to_string(),
                EdgeHead::Empty { after, rank } => {
                    Id::Empty(after.map_or(0, WordId::number), rank).to_string()
                }
            };
            let mut deps = node.deps();
            deps.retain(|(other, _)| *other != head);
            deps.extend(value.map(|relation| (head, relation.into())));
            node.set_deps(deps);
        }
        (Attribute::Feature(_), Some(name)) => node.set_feature(name, value),
        (_, Some(key)) => node.set_misc(key, value),
        (_, None) => node.set(column, value.unwrap_or("_")),
    }
    Ok(())
}

fn attach(node: &mut Node, head: Option<WordId>, relation: &str, enhanced: bool) {
    let head = head.map_or("0".into(), |head| id(head).to_string());
    if enhanced {
        let mut deps = node.deps();
        deps.retain(|(other, _)| other != node.get(Column::Head) && *other != head);
        deps.push((head.clone(), relation.into()));
        node.set_deps(deps);
    }
    node.set(Column::Head, head);
    node.set(Column::Deprel, relation);
}

/// Ranges stay before their first word, and empty nodes after the word they follow.
fn reorder(draft: &mut Draft, revision: &Revision) -> Result<(), String> {
    let mut groups: FxHashMap<usize, Vec<Node>> = FxHashMap::default();
    for node in std::mem::take(&mut draft.nodes) {
        let (Id::Word(word) | Id::Range(word, _) | Id::Empty(word, _)) = node.id;
        if let Id::Range(first, last) = node.id {
            let members = revision.order.iter().map(|word| word.number()).skip_while(|&word| word != first);
            if !members.take((last + 1).saturating_sub(first)).eq(first..=last) {
                return Err(format!("it would break up the multiword token {}", node.get(Column::Form)));
            }
        }
        groups.entry(word).or_default().push(node);
    }
    let mut added: Vec<_> = revision.added.iter().map(|_| draft.new_word()).collect();
    draft.nodes = groups.remove(&0).unwrap_or_default();
    let mut last_kept = None;
    for &word in &revision.order {
        if let Some(new) = revision.added_word(word) {
            let mut node = added.swap_remove(
                added.iter().position(|node| node.id == id(word)).ok_or("the IDs are out of sequence")?,
            );
            let token = draft.tokens().last().copied();
            labels::spell_new(
                &mut node,
                new,
                draft.nodes.iter().rfind(|node| matches!(node.id, Id::Word(_))),
            );
            // A particle joins the word before it, and takes over the space after that word.
            if let Some(token) = token {
                node.space_like(&draft.nodes[token]);
                draft.nodes[token].set_space_after(false);
            }
            draft.nodes.push(node);
        } else {
            let deleted = last_kept
                .map(|last: WordId| last + 1)
                .filter(|next| *next != word && !revision.order.contains(next));
            if let Some(gone) = deleted.and_then(|gone| groups.get(&gone.number())?.first())
                && let Some(&token) = draft.tokens().last()
            {
                draft.nodes[token].space_like(gone);
            }
            draft.nodes.extend(groups.remove(&word.number()).unwrap_or_default());
            last_kept = Some(word);
        }
    }
    let deleted: Vec<_> = groups.values().flatten().map(|node| node.id).collect();
    let is_deleted = |name: &str| Id::parse(name).is_some_and(|id| deleted.contains(&id));
    let still_needed = draft.nodes.iter().any(|node| {
        node.misc(Decision::KEY).is_some_and(is_deleted)
            || node.deps().iter().any(|(head, _)| is_deleted(head) && head != node.get(Column::Head))
    });
    if still_needed || deleted.iter().any(|id| !matches!(id, Id::Word(_))) {
        return Err("other annotation depends on a word that it would delete".into());
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixture::table;
    use crate::format::Format;

    const BLOCK: &str = "# text = Dogs bark
    # note = a=b
    1 Dogs dog NOUN NNS Number=Plur 2 nsubj 0.1:nsubj|2:nsubj Gloss=dog|NP_B
    2 bark bark VERB _ _ 0 root 0:root _";

    fn revised(block: &str, changes: Vec<Change>) -> Result<String, String> {
        let format = Format::detect(None, block);
        let mut revision = Revision::of(&format.read(block).unwrap());
        revision.changes = changes;
        format.revise(block, &revision)
    }

    fn set(attribute: Attribute, value: Option<&str>) -> Change {
        Change::Set { word: WordId::FIRST, attribute, value: value.map(Into::into) }
    }

    #[test]
    fn a_word_gives_all_its_attributes() {
        let block = table(BLOCK);
        let sentence = super::super::read(&block, &Columns::default()).unwrap();
        let word = &sentence.words[WordId::FIRST];
        assert_eq!(
            [
                sentence.comment("note"),
                word.feature("Number"),
                word.feature("Case"),
                word.misc("Gloss"),
                word.misc("NP_B")
            ],
            [Some("a=b"), Some("Plur"), None, Some("dog"), Some("")]
        );
        let edges: Vec<_> = word.edges().map(|edge| (edge.head, edge.relation)).collect();
        assert_eq!(
            edges,
            [
                (EdgeHead::Empty { after: None, rank: 1 }, "nsubj"),
                (EdgeHead::Word(WordId::FIRST + 1), "nsubj")
            ]
        );
    }

    #[test]
    fn any_attribute_can_be_set() {
        let changes = vec![
            set(Attribute::Form, Some("Seals")),
            set(Attribute::Lemma, Some("seal")),
            set(Attribute::Upos, Some("PROPN")),
            set(Attribute::Xpos, None),
            set(Attribute::Feature("NumType".into()), Some("Card")),
            set(Attribute::Feature("Case".into()), Some("Nom")),
            set(Attribute::Misc("Gloss".into()), None),
            set(Attribute::Edge(EdgeHead::Empty { after: None, rank: 1 }), None),
            set(Attribute::Edge(EdgeHead::Root), Some("root")),
            Change::Comment { key: "note".into(), value: None },
            Change::Comment { key: "genre".into(), value: Some("news".into()) },
        ];
        let expected = "# text = Seals bark
    # genre = news
    1 Seals seal PROPN _ Case=Nom|Number=Plur|NumType=Card 2 nsubj 0:root|2:nsubj NP_B
    2 bark bark VERB _ _ 0 root 0:root _";
        assert_eq!(revised(&table(BLOCK), changes), Ok(table(expected)));
    }

    #[test]
    fn what_would_break_the_file_is_refused() {
        let refusal = |block: &str, change| revised(block, vec![change]).unwrap_err();
        assert!(refusal(&table(BLOCK), set(Attribute::Lemma, Some("a\tb"))).contains("LEMMA cannot hold"));
        assert!(
            refusal(&table(BLOCK), set(Attribute::Misc("A".into()), Some("b|c")))
                .contains("MISC cannot hold")
        );
        assert!(
            refusal(&table(BLOCK), Change::Comment { key: "a".into(), value: Some("b\nc".into()) })
                .contains("one line")
        );
        assert!(refusal("(IP-MAT (N 雨) (VB 降る))", set(Attribute::Lemma, None)).contains("only CoNLL-U"));
    }
}
