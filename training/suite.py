"""Parses the sentences of tests/fixtures/suite/, to which nothing is fitted."""

import re
from pathlib import Path

from . import ginza_parser

FOLDER = Path(__file__).resolve().parent.parent / "tests/fixtures/suite"


def parse() -> None:
    for table in FOLDER.glob("*.tsv"):
        rows = table.read_text(encoding="utf-8").splitlines()[1:]
        texts = {
            str(number): re.sub("[«»]", "", row.split("\t")[0])
            for number, row in enumerate(rows, 1)
        }
        # No analysis reads these.
        unused = r"\|(BunsetuPositionType|NE|ENE|ClauseHead|Inf|NP_B|NP_I)\b[^|\n]*"
        table.with_suffix(".conllu").write_text(
            re.sub(unused, "", "".join(ginza_parser.parse(texts))), encoding="utf-8"
        )
