"""Reads the sources and writes the derived tables."""

from . import frequency, jmdict, juman, plural_share, verbs
from .category import Categoriser
from .english import EnglishTable
from .files import copy_licences, write_table
from .gloss import Glosser
from .inflection import Inflection
from .nouns import NounTable
from .spelling import spellings
from .wordnet import WordNet


def main() -> None:
    entries, classes, zipf = jmdict.load(), juman.load(), frequency.load("ja")
    wordnet, inflection = WordNet(), Inflection()
    glosser, categoriser = Glosser(wordnet, inflection), Categoriser(wordnet)

    nouns = NounTable(wordnet, glosser, categoriser).rows(
        spelling for entry in entries for spelling in spellings(entry, classes, zipf)
    )
    write_table("nouns.tsv", "word reading category gloss source", nouns)

    categories: dict[str, str] = {}
    for noun in nouns:
        categories.setdefault(noun.gloss, noun.category.partition(",")[0])
    english = EnglishTable(wordnet, glosser, categoriser, inflection)
    rows = [english.row(gloss, category) for gloss, category in categories.items()]
    write_table("english.tsv", "gloss preference plural number classifier", rows)

    shares = plural_share.rows(rows, wordnet, frequency.load("en"))
    write_table("plural-shares.tsv", "noun percent", shares)

    write_table("verbs.tsv", "word transitivity", verbs.rows(entries, zipf))
    copy_licences()


if __name__ == "__main__":
    main()
