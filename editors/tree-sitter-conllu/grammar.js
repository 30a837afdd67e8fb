// CoNLL-U. A row may have any number of cells, so that a broken row costs no other row its colours.

const COLUMNS = ["form", "lemma", "upos", "xpos", "feats", "head", "deprel", "deps", "misc"];

export default grammar({
  name: "conllu",

  extras: () => [],

  rules: {
    file: ($) => seq(repeat($._newline), repeat($.sentence)),

    sentence: ($) => prec.right(seq($._line, repeat($._line), repeat($._newline))),

    _line: ($) => prec.right(seq(choice($.comment, $.row), optional($._newline))),

    comment: ($) =>
      prec.right(seq($.hash, optional($.key), optional(seq($.equals, optional($.value))))),

    row: ($) =>
      prec.right(
        seq(
          $.id,
          COLUMNS.reduceRight(
            (rest, name) => optional(seq("\t", optional(alias($._cell, $[name])), rest)),
            repeat(seq("\t", optional(alias($._cell, $.extra)))),
          ),
        ),
      ),

    hash: () => token(prec(1, /\uFEFF?#/)),
    key: () => token(prec(2, /[^=\r\n]+/)),
    equals: () => token(prec(2, "=")),
    value: () => token(prec(3, /[^\r\n]+/)),
    id: () => /[^#\t\r\n][^\t\r\n]*/,
    _cell: () => token(prec(2, /[^\t\r\n]+/)),
    _newline: () => /\r\n|\n|\r/,
  },
});
