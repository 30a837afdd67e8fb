use proptest::prelude::*;

use super::generate::sentences;
use super::*;
use crate::engine::{Project, check};
use crate::finding::Severity;
use crate::fixture::{seeded, table};
use crate::format::Format;
use crate::format::conllu::Table;
use crate::format::conllu::draft::Node;

fn offered(block: &str, columns: &Columns, row: usize) -> Vec<Operation> {
    let cursor = Cursor { row, last_row: row, in_form: None };
    open(block, columns).map(|draft| at(&draft, cursor, |old| format!("{old}b"))).unwrap_or_default()
}

/// The title and the result of each operation on any row of `block`, and of joining it to `before`.
fn results(before: &str, block: &str, columns: &Columns) -> Vec<(String, String)> {
    let joined = open(before, columns).zip(open(block, columns)).map(|(first, second)| join(&first, second));
    let all = (0..block.lines().count()).flat_map(|row| offered(block, columns, row)).chain(joined);
    all.filter_map(|operation| Some((operation.title, operation.block.ok()?))).collect()
}

const SHORT: &str = "# global.columns = ID FORM UPOS HEAD DEPREL DEPS MISC";

#[track_caller]
fn check(before: &str, row: usize, title: &str, expected: Result<&str, &str>) {
    let operations = offered(&table(before), &Columns::declared_in(SHORT), row);
    let operation = operations.into_iter().find(|operation| operation.title.starts_with(title));
    assert_eq!(operation.unwrap().block, expected.map(table).map_err(String::from));
}

const DOGS: &str = "# text = Big dogs bark.
    1 Big ADJ 2 amod 2:amod _
    2 dogs NOUN 3 nsubj 3:nsubj _
    3 bark VERB 0 root 0:root SpaceAfter=No
    4 . PUNCT 3 punct 3:punct _";

const DEL: &str = "# text = del mar
    1-2 del _ _ _ _ _
    1 de ADP 3 case _ _
    2 el DET 3 det _ _
    3 mar NOUN 0 root _ _";

const FISH: &str = "# sent_id = s
    # text = 魚を2匹
    1 魚 NOUN 4 nmod _ BunsetuBILabel=B|ClauseHead=4|SpaceAfter=No
    2 を ADP 1 case _ BunsetuBILabel=I|ClauseHead=4|SpaceAfter=No
    3 2 NUM 4 nummod _ BunsetuBILabel=B|ClauseHead=4|SpaceAfter=No
    4 匹 NOUN 0 root _ Anchor=1|BunsetuBILabel=I|ClauseHead=4|SpaceAfter=No";

#[test]
fn an_inserted_word_takes_over_the_spacing() {
    let after = "# text = Big dogs bark _.
        1 Big ADJ 2 amod 2:amod _
        2 dogs NOUN 3 nsubj 3:nsubj _
        3 bark VERB 0 root 0:root _
        4 _ X 3 dep 3:dep SpaceAfter=No
        5 . PUNCT 3 punct 3:punct _";
    check(DOGS, 2, "Insert a word after", Ok(after));
}

#[test]
fn an_inserted_word_stands_outside_a_token_and_under_a_content_word() {
    let after = "# text = _ del mar
        1 _ X 4 dep _ _
        2-3 del _ _ _ _ _
        2 de ADP 4 case _ _
        3 el DET 4 det _ _
        4 mar NOUN 0 root _ _";
    check(DEL, 1, "Insert a word before", Ok(after));
}

#[test]
fn a_deleted_root_hands_over() {
    let after = "# text = Big dogs.
        1 Big ADJ 2 amod 2:amod _
        2 dogs NOUN 0 root 0:root SpaceAfter=No
        3 . PUNCT 2 punct 2:punct _";
    check(DOGS, 2, "Delete word", Ok(after));
    check("1 Go VERB 0 root _ _", 0, "Delete word", Err("it is the only word of the sentence"));
}

#[test]
fn a_deleted_word_takes_its_decision_along_and_leaves_its_bunsetsu() {
    let after = "# sent_id = s
        # text = を2匹
        1 を ADP 3 case _ BunsetuBILabel=B|ClauseHead=3|SpaceAfter=No
        2 2 NUM 3 nummod _ BunsetuBILabel=B|ClauseHead=3|SpaceAfter=No
        3 匹 NOUN 0 root _ BunsetuBILabel=I|ClauseHead=3|SpaceAfter=No";
    check(FISH, 0, "Delete word", Ok(after));
}

#[test]
fn a_word_splits_before_it_is_parsed() {
    let after = "# text = cannot\n1 can _ _ _ _ SpaceAfter=No\n2 not _ _ _ _ _";
    check("# text = cannot\n1 cannot _ _ _ _ _", 0, "Split word", Ok(after));
}

#[test]
fn merged_words_keep_the_higher_annotation() {
    let after = "# sent_id = s
        # text = 魚を2匹
        1 魚 NOUN 3 nmod _ BunsetuBILabel=B|ClauseHead=3|SpaceAfter=No
        2 を ADP 1 case _ BunsetuBILabel=I|ClauseHead=3|SpaceAfter=No
        3 2匹 NOUN 0 root _ Anchor=1|BunsetuBILabel=B|ClauseHead=3|SpaceAfter=No";
    check(FISH, 2, "Merge", Ok(after));
    check(DEL, 1, "Merge", Ok("# text = del mar\n1 del ADP 2 case _ _\n2 mar NOUN 0 root _ _"));
    check(DEL, 2, "Merge", Err("the edge of a multiword token lies between them"));
}

#[test]
fn a_multiword_token_is_made_and_dissolved() {
    let words = "# text = cannot\n1 can AUX 0 root _ SpaceAfter=No\n2 not PART 1 advmod _ _";
    let token = "# text = cannot\n1-2 cannot _ _ _ _ _\n1 can AUX 0 root _ _\n2 not PART 1 advmod _ _";
    check(words, 0, "Make", Ok(token));
    check(token, 0, "Dissolve", Ok(words));
    let apart = "# text = de el mar\n1 de ADP 3 case _ _\n2 el DET 3 det _ _\n3 mar NOUN 0 root _ _";
    check(DEL, 2, "Dissolve", Ok(apart));
}

#[test]
fn an_empty_node_is_added_and_deleted() {
    let (without, with) = ("1 Go VERB 0 root 0:root _", "0.1 _ _ _ _ 1:dep _\n1 Go VERB 0 root 0:root _");
    check(without, 0, "Add an empty node before", Ok(with));
    check(with, 0, "Delete empty node 0.1", Ok(without));
    check("0.1 _ _ _ _ 0:root _\n1 Go VERB 0 root 0.1:obj _", 0, "Delete empty", Ok(without));
    check(DEL, 3, "Add an empty", Err("an empty node needs an enhanced graph, and DEPS is empty"));
}

#[test]
fn each_half_of_a_sentence_stands_alone() {
    let after = "# sent_id = s
        # text = 魚を
        1 魚 NOUN 0 root _ BunsetuBILabel=B|ClauseHead=1|SpaceAfter=No
        2 を ADP 1 case _ BunsetuBILabel=I|ClauseHead=1|SpaceAfter=No

        # sent_id = sb
        # text = 2匹
        1 2 NUM 2 nummod _ BunsetuBILabel=B|ClauseHead=2|SpaceAfter=No
        2 匹 NOUN 0 root _ BunsetuBILabel=I|ClauseHead=2|SpaceAfter=No";
    check(FISH, 2, "Split the sentence", Ok(after));
    check(DEL, 2, "Split the sentence", Err("it would break up a multiword token"));
}

#[test]
fn joined_sentences_keep_their_other_comments() {
    let draft = |text: &str| open(&table(text), &Columns::declared_in(SHORT)).unwrap();
    let first = draft("# sent_id = a\n# text = Go\n1 Go VERB 0 root _ _");
    let second = "# sent_id = b\n# note = x=y\n# text = Run\n1 Run VERB 0 root _ ClauseHead=1";
    let joined = "# sent_id = a\n# text = Go Run\n# note = x=y
        1 Go VERB 0 root _ _\n2 Run VERB 1 parataxis _ ClauseHead=2";
    assert_eq!(join(&first, draft(second)).block, Ok(table(joined)));
    assert!(join(&first, draft(&format!("# newdoc id = d\n{second}"))).block.is_err());
}

fn errors(file: &str) -> Vec<&'static str> {
    let (columns, mut project) = (Columns::default(), Project::default());
    project.settings.validation.level = 2;
    let check = |span| check::validate(&Table::new(&file[span], &columns), &project).0;
    let findings = Format::Conllu(columns).blocks(file).flat_map(check);
    findings.filter(|finding| finding.severity == Severity::Error).map(|finding| finding.code).collect()
}

fn drafts(file: &str) -> Vec<Draft> {
    let columns = Columns::default();
    Format::Conllu(columns).blocks(file).map(|span| open(&file[span], &columns).unwrap()).collect()
}

/// With a column of the project's own, and then MISC, in front.
fn as_plus(file: &str) -> String {
    let line = |line: &str| match line.rsplit_once('\t') {
        Some((rest, misc)) => format!("_\t{misc}\t{rest}\n"),
        None => format!("{line}\n"),
    };
    file.lines().map(line).collect()
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn a_valid_sentence_stays_valid([first, second] in sentences()) {
        prop_assert_eq!(errors(&[&*first, &*second].concat()), [""; 0]);
        for (title, result) in results(&first, &second, &Columns::default()) {
            prop_assert_eq!(errors(&result), [""; 0], "{}\n{}\n{}", title, second, result);
        }
    }

    #[test]
    fn other_rows_and_decisions_survive([first, second] in sentences()) {
        let old = drafts(&second).remove(0);
        for (title, result) in results(&first, &second, &Columns::default()) {
            prop_assert!(result.contains("# two = x = y\n"));
            let new = drafts(&result);
            let changed = old.nodes.iter().filter(|node| node.misc("Was").is_some()).filter(|node| {
                let kept = |node: &Node| {
                    [Some(node.get(Column::Form)), node.misc("Was"), node.misc("Gloss"), node.misc("Bare")].map(|part| part.map(String::from))
                };
                !new.iter().flat_map(|draft| &draft.nodes).any(|other| kept(other) == kept(node))
            });
            let allowed = [("Merge", 2), ("Delete", 1), ("Split word", 1)].into_iter().find(|(start, _)| title.starts_with(start));
            prop_assert!(changed.count() <= allowed.map_or(0, |(_, count)| count), "{}\n{}", title, result);
            if second.contains("\n0.1\t") && !title.starts_with("Join") && title != "Delete empty node 0.1" {
                prop_assert_eq!(new[0].nodes[0].misc("Was"), Some("two0.1"), "{}", title);
            }
            for draft in new.iter().filter(|_| !title.starts_with("Merge")) {
                for node in draft.nodes.iter().filter(|node| node.misc("Anchor").is_some()) {
                    let anchor = draft.position(Id::parse(node.misc("Anchor").unwrap()).unwrap()).unwrap();
                    prop_assert_eq!(draft.nodes[anchor].misc("Was"), node.misc("Meant"), "{}", title);
                }
            }
            let anchors = new.iter().flat_map(|draft| &draft.nodes).filter(|node| node.misc("Anchor").is_some());
            prop_assert_eq!(anchors.count(), result.matches("Anchor=").count(), "a stale anchor after {}", title);
        }
    }

    #[test]
    fn line_ends_and_columns_make_no_difference([first, second] in sentences()) {
        let plus = Columns::declared_in("# global.columns = OWN MISC ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS");
        let plain = results(&first, &second, &Columns::default());
        let dress = |file: &str| as_plus(file).replace('\n', "\r\n");
        let expected: Vec<_> = plain.into_iter().map(|(title, result)| (title, dress(&result).trim_end().to_owned())).collect();
        prop_assert_eq!(results(&dress(&first), dress(&second).trim_end(), &plus), expected);
    }

    #[test]
    fn a_broken_sentence_causes_no_panic(
        [first, second] in sentences(),
        slips in prop::collection::vec((any::<prop::sample::Index>(), prop::sample::select(vec![0, 1, 6, 6, 6, 8]), "[0-4_]|[0-3][-.][1-3]|[1-3]:x|"), 1..4),
    ) {
        let mut rows: Vec<Vec<_>> = second.lines().map(|line| line.split('\t').collect()).collect();
        for (row, column, text) in &slips {
            if let Some(cell) = row.get_mut(&mut rows).get_mut(*column) {
                *cell = text;
            }
        }
        let broken: String = rows.iter().map(|cells| cells.join("\t") + "\n").collect();
        results(&first, &broken, &Columns::default());
    }
}
