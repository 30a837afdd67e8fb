"""How often a spelling is written, from wordfreq. Used only to select and order rows."""

import gzip

import msgpack  # type: ignore[import-not-found, import-untyped, unused-ignore]

from .files import PACKAGES


def load() -> dict[str, float]:
    """Map each spelling to its Zipf value: log10 of its uses in a billion words."""
    with gzip.open(PACKAGES / "wordfreq/data/large_ja.msgpack.gz") as file:
        _header, *buckets = msgpack.load(file)
    return {
        word: 9 - centibels / 100
        for centibels, bucket in enumerate(buckets)
        for word in bucket
    }
