"""Where the sources are, and how a table is written."""

import sysconfig
from collections.abc import Iterable, Sequence
from pathlib import Path

LEXICON = Path(__file__).resolve().parent.parent
PACKAGES = Path(sysconfig.get_path("purelib"))
SHARE = Path("/usr/share")
EMPTY = "_"


def written_rows(name: str) -> list[list[str]]:
    lines = (LEXICON / name).read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines[1:]]


def write_table(name: str, header: str, rows: Iterable[Sequence[str]]) -> None:
    """Write a derived table, stably sorted by its first column."""
    lines = ["\t".join(row) for row in sorted(rows, key=lambda row: row[0])]
    text = "\n".join([header.replace(" ", "\t"), *lines]) + "\n"
    (LEXICON / "derived" / name).write_text(text, encoding="utf-8", newline="\n")
    print(f"derived/{name}: {len(lines)} rows")


def copy_licences() -> None:
    """Keep the licence texts that must travel with the tables."""
    sources = {
        "edrdg.md": PACKAGES / "jamdict_data/LICENSE.md",
        "juman.txt": SHARE / "doc/juman-dic/copyright",
        "lemminflect.txt": next(PACKAGES.glob("lemminflect-*.dist-info/LICENSE")),
        "wordnet.txt": SHARE / "doc/wordnet-base/copyright",
    }
    for name, source in sources.items():
        text = source.read_text(encoding="utf-8")
        upstream = text.partition("\nFiles: debian/*")[0]
        (LEXICON / "licences" / name).write_text(upstream, encoding="utf-8")
