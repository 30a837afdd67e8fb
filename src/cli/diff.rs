//! Unified diffs of a file that comes block by block.

use std::collections::VecDeque;
use std::io::{self, Write};

use similar::DiffTag;

/// In lines. GNU patch takes a hunk with less on one side for the start or the end of the file.
const CONTEXT: usize = 3;

pub struct Diff {
    /// Until the first hunk.
    header: Option<String>,
    /// The unchanged lines since the last change, or the last few of them.
    unchanged: VecDeque<String>,
    hunk: Option<Hunk>,
    /// How many lines of the old file and of the new have gone by.
    passed: [usize; 2],
}

struct Hunk {
    /// How many lines precede it, in the old file and in the new.
    starts: [usize; 2],
    lengths: [usize; 2],
    text: String,
}

impl Hunk {
    fn push(&mut self, sign: char, line: &str) {
        self.lengths[0] += usize::from(sign != '+');
        self.lengths[1] += usize::from(sign != '-');
        self.text.push(sign);
        self.text.extend([line, if line.ends_with('\n') { "" } else { "\n\\ No newline at end of file\n" }]);
    }
}

impl Diff {
    pub fn of(file: &str) -> Diff {
        let name = quoted(file.trim_start_matches("./"));
        Diff {
            header: Some(format!("--- {name}\n+++ {name}\n")),
            unchanged: VecDeque::new(),
            hunk: None,
            passed: [0; 2],
        }
    }

    pub fn add(&mut self, out: &mut impl Write, old: &str, new: &str) -> io::Result<()> {
        if old == new {
            return old.split_inclusive('\n').try_for_each(|line| self.keep(out, line));
        }
        let [old, new] = [old, new].map(|text| text.split_inclusive('\n').collect::<Vec<_>>());
        for operation in similar::capture_diff_slices(similar::Algorithm::Myers, &old, &new) {
            if operation.tag() == DiffTag::Equal {
                old[operation.old_range()].iter().try_for_each(|line| self.keep(out, line))?;
            } else {
                self.change(&old[operation.old_range()], &new[operation.new_range()]);
            }
        }
        Ok(())
    }

    fn keep(&mut self, out: &mut impl Write, line: &str) -> io::Result<()> {
        self.unchanged.push_back(line.into());
        self.passed = self.passed.map(|lines| lines + 1);
        if self.unchanged.len() > 2 * CONTEXT {
            self.finish(out)?;
        }
        if self.hunk.is_none() {
            self.unchanged.drain(..self.unchanged.len().saturating_sub(CONTEXT));
        }
        Ok(())
    }

    fn change(&mut self, old: &[&str], new: &[&str]) {
        let starts = self.passed.map(|lines| lines - self.unchanged.len());
        let hunk = self.hunk.get_or_insert(Hunk { starts, lengths: [0; 2], text: String::new() });
        self.unchanged.drain(..).for_each(|line| hunk.push(' ', &line));
        old.iter().for_each(|line| hunk.push('-', line));
        new.iter().for_each(|line| hunk.push('+', line));
        self.passed = [self.passed[0] + old.len(), self.passed[1] + new.len()];
    }

    /// Writes the hunk that is open.
    pub fn finish(&mut self, out: &mut impl Write) -> io::Result<()> {
        let Some(mut hunk) = self.hunk.take() else { return Ok(()) };
        self.unchanged.iter().take(CONTEXT).for_each(|line| hunk.push(' ', line));
        let [old, new] = [0, 1]
            .map(|side| format!("{},{}", hunk.starts[side] + hunk.lengths[side].min(1), hunk.lengths[side]));
        write!(out, "{}@@ -{old} +{new} @@\n{}", self.header.take().unwrap_or_default(), hunk.text)
    }
}

/// As git writes it: a tab ends a name with a space, and C's quotes hold anything worse.
fn quoted(name: &str) -> String {
    let needs_escape = |c: char| c.is_ascii_control() || c == '"' || (c == '\\' && cfg!(unix));
    if name.contains(needs_escape) || name.trim() != name {
        let escape = |c: char| if needs_escape(c) { format!("\\{:03o}", c as u32) } else { c.into() };
        format!("\"{}\"", name.chars().map(escape).collect::<String>())
    } else if name.contains(' ') {
        format!("{name}\t")
    } else {
        name.into()
    }
}
