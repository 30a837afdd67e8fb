//! What the fuzz targets assert: no panic, no lost byte, and spans on character boundaries.

use std::path::PathBuf;
use std::sync::Arc;

use crate::chinese::cnqp;
use crate::engine::repair;
use crate::format::TextEdit;
use crate::ide::{self, Document};
use crate::japanese::numeral;
use crate::lexicon::Lexicon;
use crate::sentence::{Sentence, Span};

fn open(extension: &str, text: &str) -> Document {
    Document::new(text, Some(PathBuf::from(format!("fuzz.{extension}"))), Arc::default())
}

/// Reads a file, and asks of it what an editor would.
pub fn reader(extension: &str, text: &str) {
    let document = open(extension, text);
    let assert_in_text =
        |span: &Span| assert!(text.get(span.clone()).is_some(), "{span:?} is no span of the text");
    let blocks: Vec<_> = document.indices_in(&(0..text.len())).map(|index| document.block(index)).collect();
    assert_eq!(blocks.iter().map(|block| &*block.text).collect::<String>(), text);
    for finding in ide::diagnostics::of(&document) {
        assert_ne!(finding.code, "internal-error", "{}", finding.message);
        assert_in_text(&finding.span);
    }
    ide::tokens::in_span(&document, &(0..text.len())).iter().for_each(|token| assert_in_text(&token.span));
    for block in &blocks {
        let spans = block.analyse(|analysis| {
            analysis.sentence.words.iter().map(|word| block.absolute(&word.span)).collect::<Vec<_>>()
        });
        for span in spans.into_iter().flatten().take(12) {
            assert_in_text(&span);
            ide::hover::at(&document, span.start).inspect(|hover| assert_in_text(&hover.span));
        }
    }
}

/// Makes every change that is on offer. The result must read, and the edits must lead to it.
pub fn rewrite(text: &str) {
    let document = Document::new(text, None, Arc::default());
    for block in document.indices_in(&(0..text.len())).take(3).map(|index| document.block(index)) {
        let revisions = block.analyse(|analysis| {
            let words = analysis.sentence.words.ids().take(24);
            words
                .flat_map(|word| analysis.ask(|analysis| analysis.actions(word)))
                .filter_map(|proposal| proposal.revision.ok())
                .collect::<Vec<_>>()
        });
        for revision in revisions.into_iter().flatten() {
            if let Ok(revised) = block.format.revise(&block.text, &revision) {
                assert!(
                    block.format.read(&revised).is_ok(),
                    "the revised sentence does not read:\n{revised}"
                );
                let mut edited = block.text.to_string();
                TextEdit::between(&block.text, &revised)
                    .into_iter()
                    .rev()
                    .for_each(|edit| edited.replace_range(edit.span, &edit.text));
                assert_eq!(edited, revised);
            }
        }
        repair::block(&block, &document.severities());
    }
    let middle = text.floor_char_boundary(text.len() / 2);
    for edit in ide::actions::at(&document, middle..middle)
        .into_iter()
        .filter_map(|action| action.edits.ok())
        .flatten()
    {
        assert!(text.get(edit.span).is_some());
    }
}

pub fn japanese_numeral(text: &str) {
    assert!(numeral::scan(text).is_none_or(|numeral| text.is_char_boundary(numeral.len)));
}

pub fn chinese_numeral(text: &str) {
    let (lexicon, mut end) = (Lexicon::default(), 0);
    for component in
        cnqp::find(&Sentence { text: text.into(), is_raw: true, ..Sentence::default() }, &lexicon)
            .iter()
            .flat_map(|cnqp| &cnqp.components)
    {
        assert!(
            end <= component.range.start
                && text.get(component.range.clone()).is_some_and(|part| !part.is_empty())
        );
        end = component.range.end;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The examples seed the fuzzer, and each input that it ever broke on is kept.
    #[test]
    fn the_examples_and_all_past_findings_pass() {
        let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
        let files: Vec<_> = ["examples", "fuzz/findings"]
            .iter()
            .filter_map(|folder| root.join(folder).read_dir().ok())
            .flatten()
            .map(|entry| entry.unwrap().path())
            .collect();
        assert!(files.len() > 5);
        for path in files {
            let text = std::fs::read_to_string(&path).unwrap();
            println!("{}", path.display());
            reader(path.extension().unwrap().to_str().unwrap(), &text);
            rewrite(&text);
            japanese_numeral(&text);
            chinese_numeral(&text);
        }
    }
}
