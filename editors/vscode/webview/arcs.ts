// The page inside the arcs panel.

import type { FromPage, ToPage } from "../src/arcs/messages";

/** A sentence shrinks this far to fit the panel, and then scrolls. */
const SMALLEST_SCALE = 0.8;

const vscode = acquireVsCodeApi();
const post = (message: FromPage) => vscode.postMessage(message);

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

const [label, text, drawing] = [element("label"), element("text"), element("drawing")];
const words = () => drawing.querySelectorAll<SVGElement>(".word");
let drawnSvg = "";

function draw(svg: string): void {
  if (svg === drawnSvg) return;
  drawnSvg = svg;
  drawing.replaceChildren();
  if (!svg) return;
  const picture = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  picture.style.minWidth = `${Number(picture.getAttribute("width")) * SMALLEST_SCALE}px`;
  // As an image, it would hide its words from a screen reader.
  picture.role = "group";
  drawing.append(picture);
  words().forEach((word) => {
    word.tabIndex = 0;
    word.role = "link";
  });
}

function markCursor(current: number): void {
  words().forEach((word, index) => word.classList.toggle("current", index === current));
  words()[current]?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function choose({ target }: Event): void {
  const word = target instanceof Element ? target.closest<SVGElement>(".word") : null;
  if (word) post({ kind: "word", index: [...words()].indexOf(word) });
}

window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
  const isSentence = data.kind === "sentence";
  label.textContent = isSentence ? data.sentId : data.text;
  text.textContent = isSentence ? data.text : "";
  draw(isSentence ? data.svg : "");
  if (isSentence) markCursor(data.cursorWord);
});
drawing.addEventListener("click", choose);
drawing.addEventListener("keydown", (event) => {
  if (event.key === "Enter") choose(event);
});
post({ kind: "ready" });
