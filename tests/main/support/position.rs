//! Protocol positions, worked out without the server's code.

use std::ops::Range;

use serde_json::{Value, json};

#[derive(Debug, Clone, Copy)]
pub enum Encoding {
    Utf8,
    Utf16,
}

impl Encoding {
    pub fn position(self, text: &str, offset: usize) -> Value {
        let before = &text[..offset];
        let line = before.rsplit('\n').next().unwrap();
        json!({"line": before.matches('\n').count(), "character": self.width(line)})
    }

    pub fn range(self, text: &str, span: Range<usize>) -> Value {
        json!({"start": self.position(text, span.start), "end": self.position(text, span.end)})
    }

    /// Panics on a position inside a character or past the end of its line.
    pub fn offset(self, text: &str, position: &Value) -> usize {
        let [line, column] = ["line", "character"].map(|key| position[key].as_u64().unwrap() as usize);
        let start: usize = text.split_inclusive('\n').take(line).map(str::len).sum();
        let line = text[start..].lines().next().unwrap_or_default();
        let width = |end| line.get(..end).map(|before| self.width(before));
        let end = (0..=line.len()).find(|&end| width(end) == Some(column));
        start + end.unwrap_or_else(|| panic!("{position} is no place in {line:?}"))
    }

    pub fn span(self, text: &str, range: &Value) -> Range<usize> {
        self.offset(text, &range["start"])..self.offset(text, &range["end"])
    }

    fn width(self, text: &str) -> usize {
        match self {
            Encoding::Utf8 => text.len(),
            Encoding::Utf16 => text.encode_utf16().count(),
        }
    }
}
