//! What can stand in the CoNLL-U cell under the cursor, the likeliest first.

use rustc_hash::FxHashSet;

use super::cell::{Cell, Part};
use super::usage::Usage;
use super::{Document, glossary};
use crate::format::conllu::row::Id;
use crate::format::conllu::{Column, Table, tags};
use crate::language::card::printable;
use crate::sentence::{Span, items};

const MAX_CHOICES: usize = 1000;

pub struct Completion {
    /// What a choice replaces.
    pub span: Span,
    pub choices: Vec<Choice>,
}

#[derive(Default)]
pub struct Choice {
    pub text: String,
    /// The word that a head's number stands for.
    pub word: Option<String>,
    /// Plain text.
    pub detail: Option<String>,
    /// What the editor matches the typing against, if not the text.
    pub filter: Option<String>,
}

impl Choice {
    fn new(text: impl Into<String>, detail: Option<&str>) -> Choice {
        Choice { text: text.into(), detail: detail.map(Into::into), ..Choice::default() }
    }
}

pub fn at(document: &Document, offset: usize) -> Option<Completion> {
    let block = document.block_at(offset);
    let cell = Cell::at(&block, offset)?;
    let (usage, column, item) = (Usage { document, cell: &cell }, cell.column?, cell.item());
    let table = || Table::new(&block.text, cell.columns);
    let (part, choices) = match column {
        Column::Lemma => (item, lemmas(&usage)),
        Column::Upos => (item, of_form(&usage, column).chain(universal(&tags::UPOS)).collect()),
        Column::Xpos => (item, of_form(&usage, column).chain(nearby(&usage, column)).collect()),
        Column::Feats => match item.after('=') {
            Some((name, values)) => (values.between(','), values_of(&usage, name)),
            None => (item, features(&usage)),
        },
        Column::Head => (item, heads(&table(), &cell, item)),
        Column::Deprel => (item, relations(&usage, column)),
        Column::Deps => match item.after(':') {
            Some((_, relation)) => (relation, relations(&usage, column)),
            None => (item.between(':'), heads(&table(), &cell, item)),
        },
        Column::Id | Column::Form | Column::Misc => return None,
    };
    Some(Completion { span: part.span(), choices: finish(choices, part) })
}

fn finish(mut choices: Vec<Choice>, part: Part) -> Vec<Choice> {
    // The placeholder must not filter the choices out; it leads, so that Tab after it changes nothing.
    if part.before_cursor() == "_" {
        choices.iter_mut().for_each(|choice| choice.filter = Some(format!("_{}", choice.text)));
        choices.insert(0, Choice::new("_", Some("no value")));
    }
    let mut seen = FxHashSet::default();
    choices.retain(|choice| !choice.text.is_empty() && seen.insert(choice.text.clone()));
    choices.truncate(MAX_CHOICES);
    choices
}

fn of_form(usage: &Usage, column: Column) -> impl Iterator<Item = Choice> {
    let form = printable(usage.cell.row.get(Column::Form));
    usage.of_form(column).into_iter().map(move |(text, count)| {
        let meaning = glossary::meaning(column, &text).map(|meaning| format!(" · {meaning}"));
        Choice::new(text, Some(&format!("{count}× for {form}{}", meaning.unwrap_or_default())))
    })
}

fn nearby(usage: &Usage, column: Column) -> impl Iterator<Item = Choice> {
    usage
        .nearby(column)
        .into_iter()
        .map(move |(text, _)| Choice::new(&text, glossary::meaning(column, &text)))
}

fn universal(tags: &[(&str, &str)]) -> impl Iterator<Item = Choice> {
    tags.iter().map(|&(tag, meaning)| Choice::new(tag, Some(meaning)))
}

fn lemmas(usage: &Usage) -> Vec<Choice> {
    let form = Choice::new(usage.cell.row.get(Column::Form), Some("the form"));
    of_form(usage, Column::Lemma).chain([form]).collect()
}

/// A slip elsewhere in the file, which has no meaning, is not offered again.
fn relations(usage: &Usage, column: Column) -> Vec<Choice> {
    nearby(usage, column)
        .filter(|choice| choice.detail.is_some())
        .chain(universal(&tags::RELATIONS))
        .collect()
}

fn pairs(usage: &Usage) -> impl Iterator<Item = Choice> {
    nearby(usage, Column::Feats).chain(universal(&tags::FEATURES)).filter(|choice| choice.text.contains('='))
}

fn features(usage: &Usage) -> Vec<Choice> {
    let (content, item) = (usage.cell.content.text, usage.cell.item().text);
    if content == item {
        return of_form(usage, Column::Feats).chain(pairs(usage)).collect();
    }
    let name = |feature: &str| feature.split('=').next().unwrap_or_default().to_owned();
    let taken: Vec<_> =
        items(content).map(|(taken, _)| taken.to_owned()).filter(|taken| *taken != name(item)).collect();
    pairs(usage).filter(|choice| !taken.contains(&name(&choice.text))).collect()
}

fn values_of(usage: &Usage, name: &str) -> Vec<Choice> {
    // A layer, as in Number[psor], takes the values of its feature.
    let prefixes = [format!("{name}="), format!("{}=", glossary::without_layer(name))];
    let value = |pair: Choice| {
        let value = prefixes.iter().find_map(|prefix| pair.text.strip_prefix(prefix))?;
        Some(Choice::new(value, pair.detail.as_deref()))
    };
    pairs(usage).filter_map(value).collect()
}

fn heads(table: &Table, cell: &Cell, typed: Part) -> Vec<Choice> {
    let is_enhanced = cell.column == Some(Column::Deps);
    let rows = table.rows.iter().filter(|(id, row)| {
        row.line.start != cell.row.line.start
            && (matches!(id, Some(Id::Word(_))) || is_enhanced && matches!(id, Some(Id::Empty(..))))
    });
    let words =
        rows.map(|(_, row)| (row.get(Column::Id), row.get(Column::Form), Some(row.get(Column::Upos))));
    let by_word = typed.text.starts_with(|c: char| !c.is_ascii_digit());
    let choice = |(id, form, upos): (&str, &str, Option<&str>)| Choice {
        text: id.into(),
        word: Some(printable(form)),
        detail: upos.filter(|&upos| upos != "_").map(printable),
        filter: Some(if by_word { form.into() } else { format!("{id} {form}") }),
    };
    words.chain([("0", "root", None)]).map(choice).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ide::cell::cursor;

    const CORPUS: &str = "1 saw saw NOUN NN Number=Sing 0 root _ _

        1 saw see VERB VBD Mood=Ind|Tense=Past 0 root _ _
        2 saw see VERB VBD Mood=Ind|Tense=Past 1 acl:relcl 1:conj:and _
        3 it it PRON PRP Style=Coll 1 objj _ _

        1 I I PRON";

    /// Checks what is replaced, and how the choices start.
    #[track_caller]
    fn check(row: &str, replaced: &str, first: &[&str]) -> Vec<Choice> {
        let (document, offset) = cursor(&format!("{CORPUS}\n{row}"));
        let Completion { span, choices } = at(&document, offset).unwrap();
        assert_eq!(document.rope().byte_slice(span), replaced);
        assert_eq!(choices.iter().take(first.len()).map(|choice| &choice.text).collect::<Vec<_>>(), first);
        choices
    }

    #[test]
    fn what_the_file_gives_the_form_comes_first() {
        check("2 saw s$0e", "se", &["see", "saw"]);
        check("2 saw see $0", "", &["VERB", "NOUN", "ADJ"]);
        check("2 saw see VERB $0", "", &["VBD", "NN", "PRP"]);
        check("2 saw see VERB VBD $0", "", &["Mood=Ind|Tense=Past", "Number=Sing", "Mood=Ind"]);
        check("2 new $0", "", &["new"]);
    }

    #[test]
    fn features_and_their_values() {
        check("2 a a X _ Mood=Ind|$0", "", &["Tense=Past", "Number=Sing", "Style=Coll", "Abbr=Yes"]);
        check("2 a a X _ Number[psor]=Dual,P$0|Poss=Yes", "P", &["Sing", "Coll"]);
        check("2 a a X _ Style=$0", "", &["Coll"]);
    }

    #[test]
    fn relations_have_the_subtypes_of_the_file_and_not_its_slips() {
        check("2 a a X _ _ 1 $0", "", &["root", "acl:relcl", "acl"]);
        check("2 a a X _ _ 1 dep 1:dep|1:conj:$0", "conj:", &["conj:and", "acl"]);
    }

    #[test]
    fn heads_come_with_their_words() {
        assert_eq!(check("1.1 b\n2 a a X _ _ $0", "", &["1", "0"])[0].word.as_deref(), Some("I"));
        check("1.1 b\n2 a a X _ _ 1 dep 1$0:dep", "1", &["1", "1.1", "0"]);
    }

    #[test]
    fn a_placeholder_hides_no_choice() {
        assert_eq!(check("2 saw _$0 _", "_", &["_", "see"])[1].filter.as_deref(), Some("_see"));
    }
}
