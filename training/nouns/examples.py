"""Joins ikari's terms with the translators' nouns, into the questions that the weights are fitted to."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from .. import ikari
from ..corpora import Sentence
from ..fit import Option, Question
from ..ikari import Record
from . import pairing
from .english import Noun
from .translated import Translated

FORM_QUESTIONS = ("plural", "definite", "possessive", "bare")
# There is little news, and it is most like what users annotate.
TIMES = {"tanaka": 1.0, "kyoto": 1.0, "news": 2.0, "written": 1.5}
# The translator's noun is always one of the senses, so "none of them" must get no share.
CERTAIN = 60


@dataclass
class Questions:
    senses: list[Question] = field(default_factory=list)
    forms: dict[str, list[Question]] = field(
        default_factory=lambda: {name: [] for name in FORM_QUESTIONS}
    )


def _with_answers(sentence: Sentence, pairs: Mapping[int, Noun]) -> str:
    def mark(row: re.Match[str]) -> str:
        noun = pairs.get(int(row[1]))
        return row[0] + (
            f"|EnglishForm={noun.form}|EnglishNumber={noun.number}" if noun else ""
        )

    return re.sub(r"(?m)^(\d+)\t.*", mark, sentence.block)


def _answers(example: Record, noun: Noun) -> dict[str, bool]:
    answers = {"plural": noun.number == "plural"} if example["weighs_number"] else {}
    if example["weighs_article"] and noun.determiner != "other":
        answers["definite"] = noun.determiner in ("the", "possessive")
        if answers["definite"]:
            answers["possessive"] = noun.determiner == "possessive"
        elif noun.number == "singular":
            answers["bare"] = noun.determiner == "none"
    return answers


def questions(corpus: Sequence[Translated]) -> Questions:
    found = Questions()
    widened = ((t, pairing.more_pairs(t.sentence, t.nouns) | t.pairs) for t in corpus)
    paired = [(translated, pairs) for translated, pairs in widened if pairs]
    records = ikari.nouns(
        "".join(_with_answers(t.sentence, pairs) for t, pairs in paired)
    )
    for (translated, pairs), examples in zip(paired, records, strict=True):
        document, times = (
            translated.sentence.document,
            TIMES[translated.sentence.corpus],
        )
        for example in examples:
            is_sure = example["head"] in translated.pairs
            if is_sure and example["clues"] and example["sense"] is not None:
                options = [
                    Option(
                        [f"{clue}\t{gloss}" for clue in example["clues"]],
                        CERTAIN + points,
                        float(rank == example["sense"]),
                    )
                    for rank, (gloss, points) in enumerate(example["senses"])
                ]
                found.senses.append(Question(document, options, times))
            for name, answer in _answers(example, pairs[example["head"]]).items():
                terms = example["terms"] + (
                    [] if name == "plural" else example["terms_in_number"]
                )
                found.forms[name].append(
                    Question(document, [Option(terms, 0, float(answer))], times)
                )
    return found
