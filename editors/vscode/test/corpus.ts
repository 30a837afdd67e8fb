import fs from "node:fs";
import path from "node:path";

export function fromRepository(file: string): string {
  return fs.readFileSync(path.join("../..", file), "utf8");
}

export const CAKE = fromRepository("examples/cake.conllu");
export const REWRITTEN = fromRepository("editors/nvim/test/rewritten.conllu");

/** The cake sentence in each of the other formats: the line of its quantifier, and where a click on ケーキ goes. */
export const FORMATS = [
  { id: "knp", name: "KNP", line: 13, cake: "Ln 8, Col 1", text: first("paper.knp", "EOS\n") },
  { id: "cabocha", name: "CaboCha", line: 10, cake: "Ln 6, Col 1", text: first("paper.cabocha", "EOS\n") },
  { id: "psd", name: "Bracketed Trees", line: 8, cake: "Ln 4, Col 22", text: first("paper.psd", "\n\n") },
  { id: "igt", name: "Glossed Examples", line: 1, cake: "Ln 1, Col 1", text: first("cake.igt", "'\n") },
];

function first(example: string, end: string): string {
  const text = fromRepository(`examples/${example}`);
  return text.slice(0, text.indexOf(end) + end.length);
}

export const HOSTILE_WORDS = ["<img src=x>", "|", "[a](command:b)", "$(bug)"];

/** The cake sentence once for each word, in the cake's place. Each takes 12 lines. */
export const HOSTILE = HOSTILE_WORDS.map((word, index) =>
  CAKE.replace("= cake", `= hostile-${index}`).replaceAll("ケーキ", () => word),
).join("");

/** The cake sentence, with a decision on its quantifier. */
export function decided(anchor: string): string {
  return CAKE.replace("\tobl\t_\t", `$&Anchor=${anchor}|`);
}

/** Wider than any panel. */
export const LONG = Array.from({ length: 60 }, (_, index) =>
  [index + 1, `word${index + 1}`, "word", "NOUN", "_", "_", index, index ? "nmod" : "root", "_", "_\n"].join(
    "\t",
  ),
).join("");
