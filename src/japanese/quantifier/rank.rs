//! Section 3.4: rank the combinations, and select the best pairs.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::{Blocker, Quantifier};
use crate::japanese::Context;
use crate::japanese::valency::Case;
use crate::japanese::words::Term;

const ACCUSATIVE: &str = "accusative";
const ON_THE_LEFT: &str = "on-the-left";
const QUANTIFIERS_BETWEEN: &str = "quantifiers-between";

pub fn is_the_papers(term: &Term) -> bool {
    [ACCUSATIVE, ON_THE_LEFT, QUANTIFIERS_BETWEEN].contains(&term.name)
}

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
            let term = |name, wording, points| Term {
                name,
                wording,
                about: Default::default(),
                points,
                heading: None,
            };
            let in_between = if between == 1 { "a quantifier in between" } else { "quantifiers in between" };
            let terms = [
                (candidate.binding.case == Case::Accusative).then(|| term(ACCUSATIVE, "accusative", 2)),
                (anchor < quantifier.phrase).then(|| term(ON_THE_LEFT, "on the left", 1)),
                (between > 0).then(|| term(QUANTIFIERS_BETWEEN, in_between, -(between as i32))),
            ];
            candidate.terms.0.splice(..0, terms.into_iter().flatten());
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
    quantifiers.iter_mut().for_each(sort);
}

/// The best first, and the blocked ones last.
pub fn sort(quantifier: &mut Quantifier) {
    let head = quantifier.head;
    quantifier.candidates.sort_by_key(|candidate| {
        (candidate.blocker.is_some(), Reverse(candidate.score()), candidate.head.distance(head))
    });
}
