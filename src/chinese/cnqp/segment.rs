//! Text with its CNQPs segmented and tagged, as input for a parser.

use std::ops::Range;

use super::{Class, Cnqp, Component};
use crate::sentence::{self, Id, Sentence, Word, WordId, Words};

/// A stretch of the text, and the component that it is, if any.
type Piece<'c, 'a> = (Range<usize>, Option<(&'c Cnqp<'a>, &'c Component<'a>)>);

/// The tag of the Penn Chinese Treebank, UPOS, and the relation to the measure word.
pub fn tags(component: &Component) -> (&'static str, &'static str, &'static str) {
    match component.class {
        _ if !component.measures.is_empty() => ("M", "NOUN", "compound"),
        Class::Ordinal => ("OD", "NUM", "nummod"),
        Class::SpecialPronoun => ("DT", "DET", "det"),
        Class::Degree => ("JJ", "ADJ", "amod"),
        Class::Connector => ("CC", "CCONJ", "dep"),
        Class::PrefixQualifier | Class::PostfixQualifier => ("AD", "ADV", "advmod"),
        _ => ("CD", "NUM", "nummod"),
    }
}

/// The text in order: each component, and each stretch between two phrases.
fn pieces<'c, 'a>(text: &str, cnqps: &'c [Cnqp<'a>]) -> Vec<Piece<'c, 'a>> {
    let (mut pieces, mut end) = (Vec::new(), 0);
    for (cnqp, component) in
        cnqps.iter().flat_map(|cnqp| cnqp.components.iter().map(move |component| (cnqp, component)))
    {
        pieces
            .extend([(end..component.range.start, None), (component.range.clone(), Some((cnqp, component)))]);
        end = component.range.end;
    }
    pieces.push((end..text.len(), None));
    pieces.retain(|(range, _)| !text[range.clone()].trim().is_empty());
    pieces
}

/// 今天来了 一/CD 帮/M 人。
pub fn tagged(text: &str, cnqps: &[Cnqp]) -> String {
    let tagged = pieces(text, cnqps).into_iter().map(|(range, part)| match part {
        Some((_, component)) => format!("{}/{}", &text[range], tags(component).0),
        None => text[range].trim().into(),
    });
    tagged.collect::<Vec<_>>().join(" ")
}

/// The rest of the text stays in unanalysed runs, which all hang on the first.
pub fn sentence<'a>(text: &'a str, cnqps: &[Cnqp]) -> Sentence<'a> {
    let mut words = Words::default();
    let mut add = |span: Range<usize>, xpos: &'static str, upos, relation, head| {
        let (form, space_after) = (&text[span.clone()], text[span.end..].starts_with(char::is_whitespace));
        words.push(Word {
            form: form.into(),
            lemma: form.into(),
            upos,
            xpos: xpos.into(),
            relation,
            head: Option::map(head, WordId::new),
            space_after,
            span,
            ..Word::default()
        });
        words.len()
    };
    let mut count = 0;
    for (range, part) in pieces(text, cnqps) {
        if let Some((cnqp, component)) = part {
            let rank = |wanted: &Component| {
                cnqp.components.iter().position(|other| other.range == wanted.range).unwrap_or(0)
            };
            let head = cnqp
                .measure()
                .map(|measure| count + rank(measure) - rank(component))
                .filter(|&head| head != count);
            let (xpos, upos, relation) = tags(component);
            count = add(range, xpos, upos, relation, head);
            continue;
        }
        let is_mark = |c: char| {
            c.is_whitespace()
                || "：；…—".contains(c)
                || sentence::Class::of(c.encode_utf8(&mut [0; 4]), "").is_mark() && !c.is_ascii()
        };
        let mut start = range.start;
        while let Some(c) = text[start..range.end].chars().next() {
            let len = if is_mark(c) {
                c.len_utf8()
            } else {
                text[start..range.end].find(is_mark).unwrap_or(range.end - start)
            };
            if !c.is_whitespace() {
                count = if is_mark(c) {
                    add(start..start + len, "PU", "PUNCT", "punct", None)
                } else {
                    add(start..start + len, "_", "X", "dep", None)
                };
            }
            start += len;
        }
    }
    let root = words.position(|word| word.head.is_none() && word.upos != "PUNCT").unwrap_or_default();
    for (index, word) in words.ids().zip(words.iter_mut()).filter(|(_, word)| word.head.is_none()) {
        (word.head, word.relation) = if index == root {
            (None, "root")
        } else {
            (Some(root), if word.upos == "PUNCT" { "punct" } else { "dep" })
        };
    }
    Sentence { text: text.into(), words, ..Sentence::default() }
}
