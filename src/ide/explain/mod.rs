//! The analyses in words, for hovers and for the terminal.

mod quantifier;

pub use quantifier::quantifier;
