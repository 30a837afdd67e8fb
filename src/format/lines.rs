//! Lines with their places and their own line ends, and the fields of a line.

use crate::sentence::Span;

const BYTE_ORDER_MARK: char = '\u{feff}';

#[derive(Debug, Clone, Copy)]
pub struct Line<'a> {
    pub start: usize,
    /// Without the line end.
    pub text: &'a str,
    /// Empty for a last line that has none.
    pub ending: &'a str,
}

impl<'a> Line<'a> {
    pub fn span(&self) -> Span {
        self.start..self.start + self.text.len()
    }

    pub fn is_blank(&self) -> bool {
        self.text.chars().all(|c| c.is_whitespace() || c == BYTE_ORDER_MARK)
    }

    /// Joined files carry a byte-order mark at the start of any line.
    pub fn without_byte_order_mark(self) -> Line<'a> {
        let text = self.text.trim_start_matches(BYTE_ORDER_MARK);
        Line { start: self.start + self.text.len() - text.len(), text, ..self }
    }
}

pub fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let mut next = 0;
    std::iter::from_fn(move || {
        let start = next;
        let rest = text.get(start..).filter(|rest| !rest.is_empty())?;
        let whole = &rest[..memchr::memchr(b'\n', rest.as_bytes()).map_or(rest.len(), |end| end + 1)];
        next += whole.len();
        let text = whole.strip_suffix('\n').map_or(whole, |line| line.strip_suffix('\r').unwrap_or(line));
        Some(Line { start, text, ending: &whole[text.len()..] })
    })
}

/// Where the first line ends, if the text has the line ends of the old Mac OS.
pub fn ended_by_carriage_return_alone(text: &str) -> Option<usize> {
    let bytes = text.trim_end().as_bytes();
    memchr::memchr2(b'\r', b'\n', bytes).filter(|&end| memchr::memchr(b'\n', &bytes[end..]).is_none())
}

/// Cuts a text before each line for which `starts_block` holds, given the line before it too.
pub fn blocks(text: &str, starts_block: fn(&Line, &Line) -> bool) -> impl Iterator<Item = Span> {
    let mut lines = lines(text);
    let mut last = lines.next();
    std::iter::from_fn(move || {
        let start = last.as_ref()?.start;
        loop {
            let before = std::mem::replace(&mut last, lines.next())?;
            match &last {
                None => return Some(start..text.len()),
                Some(line) if starts_block(&before, line) => return Some(start..line.start),
                Some(_) => {}
            }
        }
    })
}
