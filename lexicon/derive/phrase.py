"""Finds the head of an English noun phrase."""

import re

_POSTMODIFIER = re.compile(
    r"[ -](?:of|in|for|to|on|with|by|from|at|as|between|into|against|without|under"
    r"|over|after|before|about|through|during|among|per|around|made|used)[ -]"
)


def split_head(phrase: str) -> tuple[str, str, str]:
    """Split `prime minister of state` into `prime `, `minister` and ` of state`."""
    found = _POSTMODIFIER.search(phrase)
    end = found.start() if found else len(phrase)
    start = max(phrase.rfind(" ", 0, end), phrase.rfind("-", 0, end)) + 1
    return phrase[:start], phrase[start:end], phrase[end:]
