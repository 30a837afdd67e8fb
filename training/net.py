"""A net for quantity expressions that might float, wider than ikari's own and independent of it."""

import csv
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

LEXICON = Path(__file__).resolve().parent.parent / "lexicon/ja"
MORE_QUANTITY_WORDS = {
    "いくつか",
    "いくらでも",
    "ふんだん",
    "すこしも",
    "一通り",
    "何ら",
    "いく人",
}
ONLY_DEGREES = {
    "ほぼ",
    "略",
    "半ば",
    "なかば",
    "いささか",
    "おおむね",
    "概ね",
    "存分",
    "全体",
}
TIMES_RANKS_AND_IDIOMS = """
年 月 日 時 分 秒 歳 才 世紀 世 代 代目 位 番 番目 号 丁目 番地 年間 年度 年代 時間 週間
日間 分間 ヶ月 か月 カ月 ヵ月 ケ月 箇月 週 次 年生 周年 期 等 級 晩 夜 目 方 般 緒 応 層 体
"""
NEVER_A_COUNT = TIMES_RANKS_AND_IDIOMS.split()
SUFFIX = re.compile(
    "(?:以上|以下|以内|未満|ほど|程度|程|くらい|ぐらい|ばかり|あまり|余り|余|近く|前後|足らず|ずつ|づつ|とも|だけ|のみ|きり|しか|か(?!ら)|も|半|強|弱|分)*"
)
ATTACHED = re.compile(
    "の|が|を|に|で(?!き|も|て|た)|と(?!も|れ|っ|り|ど|る)|へ|から|まで|より|だ(?:。|が|っ|と|ろ|か|し|、)|です|な(?![いくかしりるっらさ])|目|。|$"
)
PREDICATE_AHEAD = 6


class Token(NamedTuple):
    form: str
    tag: str
    start: int

    @property
    def end(self) -> int:
        return self.start + len(self.form)


def _listed(table: str) -> set[str]:
    with (LEXICON / table).open(encoding="utf-8", newline="") as lines:
        rows = csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE)
        return {word for row in rows for word in row["words"].split(",")}


QUANTITY_WORDS = (_listed("quantifiers.tsv") | MORE_QUANTITY_WORDS) - ONLY_DEGREES
CLASSIFIERS = _listed("classifiers.tsv")
KANA_NUMERALS = {word for word in _listed("numerals.tsv") if len(word) > 2}
DIGITS = "0123456789０１２３４５６７８９〇一二三四五六七八九十百千万億兆何幾数半両"
FIRST_CHARACTERS = set(DIGITS) | {word[0] for word in QUANTITY_WORDS | KANA_NUMERALS}
NUMERAL = re.compile(
    f"[{DIGITS}][0-9０-９〇一二三四五六七八九十百千万億兆数余,，.．、・~〜～]*"
)


def _expression(text: str, tokens: Sequence[Token], first: int) -> int | None:
    """Where the quantity expression that starts at a token ends."""
    start = tokens[first].start
    if (
        text[start : start + 1] not in FIRST_CHARACTERS
        or "固有名詞" in tokens[first].tag
    ):
        return None
    ends = [token.end for token in tokens[first : first + 8]]
    for end in reversed(ends):
        if text[start:end] in QUANTITY_WORDS or text[start:end] in KANA_NUMERALS:
            return end
    numeral = NUMERAL.match(text, start)
    if not numeral or text[:start].endswith("第"):
        return None
    counters = [text[numeral.end() : end] for end in ends if end > numeral.end()]
    counter = next((c for c in reversed(counters) if c in CLASSIFIERS), None)
    if counter is None:
        counted = tokens[first].tag.startswith("名詞-数詞") and counters
        last = next((t for t in tokens[first:] if t.end > numeral.end()), None)
        if not (
            counted and last and ("助数詞" in last.tag or last.tag.startswith("接尾辞"))
        ):
            return None
        counter = counters[0]
    is_body = counter == "体" and numeral[0] != "一"
    return (
        None
        if counter in NEVER_A_COUNT and not is_body
        else numeral.end() + len(counter)
    )


def candidates(text: str, tokens: Sequence[Token]) -> Iterator[tuple[int, int]]:
    """Character ranges. An expression with a case particle, の or a copula of its own is left out."""
    done = 0
    for index, token in enumerate(tokens):
        end = _expression(text, tokens, index) if token.start >= done else None
        if end is None:
            continue
        suffixes = SUFFIX.match(text, end)
        boundaries = {other.end for other in tokens}
        end = done = max(
            b
            for b in boundaries | {end}
            if end <= b <= (suffixes.end() if suffixes else end)
        )
        after = [other for other in tokens if other.start >= end]
        if not after or after[0].form in "）)」』。":
            continue
        if after[0].tag.startswith(("助詞", "助動詞", "接尾辞")) and ATTACHED.match(
            text, end
        ):
            continue
        verbal = [t.tag.startswith(("動詞", "形容詞")) for t in after[:PREDICATE_AHEAD]]
        if after[0].form == "は" and not any(verbal[:2]):
            continue
        after_particle = index > 0 and tokens[index - 1].form in (
            "が",
            "を",
            "は",
            "も",
        )
        before_noun = after[0].tag.startswith(("名詞", "接尾辞", "接頭辞"))
        is_numeral = text[token.start : end] not in QUANTITY_WORDS and not text[
            :end
        ].endswith(("も", "しか", "か"))
        before_argument = not after[0].tag.startswith("接尾辞") and any(
            other.form in ("が", "を", "しか") for other in after[1:3]
        )
        if (
            before_noun
            and is_numeral
            and not (after_particle or before_argument or any(verbal[:2]))
        ):
            continue
        yield token.start, end
