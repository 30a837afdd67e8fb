"""Prints the figures as Markdown tables."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from . import scoring
from .ikari import Answer
from .labels import Labels
from .scoring import Tally, tally

GENRES = {
    "tanaka": "Textbook",
    "kyoto": "Wikipedia",
    "news": "News",
    "web": "Web",
    "keyaki": "Keyaki",
}
PROBABILITIES = [0.0, 0.5, 0.7, 0.9, 0.97, 1.01]


def print_table(columns: str, rows: Iterable[Sequence[object]]) -> None:
    names = columns.split(", ")
    for row in [names, ["---"] * len(names), *rows]:
        print("|", " | ".join(map(str, row)), "|")
    print()


def _anchors(total: Tally) -> list[object]:
    return [
        total.counts["gold"],
        total.share("right", "right", "wrong"),
        total.share("right", "gold"),
        total.share("right sure", "right sure", "wrong sure"),
        total.share("right sure", "gold"),
    ]


def _by_genre(
    judge: scoring.Judge, answers: Sequence[Answer], labels: Labels
) -> dict[str, Tally]:
    genres = {
        name: [a for a in answers if a.sentence.corpus == corpus]
        for corpus, name in GENRES.items()
    }
    return {
        name: tally(judge, part, labels)
        for name, part in {**genres, "All": answers}.items()
    }


def model_labelled(answers: Sequence[Answer], labels: Labels) -> list[str]:
    """Returns the errors."""
    floats, pairs = (
        _by_genre(judge, answers, labels) for judge in (scoring.floats, scoring.pairs)
    )
    print_table(
        "Text, Floating, Precision, Recall, Sure: precision, Sure: recall, Moved, Moved badly, Reads badly, Movable ones moved",
        (
            [
                name,
                *_anchors(t),
                t.counts["moved"],
                t.share("moved n", "moved"),
                t.share("read n", "moved"),
                t.share("moved y", "movable"),
            ]
            for name, t in floats.items()
        ),
    )
    bands = [
        [f for f in floats["All"].forecasts if low <= f[0] < high]
        for low, high in pairwise(PROBABILITIES)
    ]
    print_table(
        "Anchors, Mean probability, Right",
        (
            [len(band), *(f"{sum(column) / len(band):.3f}" for column in zip(*band))]
            for band in bands
            if band
        ),
    )
    print_table(
        "Text, Double subjects, Precision, Kept, Right type",
        (
            [
                name,
                t.counts["gold"],
                t.share("right", "right", "wrong"),
                t.share("right", "gold"),
                t.share("typed", "right"),
            ]
            for name, t in pairs.items()
        ),
    )
    return floats["All"].errors + pairs["All"].errors


def keyaki(answers: Sequence[Answer], labels: Labels) -> list[str]:
    """Against its annotators' marks. Returns the errors."""
    own = [answer for answer in answers if answer.sentence.corpus == "keyaki"]
    floats, pairs = (
        tally(judge, own, labels) for judge in (scoring.marks, scoring.marked_pairs)
    )
    print_table(
        "Keyaki's floating, Precision, Recall, Sure: precision, Sure: recall",
        [_anchors(floats)],
    )
    print_table(
        "Keyaki's double subjects, Found, Right type",
        [
            [
                pairs.counts["gold"],
                pairs.share("right", "gold"),
                pairs.share("typed", "right"),
            ]
        ],
    )
    return [f"keyaki-{error}" for error in floats.errors + pairs.errors]
