//! Section 3.4: rank the combinations, and select the best pairs.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::{Blocker, Quantifier, Term};
use crate::japanese::Context;
use crate::japanese::valency::Case;

/// Puts the paper's three terms before any that a candidate already has.
pub fn score(context: &Context, quantifiers: &mut [Quantifier]) {
    let floating: Vec<_> = quantifiers
        .iter()
        .filter(|quantifier| quantifier.adjunct && quantifier.blocker.is_none())
        .map(|quantifier| quantifier.phrase)
        .collect();
    for quantifier in quantifiers {
        for candidate in &mut quantifier.candidates {
            let anchor = context.phrases.of_word(candidate.head);
            let (first, last) = (anchor.min(quantifier.phrase), anchor.max(quantifier.phrase));
            let between = floating
                .partition_point(|&other| other < last)
                .saturating_sub(floating.partition_point(|&other| other <= first));
            let terms = [
                (candidate.binding.case == Case::Accusative).then_some(Term::Accusative),
                (anchor < quantifier.phrase).then_some(Term::OnTheLeft),
                (between > 0).then_some(Term::QuantifiersBetween(between as i32)),
            ];
            candidate.terms.splice(..0, terms.into_iter().flatten());
        }
    }
}

/// Takes the best pair, drops every other pair with its quantifier or its anchor, and repeats.
/// Of equal pairs the closer wins.
pub fn select(quantifiers: &mut [Quantifier]) {
    let mut pairs = Vec::new();
    for (index, quantifier) in quantifiers.iter().enumerate() {
        let open =
            quantifier.candidates.iter().enumerate().filter(|(_, candidate)| candidate.blocker.is_none());
        pairs.extend(open.map(|(rank, candidate)| {
            (Reverse(candidate.score()), candidate.head.distance(quantifier.head), index, rank)
        }));
    }
    pairs.sort_unstable();
    let mut taken = FxHashSet::default();
    for (.., index, rank) in pairs {
        let quantifier = &mut quantifiers[index];
        let candidate = &mut quantifier.candidates[rank];
        if quantifier.proposed.is_some() {
            continue;
        }
        if taken.insert((quantifier.predicate, candidate.head)) {
            quantifier.proposed = Some(candidate.head);
        } else {
            candidate.blocker = Some(Blocker::Taken);
        }
    }
    for quantifier in quantifiers {
        let head = quantifier.head;
        quantifier.candidates.sort_by_key(|candidate| {
            (candidate.blocker.is_some(), Reverse(candidate.score()), candidate.head.distance(head))
        });
    }
}
