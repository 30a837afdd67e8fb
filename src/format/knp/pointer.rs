//! The features of a basic phrase that point at another by its number.

use super::line::{self, Kind, number, span_in};
use crate::format::{Renumbering, replace};

/// Each field is a slice of the line.
pub struct Pointer<'a> {
    pub case: &'a str,
    pub target: &'a str,
    /// `None` for the pointer's own sentence.
    pub sentence: Option<&'a str>,
    pub id: &'a str,
}

/// The `<rel>` tags, but for those that point outside the text.
pub fn rels(line: &str) -> impl Iterator<Item = Pointer<'_>> {
    line.split("<rel type=\"").skip(1).filter_map(|tag| {
        let (case, rest) = tag.split_once('"')?;
        let (target, rest) = rest.split_once(" target=\"")?.1.split_once("\" sid=\"")?;
        let (sentence, rest) = rest.split_once("\" id=\"")?;
        let sentence = Some(sentence).filter(|name| !name.is_empty());
        Some(Pointer { case, target, sentence, id: rest.split_once('"')?.0 })
    })
}

/// The parser's own results: `<格解析結果:行く/いく:動1:ガ/C/太郎/0/0/s1;ニ/U/-/-/-/->`.
fn parsed_arguments(line: &str) -> impl Iterator<Item = Pointer<'_>> {
    let results = line.split("<格解析結果:").skip(1).filter_map(|rest| rest.split('>').next());
    results.flat_map(|result| result.split(';')).filter_map(|argument| {
        let mut fields = argument.rsplitn(5, '/');
        let (sentence, distance) = (fields.next()?, fields.next()?);
        let (id, target, case) = (fields.next()?, fields.next()?, fields.next()?);
        Some(Pointer { case, target, sentence: (distance != "0").then_some(sentence), id })
    })
}

/// `None` if no pointer of the block changes.
pub fn follow<'a>(block: &str, renumbered: &dyn Fn(Option<&str>) -> &'a [Renumbering]) -> Option<String> {
    let phrases = line::classified(block).filter(|(_, kind)| matches!(kind, Kind::Phrase(_)));
    let mut edits = Vec::new();
    for pointer in phrases.flat_map(|(line, _)| rels(line.text).chain(parsed_arguments(line.text))) {
        let Some(old) = number(pointer.id) else { continue };
        let mut id = old;
        let mut target: Option<String> = None;
        for renumbering in renumbered(pointer.sentence) {
            for (_, before, after) in renumbering.respelled.iter().filter(|(phrase, ..)| *phrase == id) {
                let current = target.as_deref().unwrap_or(pointer.target);
                target = current.contains(before).then(|| current.replacen(before, after, 1)).or(target);
            }
            id = renumbering.numbers.get(id).copied().unwrap_or(id);
        }
        edits.extend(target.map(|target| (span_in(block, pointer.target), target)));
        edits.extend((id != old).then(|| (span_in(block, pointer.id), id.to_string())));
    }
    if edits.is_empty() {
        return None;
    }
    replace(block, edits)
}
