"""Lists the candidates of a corpus that have no label yet, for labelling as LABELS.md says."""

from collections.abc import Iterator
from pathlib import Path

import sudachipy

from . import corpora, net


def unlabelled(folder: Path, corpus: str) -> Iterator[tuple[str, str, str]]:
    """The sentence's ID, the range of characters, and the sentence with them marked."""
    tokenizer = sudachipy.Dictionary().create()
    labelled = corpora.float_labels()
    for sent_id, text in corpora.texts(folder, corpus):
        if sent_id in labelled:
            continue
        tokens = [
            net.Token(word.surface(), "-".join(word.part_of_speech()[:4]), word.begin())
            for word in tokenizer.tokenize(text)
        ]
        for start, end in net.candidates(text, tokens):
            yield sent_id, f"{start}-{end}", f"{text[:start]}«{text[start:end]}»{text[end:]}"
