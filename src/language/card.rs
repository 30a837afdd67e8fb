//! An explanation, verdict first, that prints as Markdown or in a terminal.
//!
//! Corpus text is escaped here and nowhere else, so a card cannot be built that lets it out.

use unicode_width::UnicodeWidthStr;

#[derive(Debug, Default, Clone)]
pub struct Text(Vec<(bool, String)>);

#[derive(Debug, Default)]
pub struct Card {
    pub headline: Text,
    pub columns: &'static [&'static str],
    pub rows: Vec<Vec<Text>>,
    pub notes: Vec<Text>,
}

impl<T: Into<String>> From<T> for Text {
    fn from(text: T) -> Text {
        Text::default().plain(text)
    }
}

impl Text {
    pub fn bold(text: impl Into<String>) -> Text {
        Text::default().strong(text)
    }

    pub fn plain(self, text: impl Into<String>) -> Text {
        self.with(false, text)
    }

    pub fn strong(self, text: impl Into<String>) -> Text {
        self.with(true, text)
    }

    pub fn with(mut self, strong: bool, text: impl Into<String>) -> Text {
        match self.0.last_mut() {
            Some((last, run)) if *last == strong => run.push_str(&text.into()),
            _ => self.0.push((strong, text.into())),
        }
        self
    }

    fn markdown(&self) -> String {
        let mut markdown = String::new();
        for (index, (strong, run)) in self.0.iter().enumerate() {
            // CommonMark takes ** as literal between a letter and punctuation.
            let is_letter = |c: Option<char>| c.is_some_and(char::is_alphanumeric);
            let opens = is_letter(run.chars().next()) || !is_letter(markdown.chars().last());
            let closes = is_letter(run.chars().last())
                || !is_letter(self.0.get(index + 1).and_then(|(_, next)| next.chars().next()));
            let mark =
                if *strong && opens && closes && run.trim() == run && !run.is_empty() { "**" } else { "" };
            markdown.extend([mark, &escape_markdown(run), mark]);
        }
        markdown
    }

    fn terminal(&self, colour: bool) -> String {
        self.0
            .iter()
            .map(
                |(strong, run)| {
                    if *strong && colour {
                        format!("\x1b[1m{}\x1b[0m", printable(run))
                    } else {
                        printable(run)
                    }
                },
            )
            .collect()
    }
}

impl Card {
    pub fn markdown(&self) -> String {
        let mut paragraphs = vec![self.headline.markdown()];
        if !self.rows.is_empty() {
            let line = |cells: Vec<String>| format!("| {} |", cells.join(" | "));
            let mut lines = vec![
                line(self.columns.iter().map(|&name| name.into()).collect()),
                line(vec![":--".into(); self.columns.len()]),
            ];
            lines.extend(self.rows.iter().map(|row| line(row.iter().map(Text::markdown).collect())));
            paragraphs.push(lines.join("\n"));
        }
        paragraphs.extend(self.notes.iter().map(Text::markdown));
        paragraphs.join("\n\n")
    }

    pub fn terminal(&self, colour: bool) -> String {
        let mut text = format!("  {}\n", self.headline.terminal(colour));
        let width = |cell: &Text| cell.terminal(false).width();
        let widths: Vec<_> = (0..self.columns.len())
            .map(|column| self.rows.iter().filter_map(|row| row.get(column)).map(width).max().unwrap_or(0))
            .collect();
        for row in &self.rows {
            let cells = row
                .iter()
                .zip(&widths)
                .map(|(cell, full)| cell.terminal(colour) + &" ".repeat(full - width(cell) + 2));
            text.extend(["    ", cells.collect::<String>().trim_end(), "\n"]);
        }
        text.extend(self.notes.iter().map(|note| format!("    {}\n", note.terminal(colour))));
        text
    }
}

/// Spells out the characters that would steer a terminal or reorder a line.
pub fn printable(text: &str) -> String {
    let steers = |c: char| {
        c.is_control()
            || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{2028}' | '\u{2029}')
    };
    if !text.contains(steers) {
        return text.into();
    }
    let mut printable = String::with_capacity(text.len());
    for c in text.chars() {
        if steers(c) { printable.extend(c.escape_default()) } else { printable.push(c) }
    }
    printable
}

/// Escapes no more than it must, since some editors show the backslashes.
fn escape_markdown(text: &str) -> String {
    let text = printable(text);
    let mut escaped = String::with_capacity(text.len());
    for (offset, c) in text.char_indices() {
        let starts_link = text[offset..].starts_with("://")
            || (c == '.' && text[..offset].to_ascii_lowercase().ends_with("www"));
        if starts_link || "\\`*_[]<>|~&$@#".contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn corpus_text_stays_text() {
        let card = Card {
            headline: Text::bold("<img src=x>"),
            columns: &["Word"],
            rows: vec![vec!["|".into()]],
            notes: vec!["[a](command:b) http://c \x1b[2J".into()],
        };
        assert_eq!(
            card.markdown(),
            "**\\<img src=x\\>**\n\n| Word |\n| :-- |\n| \\| |\n\n\\[a\\](command:b) http\\://c \\\\u{1b}\\[2J"
        );
        assert!(!card.terminal(false).contains('\x1b'));
    }
}
