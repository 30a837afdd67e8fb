//! A language server and command line for annotated corpora.
//!
//! The interfaces that stay stable are the commands and the Language Server Protocol, so the
//! library exports nothing but the entry point.

// Text flows down this list: a module imports only those above it.
mod sentence;

mod finding;

mod unidic;

mod format;

mod lexicon;

mod language;

mod english;

mod japanese;

mod chinese;

mod engine;

mod ide;

mod server;

mod cli;

#[cfg(test)]
mod fixture;

#[cfg(any(test, fuzzing))]
pub mod fuzzing;

pub use cli::run;
