// Glossed examples. A line's place in its example says what it is, so any text parses.

const SPACE = " \\t\\r\\f\\v\\u00A0\\u2000-\\u200B\\u3000\\uFEFF";
const TOKEN = `[^#\\n${SPACE}][^\\n${SPACE}]*`;

export default grammar({
  name: "igt",

  extras: ($) => [new RegExp(`[${SPACE}]`), $.comment],

  rules: {
    file: ($) => seq(optional($._paragraph), repeat(seq($._blank_lines, optional($._paragraph)))),

    _paragraph: ($) => choice(repeat1($._newline), seq(repeat($._newline), $.example)),

    example: ($) => choice($._numbers, seq(optional($._numbers), $._tiers)),

    _numbers: ($) => repeat1(seq($.number, repeat($._newline))),

    _tiers: ($) => seq($.words, optional(seq(repeat1($._newline), optional($._glossing)))),

    _glossing: ($) => seq($.glosses, repeat(seq($._newline, optional($.translation)))),

    words: ($) => repeat1($.word),
    glosses: ($) => repeat1($.gloss),

    number: () => choice(token(prec(1, /[(（][0-9０-９][0-9０-９a-z.'-]*[)）]/)), /[0-9]+[a-z]?[.)]|\(?[a-h][.)]/),
    word: () => new RegExp(TOKEN),
    gloss: () => new RegExp(TOKEN),
    translation: () => new RegExp(`[^#\\n${SPACE}][^\\r\\n]*`),
    comment: () => /#[^\r\n]*/,
    _blank_lines: () => new RegExp(`\\n([${SPACE}]*\\n)+`),
    _newline: () => "\n",
  },
});
