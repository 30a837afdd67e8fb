"""Fits whole points to named terms, by penalised maximum likelihood."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse

# As in src/japanese/words/weights.rs.
POINTS_PER_LOG_ODDS = 4
# A term needs so many documents, so that none is fitted to one sentence.
LEAST_DOCUMENTS = 3
ROUNDING_STEPS = 4

Vector = NDArray[np.float64]
Weights = dict[str, int]


@dataclass
class Option:
    terms: list[str]
    points: int
    # Its part of the right answer. What the options leave of 1 goes to "none of them".
    share: float


@dataclass
class Question:
    document: str
    options: list[Option]
    # How many questions it counts for.
    times: float = 1.0


def _common_terms(questions: Sequence[Question]) -> list[str]:
    documents = defaultdict(set)
    for question in questions:
        for option in question.options:
            for term in option.terms:
                documents[term].add(question.document)
    return sorted(
        term for term, seen in documents.items() if len(seen) >= LEAST_DOCUMENTS
    )


def fit(questions: Sequence[Question], penalty: float, priors: Weights) -> Weights:
    """`penalty` is that of ridge regression, on log odds. It pulls a term towards its prior, or else zero."""
    met = {
        term
        for question in questions
        for option in question.options
        for term in option.terms
    }
    terms = sorted({*_common_terms(questions), *(met & priors.keys())})
    centres = np.array([priors.get(term, 0) for term in terms]) / POINTS_PER_LOG_ODDS
    columns = {term: column for column, term in enumerate(terms)}
    options = [option for question in questions for option in question.options]
    owner = np.repeat(np.arange(len(questions)), [len(q.options) for q in questions])
    cells = [
        (row, columns[t])
        for row, o in enumerate(options)
        for t in o.terms
        if t in columns
    ]
    matrix = sparse.csr_matrix(
        (np.ones(len(cells)), tuple(zip(*cells))), shape=(len(options), len(terms))
    )
    fixed = np.array([option.points for option in options]) / POINTS_PER_LOG_ODDS
    times = np.array([question.times for question in questions])
    shares = np.array([option.share for option in options]) * times[owner]
    weights, is_free = np.zeros(len(terms)), np.ones(len(terms), dtype=bool)

    def loss(free: Vector) -> tuple[float, Vector]:
        weights[is_free] = free
        scores = matrix @ weights + fixed
        odds = np.exp(scores)
        totals = 1 + np.bincount(owner, odds, len(questions))
        gradient = matrix.T @ (odds * (times / totals)[owner] - shares) + penalty * (
            weights - centres
        )
        excess = penalty * np.square(weights - centres).sum() / 2
        return np.log(totals) @ times - scores @ shares + excess, gradient[is_free]

    # The rarest terms are rounded first, so that the commoner ones can make up for it.
    rarest_first = np.argsort(matrix.getnnz(axis=0), kind="stable")
    cuts = [len(terms) - len(terms) // 4**step for step in range(1, ROUNDING_STEPS + 1)]
    for batch in np.split(rarest_first, cuts):
        if is_free.any():
            weights[is_free] = optimize.minimize(
                loss,
                weights[is_free],
                jac=True,
                method="L-BFGS-B",
                options={"ftol": 1e-7},
            ).x
        weights[batch] = (
            np.round(weights[batch] * POINTS_PER_LOG_ODDS) / POINTS_PER_LOG_ODDS
        )
        is_free[batch] = False
    return {
        term: round(weight * POINTS_PER_LOG_ODDS)
        for term, weight in zip(terms, weights)
        if weight
    }
