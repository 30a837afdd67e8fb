//! A reviewer's decisions, stored in the corpus on the quantifier's head word.

use crate::japanese::Context;
use crate::japanese::phrase::PhraseId;
use crate::japanese::quantifier::Quantifier;
use crate::japanese::quantifier::findings::{FLOATING_QUANTIFIER, INVALID_ANCHOR, invalid_decision};
use crate::language::{ActionKind, Proposal};
use crate::sentence::{Change, Decision, IdRange, Revision, WordId};

/// How many nouns to offer besides the candidates.
const OTHER_NOUNS: usize = 4;

/// Stores a decision, in place of any other on the quantifier's words.
pub fn decide(context: &Context, quantifier: &Quantifier, decision: Option<Decision>) -> Revision {
    let mut revision = Revision::of(context.sentence);
    let stale = quantifier
        .expression
        .words
        .ids()
        .filter(|&word| word != quantifier.head && context.sentence.words[word].decision.is_some());
    revision.changes.extend(stale.map(|word| Change::Decide { word, decision: None }));
    revision.changes.push(Change::Decide { word: quantifier.head, decision });
    revision
}

pub fn proposals(context: &Context, quantifier: &Quantifier) -> Vec<Proposal> {
    let mut choices = Vec::new();
    if quantifier.adjunct {
        let is_stored = |head| quantifier.decision == Some(Decision::Anchor(head));
        let accepted = quantifier.proposed.filter(|&head| !is_stored(head));
        choices.extend(
            accepted
                .map(|head| (format!("Accept anchor {}", context.name(head)), Some(Decision::Anchor(head)))),
        );
        let rivals = quantifier.candidates.iter().map(|candidate| {
            (
                candidate.head,
                candidate
                    .blocker
                    .map_or_else(|| format!("score {}", candidate.score()), |_| "blocked".into()),
            )
        });
        let others = other_nouns(context, quantifier).into_iter().map(|head| (head, "no candidate".into()));
        for (head, standing) in
            rivals.chain(others).filter(|&(head, _)| Some(head) != quantifier.proposed && !is_stored(head))
        {
            choices.push((
                format!("Anchor to {} (word {}, {standing})", context.name(head), head),
                Some(Decision::Anchor(head)),
            ));
        }
        if quantifier.decision != Some(Decision::NotAnchored) {
            choices.push(("Mark as not anchored".into(), Some(Decision::NotAnchored)));
        }
    }
    let mut proposals: Vec<_> = choices
        .into_iter()
        .map(|(title, decision)| Proposal {
            title,
            kind: ActionKind::QuickFix(FLOATING_QUANTIFIER),
            revision: Ok(decide(context, quantifier, decision)),
        })
        .collect();
    if quantifier.is_reviewed() {
        proposals.push(clearing(decide(context, quantifier, None)));
    }
    proposals
}

/// For a stored decision that makes no sense.
pub fn clear_invalid(context: &Context, word: WordId) -> Option<Proposal> {
    invalid_decision(context, word)?;
    let mut revision = Revision::of(context.sentence);
    revision.changes.push(Change::Decide { word, decision: None });
    Some(clearing(revision))
}

fn clearing(revision: Revision) -> Proposal {
    Proposal {
        title: "Clear the decision".into(),
        kind: ActionKind::QuickFix(INVALID_ANCHOR),
        revision: Ok(revision),
    }
}

/// The nearest nouns that the algorithm did not consider, since it may be wrong about that too.
fn other_nouns(context: &Context, quantifier: &Quantifier) -> Vec<WordId> {
    let phrases = &context.phrases;
    let is_other = |&phrase: &PhraseId| {
        phrases[phrase].is_nominal()
            && context.expressions[phrase].is_none()
            && quantifier.candidate(phrases[phrase].head).is_none()
    };
    let mut nouns: Vec<_> = phrases.ids().filter(is_other).collect();
    nouns.sort_by_key(|phrase| phrase.distance(quantifier.phrase));
    nouns.into_iter().take(OTHER_NOUNS).map(|phrase| phrases[phrase].head).collect()
}

#[cfg(test)]
mod tests {
    use crate::fixture::actions::apply;
    use crate::fixture::{conllu, with_block};
    use crate::language::Rules;

    const SENTENCE: &str = "学生-が 店-で ケーキ-を 3-個 食べる/v";

    #[track_caller]
    fn stored(title: &str) -> String {
        let block = apply(&conllu(SENTENCE), title).unwrap();
        assert_eq!(apply(&block, "Clear the decision"), Ok(conllu(SENTENCE)));
        block.lines().find(|line| line.contains("\t個\t")).unwrap().rsplit('|').next().unwrap().into()
    }

    #[test]
    fn each_decision_is_stored_and_can_be_cleared() {
        assert_eq!(stored("Accept anchor ケーキ"), "Anchor=5");
        assert_eq!(stored("Anchor to 学生 (word 1,"), "Anchor=1");
        assert_eq!(stored("Anchor to 店 (word 3, no candidate)"), "Anchor=3");
        assert_eq!(stored("Mark as not anchored"), "Anchor=None");
    }

    #[test]
    fn a_decision_flows_into_the_rewrite_and_the_english() {
        let decided = apply(&conllu(SENTENCE), "Anchor to 店").unwrap();
        let english = with_block(&decided, Rules::Extended, |analysis| {
            analysis.noun_phrases().found.iter().filter_map(|found| found.english.clone()).collect::<Vec<_>>()
        });
        assert!(english[1].starts_with("three ") && !english[2].starts_with("three "), "{english:?}");
        let rewritten = apply(&decided, "Rewrite as pre-nominal").unwrap();
        assert!(rewritten.contains("学生が3個の店で") && rewritten.contains("Anchor=6"), "{rewritten}");
        let rejected = apply(&conllu(SENTENCE), "Mark as not").unwrap();
        assert_eq!(apply(&rejected, "Rewrite as pre-nominal"), Err("not offered".into()));
    }
}
