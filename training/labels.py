"""The tables in labels/, which name words by their characters in a sentence's text."""

import csv
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .corpora import Sentence

FOLDER = Path(__file__).resolve().parent / "labels"
Row = dict[str, str]
# A table's rows by their sentence.
Table = dict[str, list[Row]]


def _read(name: str) -> Table:
    rows = defaultdict(list)
    with (FOLDER / name).open(encoding="utf-8", newline="") as lines:
        for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE):
            rows[row["sent_id"]].append(row)
    return dict(rows)


class Labels:
    def __init__(self) -> None:
        self.sampled = _read("floats.tsv")
        self.floats = self.sampled | _read("floats-whole-corpora.tsv")
        self.places = _read("places.tsv")
        self.pairs = _read("double-subjects.tsv")
        self.marks = _read("keyaki-floats.tsv")
        self.marked_pairs = _read("keyaki-double-subjects.tsv")

    def has(self, sent_id: str) -> bool:
        return sent_id in self.sampled or sent_id in self.pairs

    def place(
        self, sentence: "Sentence", words: Iterable[int], site: int
    ) -> str | None:
        """How the rewrite reads that puts these words before the word `site`."""
        start = str(sentence.places[site - 1].start)
        rows = rows_of(sentence, self.places, words)
        return next((row["label"] for row in rows if row["site"] == start), None)

    def pair(self, sentence: "Sentence", pair: dict[str, Any]) -> Row | None:
        """Keyaki's annotators have the first word."""
        marked = [
            row
            for row in self.marked_pairs.get(sentence.id, [])
            if row["type"] != "skip"
        ]
        return next(
            (
                row
                for row in marked + self.pairs.get(sentence.id, [])
                if is_pair(sentence, row, pair)
            ),
            None,
        )


def is_pair(sentence: "Sentence", row: Row, pair: dict[str, Any]) -> bool:
    return all(pair[part] in sentence.words(row[part]) for part in ("wa", "ga"))


def rows_of(sentence: "Sentence", table: Table, words: Iterable[int]) -> list[Row]:
    """The rows whose quantifier has one of these words."""
    wanted = set(words)
    return [
        row
        for row in table.get(sentence.id, [])
        if wanted & set(sentence.words(row["quantifier"]))
    ]


def row_of(sentence: "Sentence", table: Table, words: Iterable[int]) -> Row | None:
    return next(iter(rows_of(sentence, table, words)), None)
