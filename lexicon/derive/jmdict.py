"""Reads JMdict from the SQLite file of jamdict-data."""

import sqlite3
from collections import defaultdict
from contextlib import closing
from dataclasses import dataclass, field

from .files import PACKAGES

_FIRST_RANK = {"ichi1", "news1", "spec1", "gai1"}
_USUALLY_KANA = "word usually written using kana alone"
_RARE = {"archaism", "obscure term", "obsolete term", "vulgar expression or word"}


@dataclass
class Form:
    """A kanji spelling or a reading."""

    text: str
    priorities: list[str]
    irregular: bool
    only_for: list[str] = field(default_factory=list)
    stands_alone: bool = False

    @property
    def commonness(self) -> float:
        """0 for an unmarked form, up to about 4 for the commonest."""
        ranks = [int(tag[2:]) for tag in self.priorities if tag.startswith("nf")]
        return (
            bool(self.priorities)
            + bool(_FIRST_RANK.intersection(self.priorities))
            + ("ichi1" in self.priorities)
            + (1 - ranks[0] / 50 if ranks else 0)
        )


@dataclass
class Sense:
    parts_of_speech: list[str]
    notes: list[str]
    glosses: list[str]
    only_spellings: list[str]
    only_readings: list[str]

    @property
    def usually_kana(self) -> bool:
        return _USUALLY_KANA in self.notes

    @property
    def rare(self) -> bool:
        return not _RARE.isdisjoint(self.notes)

    def is_a(self, *prefixes: str) -> bool:
        return any(tag.startswith(prefixes) for tag in self.parts_of_speech)

    def applies_to(self, spelling: str, reading: str) -> bool:
        return spelling in (self.only_spellings or [spelling]) and reading in (
            self.only_readings or [reading]
        )


@dataclass
class Entry:
    spellings: list[Form] = field(default_factory=list)
    readings: list[Form] = field(default_factory=list)
    senses: list[Sense] = field(default_factory=list)

    def spellings_of(self, reading: Form) -> list[Form]:
        if reading.stands_alone:
            return []
        return [
            spelling
            for spelling in self.spellings
            if not reading.only_for or spelling.text in reading.only_for
        ]


def _texts(db: sqlite3.Connection, table: str, key: str) -> dict[int, list[str]]:
    texts: dict[int, list[str]] = defaultdict(list)
    for owner, text in db.execute(f"SELECT {key}, text FROM {table} ORDER BY rowid"):
        texts[owner].append(text)
    return texts


def load() -> list[Entry]:
    entries: dict[int, Entry] = defaultdict(Entry)
    with closing(sqlite3.connect(PACKAGES / "jamdict_data/jamdict.db")) as db:
        priorities, notes = (_texts(db, name, "kid") for name in ("KJP", "KJI"))
        for key, entry, text in db.execute("SELECT * FROM Kanji ORDER BY ID"):
            irregular = any("ateji" not in note for note in notes[key])
            entries[entry].spellings.append(Form(text, priorities[key], irregular))

        priorities, notes, only = (_texts(db, n, "kid") for n in ("KNP", "KNI", "KNR"))
        for key, entry, text, alone in db.execute("SELECT * FROM Kana ORDER BY ID"):
            irregular = any("gikun" not in note for note in notes[key])
            reading = Form(text, priorities[key], irregular, only[key], bool(alone))
            entries[entry].readings.append(reading)

        names = ("pos", "misc", "SenseGloss", "stagk", "stagr")
        columns = [_texts(db, name, "sid") for name in names]
        for key, entry in db.execute("SELECT * FROM Sense ORDER BY ID"):
            entries[entry].senses.append(Sense(*(column[key] for column in columns)))
    return [entries[key] for key in sorted(entries)]
