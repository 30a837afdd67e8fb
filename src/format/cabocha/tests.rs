use proptest::prelude::*;

use super::*;
use crate::fixture::actions::apply;

const CAKE: &str = "#! DOCATTR\t<sent_id># sent_id = cake</sent_id>
* 0 3D 0/1 -1.5
私\t名詞,代名詞,一般,*,*,*,私,ワタシ,ワタシ\tO
は\t助詞,係助詞,*,*,*,*,は,ハ,ワ\tO
* 1 3D 0/1 0.5
ケーキ\t名詞,一般,*,*,*,*,ケーキ,ケーキ,ケーキ\tO
を\t助詞,格助詞,一般,*,*,*,を,ヲ,ヲ\tO
* 2 3D 1/1 0.000000
3\t名詞,数,*,*,*,*,*\tO
個\t名詞,接尾,助数詞,*,*,*,個,コ,コ\tO
* 3 -1D 0/1 0.000000
食べ\t動詞,自立,*,*,一段,連用形,食べる,タベ,タベ\tO
た\t助動詞,*,*,*,特殊・タ,基本形,た,タ,タ\tO
#! SEGMENT_S food 2 5 \"ケーキ\"
EOS
";

#[test]
fn the_rewrite_renumbers_bunsetsu_decisions_and_segments() {
    let accepted = apply(CAKE, "Accept anchor").unwrap();
    assert_eq!(accepted, CAKE.replace("コ,コ\tO", "コ,コ\tO\tAnchor=3"));
    let rewritten = apply(&accepted, "Rewrite as pre-nominal").unwrap();
    insta::assert_snapshot!(rewritten);
    assert_eq!(apply(&rewritten, "Float"), Ok(accepted));
}

#[test]
fn a_segment_is_never_broken_up() {
    let spanning = CAKE.replace("2 5 \"ケーキ\"", "2 8 \"ケーキを3個\"");
    assert_eq!(apply(&spanning, "Rewrite as pre-nominal"), Err("it would break up the segment food".into()));
}

#[test]
fn quoted_unidic_fields_and_marks_as_words() {
    let block = "* 0 -1D\r\n1,000\t名詞,数詞,*,*,*,*,セン,\"1,000\",\"1,000\",セン\r\n#\t補助記号,一般,*,*,*,*,,＃,#,\r\n*\t補助記号,一般,*,*,*,*,,＊,*,\r\nEOS";
    let sentence = Cabocha.read(block).unwrap();
    assert_eq!(sentence.words.iter().map(|word| &*word.lemma).collect::<Vec<_>>(), ["1,000", "＃", "＊"]);
    assert_eq!(Cabocha.read(CAKE).unwrap().id, Some("cake"));
}

#[test]
fn a_fault_is_on_its_line() {
    let broken = CAKE.replace("* 1 3D", "* 1 9D");
    assert_eq!(&broken[Cabocha.check(&broken)[0].span.clone()], "* 1 9D 0/1 0.5");
}

proptest! {
    #![proptest_config(crate::fixture::seeded(256))]
    #[test]
    fn an_empty_revision_changes_no_word(block in "(\\* [01] (-1|0|1)D\n(\"?[あ#*,]\t[\",a]{1,4}\n){0,2}){0,3}(EOS\n)?") {
        if let Ok(sentence) = Cabocha.read(&block) {
            let revised = Cabocha.revise(&block, &Revision::of(&sentence)).unwrap();
            prop_assert_eq!(Cabocha.read(&revised).unwrap().text, sentence.text);
        }
    }
}
