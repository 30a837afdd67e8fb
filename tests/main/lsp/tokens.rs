//! Semantic tokens.

use serde_json::{Value, json};

use crate::support::editor::{Editor, list};
use crate::support::{CAKE, QUANTIFIERS};

/// Each token as `text type modifier…`.
fn decode(editor: &Editor, tokens: &Value) -> Vec<String> {
    let legend = &editor.offer["semanticTokensProvider"]["legend"];
    let data: Vec<usize> = serde_json::from_value(tokens["data"].clone()).unwrap();
    let (mut line, mut column) = (0, 0);
    let decode_one = |&[down, right, length, kind, modifiers]: &[usize; 5]| {
        (line, column) = (line + down, if down == 0 { column + right } else { right });
        let position = |column| json!({"line": line, "character": column});
        let range = json!({"start": position(column), "end": position(column + length)});
        let mut parts = vec![editor.text_in(&range).trim(), legend["tokenTypes"][kind].as_str().unwrap()];
        let names = list(&legend["tokenModifiers"]);
        let set = names.iter().enumerate().filter(|(bit, _)| modifiers >> bit & 1 == 1);
        parts.extend(set.map(|(_, name)| name.as_str().unwrap()));
        parts.join(" ")
    };
    data.as_chunks().0.iter().map(decode_one).collect()
}

#[test]
fn columns_are_coloured_and_anchors_marked() {
    let mut editor = Editor::open(&CAKE.replace("私", "𠮷田"));
    let tokens = editor.ask("semanticTokens/full", json!({}));
    let tokens = decode(&editor, &tokens);
    let expected = [
        "sent_id keyword",
        "𠮷田 string",
        "𠮷田 variable",
        "nsubj function",
        "ケーキ string anchor",
        "個 string quantifier",
    ];
    for token in expected {
        assert!(tokens.contains(&token.into()), "{token:?} is not in {tokens:?}");
    }
}

#[test]
fn a_range_gets_the_tokens_within_it() {
    let mut editor = Editor::open(QUANTIFIERS);
    let row =
        editor.form("猫").start - "3\t".len()..editor.text.find("名詞-普通名詞-一般\t_\t7\tnsubj").unwrap();
    let tokens = editor.ask("semanticTokens/range", json!({"range": editor.range(row)}));
    assert_eq!(decode(&editor, &tokens), ["3 number", "猫 string anchor", "猫 variable", "NOUN type"]);
}
