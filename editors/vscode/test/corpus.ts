import fs from "node:fs";
import path from "node:path";

export function fromRepository(file: string): string {
  return fs.readFileSync(path.join("../..", file), "utf8");
}

export const CAKE = fromRepository("examples/cake.conllu");
export const REWRITTEN = fromRepository("editors/nvim/test/rewritten.conllu");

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
