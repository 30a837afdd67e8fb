"""Fits all four tables, and answers for each document with weights that never saw it."""

from collections.abc import Sequence

from . import ikari
from .corpora import Sentence
from .documents import FOLDS, fold
from .examples import Questions
from .fit import Question, Weights, fit

# Each was chosen by cross-validation.
ANCHOR_PENALTY = 2.0
MOVE_PENALTY = 2.0
PAIR_PENALTY = 1.0


def tables(questions: Questions, without_fold: int | None = None) -> dict[str, Weights]:
    def kept(asked: Sequence[Question]) -> list[Question]:
        return [question for question in asked if fold(question.document) != without_fold]

    both = fit(kept(questions.anchors), ANCHOR_PENALTY)
    return {
        "floating.tsv": {term: points for term, points in both.items() if term in questions.floating_terms},
        "anchor.tsv": {term: points for term, points in both.items() if term not in questions.floating_terms},
        "move.tsv": fit(kept(questions.moves), MOVE_PENALTY),
        "double-subject.tsv": fit(kept(questions.pairs), PAIR_PENALTY),
    }


def cross_validated(sentences: Sequence[Sentence], questions: Questions) -> list[ikari.Answer]:
    answers = []
    for number in range(FOLDS):
        weights = {term: points for table in tables(questions, number).values() for term, points in table.items()}
        answers += ikari.answers([s for s in sentences if fold(s.document) == number], weights)
    return answers
