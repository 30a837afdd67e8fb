"""The parsed sentences that the labels are about."""

import gzip
import os
import re
import sys
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from . import ginza_parser
from .documents import document, is_set_aside
from .labels import Labels

TRANSLATED = ("tanaka", "kyoto", "news")
FILES = [
    "keyaki.conllu",
    "keyaki.psd",
    "web.txt.gz",
    *(f"{name}.{kind}.gz" for name in TRANSLATED for kind in ("tsv", "conllu")),
]
CACHE = (
    Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "ikari-training"
)


class Sentence:
    def __init__(self, corpus: str, block: str) -> None:
        self.corpus, self.block = corpus, block.strip("\n") + "\n\n"
        comments = dict(re.findall(r"(?m)^# (\w+) = (.*)", block))
        self.id: str = comments["sent_id"]
        self.text: str = comments["text"]
        self.document = document(corpus, self.id)
        self.is_set_aside = is_set_aside(self.document)

    @cached_property
    def places(self) -> list[range]:
        """Each word's characters in the text."""
        places, end = [], 0
        for form in re.findall(r"(?m)^\d+\t([^\t]*)", self.block):
            start = max(self.text.find(form, end), end)
            end = start + len(form)
            places.append(range(start, end))
        return places

    def characters(self, characters: str) -> str:
        start, end = map(int, characters.split("-"))
        return self.text[start:end]

    def words(self, characters: str) -> range:
        """The IDs of the words that a label's range of characters touches."""
        if characters == "_":
            return range(0)
        start, end = map(int, characters.split("-"))
        ids = [
            id
            for id, place in enumerate(self.places, 1)
            if place.start < end and start < place.stop
        ]
        return range(ids[0], ids[-1] + 1) if ids else range(0)


def read(path: Path) -> str:
    data = path.read_bytes()
    return (gzip.decompress(data) if path.suffix == ".gz" else data).decode()


def split(corpus: str, conllu: str) -> list[Sentence]:
    blocks = conllu.split("\n\n")
    return [
        Sentence(corpus, block)
        for block in blocks
        if "# sent_id = " in block and "# text = " in block
    ]


def texts(folder: Path, corpus: str) -> Iterator[tuple[str, str]]:
    """Every sentence of a corpus, parsed or not, with its ID."""
    if corpus == "keyaki":
        yield from (
            (s.id, s.text) for s in split(corpus, read(folder / "keyaki.conllu"))
        )
    elif corpus == "web":
        lines = read(folder / "web.txt.gz").splitlines()
        yield from ((f"web-{number}", line) for number, line in enumerate(lines, 1))
    else:
        for line in read(folder / f"{corpus}.tsv.gz").split("\n")[1:-1]:
            sent_id, text, *_ = line.split("\t")
            yield sent_id, text


def parsed(
    corpus: str, wanted: dict[str, str], in_haste: bool = False
) -> list[Sentence]:
    """GiNZA's parses, which are kept for the next run."""
    CACHE.mkdir(parents=True, exist_ok=True)
    path = CACHE / (f"{corpus}-whole.conllu" if in_haste else f"{corpus}.conllu")
    path.touch()
    sentences = split(corpus, read(path))
    if missing := sorted(wanted.keys() - {s.id for s in sentences}):
        print(f"Parsing {len(missing)} sentences of {corpus}", file=sys.stderr)
        parses = "".join(
            ginza_parser.parse({id: wanted[id] for id in missing}, in_haste)
        )
        with path.open("a", encoding="utf-8") as file:
            file.write(parses)
        sentences += split(corpus, parses)
    return sorted((s for s in sentences if s.id in wanted), key=lambda s: s.id)


def whole(folder: Path, corpus: str) -> list[Sentence]:
    given = split(corpus, read(folder / f"{corpus}.conllu.gz"))
    is_parsed = {sentence.id for sentence in given}
    rest = {id: text for id, text in texts(folder, corpus) if id not in is_parsed}
    return given + parsed(corpus, rest, in_haste=True)


def labelled(folder: Path, labels: Labels) -> list[Sentence]:
    """The sentences in which every candidate has a label, so that an anchor without one is wrong."""
    sentences = split("keyaki", read(folder / "keyaki.conllu"))
    sentences += parsed("web", dict(texts(folder, "web")))
    for corpus in TRANSLATED:
        given = split(corpus, read(folder / f"{corpus}.conllu.gz"))
        is_parsed = {sentence.id for sentence in given}
        wanted = {
            id: text
            for id, text in texts(folder, corpus)
            if labels.has(id) and id not in is_parsed
        }
        sentences += given + parsed(corpus, wanted)
    # A sentence that stands twice was labelled once, and must not be on both sides of the split.
    unique: dict[str, Sentence] = {}
    for sentence in sorted(sentences, key=lambda s: s.id not in labels.floats):
        unique.setdefault(sentence.text, sentence)
    return list(unique.values())
