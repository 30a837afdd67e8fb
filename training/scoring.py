"""Counts ikari's answers against the labels."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from .ikari import Answer, Record
from .labels import Labels, is_pair, row_of, rows_of

NO_LABEL = {"kind": "none", "host": "_", "move": "n"}


@dataclass
class Tally:
    counts: Counter[str] = field(default_factory=Counter)
    errors: list[str] = field(default_factory=list)
    # The probability that each judged anchor was given, and whether it is right.
    forecasts: list[tuple[float, bool]] = field(default_factory=list)

    def share(self, part: str, *whole: str) -> str:
        total = sum(self.counts[name] for name in whole)
        return f"{self.counts[part] / total:.3f}" if total else ""

    def fault(self, kind: str, answer: Answer, what: str) -> None:
        self.errors.append(
            f"{kind}\t{answer.sentence.id}\t{what}\t{answer.sentence.text}"
        )

    def anchor(self, answer: Answer, quantifier: Record, is_right: bool) -> None:
        verdict = "right" if is_right else "wrong"
        self.counts.update([verdict, f"{verdict} {quantifier['confidence']}"])
        probability = quantifier.get("probability") or 0.0
        self.forecasts.append((probability, is_right))
        if not is_right:
            self.fault(
                "wrong",
                answer,
                f"{quantifier['text']} → {quantifier['anchor_text']} {probability}",
            )

    def missed(self, answer: Answer, row: dict[str, str]) -> None:
        text = answer.sentence.characters
        self.fault("missed", answer, f"{text(row['quantifier'])} → {text(row['host'])}")


Judge = Callable[[Tally, Answer, Labels], None]


def tally(judge: Judge, answers: Iterable[Answer], labels: Labels) -> Tally:
    total = Tally()
    for answer in answers:
        judge(total, answer, labels)
    return total


def _anchored(answer: Answer) -> Iterator[Record]:
    return (
        q
        for q in answer.record["quantifiers"]
        if q["pattern"] == "floating" and q["anchor"] is not None
    )


def floats(total: Tally, answer: Answer, labels: Labels) -> None:
    """An anchor with no label is wrong, and so is every move of a wrong anchor."""
    sentence, misplaced = answer.sentence, set()
    pending = [
        row for row in labels.floats.get(sentence.id, []) if row["kind"] == "float"
    ]
    total.counts.update(
        gold=len(pending), movable=sum(row["move"] == "y" for row in pending)
    )
    for quantifier in _anchored(answer):
        row = row_of(sentence, labels.floats, quantifier["words"]) or NO_LABEL
        if row["kind"] != "skip":
            is_right = row in pending and quantifier["anchor"] in sentence.words(
                row["host"]
            )
            total.anchor(answer, quantifier, is_right)
            if is_right:
                pending.remove(row)
            else:
                misplaced.update(quantifier["words"])
    for row in pending:
        total.missed(answer, row)
    for word, site in answer.moved.items():
        move = (
            "n"
            if word in misplaced
            else (row_of(sentence, labels.floats, [word]) or NO_LABEL)["move"]
        )
        as_read = (
            "n" if word in misplaced else labels.place(sentence, [word], site) or move
        )
        total.counts.update(["moved", f"moved {move}", f"read {as_read}"])
        if "n" in (move, as_read):
            total.fault("moved", answer, answer.rewritten)


def marks(total: Tally, answer: Answer, labels: Labels) -> None:
    """Where Keyaki has no overt host in the clause, an anchor outside the clause is not judged."""
    sentence = answer.sentence
    pending = [
        row
        for row in labels.marks.get(sentence.id, [])
        if row["kind"] != "skip" and row["host"] != "_"
    ]
    total.counts.update(gold=len(pending))
    for quantifier in _anchored(answer):
        rows, anchor = (
            rows_of(sentence, labels.marks, quantifier["words"]),
            quantifier["anchor"],
        )
        hit = next(
            (
                row
                for row in rows
                if row in pending and anchor in sentence.words(row["host"])
            ),
            None,
        )
        is_open = any(
            r["kind"] == "skip"
            or (r["host"] == "_" and anchor not in sentence.words(r["clause"]))
            for r in rows
        )
        if hit:
            pending.remove(hit)
        if hit or not is_open:
            total.anchor(answer, quantifier, hit is not None)
    for row in pending:
        total.missed(answer, row)


def pairs(total: Tally, answer: Answer, labels: Labels) -> None:
    sentence, reports = answer.sentence, answer.record["double_subjects"]
    total.counts.update(
        gold=sum(row["type"].isdigit() for row in labels.pairs.get(sentence.id, []))
    )
    for report in reports:
        row = next(
            (
                row
                for row in labels.pairs.get(sentence.id, [])
                if is_pair(sentence, row, report)
            ),
            None,
        )
        if row and row["type"] != "skip":
            total.counts["wrong" if row["type"] == "none" else "right"] += 1
            total.counts["typed"] += row["type"] == str(report["type"])
            if row["type"] == "none":
                total.fault(
                    "false",
                    answer,
                    f"{sentence.characters(row['wa'])}は {sentence.characters(row['ga'])}が",
                )


def marked_pairs(total: Tally, answer: Answer, labels: Labels) -> None:
    sentence = answer.sentence
    for row in labels.marked_pairs.get(sentence.id, []):
        if row["type"] != "skip":
            report = next(
                (
                    r
                    for r in answer.record["double_subjects"]
                    if is_pair(sentence, row, r)
                ),
                None,
            )
            total.counts.update(
                gold=1,
                right=bool(report),
                typed=bool(report and str(report["type"]) == row["type"]),
            )
            if not report:
                total.fault(
                    "lost",
                    answer,
                    f"{sentence.characters(row['wa'])}は {sentence.characters(row['ga'])}が",
                )
