"""Conversion between the two kana scripts."""

import re

_TO_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_TO_HIRAGANA = {kata: hira for hira, kata in _TO_KATAKANA.items()}


def katakana(text: str) -> str:
    return text.translate(_TO_KATAKANA)


def hiragana(text: str) -> str:
    return text.translate(_TO_HIRAGANA)


def is_kana(text: str) -> bool:
    return re.fullmatch("[ぁ-ゖァ-ヺー]+", text) is not None
