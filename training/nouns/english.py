"""The noun phrases of an English sentence, by a part-of-speech tagger."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from textblob.en import tag

ARTICLES = {"a": "a", "an": "a", "the": "the"}
# Before these the article is not the translator's free choice.
OTHER = {
    *("and", "or", "but", ",", "many", "much", "few", "little", "several", "most"),
    *("more", "such", "various", "own", "one", "what", "which", "whose", "that"),
    *("enough", "last", "next"),
}
IRREGULAR = {
    "men": "man",
    "women": "woman",
    "children": "child",
    "feet": "foot",
    "teeth": "tooth",
    "mice": "mouse",
    "people": "person",
}
ENDINGS = (("ies", "y"), ("ves", "f"), ("ves", "fe"), ("es", ""), ("s", ""))


class Noun(NamedTuple):
    form: str
    number: str
    # a, the, none, possessive, or other: a numeral, a demonstrative, a list, or unsure.
    determiner: str

    def lemmas(self) -> set[str]:
        if self.number == "singular":
            return {self.form}
        stems = {
            self.form.removesuffix(ending) + singular
            for ending, singular in ENDINGS
            if self.form.endswith(ending)
        }
        return {self.form, IRREGULAR.get(self.form, self.form), *stems}


def _determiner(before: Sequence[tuple[str, str]]) -> str:
    for at in reversed(range(len(before))):
        word, part = before[at][0].lower(), before[at][1]
        if word in ARTICLES:
            return ARTICLES[word]
        if part in ("PRP$", "POS") or word == "her":
            return "possessive"
        if word in OTHER or part in ("DT", "CD", "WDT", "WP$") or not word[0].isalpha():
            return "other"
        if not part.startswith(("JJ", "NN", "VBN", "VBG", "RB")):
            # A word between an article and the noun may be tagged as a verb by mistake.
            return "other" if at and before[at - 1][0].lower() in ARTICLES else "none"
    return "none"


def nouns(text: str) -> Iterator[Noun]:
    """Each common noun that ends a noun phrase."""
    plain = text.replace("’", "'").replace("n't", " not")
    words = re.findall(r"'s\b|\w+(?:-\w+)*|\S", plain)
    tagged = [
        (word, "POS" if word == "'s" else part)
        for word, (_, part) in zip(words, tag(" ".join(words), tokenize=False))
    ]
    for at, (word, part) in enumerate(tagged):
        following = tagged[at + 1][1] if at + 1 < len(tagged) else ""
        if part in ("NN", "NNS") and not following.startswith(("NN", "POS")):
            number = "plural" if part == "NNS" else "singular"
            yield Noun(word.lower(), number, _determiner(tagged[:at]))
