"""Joins ikari's terms with the labels, into the questions that the weights are fitted to."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from . import ikari
from .corpora import Sentence
from .fit import Option, Question
from .ikari import Record
from .labels import Labels, Row, row_of

# How far each label of a move counts as acceptable.
ACCEPTABLE = {"y": 1.0, "?": 0.95, "n": 0.0}

# How many of the model's double subjects one of theirs is worth.
WEIGHT_OF_MARKED_PAIRS = 5


@dataclass
class Questions:
    anchors: list[Question] = field(default_factory=list)
    moves: list[Question] = field(default_factory=list)
    pairs: list[Question] = field(default_factory=list)
    # Those of the anchors' terms that are about floating at all.
    floating_terms: set[str] = field(default_factory=set)


def questions(sentences: Sequence[Sentence], labels: Labels) -> Questions:
    found, terms = Questions(), ikari.terms(sentences)
    for sentence in sentences:
        for example in terms[sentence.id]["examples"]:
            found.floating_terms.update(example["terms"])
            found.anchors += _anchor(sentence, example, labels)
            found.moves += _move(sentence, example, labels)
        for pair in terms[sentence.id]["pairs"]:
            found.pairs += _pair(sentence, pair, labels)
    return found


def _words(example: Record) -> range:
    return range(example["words"][0], example["words"][1] + 1)


def _shares(
    sentence: Sentence, candidates: Sequence[Record], row: Row | None
) -> list[float]:
    host = sentence.words(row["host"]) if row else range(0)
    right = [candidate["head"] in host for candidate in candidates]
    return [is_right / max(sum(right), 1) for is_right in right]


def _anchor(sentence: Sentence, example: Record, labels: Labels) -> Iterator[Question]:
    candidates = [
        candidate for candidate in example["candidates"] if not candidate["block"]
    ]
    label = row_of(sentence, labels.floats, _words(example))
    mark = row_of(sentence, labels.marks, _words(example))
    if not candidates or (label and label["kind"] == "skip"):
        return
    # Where Keyaki's annotators have judged, their word counts and not the model's.
    is_marked = sentence.corpus == "keyaki" and not (mark and mark["kind"] == "skip")
    shares = _shares(sentence, candidates, mark if is_marked else label)
    options = [
        Option(example["terms"] + c["terms"], c["points"], share)
        for c, share in zip(candidates, shares)
    ]
    yield Question(sentence.document, options)


def _move(sentence: Sentence, example: Record, labels: Labels) -> Iterator[Question]:
    label = row_of(sentence, labels.floats, _words(example))
    for candidate in example["candidates"]:
        if (
            label
            and candidate["move_terms"]
            and candidate["head"] in sentence.words(label["host"])
        ):
            # Whether a natural form exists, and whether ikari's own is one.
            as_read = labels.place(sentence, _words(example), candidate["site"])
            verdicts = label["move"], as_read or label["move"]
            share = sum(ACCEPTABLE[verdict] for verdict in verdicts) / 2
            yield Question(
                sentence.document, [Option(candidate["move_terms"], 0, share)]
            )
            return


def _pair(sentence: Sentence, pair: Record, labels: Labels) -> Iterator[Question]:
    label = labels.pair(sentence, pair)
    if label and label["type"] != "skip":
        times = (
            WEIGHT_OF_MARKED_PAIRS
            if label in labels.marked_pairs.get(sentence.id, [])
            else 1
        )
        yield from [
            Question(
                sentence.document,
                [Option(pair["terms"], 0, float(label["type"] != "none"))],
            )
        ] * times
