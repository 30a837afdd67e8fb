//! What can be done to a quantifier: moving it, settling its anchor, and correcting its sentence.

mod correction;
mod doubt;
pub mod float;
pub mod landing;
pub mod naturalness;
mod obstacle;
pub mod prenominal;
pub mod review;
mod tree;

use super::Quantifier;
use crate::japanese::Context;
use crate::language::Proposal;

pub fn proposals(context: &Context, quantifier: &Quantifier) -> Vec<Proposal> {
    let mut proposals = prenominal::proposals(context, quantifier);
    proposals.extend(review::proposals(context, quantifier));
    proposals.extend(correction::attachment(context, quantifier));
    proposals.extend(correction::classifier(context, quantifier));
    proposals.extend(float::propose(context, quantifier));
    proposals
}
