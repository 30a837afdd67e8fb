"""Keyaki's own trees, which show how the weights do on a treebank as against a parser's output."""

import re
from collections.abc import Sequence
from pathlib import Path

from . import corpora, ikari
from .corpora import Sentence


def keyaki(folder: Path, parsed: Sequence[Sentence]) -> list[Sentence]:
    """Those with the same text as one of `parsed`, whose labels they share."""
    # ikari would read the annotators' marks as decisions.
    unmarked = re.sub(r";\*[A-Z0-9]+\*", "", corpora.read(folder / "keyaki.psd"))
    conllu = re.sub(
        r"(?m)^(# sent_id = [^;\n]*);.*",
        r"\1",
        ikari.run(["convert", "--to", "conllu"], unmarked),
    )
    texts = {sentence.id: sentence.text for sentence in parsed}
    return [
        sentence
        for sentence in corpora.split("keyaki", conllu)
        if texts.get(sentence.id) == sentence.text
    ]
