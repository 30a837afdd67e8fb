"""ikari's terms for each expression that might float, joined with the labels."""

import json
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .corpora import Row, Sentence
from .documents import document
from .fit import Option, Question

# How far each label of a move counts as acceptable.
ACCEPTABLE = {"y": 1.0, "?": 0.95, "n": 0.0}


@dataclass
class Example:
    sentence: Sentence
    words: range
    terms: list[str]
    candidates: list[dict[str, Any]]
    label: Row | None

    def is_anchor(self, candidate: dict[str, Any]) -> bool:
        return bool(self.label and candidate["head"] in self.sentence.words(self.label["host"]))

    def anchoring(self) -> Question:
        right = [self.is_anchor(candidate) for candidate in self.candidates]
        options = [
            Option(self.terms + candidate["terms"], candidate["points"], is_right / max(sum(right), 1))
            for candidate, is_right in zip(self.candidates, right)
        ]
        return Question(document(self.sentence.corpus, self.sentence.id), options)

    def moving(self) -> Question | None:
        terms = next((c["move_terms"] for c in self.candidates if self.is_anchor(c)), None)
        if not terms or not self.label:
            return None
        option = Option(terms, 0, ACCEPTABLE[self.label["move"]])
        return Question(document(self.sentence.corpus, self.sentence.id), [option])


def run(ikari: Path, arguments: Sequence[str], sentences: Sequence[Sentence], folder: Path | None = None) -> str:
    conllu = "".join(sentence.block for sentence in sentences).encode()
    return subprocess.run([ikari, *arguments, "-"], input=conllu, capture_output=True, check=True, cwd=folder).stdout.decode()


def records(ikari: Path, arguments: Sequence[str], sentences: Sequence[Sentence], folder: Path | None = None) -> dict[str, Any]:
    lines = run(ikari, arguments, sentences, folder).split("\n")[:-1]
    return {record["sent_id"]: record for record in map(json.loads, lines)}


def examples(ikari: Path, sentences: Sequence[Sentence], labels: dict[str, list[Row]]) -> list[Example]:
    found, terms = [], records(ikari, ["terms"], sentences)
    for sentence in sentences:
        for example in terms[sentence.id]["examples"]:
            words = range(example["words"][0], example["words"][1] + 1)
            rows = (row for row in labels.get(sentence.id, []) if set(words) & set(sentence.words(row["quantifier"])))
            candidates = [c for c in example["candidates"] if not c["block"]]
            found.append(Example(sentence, words, example["terms"], candidates, next(rows, None)))
    return found
