"""English plurals, from LemmInflect's table and the regular rules."""

import gzip
import re

from .files import PACKAGES


def regular_plural(noun: str) -> str:
    if noun.isupper():
        return noun + "s"
    if noun.endswith("sis"):
        return noun[:-2] + "es"
    if re.search("(s|x|z|ch|sh)$", noun):
        return noun + "es"
    if re.search("[^aeou]y$", noun):
        return noun[:-1] + "ies"
    if re.search("(?<!hu)(?<!Ger)(?<!Ro)(?<!sha)(?<!talis)(?<!otto)man$", noun):
        return noun[:-2] + "en"
    return noun + "s"


class Inflection:
    def __init__(self) -> None:
        self._forms: dict[str, list[str]] = {}
        self._singulars: dict[str, str] = {}
        path = PACKAGES / "lemminflect/resources/infl_lu.csv.gz"
        with gzip.open(path, "rt", encoding="utf-8") as file:
            for noun, part, forms, *_ in (line.strip().split(",") for line in file):
                if part == "noun" and forms:
                    self._forms[noun] = forms.split("/")
        for noun, plurals in self._forms.items():
            for plural in plurals:
                if plural != noun:
                    self._singulars.setdefault(plural, noun)

    def forms(self, noun: str) -> list[str]:
        """The listed plurals. A noun with a mass use is listed as its own plural."""
        return self._forms.get(noun, [])

    def plural(self, noun: str) -> str:
        forms = self.forms(noun)
        if forms:
            return next((form for form in forms if form != noun), noun)
        return regular_plural(noun)

    def singular(self, word: str) -> str | None:
        """The singular, if the word is a listed plural."""
        return self._singulars.get(word)
