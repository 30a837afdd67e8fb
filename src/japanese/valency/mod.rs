//! Which case each phrase of a clause has, after Oku, "Analyzing Japanese Double-Subject
//! Construction having an Adjective Predicate". Every other analysis takes its cases from here.

mod binding;
mod pattern;

pub use binding::{Binding, Case, Frame};
pub use pattern::Valency;
