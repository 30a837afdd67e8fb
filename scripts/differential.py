"""Compare `ikari check` with the official UD validator, on real sentences with one slip each.

Prints the share of the validator's findings that ikari reports with the same id in the same
sentence, and how many sentences ikari calls wrong in which the validator finds no error.
"""

import argparse
import json
import random
import re
import subprocess
import sys
import tempfile
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

ID, FORM, LEMMA, UPOS, XPOS, FEATS, HEAD, DEPREL, DEPS, MISC = range(10)
COLUMNS = (
    "ID",
    "FORM",
    "LEMMA",
    "UPOS",
    "XPOS",
    "FEATS",
    "HEAD",
    "DEPREL",
    "DEPS",
    "MISC",
)
TABLES = Path(__file__).resolve().parent.parent / "lexicon" / "ud"
OFFICIAL_FINDING = re.compile(
    r"^\[Line (\d+)[^\n]*?\]: \[L\d (\w+) (\S+)\]", re.MULTILINE
)
SENTENCES_PER_FILE = 200
SHARE_LEFT_INTACT = 0.1
TARGET = 0.99


@dataclass
class Sentence:
    comments: list[str]
    rows: list[list[str]]
    ending: str = "\n\n"
    slip: str = "none"

    def word(self) -> list[str]:
        return random.choice([row for row in self.rows if row[ID].isdigit()])

    def __str__(self) -> str:
        return (
            "\n".join(self.comments + ["\t".join(row) for row in self.rows])
            + self.ending
        )


@dataclass
class Verdict:
    codes: set[str] = field(default_factory=set)
    errors: set[str] = field(default_factory=set)


Slip = Callable[[Sentence], object]
# A finding's line, its id, and whether it is an error.
Finding = tuple[int, str, bool]


def names(table: str) -> list[str]:
    rows = (TABLES / table).read_text(encoding="utf-8").splitlines()[1:]
    return [row.split("\t")[0] for row in rows]


def change(column: int, how: Callable[[str, Sentence], str]) -> Slip:
    def slip(sentence: Sentence) -> None:
        word = sentence.word()
        word[column] = how(word[column], sentence)

    return slip


def put(column: int, *values: str) -> Slip:
    """`{}` in a value stands for the cell as it was."""
    return change(column, lambda cell, _: random.choice(values).format(cell))


def add_item(column: int, *items: str) -> Slip:
    return change(
        column, lambda cell, _: f"{cell}|{random.choice(items)}".removeprefix("_|")
    )


def anywhere(*values: str) -> Slip:
    return lambda sentence: put(random.randrange(len(COLUMNS)), *values)(sentence)


def edit_comment(key: str, *versions: str) -> Slip:
    def slip(sentence: Sentence) -> None:
        for index, line in enumerate(sentence.comments):
            if line.startswith(f"# {key} ="):
                sentence.comments[index : index + 1] = (
                    random.choice(versions).format(line).splitlines()
                )
                return

    return slip


def add_comment(*versions: str) -> Slip:
    return lambda sentence: sentence.comments.append(random.choice(versions))


def insert_row(*versions: str) -> Slip:
    """`{0}` is the ID of the word above the new line, `{1}` the next, and so on."""

    def slip(sentence: Sentence) -> None:
        word = sentence.word()
        line = random.choice(versions).format(*range(int(word[ID]), int(word[ID]) + 4))
        sentence.rows.insert(sentence.rows.index(word) + 1, line.split(" "))

    return slip


def swap_words(sentence: Sentence) -> None:
    index = random.randrange(len(sentence.rows))
    sentence.rows.insert(max(index - 1, 0), sentence.rows.pop(index))


def space_for_tab(sentence: Sentence) -> None:
    word, column = sentence.word(), random.randrange(MISC)
    word[column : column + 2] = [" ".join(word[column : column + 2])]


def swap_cells(sentence: Sentence) -> None:
    word, column = sentence.word(), random.randrange(FORM, MISC)
    word[column], word[column + 1] = word[column + 1], word[column]


def toggle_space(cell: str, _: Sentence) -> str:
    items = [item for item in cell.split("|") if item != "_"]
    kept = [item for item in items if item != "SpaceAfter=No"]
    return "|".join([*items, "SpaceAfter=No"] if kept == items else kept) or "_"


def end_with(*endings: str) -> Slip:
    return lambda sentence: setattr(sentence, "ending", random.choice(endings))


def reverse_items(cell: str, _: Sentence) -> str:
    return "|".join(reversed(cell.split("|")))


BLANKS = " _" * 8
SLIPS: dict[str, Slip] = {
    "empty cell": anywhere(""),
    "space before a cell": anywhere(" {}"),
    "space after a cell": anywhere("{} ", "{}\u00a0", "{}\u3000"),
    "space inside a cell": anywhere("{0} {0}", "{0}  {0}"),
    "tab too many": anywhere("{}\t"),
    "space for a tab": space_for_tab,
    "cell lost": lambda sentence: sentence.word().pop(
        random.randrange(FORM, len(COLUMNS))
    ),
    "cells swapped": swap_cells,
    "decomposed letter": put(LEMMA, "{}e\u0301", "{}か\u3099"),
    "word lost": lambda sentence: sentence.rows.remove(sentence.word()),
    "word repeated": lambda sentence: sentence.rows.append(sentence.word()),
    "words swapped": swap_words,
    "wrong ID": change(ID, lambda cell, _: str(int(cell) + random.choice([1, 2, 10]))),
    "malformed ID": put(ID, "0{}", "{}.", "{}a", "x"),
    "stray line": insert_row("note", "-"),
    "comment among words": insert_row("#note"),
    "blank lines": end_with("\n\n\n", "\n \n", "\n\t\n", "\n\n#note\n\n"),
    "range": insert_row(
        *(f"{ids} ab{BLANKS}" for ids in ("{1}-{2}", "{0}-{1}", "{2}-{1}", "{1}-999"))
    ),
    "annotated range": insert_row(
        "{1}-{2} ab ab NOUN _ _ _ _ _ _", "{1}-{2} a\u00a0b" + BLANKS
    ),
    "empty node": insert_row(
        *(f"{ids} a a X _ _ _ _ {{0}}:dep _" for ids in ("{0}.1", "{0}.2", "{1}.1"))
    ),
    "annotated empty node": insert_row(
        "{0}.1 a a X _ _ {0} dep _ _", "{0}.1 a a X _ _ _ _ _ SpaceAfter=No"
    ),
    "FORM mistyped": put(FORM, "{}x", "x{}"),
    "FORM cut short": change(FORM, lambda cell, _: cell[:-1] or "x"),
    "unknown UPOS": put(UPOS, "noun", "NN", "CONJ", "{}S"),
    "other UPOS": put(UPOS, *names("upos.tsv")),
    "malformed feature": add_item(
        FEATS, "case=Nom", "Voice=act", "Voice", "Voice=", "Voice:Act", ""
    ),
    "other feature": add_item(
        FEATS, "Abbr=Yes", "Mood=Ind", "VerbForm=Fin", "Typo=Yes", "Foreign=Yes"
    ),
    "feature values": put(FEATS, "Case=Nom,Acc", "Case=Acc,Acc", "Case=Acc|Case=Nom"),
    "features reversed": change(FEATS, reverse_items),
    "features lost": put(FEATS, "_"),
    "no HEAD": put(HEAD, "_"),
    "malformed HEAD": put(HEAD, "x", "0{}", "-1", "{}.1"),
    "HEAD out of range": put(HEAD, "999"),
    "second root": put(HEAD, "0"),
    "other HEAD": change(HEAD, lambda _, sentence: sentence.word()[ID]),
    "HEAD off by one": change(
        HEAD, lambda cell, _: str(abs(int(cell) + random.choice([-1, 1])))
    ),
    "malformed relation": put(DEPREL, "_", "Obj", "{}:", "{}:a:b", "{}_x"),
    "unknown relation": put(DEPREL, "dobj", "neg", "x{}"),
    "other relation": put(DEPREL, *names("relations.tsv")),
    "function relation": put(
        DEPREL, "aux", "case", "cc", "cop", "det", "fixed", "mark", "punct"
    ),
    "core relation": put(
        DEPREL, "nsubj", "obj", "obl", "root", "conj", "goeswith", "orphan"
    ),
    "malformed DEPS": add_item(DEPS, "dep", "x:dep", "1:Dep", "1:dobj", "999:dep"),
    "other DEPS": add_item(DEPS, "1:dep", "2:acl", "0:dep", "1:root", "1:orphan"),
    "DEPS repeated": put(DEPS, "{0}|{0}"),
    "DEPS lost": put(DEPS, "_"),
    "malformed MISC": add_item(
        MISC, "", "=x", "A =b", "spaceafter=No", "Lang=a|Lang=b"
    ),
    "SpaceAfter miswritten": add_item(MISC, "SpaceAfter=Yes", "NoSpaceAfter=Yes"),
    "SpaceAfter toggled": change(MISC, toggle_space),
    "sent_id lost or doubled": edit_comment("sent_id", "", "{0}\n{0}x"),
    "malformed sent_id": edit_comment("sent_id", "{} x", "{}/a/b", "# sent_id"),
    "sent_id copied": edit_comment("sent_id", "# sent_id = s0"),
    "text lost or doubled": edit_comment("text", "", "{0}\n{0}", "# text ="),
    "text mistyped": edit_comment("text", "{} ", "{} x", "{}x"),
    "boundary": add_comment("# newpar", "# newdoc\n# newdoc", "# newpar\n# newpar"),
    "parallel_id": add_comment(
        *(f"# parallel_id = {x}" for x in ("A", "a/1", "a/2/alt2", "a/3/part2"))
    ),
}
# The validator reports these at the end of the file, so only its last sentence can have them.
FINAL_SLIPS: dict[str, Slip] = {
    "no final blank line": end_with("\n", ""),
    "CRLF": end_with("\r\n\r\n"),
}


def sample(blocks: list[str], count: int) -> list[Sentence]:
    sentences = []
    chosen = random.sample(blocks, min(count, len(blocks)))
    for index, block in enumerate(chosen):
        lines = block.split("\n")
        comments = [
            line
            for line in lines
            if line.startswith("#") and not line.startswith("# sent_id")
        ]
        rows = [line.split("\t") for line in lines if not line.startswith("#")]
        sentence = Sentence([f"# sent_id = s{index}", *comments], rows)
        if index > 0 and random.random() > SHARE_LEFT_INTACT:
            slips = FINAL_SLIPS if index == len(chosen) - 1 else SLIPS
            sentence.slip = random.choice(list(slips))
            slips[sentence.slip](sentence)
        # The validator crashes on a word whose UPOS is `_`.
        if not any(
            row[ID].isdigit() and row[UPOS : UPOS + 1] == ["_"] for row in sentence.rows
        ):
            sentences.append(sentence)
    return sentences


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)


def official_findings(program: str, path: Path) -> Iterator[Finding]:
    result = run(program, "--lang", "ud", "--level", "3", "--max-err", "0", path)
    output = result.stdout + result.stderr
    if "*** PASSED ***" not in output and "*** FAILED ***" not in output:
        raise ChildProcessError(output.strip().rpartition("\n")[2])
    for line, kind, code in OFFICIAL_FINDING.findall(output):
        yield int(line), code, kind != "WARNING"


def our_findings(program: str, path: Path) -> Iterator[Finding]:
    result = run(program, "check", "--format", "jsonl", path)
    if result.returncode != 0 and not result.stdout:
        sys.exit(f"{program} failed: {result.stderr}")
    for line in filter(None, result.stdout.split("\n")):
        finding = json.loads(line)
        yield finding["line"], finding["code"], finding["severity"] == "error"


def verdicts(sentences: list[Sentence], findings: Iterator[Finding]) -> list[Verdict]:
    starts = [1]
    for sentence in sentences[:-1]:
        starts.append(starts[-1] + str(sentence).count("\n"))
    result = [Verdict() for _ in sentences]
    for line, code, is_error in findings:
        verdict = result[bisect(starts, line) - 1]
        verdict.codes.add(code)
        if is_error:
            verdict.errors.add(code)
    return result


def compare(
    arguments: argparse.Namespace,
) -> Iterator[tuple[Sentence, Verdict, Verdict]]:
    corpora = [
        path.read_text(encoding="utf-8").strip("\n").split("\n\n")
        for path in arguments.corpus
    ]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "slips.conllu"
        for index, done in enumerate(range(0, arguments.count, SENTENCES_PER_FILE)):
            count = min(SENTENCES_PER_FILE, arguments.count - done)
            sentences = sample(corpora[index % len(corpora)], count)
            yield from compare_file(arguments, sentences, path)


def compare_file(
    arguments: argparse.Namespace, sentences: list[Sentence], path: Path
) -> Iterator[tuple[Sentence, Verdict, Verdict]]:
    """A file that crashes the validator is halved until the sentence at fault is alone."""
    path.write_bytes("".join(map(str, sentences)).encode())
    try:
        theirs = verdicts(sentences, official_findings(arguments.validator, path))
    except ChildProcessError as crash:
        if len(sentences) == 1:
            print(f"Left out, as the validator crashes: {sentences[0].slip} ({crash})")
            return
        middle = len(sentences) // 2
        for half in (sentences[:middle], sentences[middle:]):
            yield from compare_file(arguments, half, path)
        return
    ours = verdicts(sentences, our_findings(arguments.ikari, path))
    yield from zip(sentences, theirs, ours, strict=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", nargs="+", type=Path, help="valid CoNLL-U files")
    parser.add_argument("--count", type=int, default=3000, help="how many sentences")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--ikari", default="ikari")
    parser.add_argument("--validator", default="udvalidate")
    parser.add_argument(
        "--show", metavar="ID", help="print the sentences that differ on this id"
    )
    arguments = parser.parse_args()
    random.seed(arguments.seed)

    total: Counter[str] = Counter()
    ids: set[str] = set()
    differences: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for sentence, theirs, ours in compare(arguments):
        missed = theirs.codes - ours.codes
        invented = set() if theirs.errors else ours.errors
        ids |= theirs.codes
        total.update(sentences=1, findings=len(theirs.codes), missed=len(missed))
        total.update(clean=int(not theirs.errors), accused=int(bool(invented)))
        total.update(passed=int(bool(theirs.errors) and not ours.errors))
        for kind, codes in (("missed", missed), ("invented", invented)):
            for code in codes:
                differences[f"{kind} {code}"][sentence.slip] += 1
        if arguments.show in missed | invented:
            print(
                f"{sentence.slip}: {sorted(theirs.codes)}, but ours {sorted(ours.codes)}\n{sentence}"
            )

    for difference, slips in sorted(differences.items()):
        print(
            f"{difference}: "
            + ", ".join(f"{slip} ({count})" for slip, count in slips.most_common())
        )
    matched = total["findings"] - total["missed"]
    share = matched / max(total["findings"], 1)
    print(f"{total['sentences']} sentences, {len(ids)} ids")
    print(
        f"Official findings that ikari reports: {matched} of {total['findings']} ({share:.2%})"
    )
    print(
        f"Clean sentences that ikari calls wrong: {total['accused']} of {total['clean']}"
    )
    print(f"Wrong sentences that ikari calls clean: {total['passed']}")
    return int(share < TARGET or total["accused"] > 0)


if __name__ == "__main__":
    sys.exit(main())
