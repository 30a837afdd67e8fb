"""Counts ikari's noun phrases against the translators'."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from .. import ikari
from ..ikari import Record
from .english import Noun
from .translated import Translated

DEFINITE = {
    "the",
    "this",
    "that",
    "these",
    "those",
    "my",
    "your",
    "his",
    "her",
    "its",
    "our",
    "their",
}


@dataclass
class Tally:
    right: Counter[str] = field(default_factory=Counter)
    judged: Counter[str] = field(default_factory=Counter)
    errors: list[str] = field(default_factory=list)

    def add(self, marks: Mapping[str, bool]) -> None:
        self.judged.update(marks.keys())
        self.right.update(name for name, holds in marks.items() if holds)

    def share(self, name: str) -> str:
        return f"{self.right[name] / max(self.judged[name], 1):.3f}"


def marks(said: Record, noun: Noun) -> dict[str, bool]:
    """A possessive counts as "the". After another determiner, only the noun and its number are judged."""
    words = (said.get("english") or "?").lower().split()
    stem = re.sub(r"(ies|es|s|y|e)$", "", noun.form)
    found = {
        "no phrase": not said,
        "number": said.get("number") == noun.number,
        "always singular": noun.number == "singular",
        "noun": any(w.startswith(stem) and len(w) <= len(stem) + 3 for w in words),
    }
    if noun.number == "plural":
        found["plural recall"] = found["number"]
    if noun.determiner != "other":
        article = (
            "a"
            if words[0] in ("a", "an")
            else "the"
            if words[0] in DEFINITE
            else "none"
        )
        wanted = noun.determiner.replace("possessive", "the")
        found["article and number"] = found["number"] and article == wanted
        found["always the"] = found["always singular"] and wanted == "the"
    return found


def tally(
    corpus: Sequence[Translated], tables: Mapping[str, str], rules: str = "extended"
) -> Tally:
    """With `tables` in place of the built-in ones."""
    total = Tally()
    records = ikari.analysed([t.sentence for t in corpus], tables, rules)
    for translated in corpus:
        phrases = records[translated.sentence.id]["noun_phrases"]
        for phrase in phrases:
            total.add({"unknown": phrase["english"] is None})
        for id, noun in translated.pairs.items():
            said: Record = next(
                (phrase for phrase in phrases if phrase["head"] == id), {}
            )
            found = marks(said, noun)
            total.add(found)
            if not (
                found["number"]
                and found["noun"]
                and found.get("article and number", True)
            ):
                sentence = translated.sentence
                total.errors.append(
                    f"{sentence.id}\t{noun.determiner} {noun.form}\t{said.get('english')}\t{sentence.text}"
                )
    return total
