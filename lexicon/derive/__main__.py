"""Reads the sources and writes the derived tables."""

import sys

from . import articles, frequency, jmdict, juman, names, plural_share, verbs
from .category import Categoriser
from .english import EnglishTable
from .files import copy_licences, write_table
from .gloss import Glosser
from .inflection import Inflection
from .nounhood import Nounhood
from .nouns import NounTable
from .spelling import spellings
from .wordnet import WordNet


def main() -> None:
    entries, classes, zipf = jmdict.load(), juman.load(), frequency.load("ja")
    wordnet, inflection = WordNet(), Inflection()
    glosser, categoriser = Glosser(wordnet, inflection), Categoriser(wordnet)

    nounhood = Nounhood(wordnet, inflection)
    nouns = NounTable(wordnet, glosser, categoriser, nounhood).rows(
        spelling for entry in entries for spelling in spellings(entry, classes, zipf)
    )
    write_table("nouns.tsv", "word reading category gloss source", nouns)

    categories: dict[str, str] = {}
    for noun in nouns:
        categories.setdefault(noun.gloss, noun.category.partition(",")[0])
    english = EnglishTable(wordnet, glosser, categoriser, inflection)
    categories = {g: c for g, c in categories.items() if g not in english.written}
    rows = [english.row(gloss, category) for gloss, category in categories.items()]
    write_table("english.tsv", "gloss preference plural number classifier", rows)

    fixed = articles.rows(categories, wordnet, categoriser)
    write_table("articles.tsv", "gloss article", fixed)

    in_english = frequency.load("en")
    write_table("names.tsv", "name english", names.rows(zipf, in_english))
    shares = plural_share.rows([*rows, *english.written.values()], wordnet, in_english)
    write_table("plural-shares.tsv", "noun percent", shares)

    write_table("verbs.tsv", "word transitivity", verbs.rows(entries, zipf))
    copy_licences()
    if faults := nounhood.faults_of_written_tables():
        sys.exit("\n".join(["These written glosses are no nouns:", *faults]))


if __name__ == "__main__":
    main()
