"""Which document a sentence belongs to, and which documents are set aside."""

import hashlib
import re

# The web text has no document marks; its documents are three lines long.
WEB_LINES = 30
FOLDS = 5


def document(corpus: str, sent_id: str) -> str:
    if corpus == "keyaki":
        return sent_id.split("_", 1)[1]
    if corpus == "web":
        return f"web{int(sent_id.removeprefix('web-')) // WEB_LINES}"
    return re.sub(r"-\d+$", "", sent_id)


def _number(document: str) -> int:
    return int(hashlib.sha256(document.encode()).hexdigest(), 16)


def is_set_aside(document: str) -> bool:
    """A quarter of the documents. Nothing is fitted to them, and their errors are not read."""
    return _number(document) % 4 == 0


def fold(document: str) -> int:
    return _number(document) // 4 % FOLDS
