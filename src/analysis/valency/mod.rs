//! Which case each phrase of a clause has, after Oku, "Analyzing Japanese Double-Subject
//! Construction having an Adjective Predicate". Every other analysis takes its cases from here.

mod binding;
mod double_subject;
mod pattern;
mod topic;

pub use binding::{Binding, Case, Frame};
pub use double_subject::{DoubleSubject, Relation, Variant, double_subjects};
pub use pattern::Valency;
