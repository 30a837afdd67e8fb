//! Operations keep CorefUD's mentions, PARSEME's expressions and the translations.

use proptest::prelude::*;

use super::*;
use crate::fixture::seeded;

const ENTITIES: &str = include_str!("../../../../tests/fixtures/faults/entities.conllu");
const EXPRESSIONS: &str = include_str!("../../../../tests/fixtures/faults/expressions.cupt");
const TRANSLATIONS: &str = include_str!("../../../../tests/fixtures/faults/translations.conllu");

fn drafts(text: &str) -> Vec<Draft> {
    text.split_inclusive("\n\n").map(|block| open(block, &Columns::declared_in(text)).unwrap()).collect()
}

fn operations(draft: &Draft, row: usize) -> Vec<Operation> {
    at(draft, Cursor { row, last_row: row, in_form: None }, |old| format!("{old}b"))
}

/// The last cell of each row afterwards.
fn last_cells(text: &str, row: usize, title: &str) -> Result<String, String> {
    let operation =
        operations(&drafts(text)[0], row).into_iter().find(|found| found.title.starts_with(title));
    Ok(cells(&operation.unwrap().block?))
}

fn cells(block: &str) -> String {
    block.lines().filter_map(|line| Some(line.rsplit_once('\t')?.1)).collect::<Vec<_>>().join(" ")
}

fn joined(text: &str) -> String {
    let mut drafts = drafts(text);
    let next = drafts.remove(1);
    join(&drafts[0], next).block.unwrap()
}

#[test]
fn a_mention_keeps_its_brackets_and_its_head() {
    let check = |row, title, expected: Result<&str, &str>| {
        assert_eq!(last_cells(ENTITIES, row, title), expected.map(String::from).map_err(String::from));
    };
    let shorter = Ok("Entity=(e1-animal-2 Entity=e1) _ Entity=(e1-animal-1)");
    check(0, "Delete word", shorter);
    check(1, "Delete word", shorter);
    check(0, "Merge", shorter);
    check(1, "Insert a word after", Ok("Entity=(e1-animal-4 _ _ Entity=e1) _ Entity=(e1-animal-1)"));
    check(
        4,
        "Split word",
        Ok("Entity=(e1-animal-3 _ Entity=e1) _ Entity=(e1-animal-1|SpaceAfter=No Entity=e1)"),
    );
    check(4, "Delete word", Err("it is the whole of a mention of e1: remove that from Entity first"));
    check(1, "Split the sentence", Err("it would cut a mention of e1 in two"));
}

#[test]
fn a_link_stays_where_its_mention_opens() {
    let text = ENTITIES.replace("Entity=(e1-animal-3", "Bridge=e0<e1|Entity=(e1-animal-3");
    let cells = last_cells(&text, 0, "Delete word").unwrap();
    let first: Vec<_> = cells.split(' ').next().unwrap().split('|').collect();
    assert!(first.contains(&"Bridge=e0<e1") && first.contains(&"Entity=(e1-animal-2"), "{cells}");
}

#[test]
fn another_use_of_the_key_is_left_alone() {
    let text = ENTITIES.replace("(e1-animal-3", "B").replace("=e1)", "=I").replace("(e1-animal-1)", "O");
    assert_eq!(last_cells(&text, 1, "Delete word").unwrap(), "Entity=B Entity=I _ Entity=O");
}

#[test]
fn expressions_are_numbered_anew() {
    assert_eq!(cells(&joined(EXPRESSIONS)), "* 1:VPC.full * 1 * 2:VPC.full * 2");
    assert_eq!(last_cells(EXPRESSIONS, 2, "Make multiword").unwrap(), "* 1:VPC.full * * 1");
    assert_eq!(last_cells(EXPRESSIONS, 1, "Delete word").unwrap(), "* * 1:VPC.full");
    assert!(last_cells(EXPRESSIONS, 2, "Split the sentence").unwrap_err().contains("VPC.full"));
}

#[test]
fn joined_sentences_have_one_translation() {
    let block = joined(TRANSLATIONS);
    let translations: Vec<_> = block.lines().filter(|line| line.starts_with("# text_fr")).collect();
    assert_eq!(translations, ["# text_fr = Les chiens aboient et les chats dorment. Encore."]);
}

proptest! {
    #![proptest_config(seeded(200))]
    /// An operation refuses a sentence whose groups it cannot read, so one more shows that they are whole.
    #[test]
    fn random_operations_keep_every_group(choices in prop::collection::vec(any::<(prop::sample::Index, prop::sample::Index)>(), 1..6)) {
        let nested = ENTITIES.replace("\tamod\t_\t_", "\tamod\t_\tEntity=(e2-abstract-1)");
        for (text, mark) in [(&*nested, "(e"), (EXPRESSIONS, ":VPC.full")] {
            let (columns, mut block) = (Columns::declared_in(text), text.split_inclusive("\n\n").next().unwrap().to_string());
            let count = block.matches(mark).count();
            for (row, choice) in &choices {
                let draft = open(&block, &columns).unwrap();
                let offered = operations(&draft, row.index(draft.nodes.len()));
                let results: Vec<_> = offered.into_iter().filter(|found| !found.title.contains("sentence")).filter_map(|found| found.block.ok()).collect();
                block = choice.get(&results).clone();
                prop_assert_eq!(block.matches(mark).count(), count, "{}", block);
                let draft = open(&block, &columns).unwrap();
                let word = draft.nodes.iter().position(|node| node.is_word()).unwrap();
                prop_assert!(insert_word::propose(&draft, word, Side::Before).block.is_ok(), "{}", block);
            }
        }
    }
}
