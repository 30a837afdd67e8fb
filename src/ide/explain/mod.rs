//! The analyses in words, for hovers and for the terminal.

mod cnqp;
mod double_subject;
mod noun_phrase;
mod quantifier;

pub use cnqp::cnqp;
pub use double_subject::double_subject;
pub use noun_phrase::noun_phrase;
pub use quantifier::quantifier;
