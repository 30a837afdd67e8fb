"""Pairs a Japanese noun with the one English noun of its translation that JMdict gives for it."""

import re
import sqlite3
import sysconfig
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import closing
from functools import cache
from pathlib import Path

from ..corpora import Sentence
from .english import Noun

LEXICON = Path(__file__).resolve().parents[2] / "lexicon"
JMDICT = Path(sysconfig.get_path("purelib")) / "jamdict_data/jamdict.db"


@cache
def _glosses() -> dict[str, set[str]]:
    """Those of one word, by Japanese spelling."""
    by_entry: dict[int, set[str]] = defaultdict(set)
    by_spelling: dict[str, set[str]] = defaultdict(set)
    with closing(sqlite3.connect(JMDICT)) as db:
        senses = "SELECT idseq, text FROM Sense JOIN SenseGloss ON sid = Sense.ID"
        for entry, gloss in db.execute(senses):
            words = re.sub(r"\(.*?\)", "", gloss).lower().split()
            if len(words) == 1:
                by_entry[entry].add(words[0])
        forms = "SELECT idseq, text FROM Kanji UNION SELECT idseq, text FROM Kana"
        for entry, spelling in db.execute(forms):
            by_spelling[spelling] |= by_entry[entry]
    return dict(by_spelling)


@cache
def _senses() -> dict[str, set[str]]:
    """The head words of ikari's own glosses."""
    heads: dict[str, set[str]] = defaultdict(set)
    for name in ("senses.tsv", "endings.tsv"):
        for row in (LEXICON / "ja" / name).read_text("utf-8").splitlines()[1:]:
            word, *_, senses = row.split("\t")
            heads[word] |= {g.split(" of ")[0].split()[-1] for g in senses.split(",")}
    return dict(heads)


def _rows(sentence: Sentence) -> list[list[str]]:
    return [
        line.split("\t") for line in sentence.block.split("\n") if line[:1].isdigit()
    ]


def _one_to_one(
    heads: Mapping[int, set[str]], nouns: Sequence[Noun]
) -> dict[int, Noun]:
    links = [
        (id, place)
        for place, lemmas in enumerate(map(Noun.lemmas, nouns))
        for id, glosses in heads.items()
        if lemmas & glosses
    ]
    return {
        id: nouns[place]
        for id, place in links
        if sum(id == other or place == elsewhere for other, elsewhere in links) == 1
    }


def pairs(sentence: Sentence, nouns: Sequence[Noun]) -> dict[int, Noun]:
    """By the Japanese word's ID. They owe nothing to ikari, so it is measured on these."""
    heads = {
        int(id): _glosses().get(lemma, set())
        for id, _, lemma, upos, xpos, _, _, relation, *_ in _rows(sentence)
        if upos == "NOUN"
        and relation != "compound"
        and xpos.startswith("名詞")
        and "助数詞" not in xpos
    }
    return _one_to_one(heads, nouns)


def more_pairs(sentence: Sentence, nouns: Sequence[Noun]) -> dict[int, Noun]:
    """For training only: by ikari's own glosses, which cover compounds too."""
    rows, senses = _rows(sentence), _senses()
    heads = {
        int(id): senses.get(before[1] + form)
        or senses.get(form)
        or senses.get(lemma, set())
        for before, (id, form, lemma, _, xpos, _, _, relation, *_) in zip(
            [["", ""], *rows], rows
        )
        if relation != "compound" and xpos.startswith(("名詞-普通", "接尾辞-名詞"))
    }
    return _one_to_one(heads, nouns)
