"""Trains and measures ikari's weights. docs/training.md has the method."""

import argparse
from pathlib import Path

from . import candidates, corpora, examples, ikari, learn, report, suite, tables, trees
from .labels import Labels
from .nouns import commands as nouns

COMMANDS = {
    "train": "rewrite the weights for quantifiers and double subjects",
    "validate": "print figures and errors under cross-validation, without the quarter set aside",
    "measure": "print the figures of the built-in weights on the quarter set aside",
    "candidates": "print the expressions that have no label yet",
    "train-nouns": "rewrite the weights for noun phrases",
    "validate-nouns": "print their figures and errors on a fifth of the training documents",
    "measure-nouns": "print their figures on the quarter set aside",
}
NOUN_COMMANDS = {
    "train-nouns": nouns.train,
    "validate-nouns": nouns.validate,
    "measure-nouns": nouns.measure,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="training/run", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    for name, purpose in COMMANDS.items():
        commands.add_parser(name, help=purpose).add_argument(
            "corpora", type=Path, help="the corpora's folder"
        )
    commands.add_parser("suite", help="parse the sentences of tests/fixtures/suite/")
    arguments, labels = parser.parse_args(), Labels()
    if arguments.command == "suite":
        suite.parse()
        return
    if missing := [
        name for name in corpora.FILES if not (arguments.corpora / name).is_file()
    ]:
        parser.error(f"{arguments.corpora} lacks {', '.join(missing)}")
    if arguments.command in NOUN_COMMANDS:
        NOUN_COMMANDS[arguments.command](arguments.corpora)
        return
    if arguments.command == "candidates":
        for candidate in candidates.unlabelled(arguments.corpora, labels):
            print(*candidate, sep="\t")
        return

    sentences = corpora.labelled(arguments.corpora, labels)
    fitted = [sentence for sentence in sentences if not sentence.is_set_aside]
    questions = examples.questions(fitted, labels)
    if arguments.command == "train":
        for name, weights in learn.tables(questions).items():
            tables.write(tables.FOLDER / name, weights)
            print(f"{name}: {len(weights)} terms")
    elif arguments.command == "validate":
        answers = learn.cross_validated(fitted, questions)
        print(
            *sorted(
                report.model_labelled(answers, labels) + report.keyaki(answers, labels)
            ),
            sep="\n",
        )
    else:
        unseen = ikari.answers(
            [sentence for sentence in sentences if sentence.is_set_aside]
        )
        report.model_labelled(unseen, labels)
        keyaki = [sentence for sentence in fitted if sentence.corpus == "keyaki"]
        report.keyaki(unseen + learn.cross_validated(keyaki, questions), labels)
        print("On Keyaki's own trees:\n")
        gold = trees.keyaki(arguments.corpora, sentences)
        unseen = ikari.answers([sentence for sentence in gold if sentence.is_set_aside])
        rest = [sentence for sentence in gold if not sentence.is_set_aside]
        report.keyaki(unseen + learn.cross_validated(rest, questions), labels)


if __name__ == "__main__":
    main()
