"""Turns a JMdict gloss into a bare English noun phrase."""

import re

from .inflection import Inflection
from .phrase import split_head
from .wordnet import Synset, WordNet

_NOT_A_NOUN_PHRASE = re.compile(
    r"^(?:and|after|to|in|on|at|by|for|with|of|not|no|being|be|as|from|having|without|very)\b(?!-)"
    r"|\b(?:a|an|the|one's|oneself|someone|something|etc|or|who|that|which|is|it|this)\b"
    r"|\b(?:type|kind|sort|species|variety) of\b"
)
_PAIRS = ("trouser.1", "spectacles.1", "scissors.1", "underpants.1", "pliers.1")
_MAX_WORDS = 4


class Glosser:
    def __init__(self, wordnet: WordNet, inflection: Inflection) -> None:
        self._wordnet = wordnet
        self._inflection = inflection
        self._pairs = {wordnet.named(name) for name in _PAIRS}

    def clean(self, gloss: str) -> str | None:
        """The gloss as a short singular noun phrase, if it is one."""
        for _ in range(2):
            gloss = re.sub(r"\([^()]*\)", "", gloss)
        gloss = re.sub(
            "^(?:an?|the|one's|one|several|many|various|both|all|each|every) ",
            "",
            " ".join(gloss.split()),
        )
        if (
            not re.fullmatch("[A-Za-z][A-Za-z' -]*[A-Za-z]", gloss)
            or _NOT_A_NOUN_PHRASE.search(gloss)
            or len(gloss.split()) > _MAX_WORDS
        ):
            return None
        before, head, after = split_head(gloss)
        singular = self._singular(head)
        if singular and " and " not in gloss and not self._stays_plural(gloss, head):
            return before + singular + after
        return gloss

    def senses(self, phrase: str) -> list[Synset]:
        """The senses of the longest part of the phrase that WordNet knows."""
        before, head, _ = split_head(phrase)
        words = (before + head).split()
        tails = [" ".join(words[start:]) for start in range(len(words))]
        for part in (phrase, *tails, head, self._singular(head) or head):
            if senses := self._wordnet.senses(part):
                return senses
        return []

    def is_plural(self, word: str) -> bool:
        if self._singular(word):
            return True
        looks_plural = re.fullmatch("[a-z]+[^siuaoc']s", word) is not None
        return looks_plural and self._inflection.forms(word) in ([], [word])

    def is_pair(self, word: str) -> bool:
        return any(
            not self._pairs.isdisjoint(self._wordnet.ancestors(sense))
            for sense in self._wordnet.senses(word)
        )

    def _singular(self, word: str) -> str | None:
        if word.endswith("ics") and self._wordnet.senses(word):
            return None
        if self._inflection.forms(word) not in ([], [word]):
            return None
        if singular := self._inflection.singular(word):
            listed = self._wordnet.senses(word)
            return singular if word.endswith("s") or not listed else None
        if re.fullmatch("[a-z]+[^s]s", word) and not self._wordnet.senses(word):
            return word[:-1] if self._wordnet.senses(word[:-1]) else None
        return None

    def _stays_plural(self, phrase: str, head: str) -> bool:
        """Whether the plural is a word of its own, as `goods` is."""
        if phrase != head and self._wordnet.senses(phrase):
            return True
        if not self._wordnet.senses(head):
            return False
        singular = self._singular(head) or head
        uses = self._wordnet.noun_uses
        return (
            self.is_pair(head)
            or singular in self._wordnet.adjectives
            or 3 * uses[head] >= uses[singular]
        )
