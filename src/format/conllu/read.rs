//! A CoNLL-U block as a sentence.

use std::borrow::Cow;

use super::row::{Id, Row, number};
use super::{Column, Columns};
use crate::format::{Fault, lines};
use crate::sentence::{Sentence, Word, WordId, comment_value, items};
use crate::unidic;

pub fn read<'a>(block: &'a str, columns: &Columns) -> Result<Sentence<'a>, Vec<Fault>> {
    let mut sentence = Sentence::default();
    let mut text = None;
    let mut faults = Vec::new();
    let mut heads = Vec::new();
    for line in lines(block).map(|line| line.without_byte_order_mark()).filter(|line| !line.is_blank()) {
        if line.text.starts_with('#') {
            sentence.comments.push(line.text);
            sentence.id = sentence.id.or_else(|| comment_value(line.text, "sent_id"));
            text = text.or_else(|| comment_value(line.text, "text"));
            continue;
        }
        let row = Row::new(line, columns);
        let expected = sentence.words.len() + 1;
        let id = if columns.position(Column::Id).is_some() {
            Id::parse(row.get(Column::Id))
        } else {
            Some(Id::Word(expected))
        };
        match row_fault(&row, id, columns) {
            Some(fault) => faults.push(fault),
            // After a broken line the count is off, and every later ID would look wrong.
            None if !faults.is_empty() => {}
            None => match id {
                Some(Id::Word(id)) if id == expected => {
                    sentence.words.push(word(&row));
                    heads.push(row.span(Column::Head));
                }
                Some(Id::Word(id)) => faults.push(Fault {
                    code: "word-id-sequence",
                    span: row.span(Column::Id),
                    message: format!("This is word {expected}, but its ID is {id}."),
                }),
                _ => {}
            },
        }
    }
    if faults.is_empty() {
        let count = sentence.words.len();
        for (word, span) in sentence.words.iter_mut().zip(heads) {
            word.decision = word.decision.map(|decision| decision.within(count));
            if word.head.is_some_and(|head| head.number() > count) {
                let message =
                    format!("HEAD is {}, but the sentence has {count} words.", &block[span.clone()]);
                faults.push(Fault { code: "unknown-head", span, message });
            }
        }
    }
    if !faults.is_empty() {
        return Err(faults);
    }
    sentence.text = text.map_or_else(|| sentence.surface(sentence.words.all()).into(), Cow::Borrowed);
    Ok(sentence)
}

fn row_fault(row: &Row, id: Option<Id>, columns: &Columns) -> Option<Fault> {
    let head = row.get(Column::Head);
    let (code, span, message) = if row.width == 1
        && !row.line.text.starts_with(|c: char| c.is_ascii_digit())
        && columns.count() > 1
    {
        ("invalid-line", row.line.span(), "This line is not a word, a comment or a blank line.".into())
    } else if row.width != columns.count() {
        (
            "number-of-columns",
            row.line.span(),
            format!("This line has {} columns; it needs {}, separated by tabs.", row.width, columns.count()),
        )
    } else if id.is_none() {
        (
            "invalid-word-id",
            row.span(Column::Id),
            format!("'{}' is not an ID such as 3, 3-4 or 3.1.", row.get(Column::Id)),
        )
    } else if matches!(id, Some(Id::Word(_))) && head != "_" && number(head).is_none() {
        (
            "invalid-head",
            row.span(Column::Head),
            format!("HEAD is '{head}'; it must be a word's ID, or 0 for the root."),
        )
    } else {
        return None;
    };
    Some(Fault { code, span, message })
}

fn word<'a>(row: &Row<'a>) -> Word<'a> {
    let (form, lemma, upos, xpos) =
        (row.get(Column::Form), row.get(Column::Lemma), row.get(Column::Upos), row.get(Column::Xpos));
    let mut word = Word {
        form: form.into(),
        lemma: if lemma == "_" { form } else { lemma }.into(),
        upos,
        xpos: xpos.into(),
        class: unidic::class(form, upos, xpos),
        head: number(row.get(Column::Head)).and_then(WordId::from_number),
        relation: row.get(Column::Deprel),
        features: row.get(Column::Feats),
        deps: row.get(Column::Deps),
        misc: row.get(Column::Misc).trim_end_matches(' '),
        space_after: true,
        span: row.span(Column::Form),
        extent: row.line.span(),
        ..Word::default()
    };
    for item in items(word.misc) {
        match item {
            ("SpaceAfter", Some("No")) => word.space_after = false,
            ("BunsetuBILabel", Some(label)) => word.starts_phrase = Some(label == "B"),
            ("Reading", Some(reading)) => word.reading = Some(reading.into()),
            ("UnidicInfo", Some(info)) => {
                word.reading = info.split(',').nth(7).map(|reading| {
                    if reading.contains(';') { reading.replace(';', "").into() } else { reading.into() }
                })
            }
            (key, value) => word.read_stored(key, value),
        }
    }
    word
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixture::table;
    use crate::sentence::Decision;

    #[test]
    fn ranges_and_empty_nodes_are_not_words() {
        let block = table(
            "# sent_id = a=b
             0.1 is be AUX _ _ _ _ 3:cop _
             1-2 don't _ _ _ _ _ _ _ _
             1 do do AUX _ _ 3 aux 3:aux _
             2 n't not PART _ _ 3 advmod 3:advmod _
             3 # # VERB _ _ 0 root 0:root NP_B|Anchor=9",
        );
        let sentence = read(&block, &Columns::default()).unwrap();
        assert_eq!(sentence.id, Some("a=b"));
        assert_eq!(
            sentence.words.iter().map(|word| (&block[word.span.clone()], word.head)).collect::<Vec<_>>(),
            [("do", Some(WordId::FIRST + 2)), ("n't", Some(WordId::FIRST + 2)), ("#", None)]
        );
        assert_eq!(sentence.words[WordId::FIRST + 2].decision, Some(Decision::Dangling));
    }

    #[test]
    fn plus_columns_come_in_any_order() {
        let block = "# global.columns = FORM MY:TAG ID HEAD\r\n本\tx\t1\t0\r\n";
        let sentence = read(block, &Columns::declared_in(block)).unwrap();
        assert_eq!((&*sentence.text, &*sentence.words[WordId::FIRST].lemma), ("本", "本"));
    }

    #[test]
    fn each_broken_line_is_one_fault() {
        let block = table(
            "1 a a X _ _ 0 root _
             2 b b X _ _ one dep _ _
             3 c c X _ _ 1 dep _ _
             stray",
        );
        let faults = read(&block, &Columns::default()).unwrap_err();
        assert_eq!(
            faults.iter().map(|fault| fault.code).collect::<Vec<_>>(),
            ["number-of-columns", "invalid-head", "invalid-line"]
        );
        assert_eq!(&block[faults[1].span.clone()], "one");
    }
}
