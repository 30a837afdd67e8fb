//! The figures of a review: how far it has come, and how the algorithm fares against it.

pub mod record;
pub mod score;
pub mod summary;
