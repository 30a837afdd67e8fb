"""Lists the candidates that have no label yet, for labelling as LABELS.md says."""

from collections.abc import Iterator
from pathlib import Path

import sudachipy

from . import corpora, net
from .labels import Labels


def unlabelled(folder: Path, labels: Labels) -> Iterator[tuple[str, str, str]]:
    """The sentence's ID, the range of characters, and the sentence with them marked."""
    tokenizer = sudachipy.Dictionary().create()
    texts = (
        text for corpus in corpora.TRANSLATED for text in corpora.texts(folder, corpus)
    )
    for sent_id, text in texts:
        if sent_id in labels.floats:
            continue
        tokens = [
            net.Token(word.surface(), "-".join(word.part_of_speech()[:4]), word.begin())
            for word in tokenizer.tokenize(text)
        ]
        for start, end in net.candidates(text, tokens):
            yield (
                sent_id,
                f"{start}-{end}",
                f"{text[:start]}«{text[start:end]}»{text[end:]}",
            )
