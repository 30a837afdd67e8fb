//! A progress bar for long work in a terminal.

use std::fs::File;
use std::io::{IsTerminal, Read};
use std::sync::{Mutex, PoisonError};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle, WeakProgressBar};

/// A smaller file is done before a bar could be read.
const LONG_BYTES: u64 = 16 << 20;

static CURRENT: Mutex<Option<WeakProgressBar>> = Mutex::new(None);

pub fn watch(file: File) -> Box<dyn Read + Send> {
    let length = file.metadata().map_or(0, |metadata| metadata.len());
    if length < LONG_BYTES || !std::io::stderr().is_terminal() {
        return Box::new(file);
    }
    let style = ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes}, {eta} left")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(length).with_style(style).with_finish(ProgressFinish::AndClear);
    *CURRENT.lock().unwrap_or_else(PoisonError::into_inner) = Some(bar.downgrade());
    Box::new(bar.wrap_read(file))
}

/// Takes the bar off the screen while something else is printed.
pub fn aside<T>(print: impl FnOnce() -> T) -> T {
    let bar =
        CURRENT.lock().unwrap_or_else(PoisonError::into_inner).as_ref().and_then(WeakProgressBar::upgrade);
    match bar {
        Some(bar) => bar.suspend(print),
        None => print(),
    }
}
