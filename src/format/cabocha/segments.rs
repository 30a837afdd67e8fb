//! The `#! SEGMENT_S` lines of the extended format, which name characters by their offsets.

use super::lattice::Lattice;
use crate::format::Line;

/// The line with its offsets moved along with the words. `forms` is the new sentence, each word
/// with its index in the old.
pub fn follow(line: &Line, lattice: &Lattice, forms: &[(usize, &str)]) -> Result<String, String> {
    let fields: Vec<_> = line.text.splitn(6, [' ', '\t']).collect();
    let old_text: String = lattice.morphemes.iter().map(|morpheme| morpheme.form()).collect();
    let new_text: String = forms.iter().map(|(_, form)| *form).collect();
    let (name, start, end) = match fields[..] {
        _ if old_text == new_text => return Ok(line.text.into()),
        ["#!", "SEGMENT", ..] => {
            return Err("a SEGMENT line counts characters from the start of the document".into());
        }
        ["#!", "SEGMENT_S", name, start, end, ..] => (name, start, end),
        _ => return Ok(line.text.into()),
    };
    let (Ok(old_start), Ok(old_end)) = (start.parse::<usize>(), end.parse::<usize>()) else {
        return Ok(line.text.into());
    };
    let mut first_characters = vec![0];
    lattice.morphemes.iter().for_each(|morpheme| {
        first_characters.push(first_characters[first_characters.len() - 1] + morpheme.form().chars().count())
    });
    // For each character of the new sentence, its offset in the old.
    let is_kept = |word: usize, form: &str| lattice.morphemes.get(word).is_some_and(|old| old.form() == form);
    let origins: Vec<_> = forms
        .iter()
        .flat_map(|&(word, form)| {
            let first = is_kept(word, form).then(|| first_characters[word]);
            (0..form.chars().count()).map(move |rank| Some(first? + rank))
        })
        .collect();
    let new_start = origins.iter().position(|&origin| origin == Some(old_start));
    let is_whole = |&new_start: &usize| {
        origins[new_start..]
            .iter()
            .copied()
            .take(old_end.saturating_sub(old_start))
            .eq((old_start..old_end).map(Some))
    };
    let new_start =
        new_start.filter(is_whole).ok_or_else(|| format!("it would break up the segment {name}"))?;
    let offset_of = |field: &str| field.as_ptr() as usize - line.text.as_ptr() as usize;
    let separator = &line.text[offset_of(end) - 1..offset_of(end)];
    Ok(format!(
        "{}{new_start}{separator}{}{}",
        &line.text[..offset_of(start)],
        new_start + old_end.saturating_sub(old_start),
        &line.text[offset_of(end) + end.len()..]
    ))
}
