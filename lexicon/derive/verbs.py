"""Builds derived/verbs.tsv: the transitivity of common verbs and する nouns."""

from collections.abc import Iterable, Iterator

from .jmdict import Entry, Sense


def _transitivity(senses: list[Sense]) -> str | None:
    """What the two leading senses say: later ones make almost every verb `both`."""
    leading = [sense for sense in senses if not sense.rare][:2]
    kinds = [
        k for k in ("transitive", "intransitive") if any(s.is_a(k) for s in leading)
    ]
    return "both" if len(kinds) == 2 else next(iter(kinds), None)


def _spellings(entry: Entry, zipf: dict[str, float]) -> Iterator[tuple[str, float]]:
    reading = entry.readings[0]
    verbal_noun = entry.senses[0].is_a("noun")
    common = any(form.commonness for form in entry.readings)
    for index, form in enumerate(entry.spellings):
        if (
            form.commonness
            or form.text in zipf
            or (index == 0 and (common or verbal_noun))
        ):
            yield form.text, form.commonness + reading.commonness + (index == 0)
    usually_kana = not entry.spellings or entry.senses[0].usually_kana
    known = reading.text in zipf
    if (usually_kana and (common or known)) or (common and known and not verbal_noun):
        first = (entry.spellings or entry.readings)[0].text
        yield (
            reading.text,
            reading.commonness + 2 * usually_kana + zipf.get(first, 0) / 2,
        )


def rows(entries: Iterable[Entry], zipf: dict[str, float]) -> list[tuple[str, str]]:
    """One row a spelling, that of its commonest homograph."""
    found = [
        (rank, word, transitivity)
        for entry in entries
        if (transitivity := _transitivity(entry.senses))
        for word, rank in _spellings(entry, zipf)
    ]
    verbs: dict[str, str] = {}
    for _, word, transitivity in sorted(found, key=lambda verb: -verb[0]):
        verbs.setdefault(
            word.removesuffix("する") if _is_suru(word) else word, transitivity
        )
    return list(verbs.items())


def _is_suru(word: str) -> bool:
    """True of 勉強する, but not of 愛する or こする, whose stems are no nouns."""
    stem = word.removesuffix("する")
    return stem != word and len(stem) > 1 and not "ぁ" <= stem[-1] <= "ゖ"
