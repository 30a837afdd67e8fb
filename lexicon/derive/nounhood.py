"""Whether a gloss can stand as a noun after an article."""

import re

from .files import written_rows
from .inflection import Inflection
from .phrase import split_head
from .wordnet import WordNet

_STARTS_NO_NOUN = re.compile(
    r"(?:an?|the|this|that|these|those|some|any|no|all|both|each|every|my|your|our"
    r"|his|her|their|one's|who|what|how|when|where|not|too|so|very|just|first to"
    r"|within|under|over|about|before|between|during|into|near|through|until|up|out) "
)
_HYPHENATED_MODIFIER = re.compile(r"(?:on|off|in|out|non|anti|pre|post|all)-[a-z]+$")
_COUNTED = re.compile(
    r"(?:(?:twen|thir)ty-?\w*|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen) (?:day|month|year)$"
)
_ENDS_NO_NOUN = re.compile(r".* (?:for|to|of|with|from|at|by|as)$")
# So many times as often a modifier as a noun, and a word is heard as one: `best`, `usual`.
_MOSTLY_MODIFIER = 8


class Nounhood:
    def __init__(self, wordnet: WordNet, inflection: Inflection) -> None:
        self._wordnet = wordnet
        self._inflection = inflection
        self._fixed = {row[0] for row in written_rows("en/articles.tsv")}
        self.mended = {
            row[0]: row[1] for row in written_rows("derive/mended-glosses.tsv")
        }
        self._listed = {row[0] for row in written_rows("en/nouns.tsv")}

    def fault(self, gloss: str) -> str | None:
        if gloss in self.mended:
            return "a model read it as no noun phrase"
        if gloss in self._fixed:
            return None
        if _STARTS_NO_NOUN.match(gloss) and not self._wordnet.senses(gloss):
            return "it starts with a determiner, an adverb or a preposition"
        if _COUNTED.match(gloss):
            return "its number does not agree with its noun"
        if _ENDS_NO_NOUN.match(gloss):
            return "it ends in a preposition"
        wordnet, (_, head, _) = self._wordnet, split_head(gloss)
        last_word = gloss.rpartition(" ")[2]
        if head[:1].isupper() or (gloss != head and wordnet.senses(gloss)):
            return None
        is_noun = bool(
            wordnet.senses(head)
            or self._inflection.forms(head)
            or self._inflection.singular(head)
        )
        # A loanword is in no dictionary, and a listed noun has been judged as one.
        if gloss in self._listed:
            is_modifier = head in wordnet.modifiers and not is_noun
            return "its head is no noun" if is_modifier and gloss == head else None
        if not is_noun and (head in wordnet.modifiers or head.endswith(("ed", "ly"))):
            return "its head is no noun"
        if (
            last_word != head
            and last_word.endswith(head)
            and self._is_modifier(last_word)
        ) or (_HYPHENATED_MODIFIER.match(gloss) and not wordnet.senses(gloss)):
            return "it is a hyphenated modifier"
        uses = wordnet.modifier_uses[head], wordnet.noun_uses[head]
        if uses[0] > _MOSTLY_MODIFIER * (uses[1] + 1) or (
            gloss == head and head in wordnet.modifiers and uses[0] > uses[1] == 0
        ):
            return "its head is mostly a modifier"
        return None

    def _is_modifier(self, word: str) -> bool:
        return word in self._wordnet.modifiers and not self._wordnet.senses(word)

    def faults_of_written_tables(self) -> list[str]:
        cells = [row[3] for row in written_rows("ja/nouns.tsv")]
        cells += [row[2] for row in written_rows("ja/senses.tsv")]
        cells += [row[1] for row in written_rows("ja/endings.tsv")]
        glosses = sorted({gloss for cell in cells for gloss in cell.split(",")})
        return [f"{gloss}: {why}" for gloss in glosses if (why := self.fault(gloss))]
