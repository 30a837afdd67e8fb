// What the panel and its page say to each other. Words count from 0.

export type ToPage =
  | { kind: "sentence"; svg: string; text: string; sentId: string | null; cursorWord: number }
  | { kind: "notice"; text: string };

export type FromPage = { kind: "ready" } | { kind: "word"; index: number };
