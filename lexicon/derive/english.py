"""Builds derived/english.tsv: the countability preference of each gloss's head noun."""

from typing import NamedTuple

from .category import Categoriser
from .files import EMPTY, written_rows
from .gloss import Glosser
from .inflection import Inflection, regular_plural
from .nouns import PRONOUNS
from .phrase import split_head
from .usage import Usage
from .wordnet import WordNet

_MASS_ENDINGS = ("ness", "ism", "ing", "ics", "ology", "ware", "graphy", "itis")
_ABSTRACT_ENDINGS = ("ity", "ence", "ance", "cy", "ization", "ship", "hood", "ery")
_INDIVIDUALS = ("agent", "living", "place", "time", "quantity", "part", "shape")
_MASSES = ("substance", "drink", "attribute", "state", "feeling", "disease", "language")
_PLURAL_PRONOUNS = {"we", "they", "these", "those"}
_INVARIANT = {"series", "species", "subspecies", "corps", "means", "crossroads"}
# The least share of countable uses for each preference.
_THRESHOLDS = {
    "fully-countable": 0.8,
    "strongly-countable": 0.45,
    "weakly-countable": 0.12,
}


class Row(NamedTuple):
    gloss: str
    preference: str
    plural: str
    number: str = "singular"
    classifier: str = EMPTY


class EnglishTable:
    def __init__(
        self,
        wordnet: WordNet,
        glosser: Glosser,
        categoriser: Categoriser,
        inflection: Inflection,
    ) -> None:
        self._glosser = glosser
        self._categoriser = categoriser
        self._inflection = inflection
        self._adjectives = wordnet.adjectives
        self._usage = Usage()
        self.written = {row[0]: Row(*row) for row in written_rows("en/nouns.tsv")}
        self._fixed = {row[0] for row in written_rows("en/articles.tsv")}

    def row(self, gloss: str, japanese_category: str) -> Row:
        """The row of a gloss, given the category of the commonest noun it translates."""
        if gloss in PRONOUNS:
            number = "plural" if gloss in _PLURAL_PRONOUNS else "singular"
            return Row(gloss, "fully-countable", gloss, number)
        before, head, after = split_head(gloss)
        is_gerund = (
            before.partition(" ")[0].endswith("ing") and japanese_category == "action"
        )
        if is_gerund and not self._glosser.is_plural(head):
            return Row(gloss, "uncountable", EMPTY)
        if head in self.written and head not in self._fixed:
            own = self.written[head]
            plural = own.plural if own.plural == EMPTY else before + own.plural + after
            return own._replace(gloss=gloss, plural=plural)
        if head in _INVARIANT:
            return Row(gloss, "fully-countable", gloss)
        if self._glosser.is_plural(head):
            if head == "news" or japanese_category == "disease":
                return Row(gloss, "uncountable", EMPTY, classifier="piece")
            if self._glosser.is_pair(head):
                return Row(gloss, "pluralia-tantum-pair", gloss, "plural", "pair")
            substitute = "garment" if japanese_category == "clothing" else "item"
            return Row(gloss, "pluralia-tantum", gloss, "plural", substitute)

        senses = self._glosser.senses(head)
        category = japanese_category
        if senses and not self._categoriser.is_a(category, "agent", "living", "place"):
            category = self._categoriser.of_synset(senses[0])
        preference = self._preference(head, category)
        if preference == "uncountable":
            fluid = self._categoriser.is_a(category, "liquid", "drink")
            return Row(
                gloss, preference, EMPTY, classifier="glass" if fluid else "piece"
            )
        if preference == "fully-countable" and category == "organisation":
            preference = "collective"
        plural = (
            head
            if head.endswith("ese") and head.istitle()
            else self._inflection.plural(head)
        )
        return Row(gloss, preference, before + plural + after)

    def _preference(self, head: str, category: str) -> str:
        if head.endswith("ness") and head.removesuffix("ness") in self._adjectives:
            return "uncountable"
        forms = self._inflection.forms(head)
        if forms and head not in forms:
            return "fully-countable"
        if self._categoriser.is_a(category, "person", "animal", "region"):
            return "fully-countable"
        if forms == [head]:
            return "uncountable"
        plural = self._inflection.plural(head) if forms else regular_plural(head)
        share = self._usage.countable_share(head, plural, self._prior(head, category))
        if self._categoriser.is_a(category, "place", "organisation"):
            # Bare uses of these are idioms (`in school`), not masses.
            share += 0.35
        fitting = (name for name, least in _THRESHOLDS.items() if share >= least)
        return next(fitting, "uncountable")

    def _prior(self, head: str, category: str) -> float:
        is_a = self._categoriser.is_a
        if is_a(category, *_MASSES) and category != "shape":
            return 0.1 if head.endswith(_MASS_ENDINGS + _ABSTRACT_ENDINGS) else 0.25
        if is_a(category, "food"):
            return 0.85 if category in ("fruit", "vegetable") else 0.4
        if is_a(category, "artifact", "natural-object", *_INDIVIDUALS):
            return 0.9
        if head.endswith(_MASS_ENDINGS):
            return 0.05
        return 0.3 if head.endswith((*_ABSTRACT_ENDINGS, "ation")) else 0.7
