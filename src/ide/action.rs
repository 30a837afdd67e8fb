//! An action as an editor applies it.

use crate::engine::Block;
use crate::format::TextEdit;
use crate::language::ActionKind;

pub struct Action {
    pub title: String,
    pub kind: ActionKind,
    /// With spans in the file; or the reason why the action is disabled.
    pub edits: Result<Vec<TextEdit>, String>,
}

pub fn edits_to(block: &Block, revised: &str) -> Vec<TextEdit> {
    let edits = TextEdit::between(&block.text, revised).into_iter();
    edits.map(|edit| TextEdit { span: block.absolute(&edit.span), ..edit }).collect()
}
