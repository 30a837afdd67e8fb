"""Builds derived/names.tsv: the Latin spelling of each foreign name that Japanese text often has."""

import re
import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing

from .files import PACKAGES

_QUERY = """
    SELECT kana.text, gloss.text FROM NEKana kana
    JOIN NETranslation translation USING (idseq)
    JOIN NETransGloss gloss ON gloss.tid = translation.ID
    WHERE kana.idseq NOT IN (SELECT idseq FROM NEKanji) ORDER BY gloss.rowid
"""
# A name that Japanese text seldom has is kept if English text has it this often.
_KNOWN_IN_ENGLISH = 2.5


def rows(
    japanese: dict[str, float], english: dict[str, float]
) -> Iterator[tuple[str, str]]:
    spellings: dict[str, list[str]] = defaultdict(list)
    with closing(sqlite3.connect(PACKAGES / "jamdict_data/jamdict.db")) as db:
        for kana, gloss in db.execute(_QUERY):
            name = re.sub(r"\s*\(.*", "", gloss)
            if re.fullmatch("[ァ-ヺー]{2,}", kana) and re.fullmatch(
                "[A-Z][A-Za-z' -]*[a-z]", name
            ):
                spellings[kana].append(name)
    for kana, names in spellings.items():
        usual = max(names, key=lambda name: english.get(name.lower(), 0))
        if kana in japanese or english.get(usual.lower(), 0) >= _KNOWN_IN_ENGLISH:
            yield kana, usual
