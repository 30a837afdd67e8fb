"""Every sentence of the translated corpora, parsed, with the noun phrases of its translation."""

from dataclasses import dataclass
from pathlib import Path

from .. import corpora
from ..corpora import Sentence
from . import english, pairing
from .english import Noun

WRITTEN = Path(__file__).with_name("written.tsv")


@dataclass
class Translated:
    sentence: Sentence
    nouns: list[Noun]
    # The translator's noun, by the ID of the Japanese word.
    pairs: dict[int, Noun]


def load(folder: Path, corpus: str) -> list[Translated]:
    rows = corpora.read(folder / f"{corpus}.tsv.gz").split("\n")[1:-1]
    translations = {cells[0]: cells[2] for cells in (row.split("\t") for row in rows)}
    sentences = corpora.whole(folder, corpus)

    def sides(sentence: Sentence) -> set[str]:
        return {sentence.text, translations[sentence.id]}

    # The textbook has many a sentence twice, or its translation: it must not be on both sides of the split.
    unseen = {side for s in sentences if s.is_set_aside for side in sides(s)}
    kept = (s for s in sentences if s.is_set_aside or unseen.isdisjoint(sides(s)))
    return [_paired(sentence, translations[sentence.id]) for sentence in kept]


def written() -> list[Translated]:
    """News and web pages that a model wrote in both languages. They are only ever trained on."""
    rows = [row.split("\t") for row in corpora.read(WRITTEN).splitlines()[1:]]
    translations = {id: translation for id, _, translation in rows}
    sentences = corpora.parsed(
        "written", {id: text for id, text, _ in rows}, in_haste=True
    )
    return [_paired(sentence, translations[sentence.id]) for sentence in sentences]


def _paired(sentence: Sentence, translation: str) -> Translated:
    nouns = list(english.nouns(translation))
    return Translated(sentence, nouns, pairing.pairs(sentence, nouns))
