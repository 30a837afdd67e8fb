"""Fits all four tables, and answers for each document with weights that never saw it."""

from collections.abc import Sequence

from . import ikari
from .corpora import Sentence
from .documents import FOLDS, fold
from .examples import Questions
from .fit import Question, Weights, fit

# Each was chosen by cross-validation.
ANCHOR_PENALTY = 2.5
MOVE_PENALTY = 2.0
PAIR_PENALTY = 2.0
# What grammar says of terms that text shows too seldom, since writers avoid what they stand for.
AGAINST = -12
PRIORS = dict.fromkeys(
    [
        "not-people",
        "path",
        "mismatch",
        "no-thing",
        "singular-name",
        "alone",
        "agent",
        "look-alike",
        "opens-compound",
        "pair-modal",
        "pair-advice",
        "pair-question",
        "pair-frequency",
        "pair-habit",
        "pair-connective",
        "pair-condition",
    ],
    AGAINST,
) | {"before-counted-noun": 6}


def tables(questions: Questions, without_fold: int | None = None) -> dict[str, Weights]:
    def kept(asked: Sequence[Question]) -> list[Question]:
        return [
            question for question in asked if fold(question.document) != without_fold
        ]

    both = fit(kept(questions.anchors), ANCHOR_PENALTY, PRIORS)
    return {
        "floating.tsv": {
            term: points
            for term, points in both.items()
            if term in questions.floating_terms
        },
        "anchor.tsv": {
            term: points
            for term, points in both.items()
            if term not in questions.floating_terms
        },
        "move.tsv": fit(kept(questions.moves), MOVE_PENALTY, PRIORS),
        "double-subject.tsv": fit(kept(questions.pairs), PAIR_PENALTY, PRIORS),
    }


def cross_validated(
    sentences: Sequence[Sentence], questions: Questions
) -> list[ikari.Answer]:
    answers = []
    for number in range(FOLDS):
        weights = {
            term: points
            for table in tables(questions, number).values()
            for term, points in table.items()
        }
        answers += ikari.answers(
            [s for s in sentences if fold(s.document) == number], weights
        )
    return answers
