//! What one line is. `*`, `+`, `#` and `@` are words too, so its shape decides, not its first mark.

use crate::format::{Line, lines};
use crate::sentence::Span;

pub enum Kind<'a> {
    Comment,
    Bunsetsu(Dependency<'a>),
    Phrase(Dependency<'a>),
    Morpheme(Morpheme<'a>),
    /// Another reading of the morpheme before it.
    Homograph,
    End,
    Broken(&'static str),
}

#[derive(Clone, Copy)]
pub struct Dependency<'a> {
    pub parent: Option<usize>,
    /// As written: `2D`.
    pub label: &'a str,
}

#[derive(Clone, Copy)]
pub struct Morpheme<'a> {
    pub form: &'a str,
    pub reading: &'a str,
    pub lemma: &'a str,
    pub part: &'a str,
    pub subpart: &'a str,
    pub conjugation: &'a str,
    pub inflection: &'a str,
    /// The end of the line, from the first `<` after the semantic field.
    pub features: &'a str,
}

/// The lines that are not blank.
pub fn classified(text: &str) -> impl Iterator<Item = (Line<'_>, Kind<'_>)> {
    lines(text).filter(|line| !line.is_blank()).map(|line| {
        let line = line.without_byte_order_mark();
        let line = Line { text: line.text.trim_end_matches([' ', '\t', '\r']), ..line };
        (line, kind(line.text))
    })
}

pub fn is_end(line: &str) -> bool {
    line.trim_end() == "EOS"
}

pub fn sentence_id(line: &str) -> Option<&str> {
    line.strip_prefix("# S-ID:")?.split(char::is_whitespace).next()
}

pub fn number(text: &str) -> Option<usize> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}

/// The place of a slice in the text that it was cut from.
pub fn span_in(text: &str, slice: &str) -> Span {
    let start = slice.as_ptr().addr() - text.as_ptr().addr();
    start..start + slice.len()
}

fn kind(line: &str) -> Kind<'_> {
    if let Some(morpheme) = Morpheme::parse(line).filter(|_| sentence_id(line).is_none()) {
        return Kind::Morpheme(morpheme);
    }
    let no_dependency = Kind::Broken("A dependency such as 2D or -1D must follow the * or +.");
    match line.split_once(' ').unwrap_or((line, "")) {
        ("*", rest) => Dependency::parse(rest).map_or(no_dependency, Kind::Bunsetsu),
        ("+", rest) => Dependency::parse(rest).map_or(no_dependency, Kind::Phrase),
        ("@", rest) if Morpheme::parse(rest).is_some() => Kind::Homograph,
        _ if line.starts_with('#') || is_message(line) => Kind::Comment,
        _ if is_end(line) => Kind::End,
        _ => Kind::Broken(
            "A morpheme needs 11 fields, separated by spaces: form, reading, lemma, and four tags, each with its number.",
        ),
    }
}

/// Up to the first space that no backslash protects. A backslash alone is a word.
fn first_field(line: &str) -> Option<(&str, &str)> {
    let is_backslash = line.starts_with("\\ \\ ") || line.starts_with("\\ 特殊 ");
    let end =
        line.match_indices(' ').map(|(at, _)| at).find(|&at| is_backslash || !line[..at].ends_with('\\'))?;
    Some((&line[..end], &line[end + 1..])).filter(|(field, _)| !field.is_empty())
}

pub fn is_message(line: &str) -> bool {
    line.starts_with(";;")
}

impl<'a> Dependency<'a> {
    fn parse(text: &'a str) -> Option<Dependency<'a>> {
        let label = text.split(' ').next()?;
        let parent = label.strip_suffix(['D', 'P', 'A', 'I'])?;
        Some(Dependency { parent: if parent == "-1" { None } else { Some(number(parent)?) }, label })
    }

    pub fn letter(&self) -> &'a str {
        &self.label[self.label.len() - 1..]
    }
}

impl<'a> Morpheme<'a> {
    fn parse(line: &'a str) -> Option<Morpheme<'a>> {
        // JUMAN writes a space as itself, with or without a backslash.
        let is_space = line.starts_with("\\  ") || line.starts_with(' ');
        let space = line.strip_prefix('\\').unwrap_or(line).get(..1).filter(|_| is_space);
        let (form, reading, lemma, tags) = match space.and_then(|space| Some((space, line.find("特殊 ")?)))
        {
            Some((space, tags)) => (space, space, space, &line[tags..]),
            None => {
                let (form, rest) = first_field(line)?;
                let (reading, rest) = first_field(rest)?;
                let (lemma, tags) = first_field(rest)?;
                (form, reading, lemma, tags)
            }
        };
        let mut fields = tags.splitn(9, ' ');
        let mut tag = || fields.next().filter(|_| fields.next().and_then(number).is_some());
        let (part, subpart, conjugation, inflection) = (tag()?, tag()?, tag()?, tag()?);
        let rest = fields.next().unwrap_or(&line[line.len()..]);
        let rest =
            rest.strip_prefix('"').and_then(|rest| rest.split_once('"')).map_or(rest, |(_, rest)| rest);
        let features = &rest[rest.find('<').unwrap_or(rest.len())..];
        Some(Morpheme { form, reading, lemma, part, subpart, conjugation, inflection, features })
    }

    /// The whole of the first `<Anchor:…>`, and its value.
    pub fn anchor(&self) -> Option<(&'a str, &'a str)> {
        let rest = &self.features[self.features.find("<Anchor:")?..];
        let end = rest.find('>')?;
        Some((&rest[..=end], &rest["<Anchor:".len()..end]))
    }

    pub fn anchored(&self) -> Option<&'a str> {
        self.features.matches("<Anchored>").next()
    }
}
