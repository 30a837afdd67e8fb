"""Builds derived/articles.tsv: the glosses that are names or name one thing, with "the" or with no article."""

import re
from collections.abc import Iterator

from .category import Categoriser
from .phrase import split_head
from .wordnet import WordNet

_SINGLES_OUT = re.compile(
    r"(?:same|next|last|whole|entire|best|worst|highest|lowest|largest|latest) "
)


def rows(
    categories: dict[str, str], wordnet: WordNet, categoriser: Categoriser
) -> Iterator[tuple[str, str]]:
    """`categories` has that of the commonest Japanese noun for each gloss."""
    for gloss, category in categories.items():
        before, head, after = split_head(gloss)
        if gloss[0].isupper() and head in ("prefecture", "city", "province"):
            yield gloss, "none"
        if _SINGLES_OUT.match(gloss):
            yield gloss, "the"
            continue
        if not head.istitle():
            continue
        senses = [sense for sense in wordnet.senses(gloss) if gloss in sense.words]
        is_individual = bool(senses) and senses[0].instance
        is_kind = categoriser.is_a(category, "person", "living", "artifact")
        if is_kind and not is_individual:
            continue
        has_common_head = any(
            head.lower() in sense.words for sense in wordnet.senses(head.lower())
        )
        is_described = bool(before or after) and (has_common_head or head.endswith("s"))
        is_settlement = (
            is_individual
            and not after
            and categoriser.is_a(category, "region", "person")
        )
        yield gloss, "the" if is_described and not is_settlement else "none"
