"""Counts how English words are used in WordNet's prose: counted, or as a bare mass."""

import re
from collections import Counter

from . import wordnet

_PREPOSITIONS = {"of", "with", "in", "for", "without", "from", "on", "into", "by"}
_SINGULAR_DETERMINERS = {"a", "an", "each", "every", "one", "another"}
_PHRASE_ENDS = _PREPOSITIONS | {"that", "to", "is", "was", "as", "at", *';,.()"'}


class Usage:
    """Only uses that end a noun phrase count, which leaves out most verbs and modifiers."""

    def __init__(self) -> None:
        self._bare: Counter[str] = Counter()
        self._indefinite: Counter[str] = Counter()
        for text in wordnet.prose():
            words = [*re.findall(r'[\w\'-]+|[;,.()"]', text), "."]
            for before, word, after in zip(words, words[1:], words[2:], strict=False):
                if after not in _PHRASE_ENDS:
                    continue
                if before in _PREPOSITIONS:
                    self._bare[word] += 1
                elif before in _SINGULAR_DETERMINERS:
                    self._indefinite[word] += 1

    def countable_share(self, singular: str, plural: str, prior: float) -> float:
        """The share of countable uses, with the prior counted as three uses."""
        counted = self._indefinite[singular] + self._bare[plural]
        return (counted + 3 * prior) / (counted + self._bare[singular] + 3)
