// The text view. A copy of the lines lies behind the box: it sets the height, numbers them and marks the faulty ones.

import { showHelp } from "./focus.js";
import { showHints } from "../aids/hints.js";
import { form, textBox } from "../page.js";

const lines = () => textBox().value.split("\n");
const backdrop = () => document.getElementById("marc-lines");
const beforeCaret = () => textBox().value.slice(0, textBox().selectionStart).split("\n");

export function drawLines() {
  if (!textBox()) return;
  const drawn = [...backdrop().children];
  const wanted = lines();
  // A mark stays with its line when lines are added or removed above it.
  const marks = new Map(drawn.filter((line) => line.className).map((line) => [line.textContent, line.className]));
  const markOf = (text, index) => (drawn.length === wanted.length ? drawn[index].className : (marks.get(text) ?? ""));
  backdrop().replaceChildren(
    ...wanted.map((text, index) => Object.assign(document.createElement("div"), { textContent: text, className: markOf(text, index) })),
  );
  showHints();
}

export function markLines(links) {
  if (!textBox()) return;
  drawLines();
  for (const line of backdrop().children) line.className = "";
  for (const link of links) backdrop().children[link.dataset.line - 1]?.classList.add(link.dataset.severity);
}

export function goToLine(number) {
  const end = lines().slice(0, number).join("\n").length;
  textBox().setSelectionRange(end, end);
  textBox().focus({ preventScroll: true });
  backdrop().children[number - 1]?.scrollIntoView({ block: "nearest" });
}

// Which row the cursor is on, from 0. An empty line is no row.
export const rowAtCaret = () => lines().slice(0, beforeCaret().length - 1).filter((line) => line.trim()).length;

function followCaret() {
  if (!textBox() || document.activeElement !== textBox()) return;
  const before = beforeCaret();
  const tag = lines()[before.length - 1].slice(0, 3);
  if (tag.length === 3) showHelp(tag, before.at(-1).match(/\$(.)[^$]*$/)?.[1]);
}

form.addEventListener("input", ({ target }) => target === textBox() && drawLines());
for (const kind of ["keyup", "click", "focusin"]) form.addEventListener(kind, followCaret);
