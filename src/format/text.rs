//! Plain text. A block is a sentence, ended by Chinese punctuation or by the line.

use crate::sentence::{Change, Class, Revision, Sentence, Span, Word};

pub fn blocks(text: &str) -> impl Iterator<Item = Span> {
    let is_end = |c: char| matches!(c, '。' | '！' | '？' | '\n');
    let trails = move |c: char| is_end(c) || c.is_whitespace() || matches!(c, '”' | '’' | '」' | '』' | '）');
    let mut next = 0;
    std::iter::from_fn(move || {
        let (start, rest) = (next, text.get(next..).filter(|rest| !rest.is_empty())?);
        let end = rest.find(is_end).unwrap_or(rest.len());
        let trailer = &rest[end..rest.len() - rest[end..].trim_start_matches(trails).len()];
        // Whatever follows a line end starts a block, unless it is white space.
        let line_end =
            trailer.find('\n').map(|newline| trailer.len() - trailer[newline..].trim_start().len());
        next += end + line_end.unwrap_or(trailer.len());
        Some(start..next)
    })
}

/// With no segmentation to go by, each character is a word.
pub fn read(block: &str) -> Sentence<'_> {
    let is_space = |c: char| c.is_whitespace() || c == '\u{feff}';
    let words = block.char_indices().filter(|&(_, c)| !is_space(c)).map(|(start, c)| {
        let span = start..start + c.len_utf8();
        let (form, space_after) = (&block[span.clone()], block[span.end..].starts_with(is_space));
        Word {
            form: form.into(),
            lemma: form.into(),
            upos: "_",
            class: Class::of(form, "_"),
            relation: "_",
            space_after,
            extent: span.clone(),
            span,
            ..Word::default()
        }
    });
    Sentence {
        text: block.trim_matches(is_space).into(),
        words: words.collect(),
        is_raw: true,
        ..Sentence::default()
    }
}

pub fn revise(block: &str, revision: &Revision) -> Result<String, String> {
    let (sentence, mut text) = (read(block), block.to_string());
    match &revision.changes[..] {
        [Change::Replace { word, with }] if revision.added.is_empty() => {
            text.replace_range(sentence.words[*word].span.clone(), &with.form)
        }
        _ => return Err("plain text has no annotation to change".into()),
    }
    Ok(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sentences_end_at_punctuation_and_at_line_ends() {
        let text = "他说：“来了！”我有1.5米。\r\n\r\n标题\n没有句号";
        assert_eq!(
            blocks(text).map(|span| read(&text[span]).text).collect::<Vec<_>>(),
            ["他说：“来了！”", "我有1.5米。", "标题", "没有句号"]
        );
    }
}
