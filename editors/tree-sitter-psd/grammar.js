// Bracketed trees. A bracket at the start of a line starts a tree and ends whatever is still open,
// so an unbalanced bracket costs no other tree. Any text parses: the reader judges the balance.

const bracketed = ($, open) =>
  prec.right(
    seq(
      open,
      optional(seq(choice(alias($._atom, $.label), $.constituent), repeat($._child))),
      optional(")"),
    ),
  );

export default grammar({
  name: "psd",

  extras: ($) => [/[ \t\r\uFEFF]/, $._newline],

  rules: {
    file: ($) => repeat(choice($.tree, alias(choice($._atom, ")"), $.stray))),

    tree: ($) => bracketed($, choice(alias(/\n\uFEFF*\(/, "("), "(")),

    constituent: ($) => bracketed($, "("),

    _child: ($) => choice($.constituent, alias($._atom, $.word)),

    _atom: () => /[^ \t\r\n\uFEFF()]+/,
    _newline: () => /\n/,
  },
});
