//! Splits a word in two. The first half keeps the annotation, and the text stays as it is.

use unicode_normalization::char::is_combining_mark;

use super::{Operation, graph, insert_word, labels, quoted, tokens};
use crate::format::conllu::Column;
use crate::format::conllu::draft::Draft;
use crate::format::conllu::row::Id;

pub fn propose(draft: &Draft, word: usize, cursor: Option<usize>) -> Option<Operation> {
    let form = draft.nodes[word].get(Column::Form);
    let (left, right) = halves(form, cursor)?;
    let title = format!("Split word {} into “{left}” and “{right}”", quoted(draft, word));
    Some(Operation::new(title, draft, |draft| {
        let mut new = insert_word::placeholder(draft, word);
        let old = draft.nodes[word].clone();
        // Both halves of such a word are the same kind of thing.
        if matches!(old.relation(), "fixed" | "flat" | "goeswith" | "punct") && old.head().is_some() {
            graph::attach(&mut new, old.head(), old.get(Column::Deprel));
            new.set(Column::Upos, old.get(Column::Upos));
        }
        new.set(Column::Form, right);
        if old.get(Column::Lemma) == form {
            new.set(Column::Lemma, right);
        }
        labels::continue_spans(&mut new, &old);
        labels::respell(&mut draft.nodes[word], left);
        if let Some(range) = tokens::range_of(draft, word) {
            if let Id::Range(first, last) = draft.nodes[range].id
                && Id::Word(last) == old.id
            {
                draft.nodes[range].id = tokens::range_between(Id::Word(first), new.id);
            }
        } else {
            new.space_like(&old);
            let blank = draft.new_word();
            draft.nodes[word].space_like(&blank);
            draft.nodes[word].set_space_after(left.len() + right.len() < form.len());
        }
        draft.groups.split(old.id, new.id);
        draft.nodes.insert(word + 1, new);
        Ok(())
    }))
}

/// At the cursor, or else at a space, or else in the middle; never between a letter and its accent.
fn halves(form: &str, cursor: Option<usize>) -> Option<(&str, &str)> {
    let cuts: Vec<_> =
        form.char_indices().filter(|(_, c)| !is_combining_mark(*c)).map(|(at, _)| at).collect();
    let wishes = [cursor, form.find(char::is_whitespace), cuts.get(cuts.len() / 2).copied()];
    let halves = |at: usize| (form[..at].trim_end(), form[at..].trim_start());
    let possible = wishes.into_iter().flatten().filter(|at| cuts.contains(at));
    possible.map(halves).find(|(left, right)| !left.is_empty() && !right.is_empty())
}
