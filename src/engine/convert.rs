//! Any format as CoNLL-U.

use rustc_hash::FxHashSet;

use super::Block;
use crate::chinese::cnqp::segment;
use crate::format::{Fault, Format, conllu};

const SENT_ID: &str = "# sent_id = ";
/// Stands for a sentence's ID, until the order of the output gives it one.
const NO_ID: &str = "_";

/// It may run on any thread, and [`Ids::give`] has the last word.
pub fn block(block: &Block) -> Result<String, Vec<Fault>> {
    if matches!(block.format, Format::Conllu(_)) {
        return Ok(block.text.to_string());
    }
    block.analyse(|analysed| match (analysed.sentence, analysed.segmenter()) {
        (sentence, _) if sentence.words.is_empty() => String::new(),
        (sentence, Some(segmenter)) if sentence.is_raw => conllu::write(&segmenter.sentence(), NO_ID),
        (sentence, None) if sentence.is_raw => conllu::write(&segment::sentence(&sentence.text, &[]), NO_ID),
        (sentence, _) => conllu::write(sentence, sentence.id.unwrap_or(NO_ID)),
    })
}

/// The IDs in the output so far. Other formats may repeat one, or have none.
#[derive(Default)]
pub struct Ids(FxHashSet<String>);

impl Ids {
    /// What [`block`] made, under an unused ID.
    pub fn give(&mut self, block: &Block, converted: String) -> String {
        match converted.strip_prefix(SENT_ID).and_then(|rest| rest.split_once('\n')) {
            Some((id, rest)) if !matches!(block.format, Format::Conllu(_)) => {
                format!("{SENT_ID}{}\n{rest}", self.unused(id))
            }
            _ => converted,
        }
    }

    fn unused(&mut self, id: &str) -> String {
        let next = self.0.len() + 1;
        let mut id = if id == NO_ID { format!("s{next}") } else { id.into() };
        while self.0.contains(&id) {
            id += &format!("-{next}");
        }
        self.0.insert(id.clone());
        id
    }
}
