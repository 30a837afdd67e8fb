"""Builds derived/nouns.tsv: a gloss and a category for each spelling."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .category import Categoriser
from .files import EMPTY, written_rows
from .gloss import Glosser
from .jmdict import Sense
from .nounhood import Nounhood
from .phrase import split_head
from .spelling import Spelling
from .wordnet import WordNet

_NOUN = ("noun (", "noun, used as a suffix", "pronoun")
_VERBAL = "noun or participle"
_PERSONAL = {"I", "you", "he", "she", "we", "they", "who", "everyone", "someone"}
_IMPERSONAL = {"this", "that", "these", "those", "what", "which", "something"}
_LOCATIVE = {"here", "there", "where"}
PRONOUNS = {
    **dict.fromkeys(_PERSONAL, "person"),
    **dict.fromkeys(_IMPERSONAL, "thing"),
    **dict.fromkeys(_LOCATIVE, "place"),
}


class Row(NamedTuple):
    word: str
    reading: str
    category: str
    gloss: str
    source: str


class NounTable:
    def __init__(
        self,
        wordnet: WordNet,
        glosser: Glosser,
        categoriser: Categoriser,
        nounhood: Nounhood,
    ) -> None:
        self._wordnet = wordnet
        self._glosser = glosser
        self._categoriser = categoriser
        self._nounhood = nounhood
        self._written = {
            word: senses.partition(",")[0]
            for word, _, senses in reversed(written_rows("ja/senses.tsv"))
            if senses != EMPTY
        }

    def rows(self, spellings: Iterable[Spelling]) -> list[Row]:
        """One row for each spelling and reading, the commonest homograph first."""
        rows: dict[tuple[str, str], Row] = {}
        for spelling in sorted(spellings, key=lambda spelling: -spelling.rank):
            key = spelling.word, spelling.reading
            if key not in rows and (
                row := self._pronoun(spelling) or self._noun(spelling)
            ):
                rows[key] = row
        return list(rows.values())

    def _pronoun(self, spelling: Spelling) -> Row | None:
        for sense in spelling.senses[:1]:
            gloss = sense.glosses[0].partition(" (")[0]
            if sense.is_a("pronoun") and gloss in PRONOUNS:
                # `wordnet` marks every category that was read off the English gloss.
                category = PRONOUNS[gloss]
                return Row(spelling.word, spelling.reading, category, gloss, "wordnet")
        return None

    def _noun(self, spelling: Spelling) -> Row | None:
        candidates = sorted(self._candidates(spelling), key=lambda found: found[0])
        if not candidates:
            return None
        _, gloss, sense = candidates[0]
        synsets = self._glosser.senses(gloss)
        if spelling.juman:
            categories = self._categoriser.of_juman(spelling.juman, synsets)
        else:
            categories = self._categoriser.of_wordnet(synsets, sense.is_a(_VERBAL))
        source = "juman" if spelling.juman else "wordnet"
        if self._nounhood.fault(gloss):
            synonyms = (other for _, other, own in candidates if own is sense)
            mended = next((g for g in synonyms if not self._nounhood.fault(g)), EMPTY)
            mended = self._nounhood.mended.get(gloss, mended)
            gloss = self._written.get(spelling.word, mended)
        row = Row(spelling.word, spelling.reading, ",".join(categories), gloss, source)
        return None if gloss == EMPTY else row

    def _candidates(self, spelling: Spelling) -> Iterator[tuple[float, str, Sense]]:
        """Each usable gloss with its cost: early, short and agreeing ones are cheap."""
        noun = spelling.juman
        senses = [s for s in spelling.senses if s.is_a(*_NOUN, _VERBAL) and not s.rare]
        for sense_index, sense in enumerate(senses[:4]):
            for gloss_index, raw in enumerate(sense.glosses[:6]):
                gloss = self._glosser.clean(raw)
                if gloss is None or gloss in PRONOUNS:
                    continue
                synsets = self._glosser.senses(gloss)
                if not synsets and not noun:
                    continue
                cost = 1.5 * sense_index + 0.5 * gloss_index + self._cost(gloss)
                cost += 2.5 * (not synsets)
                if noun and not self._categoriser.agrees(noun, synsets):
                    cost += 0.9
                yield cost, gloss, sense

    def _cost(self, gloss: str) -> float:
        _, head, after = split_head(gloss)
        wordnet = self._wordnet
        adjectival = wordnet.modifier_uses[head] > 4 * wordnet.noun_uses[head] + 2
        unknown = not wordnet.senses(gloss)
        return (
            0.35 * gloss.count(" ") * unknown
            + 0.5 * bool(after) * unknown
            + 1.2 * adjectival
            + 1.5 * (" and " in gloss)
            + 0.8 * (gloss.split()[0].endswith("ing") and unknown)
        )
