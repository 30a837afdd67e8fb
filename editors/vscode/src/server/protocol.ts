// The server's commands, as docs/protocol.md gives them.

import type { Position, Range, WorkspaceEdit } from "vscode-languageclient";

export interface Argument {
  uri?: string;
  position?: Position;
  scope?: "file" | "workspace";
  show?: boolean;
  apply?: boolean;
}

/** An undecided floating quantifier. */
export interface Item {
  uri: string;
  range: Range;
  quantifier: string;
  anchor: string | null;
  confidence: "sure" | "likely" | "doubtful" | null;
  score: number | null;
  sentId: string | null;
  text: string;
}

export interface Listing {
  items: Item[];
  undecided: number;
  reviewed: number;
}

export interface Arcs {
  svg: string;
  words: Position[];
  text: string;
  sentId: string | null;
  range: Range;
}

export type Step = "ikari.nextUndecided" | "ikari.previousUndecided" | "ikari.mostDoubtful";
export type Decision = "ikari.accept" | "ikari.reject" | "ikari.clear" | "ikari.rewrite";

export interface Results extends Record<Step, Item | null>, Record<Decision, WorkspaceEdit> {
  "ikari.queue": Listing;
  "ikari.arcs": Arcs | null;
}
