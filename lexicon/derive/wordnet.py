"""Reads WordNet's nouns: senses in order of frequency, hypernyms and definitions."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from .files import SHARE


@dataclass(frozen=True)
class Synset:
    offset: str
    lexicographer_file: int
    words: tuple[str, ...]
    hypernyms: tuple[str, ...]
    instance: bool


def _lines(name: str) -> list[str]:
    text = (SHARE / "wordnet" / name).read_text(encoding="latin-1")
    return [line for line in text.splitlines() if not line.startswith(" ")]


def _synset(line: str) -> Synset:
    cells = line.partition("|")[0].split()
    end = 4 + 2 * int(cells[3], 16)
    pointers = list(zip(cells[end + 1 :: 4], cells[end + 2 :: 4], strict=True))
    return Synset(
        offset=cells[0],
        lexicographer_file=int(cells[1]),
        words=tuple(word.replace("_", " ") for word in cells[4:end:2]),
        hypernyms=tuple(to for kind, to in pointers if kind in ("@", "@i")),
        instance=any(kind == "@i" for kind, _ in pointers),
    )


def prose() -> Iterator[str]:
    """Every definition with its examples: 1.4 million words of English."""
    for part in ("noun", "verb", "adj", "adv"):
        for line in _lines(f"data.{part}"):
            yield line.partition("|")[2]


class WordNet:
    def __init__(self) -> None:
        self._synsets = {s.offset: s for s in map(_synset, _lines("data.noun"))}
        self._senses: dict[str, list[Synset]] = {}
        for cells in map(str.split, _lines("index.noun")):
            senses = [self._synsets[offset] for offset in cells[-int(cells[2]) :]]
            self._senses[cells[0].replace("_", " ")] = senses
        self.adjectives = {line.split()[0] for line in _lines("index.adj")}
        self.modifiers = self.adjectives | {
            line.split()[0] for line in _lines("index.adv")
        }
        self.noun_uses: Counter[str] = Counter()
        self.modifier_uses: Counter[str] = Counter()
        for key, _, count in map(str.split, _lines("cntlist.rev")):
            word, _, sense = key.partition("%")
            if sense[0] != "2":
                uses = self.noun_uses if sense[0] == "1" else self.modifier_uses
                uses[word.replace("_", " ")] += int(count)

    def senses(self, word: str) -> list[Synset]:
        """The senses of a word, with those capitalised like it first."""
        senses = self._senses.get(word.lower(), [])
        return [sense for sense in senses if word in sense.words] or senses

    def named(self, name: str) -> Synset:
        """The synset called, for example, `dog.1`."""
        word, _, number = name.rpartition(".")
        return self._senses[word.replace("_", " ")][int(number) - 1]

    def ancestors(self, synset: Synset) -> list[Synset]:
        """The synset and everything it is a kind of, nearest first."""
        found = [synset]
        for ancestor in found:
            parents = (self._synsets[offset] for offset in ancestor.hypernyms)
            found.extend([parent for parent in parents if parent not in found])
        return found
