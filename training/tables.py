"""The tables of weights that ikari is built with."""

from pathlib import Path

from .fit import Weights

FOLDER = Path(__file__).resolve().parent.parent / "lexicon/ja/weights"


def write(path: Path, weights: Weights) -> None:
    rows = (f"{term}\t{points}\n" for term, points in sorted(weights.items()))
    path.write_text("term\tpoints\n" + "".join(rows), encoding="utf-8")


def shipped() -> Weights:
    rows = (
        row.split("\t")
        for path in FOLDER.glob("*.tsv")
        if not path.name.startswith("noun-")
        for row in path.read_text("utf-8").split("\n")[1:-1]
    )
    return {term: int(points) for term, points in rows}
