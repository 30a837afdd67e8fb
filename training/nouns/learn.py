"""Fits the two tables of weights for noun phrases."""

from collections import defaultdict

from ..fit import fit
from ..tables import FOLDER
from .examples import Questions

# Each was chosen on a fifth of the training documents.
SENSE_PENALTY = 3.0
FORM_PENALTY = 6.0


def tables(questions: Questions) -> dict[str, str]:
    """Each table's text, by its name."""
    senses = defaultdict(list)
    for term, points in sorted(fit(questions.senses, SENSE_PENALTY, {}).items()):
        clue, gloss = term.split("\t")
        senses[clue].append(f"{gloss} {points}")
    columns = {
        name: fit(asked, FORM_PENALTY, {}) for name, asked in questions.forms.items()
    }
    forms = [["term", *columns]] + [
        [term, *(str(column.get(term, 0)) for column in columns.values())]
        for term in sorted({term for column in columns.values() for term in column})
    ]
    clues = [["clue", "senses"]] + [
        [clue, ",".join(senses[clue])] for clue in sorted(senses)
    ]
    return {
        name: "".join("\t".join(row) + "\n" for row in rows)
        for name, rows in {"noun-form.tsv": forms, "noun-sense.tsv": clues}.items()
    }


def masking(name: str, table: str) -> str:
    """As a project's table that hides every row of the built-in one, which has seen all documents."""
    nothing = "_ 0" if name == "noun-sense.tsv" else "0\t0\t0\t0"
    shipped = (FOLDER / name).read_text("utf-8").splitlines()[1:]
    terms = (row.partition("\t")[0] for row in shipped)
    return table + "".join(f"{term}\t{nothing}\n" for term in terms)
