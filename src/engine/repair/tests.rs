use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::engine::Project;
use crate::fixture::{seeded, table};
use crate::format::Format;
use crate::format::conllu::repair::nearest;
use crate::format::conllu::tags;
use crate::sentence::Span;

/// It holds what other tools are known to lose.
const CLEAN: &str = "# sent_id = s1
    # note = a=b
    # text = don't _ #.
    0.1 is be AUX _ _ _ _ 3:cop _
    1-2 don't _ _ _ _ _ _ _ _
    1 do do AUX _ Mood=Ind|VerbForm=Fin 3 aux 3:aux Gloss=a=b
    2 n't not PART _ _ 3 advmod 3:advmod|4:dep NP_B
    3 _ _ VERB _ Case=Acc,Nom 0 root 0:root _
    4 # # SYM _ _ 3 obj 3:obj SpaceAfter=No
    5 . . PUNCT _ _ 3 punct 3:punct _";

fn repaired(text: &str) -> String {
    let (format, project) = (Format::detect(Some("a.conllu".as_ref()), text), Project::default());
    let mut file = FileRepair::default();
    file.note(text);
    let repair = |span: Span| {
        let old =
            Block { text: text[span].into(), start: 0, format: &format, language: None, project: &project };
        file.next(&old.text, block(&old, &Severities::default())).unwrap_or_else(|| old.text.into())
    };
    format.blocks(text).map(repair).collect()
}

const SLIPS: &[(&str, &str)] = &[
    ("\n", "\r\n"),
    ("\tdo\tdo\t", " do  do\t"),
    ("\tPART\t", "\tPART \t"),
    ("NP_B\n", "NP_B\t\n"),
    ("#.\n", "#. \n"),
    ("\n2\t", "\n7\t"),
    ("Mood=Ind|VerbForm=Fin", "VerbForm=Fin|Mood=Ind"),
    ("Acc,Nom", "Nom,Acc"),
    ("3:advmod|4:dep", "4:dep|3:advmod"),
    ("SpaceAfter=No", "_"),
    ("0:root\t_", "0:root\tSpaceAfter=No"),
    ("3:punct\t_", "3:punct\tSpaceAfter=Yes"),
    ("# sent_id = s1\n# note = a=b\n", "# note = a=b\n"),
    ("# text = don't _ #.\n", ""),
    ("\n\n", "\n \t\n\n"),
    ("\n\n", ""),
];

#[test]
fn each_slip_is_undone_and_nothing_else_changes() {
    let clean = table(CLEAN);
    assert_eq!(repaired(&clean), clean);
    for (right, wrong) in SLIPS {
        let expected = if right.contains("sent_id") {
            clean.replace(right, "# note = a=b\n# sent_id = s1\n")
        } else {
            clean.clone()
        };
        assert_eq!(repaired(&clean.replace(right, wrong)), expected, "{wrong:?}");
    }
    assert_eq!(repaired(&format!("\n\n{}", clean.replace("not", "か\u{3099}"))), clean.replace("not", "が"));
}

#[test]
fn renumbering_follows_the_heads_or_refuses() {
    let sentence = |rows: &str| table(&format!("# sent_id = a\n# text = a b\n{rows}"));
    assert_eq!(
        repaired(&sentence("1 a a X _ _ 3 dep _ Anchor=3\n3 b b X _ _ 0 root _ _")),
        sentence("1 a a X _ _ 2 dep _ Anchor=2\n2 b b X _ _ 0 root _ _")
    );
    for ambiguous in [
        "1 a a X _ _ 2 dep _ _\n3 b b X _ _ 0 root _ _",
        "1 a a X _ _ 0 root _ Anchor=2\n3 b b X _ _ 1 dep _ _",
        "1 a a X _ _ 0 root _ CopyOf=2\n3 b b X _ _ 1 dep _ _",
        "1 a a X _ _ 0 root _ _\n1 b b X _ _ 1 dep _ _",
    ] {
        assert_eq!(repaired(&sentence(ambiguous)), sentence(ambiguous));
    }
}

#[test]
fn a_form_with_a_space_is_not_cut_to_fill_a_missing_column() {
    let short = "# sent_id = a\n# text = New York\n1\tNew York\t_\tPROPN\t_\t0\troot\t_\t_\n\n";
    assert_eq!(repaired(short), short);
}

#[test]
fn a_lost_blank_line_comes_back_and_a_stray_one_is_not_built_upon() {
    let two = table(CLEAN) + &table(CLEAN).replace("s1", "s2");
    assert_eq!(repaired(&two.replacen("\n\n", "\n", 1)), two);
    let cut = table(
        "# sent_id = a\n# text = a b c\n1 a a X _ _ 3 dep _ _\n\n2 b b X _ _ 3 dep _ _\n3 c c X _ _ 0 root _ _",
    );
    assert_eq!(repaired(&cut), cut);
}

#[test]
fn the_nearest_tag() {
    let upos = || tags::UPOS.iter().map(|tag| tag.0);
    assert_eq!(
        ["NOUM", "verb", "PROP"].map(|typed| nearest(typed, upos())),
        [Some("NOUN"), Some("VERB"), Some("PROPN")]
    );
}

proptest! {
    #![proptest_config(seeded(400))]
    #[test]
    fn fixes_converge(
        slips in prop::collection::vec(select(SLIPS), 0..4),
        noise in prop::collection::vec((any::<Index>(), 0..3usize, select(vec!["", " ", "\t", "\n", "\r", "|", "9", "#", "\u{3099}"])), 0..4),
    ) {
        let mut text = slips.iter().fold(table(CLEAN), |text, (right, wrong)| text.replace(right, wrong));
        for (place, length, insertion) in noise {
            let start = text.floor_char_boundary(place.index(text.len()));
            text.replace_range(start..text.floor_char_boundary(start + length), insertion);
        }
        let once = repaired(&text);
        prop_assert_eq!(repaired(&once), once);
    }
}
