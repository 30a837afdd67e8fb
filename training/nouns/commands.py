"""The commands of training/run for noun phrases."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from .. import tables
from ..documents import fold
from ..report import GENRES, print_table
from . import examples, learn, scoring, translated, usage
from .translated import Translated

MEASURED = ("tanaka", "kyoto", "news")
FIGURES = ("article and number", "number", "noun")


def _fitted(folder: Path) -> list[Translated]:
    loaded = (t for corpus in MEASURED for t in translated.load(folder, corpus))
    return [t for t in loaded if not t.sentence.is_set_aside] + translated.written()


def _by_genre(
    corpus: Sequence[Translated], own_tables: Mapping[str, str], rules: str
) -> dict[str, scoring.Tally]:
    return {
        GENRES[name]: scoring.tally(
            [t for t in corpus if t.sentence.corpus == name], own_tables, rules
        )
        for name in MEASURED
    }


def _print(tallies: Mapping[str, scoring.Tally], figures: Sequence[str]) -> None:
    print_table(
        ", ".join(["Text", "Nouns", *map(str.capitalize, figures)]),
        (
            [genre, tally.judged["number"], *map(tally.share, figures)]
            for genre, tally in tallies.items()
        ),
    )


def train(folder: Path) -> None:
    for name, text in learn.tables(examples.questions(_fitted(folder))).items():
        (tables.FOLDER / name).write_text(text, encoding="utf-8")
        print(f"{name}: {len(text.splitlines()) - 1} terms")


def validate(folder: Path) -> None:
    corpus = _fitted(folder)
    held = [t for t in corpus if fold(t.sentence.document) == 0]
    rest = [t for t in corpus if fold(t.sentence.document) != 0]
    fitted = learn.tables(examples.questions(rest))
    tallies = _by_genre(
        held,
        {name: learn.masking(name, text) for name, text in fitted.items()},
        "extended",
    )
    _print(tallies, FIGURES)
    print(*usage.contradictions(corpus), sep="\n")
    print(*(error for tally in tallies.values() for error in tally.errors), sep="\n")


def measure(folder: Path) -> None:
    loaded = (t for corpus in MEASURED for t in translated.load(folder, corpus))
    unseen = [t for t in loaded if t.sentence.is_set_aside]
    extended = _by_genre(unseen, {}, "extended")
    _print(extended, [*FIGURES, "plural recall", "no phrase", "unknown"])
    _print(extended, ["always the", "always singular"])
    print("By the paper's rules:\n")
    _print(_by_genre(unseen, {}, "paper"), FIGURES)
