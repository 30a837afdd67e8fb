//! The difference between two versions of a block, as an editor applies it.

use similar::{Algorithm, DiffTag, capture_diff_slices};

use crate::sentence::Span;

#[derive(Debug, Clone, PartialEq)]
pub struct TextEdit {
    pub span: Span,
    pub text: String,
}

impl TextEdit {
    /// Edits that touch only the lines that differ, so that cursors and marks elsewhere stay put.
    pub fn between(old: &str, new: &str) -> Vec<TextEdit> {
        let old_lines: Vec<_> = old.split_inclusive('\n').collect();
        let new_lines: Vec<_> = new.split_inclusive('\n').collect();
        let length = |lines: &[&str]| lines.iter().map(|line| line.len()).sum::<usize>();
        let mut edits: Vec<TextEdit> = Vec::new();
        let mut offset = 0;
        for operation in capture_diff_slices(Algorithm::Myers, &old_lines, &new_lines) {
            let start = offset;
            offset += length(&old_lines[operation.old_range()]);
            if operation.tag() == DiffTag::Equal {
                continue;
            }
            let text = new_lines[operation.new_range()].concat();
            match edits.last_mut() {
                Some(last) if last.span.end == start => {
                    last.span.end = offset;
                    last.text.push_str(&text);
                }
                _ => edits.push(TextEdit { span: start..offset, text }),
            }
        }
        edits.into_iter().map(|edit| edit.trimmed(old)).collect()
    }

    /// One edit from the first difference to the last, in linear time however many lines differ.
    pub fn spanning(old: &str, new: String) -> TextEdit {
        TextEdit { span: 0..old.len(), text: new }.trimmed(old)
    }

    fn trimmed(self, old: &str) -> TextEdit {
        // A position cannot lie between CR and LF.
        let shared = |pairs: &mut dyn Iterator<Item = (char, char)>| -> usize {
            pairs.take_while(|(a, b)| a == b && *a != '\r').map(|(a, _)| a.len_utf8()).sum()
        };
        let replaced = &old[self.span.clone()];
        let prefix = shared(&mut replaced.chars().zip(self.text.chars()));
        let (replaced, text) = (&replaced[prefix..], &self.text[prefix..]);
        let mut suffix = shared(&mut replaced.chars().rev().zip(text.chars().rev()));
        if suffix > 0
            && [replaced, text].iter().any(|side| {
                side[..side.len() - suffix].ends_with('\r') && side[side.len() - suffix..].starts_with('\n')
            })
        {
            suffix -= 1;
        }
        TextEdit {
            span: self.span.start + prefix..self.span.end - suffix,
            text: text[..text.len() - suffix].into(),
        }
    }
}

/// The block with some spans replaced; `None` if two overlap.
pub fn replace(block: &str, replacements: impl IntoIterator<Item = (Span, String)>) -> Option<String> {
    let mut replacements: Vec<_> = replacements.into_iter().collect();
    replacements.sort_by_key(|(span, _)| (span.start, span.end));
    let (mut text, mut end) = (String::new(), 0);
    for (span, new) in replacements {
        text.extend([block.get(end..span.start)?, &new]);
        end = span.end;
    }
    Some(text + &block[end..])
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::fixture::seeded(512))]
        #[test]
        fn edits_turn_the_old_text_into_the_new(old in "([aあ\n]|\r\n){0,12}", new in "([aあ\n]|\r\n){0,12}") {
            let mut text = old.clone();
            for edit in TextEdit::between(&old, &new).into_iter().rev() {
                prop_assert!(!old[..edit.span.start].ends_with('\r') && !old[..edit.span.end].ends_with('\r'));
                text.replace_range(edit.span, &edit.text);
            }
            prop_assert_eq!(text, new);
        }
    }
}
