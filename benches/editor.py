"""Times the server on one open file."""

import random
import statistics
import time
from pathlib import Path
from typing import NamedTuple

from client import Client, Message, frame

URI = "file:///benchmark/corpus.conllu"


class Figures(NamedTuple):
    first_hover: float
    all_diagnostics: float
    progress_reports: int
    hover_median: float
    hover_99th: float
    published_median: float
    published_worst: float
    open_megabytes: float
    edited_megabytes: float
    closed_megabytes: float


class Session:
    def __init__(self, binary: Path, corpus: Path) -> None:
        self.client = Client(binary)
        self.text = corpus.read_text(encoding="utf-8")
        rows = enumerate(line.split("\t") for line in self.text.split("\n"))
        self._nouns = [
            {"line": line, "character": len(cells[0]) + 1}
            for line, cells in rows
            if cells[3:4] == ["NOUN"]
        ]
        self._random = random.Random(1)
        self._typed: Message | None = None
        self.version = 1

    def edit(self) -> Message:
        """Types a character into a noun anywhere in the file, or takes the last one back."""
        start = self._typed or self._random.choice(self._nouns)
        end = {**start, "character": start["character"] + bool(self._typed)}
        change = {
            "range": {"start": start, "end": end},
            "text": "" if self._typed else "大",
        }
        self._typed = None if self._typed else start
        self.version += 1
        document = {"uri": URI, "version": self.version}
        params = {"textDocument": document, "contentChanges": [change]}
        self.client.notify("textDocument/didChange", params)
        return start

    def hover(self, position: Message | None = None) -> float:
        params = {"textDocument": {"uri": URI}, "position": position or self._nouns[-1]}
        arrived, result = self.client.request("textDocument/hover", params)
        assert result or position, "a noun must have a hover"
        return arrived

    def settled_megabytes(self) -> float:
        time.sleep(1)
        return self.client.resident_megabytes()


def measure(binary: Path, corpus: Path, edits: int) -> Figures:
    session = Session(binary, corpus)
    client = session.client
    item = {"uri": URI, "languageId": "conllu", "version": 1, "text": session.text}
    opening = frame(
        {"method": "textDocument/didOpen", "params": {"textDocument": item}}
    )
    start = time.perf_counter()
    client.write(opening)
    first_hover = session.hover() - start
    all_diagnostics = client.diagnostics(1) - start
    open_megabytes = session.settled_megabytes()

    hovers, published = [], []
    for _ in range(edits):
        start = time.perf_counter()
        hovers.append(session.hover(session.edit()) - start)
    for _ in range(100):
        start = time.perf_counter()
        session.edit()
        published.append(client.diagnostics(session.version) - start)
    edited_megabytes = session.settled_megabytes()

    client.notify("textDocument/didClose", {"textDocument": {"uri": URI}})
    closed_megabytes = session.settled_megabytes()
    client.stop()
    return Figures(
        first_hover,
        all_diagnostics,
        client.progress_reports,
        statistics.median(hovers),
        statistics.quantiles(hovers, n=100)[98],
        statistics.median(published),
        max(published),
        open_megabytes,
        edited_megabytes,
        closed_megabytes,
    )
