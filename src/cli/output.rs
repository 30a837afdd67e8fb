//! Standard output, and what every command says there.

use super::notice;
use crate::engine::Located;
use crate::format::Fault;
use std::io::{BufWriter, IsTerminal, StdoutLock, Write};

const BUFFER_BYTES: usize = 1 << 16;

pub fn stdout() -> BufWriter<Stdout> {
    BufWriter::with_capacity(BUFFER_BYTES, Stdout(std::io::stdout().lock()))
}

/// Keeps clear of the progress bar when both are in the terminal.
pub struct Stdout(StdoutLock<'static>);

impl Write for Stdout {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        if self.0.is_terminal() {
            super::progress::aside(|| self.0.write(bytes))
        } else {
            self.0.write(bytes)
        }
    }

    fn flush(&mut self) -> std::io::Result<()> {
        self.0.flush()
    }
}

pub fn wants_colour() -> bool {
    std::io::stdout().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// "1 sentence", "2 sentences".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// How many of a skipped sentence's faults are told.
const FAULTS_TOLD: usize = 3;

pub fn report_skipped(located: &Located, faults: &[Fault]) {
    let mut places = located.places();
    for fault in faults.iter().take(FAULTS_TOLD) {
        let (line, column) = places.of(fault.span.start);
        notice(&format!(
            "{}:{line}:{column}: sentence skipped: {} [{}]",
            located.file, fault.message, fault.code
        ));
    }
}
