"""Chooses the spellings of a JMdict entry that earn a row, and ranks homographs."""

from collections.abc import Iterator
from dataclasses import dataclass

from .jmdict import Entry, Form, Sense
from .juman import Noun
from .kana import hiragana, is_kana, katakana

# Zipf values from which a spelling is kept though neither dictionary marks it common.
_KNOWN = 1.5
_KNOWN_IN_KANA = 2.6
# The frequency list cuts compounds up, so these are kept when their parts are this common.
_KNOWN_BEFORE_SUFFIX = 3.3
_KNOWN_IN_COMPOUND = 4.6


@dataclass(frozen=True)
class Spelling:
    word: str
    reading: str
    senses: list[Sense]
    juman: Noun | None
    rank: float


def spellings(
    entry: Entry, juman: dict[tuple[str, str], Noun], zipf: dict[str, float]
) -> Iterator[Spelling]:
    for index, reading in enumerate(entry.readings):
        sound = katakana(reading.text).replace("・", "")
        if not is_kana(sound) or (reading.irregular and entry.spellings):
            continue
        written = entry.spellings_of(reading)
        # A word with no kanji, or its katakana variant, is known to JUMAN by its kana.
        keys = [form.text for form in written or [*entry.spellings, reading]]
        noun = next((juman[key, sound] for key in keys if (key, sound) in juman), None)
        common = reading.commonness > 0 or noun is not None
        rank = reading.commonness + 1.5 * (noun is not None) - 0.1 * index

        for form in written:
            known = zipf.get(form.text, 0)
            listed = juman.get((form.text, sound))
            usual = form.commonness > 0 or form is written[0]
            if (
                listed
                or (common and (usual or known))
                or (index == 0 and known >= _KNOWN and not form.irregular)
                or (
                    index == 0
                    and form is written[0]
                    and _has_common_parts(form.text, zipf)
                )
            ):
                senses = [
                    s for s in entry.senses if s.applies_to(form.text, reading.text)
                ]
                bonus = form.commonness + 2 * (listed is not None) - 2 * form.irregular
                bonus += form is written[0]
                yield Spelling(form.text, sound, senses, listed or noun, rank + bonus)

        if common or index == 0 or not written:
            yield from _in_kana(entry, reading, noun, rank, zipf)


def _has_common_parts(word: str, zipf: dict[str, float]) -> bool:
    def cut_at(index: int, least: float) -> bool:
        parts = word[:index], word[index:]
        return (
            len(parts[0]) > 1
            and not is_kana(parts[1])
            and all(zipf.get(part, 0) >= least for part in parts)
        )

    return cut_at(-1, _KNOWN_BEFORE_SUFFIX) or cut_at(-2, _KNOWN_IN_COMPOUND)


def _in_kana(
    entry: Entry, reading: Form, noun: Noun | None, rank: float, zipf: dict[str, float]
) -> Iterator[Spelling]:
    sound = katakana(reading.text).replace("・", "")
    first = entry.spellings[0].text if entry.spellings else reading.text
    senses = [s for s in entry.senses if s.applies_to(first, reading.text)]
    if not senses or len(sound) < 2:
        return
    common = reading.commonness > 0 or noun is not None
    usually_kana = not entry.spellings_of(reading) or senses[0].usually_kana
    concrete = noun is not None and noun.classes[0] != "抽象物"
    for word in dict.fromkeys([reading.text, hiragana(sound), sound]):
        known = zipf.get(word, 0)
        listed = noun is not None and word in noun.usual_spellings
        usual = usually_kana and word == reading.text
        variant = usually_kana and bool(entry.spellings) or concrete
        if (
            listed
            or (usual and (common or known >= _KNOWN))
            or (common and variant and known >= _KNOWN_IN_KANA)
        ):
            bonus = 3 * usual + 2 * listed + zipf.get(first, 0) / 4
            yield Spelling(word, sound, senses, noun, rank + bonus)
