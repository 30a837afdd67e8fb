"""How often a spelling is written, from wordfreq."""

import gzip

import msgpack  # type: ignore[import-not-found, import-untyped, unused-ignore]

from .files import PACKAGES


def load(language: str) -> dict[str, float]:
    """Map each spelling to its Zipf value: log10 of its uses in a billion words."""
    with gzip.open(PACKAGES / f"wordfreq/data/large_{language}.msgpack.gz") as file:
        _header, *buckets = msgpack.load(file)
    return {
        word: 9 - centibels / 100
        for centibels, bucket in enumerate(buckets)
        for word in bucket
    }
