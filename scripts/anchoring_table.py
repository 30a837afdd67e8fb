"""Prints the anchoring figures by kind of quantifier and by confidence.

    ikari analyze --format jsonl CORPUS | python3 scripts/anchoring_table.py GOLD

GOLD is a table with the columns sent_id, kind (N, XC or skip), quantifier, host and clause; the
last three are ranges of word IDs such as 3-4, or _.
"""

import csv
import json
import sys
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

Row = dict[str, str]
KINDS = {"N": "noun", "XC": "classifier"}


def ids(cell: str) -> range:
    if cell == "_":
        return range(0)
    first, last = cell.split("-")
    return range(int(first), int(last) + 1)


def judge(quantifier: dict[str, Any], rows: list[Row], unmatched: list[Row]) -> str:
    """Each gold pair is matched once, and is then taken off `unmatched`."""
    anchor = quantifier["anchor"]
    same = [r for r in rows if set(ids(r["quantifier"])) & set(quantifier["words"])]
    for row in same:
        if row in unmatched and anchor in ids(row["host"]):
            unmatched.remove(row)
            return "right"
    for row in same:
        beyond_the_clause = row["host"] == "_" and anchor not in ids(row["clause"])
        if row["kind"] == "skip" or beyond_the_clause:
            return "unjudged"
    return "wrong"


def main() -> None:
    gold: dict[str, list[Row]] = defaultdict(list)
    with Path(sys.argv[1]).open(encoding="utf-8", newline="") as table:
        for row in csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE):
            gold[row["sent_id"]].append(row)

    counts: Counter[tuple[str, str]] = Counter()
    for sentence in map(json.loads, sys.stdin):
        rows = gold[sentence["sent_id"]]
        unmatched = [r for r in rows if r["kind"] != "skip" and r["host"] != "_"]
        for found in sentence["quantifiers"]:
            if found["pattern"] == "floating" and found["anchor"] is not None:
                verdict = judge(found, rows, unmatched)
                groups = found["kind"], "total", found["confidence"]
                counts.update((group, verdict) for group in groups)
        for row in unmatched:
            counts.update([(KINDS[row["kind"]], "missed"), ("total", "missed")])

    print("| | Right | Wrong | Missed | Precision | Recall |\n" + "| --- " * 6 + "|")
    for group in (*KINDS.values(), "total", "sure", "likely", "doubtful"):
        right, wrong, missed = (counts[group, v] for v in ("right", "wrong", "missed"))
        precision = right / max(right + wrong, 1)
        recall = f"{right / (right + missed):.3f}" if missed else ""
        print(
            f"| {group} | {right} | {wrong} | {missed} | {precision:.3f} | {recall} |"
        )


if __name__ == "__main__":
    main()
