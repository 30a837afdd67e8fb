"""Builds derived/plural-shares.tsv: how much of a noun's use in English is plural."""

from collections.abc import Iterable, Iterator

from .english import Row
from .files import EMPTY
from .wordnet import WordNet

# Below this Zipf value the two counts are too small to compare.
_ATTESTED = 2.5


def rows(
    english: Iterable[Row], wordnet: WordNet, zipf: dict[str, float]
) -> Iterator[tuple[str, str]]:
    for row in english:
        singular, plural = zipf.get(row.gloss, 0), zipf.get(row.plural, 0)
        # The counts of `private` or `general` are mostly those of the adjective.
        adjectival = wordnet.modifier_uses[row.gloss] > wordnet.noun_uses[row.gloss]
        attested = singular and plural and max(singular, plural) >= _ATTESTED
        if row.plural not in (EMPTY, row.gloss) and attested and not adjectival:
            yield row.gloss, str(round(100 / (1 + 10 ** (singular - plural))))
