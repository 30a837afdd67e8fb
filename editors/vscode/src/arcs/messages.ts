// What the panel and its page say to each other. Lines count from 0.

export type ToPage =
  | { kind: "sentence"; svg: string; text: string; sentId: string | null; cursorLine: number }
  | { kind: "notice"; text: string };

export type FromPage = { kind: "ready" } | { kind: "word"; line: number; form: string };
