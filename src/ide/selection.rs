//! The steps by which a selection grows.

use super::cell::{Cell, line_at};
use super::{Document, outline};
use crate::sentence::Span;

/// The item, the cell, the row and the sentence. Each holds the one before it.
pub fn around(document: &Document, offset: usize) -> Vec<Span> {
    let block = document.block_at(offset);
    let in_row =
        Cell::at(&block, offset).into_iter().flat_map(|cell| [cell.item().span(), cell.content.span()]);
    let line = line_at(&block, offset).map(|line| block.absolute(&line.span()));
    let sentence = block.absolute(&outline::extent(&block.text));
    let mut steps: Vec<Span> = Vec::new();
    for span in in_row.chain(line).chain([sentence]) {
        let inner = steps.last().cloned().unwrap_or(offset..offset);
        let grown = span.start.min(inner.start)..span.end.max(inner.end);
        if grown != inner {
            steps.push(grown);
        }
    }
    steps
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ide::cell::cursor;

    #[test]
    fn from_the_item_to_the_sentence() {
        let (document, offset) = cursor("1 x\n\n# c\n1 a a X _ A=B|C$0=D\n\n");
        let steps =
            around(&document, offset).into_iter().map(|span| document.rope().byte_slice(span).to_string());
        let row = "1\ta\ta\tX\t_\tA=B|C=D";
        assert_eq!(steps.collect::<Vec<_>>(), ["C=D", "A=B|C=D", row, &format!("# c\n{row}")]);
    }
}
