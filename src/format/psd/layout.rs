//! Edits to a tree's text that keep its indentation and line ends.

use super::tree::Tree;
use crate::format::replace;
use crate::sentence::Span;

pub type Edit = (Span, String);

pub fn apply(block: &str, edits: Vec<Edit>) -> Result<String, String> {
    replace(block, edits).ok_or_else(|| "two changes to the tree would overlap".into())
}

/// Blanks as wide as what precedes an offset on its line.
pub fn indent(block: &str, offset: usize) -> String {
    let line = block[..offset].rsplit('\n').next().unwrap_or_default();
    line.chars().filter(|&c| c != '\u{feff}').map(|c| if c == '\t' { c } else { ' ' }).collect()
}

/// What goes between sisters: a new line, unless the tree is written on one.
pub fn separator(tree: &Tree, indent: &str) -> String {
    match &tree.block[tree.nodes[0].span.clone()] {
        text if text.contains("\r\n") => format!("\r\n{indent}"),
        text if text.contains('\n') => format!("\n{indent}"),
        _ => " ".into(),
    }
}

/// A node under a new label, for a place with that indent. Its later lines move with its first child.
pub fn relabelled(tree: &Tree, node: usize, label: &str, new_indent: &str) -> String {
    let node = &tree.nodes[node];
    let old_width = indent(tree.block, node.label_span.end).len();
    let new_indent = format!("{new_indent} {}", " ".repeat(label.chars().count()));
    let mut lines = tree.block[node.label_span.end..node.span.end].split('\n');
    let mut text = format!("({label}{}", lines.next().unwrap_or_default());
    for line in lines {
        let blanks = line.len() - line.trim_start_matches([' ', '\t']).len();
        // Never at the start of a line, where a bracket would start a tree.
        let width = new_indent.len().saturating_sub(old_width.saturating_sub(blanks)).max(1);
        text.extend(["\n", &new_indent[..width], &line[blanks.min(old_width)..]]);
    }
    text
}

/// Takes a node out, with the blanks that join it to a sister. `is_gone` tells what else is taken out.
pub fn removal(tree: &Tree, node: usize, is_gone: impl Fn(usize) -> bool) -> Result<Edit, String> {
    let (span, (before, after)) = (&tree.nodes[node].span, tree.sisters(node));
    let span = match (before.last(), after.first()) {
        (Some(&elder), _) if !before.iter().all(|&sister| is_gone(sister)) => {
            tree.nodes[elder].span.end..span.end
        }
        (_, Some(&younger)) => span.start..tree.nodes[younger].span.start,
        _ => return Err("it would leave an empty bracket".into()),
    };
    Ok((span, String::new()))
}
