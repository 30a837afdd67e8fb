"""Checks the lexicon's countability preferences against what translators wrote."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from .pairing import LEXICON
from .translated import Translated

LEAST_USES = 5
# A form that a preference rules out is worth a look from this share of the uses.
NOTABLE = 0.2
RULED_OUT = {"uncountable": ("plural", "a"), "semi-countable": ("plural",)}


def contradictions(corpus: Iterable[Translated]) -> Iterator[str]:
    uses: dict[str, Counter[str]] = defaultdict(Counter)
    for noun in (noun for translated in corpus for noun in translated.pairs.values()):
        if noun.number == "singular":
            uses[noun.form][noun.determiner] += 1
        for lemma in noun.lemmas() - {noun.form}:
            uses[lemma]["plural"] += 1
    for row in (LEXICON / "en/nouns.tsv").read_text("utf-8").splitlines()[1:]:
        gloss, preference, *_ = row.split("\t")
        for form in RULED_OUT.get(preference, ()):
            count, total = uses[gloss][form], uses[gloss].total()
            if count >= max(LEAST_USES, NOTABLE * total):
                yield f"{gloss} is {preference}, but {count} of its {total} uses are: {form}"
