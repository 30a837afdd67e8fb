//! Levels 3 to 5: what the guidelines ask of the annotation.

mod clause;
mod direction;
mod features;
mod file;
#[cfg(test)]
mod fixture;
mod goeswith;
mod language;
mod leaf;
mod multiword;
mod permitted_features;
mod punctuation;
mod relation_tag;
mod root;
mod token_typo;
mod word;

pub use file::{Facts, FileIndex};

use super::LanguageData;
use super::tree::Tree;
use crate::finding::{Finding, Rule};
use crate::format::conllu::Table;
use crate::format::conllu::row::Id;
use word::{Sentence, Word};

pub fn rules() -> impl Iterator<Item = &'static Rule> {
    let groups = [
        root::RULES,
        relation_tag::RULES,
        direction::RULES,
        leaf::RULES,
        clause::RULES,
        multiword::RULES,
        goeswith::RULES,
        punctuation::RULES,
        features::RULES,
        file::RULES,
        token_typo::RULES,
        permitted_features::RULES,
        language::RULES,
    ];
    groups.into_iter().flatten().copied()
}

pub fn check(
    table: &Table,
    tree: Option<&Tree>,
    level: u8,
    data: Option<&LanguageData>,
    findings: &mut Vec<Finding>,
) -> Facts {
    let mut facts = Facts::default();
    let sentence = tree.map(Sentence::new);
    let data = data.filter(|_| level >= 4);
    for word in nodes(table) {
        facts.note_features(&word);
        if tree.is_some() {
            facts.note_graph(&word);
        }
        if !word.is_annotated() {
            continue;
        }
        root::check_enhanced(&word, findings);
        if let Some(data) = data {
            language::check(&word, level, data, findings);
        }
        if word.is_empty_node {
            continue;
        }
        features::check(&word, &mut facts, findings);
        goeswith::check_later_part(&word, findings);
        relation_tag::check(sentence.as_ref(), &word, findings);
        if let Some(sentence) = &sentence {
            root::check(sentence, &word, findings);
            direction::check(sentence, &word, findings);
            leaf::check(sentence, &word, findings);
            clause::check(sentence, &word, findings);
            multiword::check(sentence, &word, findings);
            goeswith::check(sentence, &word, &mut facts, findings);
        }
    }
    if let Some(sentence) = &sentence {
        punctuation::check(sentence, findings);
    }
    if level >= 4 {
        token_typo::check(table, findings);
    }
    facts
}

/// The words and empty nodes. In a row of the wrong width no cell can be trusted.
fn nodes<'a>(table: &'a Table) -> impl Iterator<Item = Word<'a>> {
    let rows = table.rows.iter().filter(|(_, row)| row.width == table.columns.count());
    rows.filter_map(|(id, row)| match (*id)? {
        Id::Word(id) => Some(Word::new(row, id - 1, false)),
        Id::Empty(after, _) => Some(Word::new(row, after, true)),
        Id::Range(..) => None,
    })
}
