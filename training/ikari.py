"""Runs the ikari of this checkout."""

import json
import os
import re
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from . import tables
from .corpora import Sentence
from .fit import Weights

BUILT = Path(__file__).resolve().parent.parent / "target/release/ikari"
Record = dict[str, Any]


@dataclass
class Answer:
    sentence: Sentence
    record: Record
    # For each quantifier of the default rewrite, its old ID and that of the word it now precedes.
    moved: dict[int, int]
    rewritten: str


def run(arguments: Sequence[str], conllu: str, folder: str | None = None) -> str:
    command = [os.environ.get("IKARI", str(BUILT)), *arguments, "-"]
    done = subprocess.run(
        command, input=conllu.encode(), capture_output=True, check=True, cwd=folder
    )
    return done.stdout.decode()


def _records(lines: str) -> dict[str, Record]:
    return {
        record["sent_id"]: record for record in map(json.loads, lines.split("\n")[:-1])
    }


def _moves(block: str) -> dict[int, int]:
    """The の that a rewrite adds is the only word with no old ID."""
    old = [re.search(r"Was=(\d+)", row) for row in re.findall(r"(?m)^\d+\t.*", block)]
    moves = {}
    for index, word in enumerate(old):
        if word and "Anchored=Yes" in word.string:
            site = next(later for later in old[old.index(None, index) :] if later)
            moves[int(word[1])] = int(site[1])
    return moves


def terms(sentences: Sequence[Sentence]) -> dict[str, Record]:
    return _records(run(["terms"], "".join(sentence.block for sentence in sentences)))


def nouns(conllu: str) -> list[list[Record]]:
    return [
        json.loads(line)["nouns"] for line in run(["terms"], conllu).split("\n")[:-1]
    ]


def analysed(
    sentences: Sequence[Sentence], own_tables: Mapping[str, str], rules: str
) -> dict[str, Record]:
    """With these as a project's own tables."""
    with tempfile.TemporaryDirectory() as folder:
        for name, text in own_tables.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        Path(folder, "ikari.toml").write_text(
            f"lexicon = {json.dumps([*own_tables])}\n"
        )
        conllu = "".join(sentence.block for sentence in sentences)
        return _records(
            run(["analyze", "--format", "jsonl", "--rules", rules], conllu, folder)
        )


def answers(
    sentences: Sequence[Sentence], weights: Weights | None = None
) -> list[Answer]:
    """With `weights` laid over the built-in ones, as a project's own table."""
    conllu = "".join(sentence.block for sentence in sentences)
    tagged = re.sub(r"(?m)^(\d+)\t.*", r"\g<0>|Was=\1", conllu)
    with tempfile.TemporaryDirectory() as folder:
        if weights is not None:
            tables.write(
                Path(folder, "weights.tsv"),
                dict.fromkeys(tables.shipped(), 0) | weights,
            )
            Path(folder, "ikari.toml").write_text('lexicon = ["weights.tsv"]\n')
        records = _records(run(["analyze", "--format", "jsonl"], conllu, folder))
        blocks = run(["rewrite"], tagged, folder).split("\n\n")[:-1]
    return [
        Answer(
            sentence,
            records[sentence.id],
            _moves(block),
            Sentence(sentence.corpus, block).text,
        )
        for sentence, block in zip(sentences, blocks, strict=True)
    ]
