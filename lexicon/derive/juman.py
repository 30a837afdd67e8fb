"""Reads the nouns of the JUMAN dictionary, with their semantic classes."""

import re
from dataclasses import dataclass

from .files import SHARE
from .kana import katakana

_NOUN = re.compile(r"\(名詞 \((普通名詞|サ変名詞|時相名詞|地名) ")
_SPELLING = re.compile(r"\((\S+) [\d.]+\)|([^\s()]+)")


@dataclass(frozen=True)
class Noun:
    classes: tuple[str, ...]
    verbal: bool
    culinary: bool
    usual_spellings: tuple[str, ...]


def _field(pattern: str, line: str) -> str:
    found = re.search(pattern, line)
    return found[1] if found else ""


def load() -> dict[tuple[str, str], Noun]:
    """Map (spelling, katakana reading) to the first noun that has them."""
    nouns: dict[tuple[str, str], Noun] = {}
    for name in ("ContentW.dic", "Noun.koyuu.dic"):
        text = (SHARE / "juman/dic" / name).read_text(encoding="utf-8")
        for line in text.splitlines():
            kind = _NOUN.match(line)
            if not kind:
                continue
            classes = _field(r'カテゴリ:([^ "]+)', line)
            if kind[1] == "地名":
                classes = "地名"
            if not classes:
                continue
            reading = katakana(_field(r"\(読み ([^)]+)\)", line))
            # A spelling in brackets carries a cost, which marks it as unusual.
            spellings = _SPELLING.findall(_field(r"見出し語 (.*?)\)\s*\(意味", line))
            noun = Noun(
                classes=tuple(classes.split(";")),
                verbal=kind[1] == "サ変名詞",
                culinary="料理・食事" in line,
                usual_spellings=tuple(usual for _, usual in spellings if usual),
            )
            for unusual, usual in spellings:
                nouns.setdefault((usual or unusual, reading), noun)
    return nouns
