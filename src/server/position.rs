//! Between bytes of the file and the protocol's lines and columns.

use ropey::Rope;
use tower_lsp_server::ls_types::{Position, Range};

use crate::sentence::Span;

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    #[default]
    Utf16,
}

impl Encoding {
    /// A position past the end of its line, or of the file, stands for that end.
    pub fn offset(self, rope: &Rope, position: Position) -> usize {
        let Some(line) = rope.get_line(position.line as usize) else { return rope.len_bytes() };
        let ending =
            line.chars_at(line.len_chars()).reversed().take_while(|c| matches!(c, '\r' | '\n')).count();
        let (line, column) = (line.slice(..line.len_chars() - ending), position.character as usize);
        let character = match self {
            Encoding::Utf8 => line.byte_to_char(column.min(line.len_bytes())),
            Encoding::Utf16 => line.utf16_cu_to_char(column.min(line.len_utf16_cu())),
        };
        rope.line_to_byte(position.line as usize) + line.char_to_byte(character)
    }

    pub fn span(self, rope: &Rope, range: Range) -> Span {
        let (start, end) = (self.offset(rope, range.start), self.offset(rope, range.end));
        start.min(end)..start.max(end)
    }

    pub fn position(self, rope: &Rope, offset: usize) -> Position {
        let offset = offset.min(rope.len_bytes());
        let line = rope.byte_to_line(offset);
        let start = rope.line_to_byte(line);
        let column = match self {
            Encoding::Utf8 => offset - start,
            Encoding::Utf16 => rope.get_byte_slice(start..offset).map_or(0, |before| before.len_utf16_cu()),
        };
        Position::new(line as u32, column as u32)
    }

    pub fn range(self, rope: &Rope, span: &Span) -> Range {
        Range::new(self.position(rope, span.start), self.position(rope, span.end))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_the_units_of_the_encoding() {
        let rope = Rope::from_str("a\u{2028}\r\n𠮷田\r\n");
        for (encoding, column) in [(Encoding::Utf8, 4), (Encoding::Utf16, 2)] {
            assert_eq!(encoding.position(&rope, 10), Position::new(1, column));
            assert_eq!(encoding.offset(&rope, Position::new(1, column)), 10);
            assert_eq!(encoding.offset(&rope, Position::new(1, 1)), 6, "inside a character");
            assert_eq!(encoding.offset(&rope, Position::new(1, 99)), 13);
            assert_eq!(encoding.offset(&rope, Position::new(99, 0)), 15);
        }
    }
}
